import { expect } from '@open-wc/testing';
import { ringsAbove } from '../../src/plugins/traces/contour/rings.js';
import { moveTo } from '../support/input.js';
import { all, mount, pointAt, record } from '../support/mount.js';
import { caseFigure, drawn } from '../support/plot.js';

const rowsOf = ({ plot }) => plot.series[0].calc.rows.map((row) => Array.from(row));
const greys = { colorscale: 'Greys', zmin: 0, zmax: 255 };

/** The RGBA bytes of the first bitmap at a data point. */
function colorAt({ plot, marks }, x, y) {
  const [{ box, columns, pixels }] = marks('raster');
  const [i, j] = [plot.axes.get('x').toPixel(x) - box.x, plot.axes.get('y').toPixel(y) - box.y].map(Math.floor);
  return [...pixels.slice(4 * (j * columns + i), 4 * (j * columns + i + 1))];
}

describe('heatmap', () => {
  it('reads a binary grid', async () => {
    const result = drawn(await caseFigure('bdata-2d'));
    expect(rowsOf(result)).to.eql([
      [-300, 20, 45],
      [700, -5, 1000],
    ]);
    expect(result.plot.traces[0]).to.include({ zmin: -300, zmax: 1000 });
    expect(result.texts('trace')).to.have.length(6);
  });

  it('paints uneven cells between their edges, and leaves gaps clear', () => {
    const result = drawn({ data: [{ type: 'heatmap', x: [0, 1, 10, 11], z: [[0, 255, null]], ...greys }] });
    expect(result.plot.layout.xaxis.range).to.eql([0, 11]);
    expect([0.9, 1.1, 9.9, 10.1].map((x) => colorAt(result, x, 0))).to.eql([
      [0, 0, 0, 255],
      [255, 255, 255, 255],
      [255, 255, 255, 255],
      [0, 0, 0, 0],
    ]);
  });

  it('blends between centres when smoothed', () => {
    for (const zsmooth of ['best', 'fast']) {
      expect(
        colorAt(drawn({ data: [{ type: 'heatmap', z: [[0, 200]], zsmooth, ...greys }] }), 0.25, 0)[0],
      ).to.be.closeTo(50, 1);
    }
  });

  it('takes one value for each x and y, fills gaps, transposes, and follows the order of categories', () => {
    const scattered = { type: 'heatmap', x: [3, 1, 2], y: [0, 0, 0], z: [30, 10, null], connectgaps: true };
    expect(rowsOf(drawn({ data: [scattered] }))).to.eql([[10, 20, 30]]);
    const table = {
      type: 'heatmap',
      x: ['b', 'a'],
      z: [
        [1, 2],
        [3, 4],
      ],
      transpose: true,
    };
    expect(rowsOf(drawn({ data: [table], layout: { xaxis: { categoryorder: 'category ascending' } } }))).to.eql([
      [3, 1],
      [4, 2],
    ]);
  });

  it('refuses a grid that is too large, and draws the rest', () => {
    const line = Array.from({ length: 10_000 }, (_, i) => i);
    const { plot } = drawn({ data: [{ type: 'heatmap', x: line, y: line, z: line }, { y: [1, 2] }] });
    expect([plot.problems[0].path, plot.series.map(({ index }) => index)]).to.eql(['data[0]', [1]]);
  });

  it('names the cell under the pointer', async () => {
    const element = await mount({
      data: [
        {
          type: 'heatmap',
          x: ['a', 'b'],
          z: [
            [1, 2],
            [3, 4],
          ],
          customdata: [
            [5, 6],
            [7, 8],
          ],
        },
      ],
    });
    const hovers = record(element, 'plot-hover');
    await moveTo(pointAt(element, 'a', 1.2));
    expect(all(element, '[part=tooltip]')[0].textContent).to.equal('x: a\ny: 1\nz: 3');
    expect(hovers[0].points[0]).to.deep.include({ pointNumber: [1, 0], z: 3, customdata: 7 });
  });
});

describe('contour', () => {
  it('traces a circle round a cone', () => {
    const rows = Array.from({ length: 41 }, (_, j) =>
      Array.from({ length: 41 }, (_, i) => -Math.hypot(i - 20, j - 20)),
    );
    const rings = ringsAbove(rows, 41, -10.5);
    expect(rings).to.have.length(1);
    for (const { x, y } of rings[0]) expect(Math.hypot(x - 20, y - 20)).to.be.closeTo(10.5, 0.02);
  });

  it('joins a saddle by its mean', () => {
    const saddle = [
      [1, 0],
      [0, 1],
    ];
    expect([0.4, 0.6].map((level) => ringsAbove(saddle, 2, level).length)).to.eql([1, 2]);
  });

  it('picks round levels inside the data, and labels them', () => {
    const { plot, texts } = drawn({
      data: [
        {
          type: 'contour',
          z: [
            [0, 10],
            [0, 10],
          ],
          ncontours: 6,
          contours: { showlabels: true },
        },
      ],
    });
    expect(plot.traces[0].contours).to.include({ start: 2, end: 8, size: 2 });
    expect(texts('trace')).to.eql(['2', '4', '6', '8']);
  });

  it('refuses too many levels', () => {
    const { plot } = drawn({
      data: [
        {
          type: 'contour',
          z: [
            [0, 1],
            [1, 2],
          ],
          contours: { start: 0, end: 2, size: 1e-9 },
        },
      ],
    });
    expect(plot.problems.map(({ path }) => path)).to.eql(['data[0].contours']);
  });
});

describe('two-dimensional histograms', () => {
  const samples = {
    x: [0.5, 0.5, 1.5, 2],
    y: [0.5, 0.5, 0.5, 1.5],
    xbins: { start: 0, end: 2, size: 1 },
    ybins: { start: 0, end: 2, size: 1 },
  };

  it('count, average and normalise', () => {
    const rows = (more) => rowsOf(drawn({ data: [{ type: 'histogram2d', ...samples, ...more }] }));
    expect(rows()).to.eql([
      [2, 1],
      [0, 1],
    ]);
    expect(rows({ histnorm: 'percent' })).to.eql([
      [50, 25],
      [0, 25],
    ]);
    expect(rows({ histfunc: 'avg', z: [1, 3, 5, 7] })).to.eql([
      [2, 5],
      [NaN, 7],
    ]);
  });

  it('close their contours with a rim of empty bins', () => {
    const rows = rowsOf(drawn({ data: [{ type: 'histogram2dcontour', x: samples.x, y: samples.y }] }));
    expect([rows.flat().reduce((a, b) => a + b), rows[0].some(Boolean), rows.some((row) => row.at(-1))]).to.eql([
      4,
      false,
      false,
    ]);
  });
});

describe('image', () => {
  it('has square pixels from the top down, in any colour model', () => {
    const { plot, marks } = drawn({
      data: [
        {
          type: 'image',
          colormodel: 'hsl',
          z: [
            [
              [120, 100, 50],
              [0, 0, 100],
            ],
          ],
        },
      ],
    });
    expect([...marks('raster')[0].pixels]).to.eql([0, 255, 0, 255, 255, 255, 255, 255]);
    expect(plot.layout.yaxis.range).to.eql([0.5, -0.5]);
    expect(marks('raster')[0].box.width / marks('raster')[0].box.height).to.be.closeTo(2, 0.01);
  });

  it('reads the size of a source, and refuses one that is not a data URL', () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 300, height: 7 });
    canvas.getContext('2d').fillRect(0, 0, 1, 1);
    for (const type of ['png', 'jpeg', 'webp']) {
      const { layout } = drawn({ data: [{ type: 'image', source: canvas.toDataURL(`image/${type}`) }] }).plot;
      expect([layout.xaxis.range[1], layout.yaxis.range[0]], type).to.eql([299.5, 6.5]);
    }
    expect(drawn({ data: [{ type: 'image', source: '/a.png' }] }).plot.problems[0].message).to.contain('data URL');
  });
});

describe('grids on uneven axes', () => {
  const colorsAcross = ({ marks }) => {
    const [{ pixels, columns, rows }] = marks('raster');
    const middle = Array.from({ length: columns }, (_, i) => 4 * ((rows >> 1) * columns + i));
    return middle.map((at) => (pixels[at + 3] ? pixels[at] : 'gap')).filter((red, i, all) => red !== all[i - 1]);
  };

  it('leaves out only the columns in a range break', () => {
    const x = ['2024-01-04', '2024-01-05', '2024-01-06', '2024-01-07', '2024-01-08'];
    const data = [{ type: 'heatmap', x, z: [[0, 85, 1, 2, 255]], ...greys }];
    const result = drawn({ data, layout: { xaxis: { rangebreaks: [{ bounds: ['sat', 'mon'] }] } } });
    expect(colorsAcross(result)).to.eql([0, 85, 255]);
  });

  it('shows each pixel of an image that has a place on a log axis', () => {
    const z = [[10, 20, 30].map((red) => [red, 0, 0])];
    expect(colorsAcross(drawn({ data: [{ type: 'image', z }], layout: { xaxis: { type: 'log' } } }))).to.eql([20, 30]);
  });

  it('joins the high corners of a saddle whose mean is on the level', () => {
    const rows = [
      [2, 0],
      [0, 2],
    ];
    expect([1, 1.1].map((level) => ringsAbove(rows, 2, level).length)).to.eql([1, 2]);
  });
});
