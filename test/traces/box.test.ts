import { expect } from '@open-wc/testing';
import { drag, moveTo } from '../support/input.js';
import { all, mount, pointAt, record } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const tooltips = (element) => all(element, '[part~=tooltip]').map(({ textContent }) => textContent.trim());
const calcOf = (trace, layout = {}) => drawn({ data: [trace], layout }).plot.series[0].calc;
const SAMPLE = [7, 1, 3, 5, 9, 11, 13, 15, 60];

describe('box', () => {
  // By hand, from 1 3 5 7 9 11 13 15 60.
  for (const [quartilemethod, q1, q3] of [
    ['linear', 4.5, 13.5],
    ['exclusive', 4, 14],
    ['inclusive', 5, 13],
  ]) {
    it(`finds ${quartilemethod} quartiles`, () => {
      const [box] = calcOf({ type: 'box', y: SAMPLE, quartilemethod }).boxes;
      expect(box).to.include({ min: 1, lowerfence: 1, q1, median: 9, q3, upperfence: 15, max: 60 });
    });
  }

  it('finds the mean, the deviation and the notch, leaving out what is missing', () => {
    const [box] = calcOf({ type: 'box', y: [2, 4, null, 4, 4, 5, 5, 7, 9], sdmultiple: 3 }).boxes;
    expect(box).to.include({ mean: 5, sd: 6 });
    expect(box.notchspan).to.be.closeTo((1.57 * 2) / Math.sqrt(8), 1e-12);
  });

  it('tells suspected outliers from the rest', () => {
    const { dots } = calcOf({ type: 'box', y: [...SAMPLE, 2, 4, 6, 30], boxpoints: 'suspectedoutliers' });
    expect(dots.map(({ value, suspected }) => [value, suspected])).to.eql([
      [30, true],
      [60, false],
    ]);
  });

  it('draws given quartiles, and names a box that is out of order', () => {
    const { plot } = drawn({ data: [{ type: 'box', q1: [1, 5], median: [2, 4], q3: [3, 6], upperfence: [8] }] });
    expect(plot.series[0].calc.boxes).to.have.length(1);
    expect(plot.series[0].calc.boxes[0]).to.include({ position: 0, lowerfence: 1, median: 2, upperfence: 8 });
    expect(plot.problems.map(({ path }) => path)).to.eql(['data[0].median']);
  });

  it('stands at its name, or in order among the boxes', () => {
    const data = [
      { type: 'box', y: SAMPLE, name: 'a' },
      { type: 'box', y: SAMPLE, name: 'b' },
    ];
    expect(drawn({ data }).plot.units.get('xaxis').categories).to.eql(['a', 'b']);
    const { series } = drawn({ data: [{ x: [0, 1], y: [1, 2] }, ...data] }).plot;
    expect(series.slice(1).map(({ calc }) => calc.positions)).to.eql([[0], [1]]);
  });

  it('shares a position in a group', () => {
    const trace = { type: 'box', x: ['a', 'a'], y: [1, 2] };
    const layout = { boxmode: 'group', boxgap: 0.2, boxgroupgap: 0.5 };
    const { series } = drawn({ data: [trace, trace], layout }).plot;
    expect(series.map(({ calc }) => [calc.offset, calc.half])).to.eql([
      [-0.2, 0.1],
      [0.2, 0.1],
    ]);
  });

  it('labels each number of a box, and an outlier by its template', async () => {
    const element = await mount({ data: [{ type: 'box', x0: 0, y: SAMPLE, hovertemplate: '%{y}!<extra></extra>' }] });
    await moveTo(pointAt(element, 0.1, 8));
    expect(tooltips(element)).to.have.members(
      ['min: 1', 'lower fence: 1', 'q1: 4.5', 'median: 9', 'q3: 13.5', 'upper fence: 15', 'max: 60'].map(
        (text) => `(0, ${text})`,
      ),
    );
    await moveTo(pointAt(element, 0, 60));
    expect(tooltips(element)).to.eql(['60!']);
  });

  it('selects points by their place in the data', async () => {
    const trace = { type: 'box', x0: 0, y: SAMPLE, boxpoints: 'all', pointpos: 0, jitter: 0 };
    const element = await mount({ data: [trace], layout: { dragmode: 'select' } });
    const selections = record(element, 'plot-select');
    await drag(pointAt(element, -0.2, 62), pointAt(element, 0.2, 12));
    expect(selections[0].points.map(({ pointNumber, y }) => [pointNumber, y])).to.eql([
      [6, 13],
      [7, 15],
      [8, 60],
    ]);
  });
});

describe('violin', () => {
  it('has the density of a sum of normal curves', () => {
    const [{ densities, span }] = calcOf({ type: 'violin', y: [0, 2], bandwidth: 1 }).boxes;
    expect(span).to.eql([-2, 4]);
    // From a table of the normal density: φ(1) in the middle, and the mean of φ(0) and φ(2) at a sample.
    expect(densities[9]).to.be.closeTo(0.24197, 1e-5);
    expect(densities[6]).to.be.closeTo((0.39894 + 0.05399) / 2, 1e-5);
  });

  it("takes Silverman's bandwidth, and encloses an area of 1", () => {
    const [{ bandwidth, densities }] = calcOf({ type: 'violin', y: SAMPLE, span: [-50, 110] }).boxes;
    expect(bandwidth).to.be.closeTo(4.5528, 1e-3);
    expect((densities.reduce((a, b) => a + b) * 160) / (densities.length - 1)).to.be.closeTo(1, 1e-6);
  });

  it('ends at the samples under a hard span, and draws equal samples as a line', () => {
    expect(calcOf({ type: 'violin', y: SAMPLE, spanmode: 'hard' }).boxes[0].span).to.eql([1, 60]);
    const { marks, plot } = drawn({ data: [{ type: 'violin', y: [3, 3, 3] }] });
    expect(marks('path', 'trace')[0].d).to.match(/^M[\d.,L]+Z$/);
    expect(plot.problems).to.eql([]);
  });
});

describe('candlestick and ohlc', () => {
  const prices = { x: [1, 2, 3, 4], open: [2, 5, 4, 4], high: [6, 7, 5, 5], low: [1, 2, 3, 3], close: [5, 3, 4, 4] };

  for (const type of ['candlestick', 'ohlc']) {
    it(`${type} has a range slider unless it is turned off`, () => {
      const data = [{ type, ...prices }];
      const height = (layout) => drawn({ data, layout }).plot.area.height;
      expect(height({})).to.equal(height({ xaxis: { rangeslider: { visible: true } } }));
      expect(height({})).to.be.below(height({ xaxis: { rangeslider: { visible: false } } }));
    });

    it(`${type} labels a period`, async () => {
      const element = await mount({ data: [{ type, ...prices }] });
      await moveTo(pointAt(element, 2, 4));
      expect(tooltips(element)).to.eql(['2\nopen: 5\nhigh: 7\nlow: 2\nclose: 3  ▼']);
    });
  }

  it('takes the direction of a level period from the closes before it', () => {
    expect([...calcOf({ type: 'ohlc', ...prices }).falls]).to.eql([0, 1, 0, 0]);
  });

  it('draws crowded periods by the pixel, and still shows a lone spike', () => {
    const level = (price) => new Float64Array(50_000).fill(price);
    const trace = { type: 'ohlc', open: level(2), high: level(3).fill(9, 777, 778), low: level(1), close: level(2) };
    const { marks, plot } = drawn({ data: [trace] });
    const [{ d }] = marks('path', 'trace');
    expect(d.split('M').length).to.be.below(7000);
    expect(d).to.include(`,${+plot.axes.get('y').toPixel(9).toFixed(2)}L`);
  });

  it('keeps its width beside a range break', () => {
    const x = ['2024-01-04', '2024-01-05', '2024-01-08', '2024-01-09'];
    const layout = { xaxis: { rangebreaks: [{ bounds: ['sat', 'mon'] }] } };
    const { marks } = drawn({
      data: [
        { type: 'bar', x, y: [1, 1, 1, 1] },
        { type: 'candlestick', ...prices, x },
      ],
      layout,
    });
    const [{ x0, x1 }] = marks('rects', 'trace 0');
    expect(x1[2] - x0[2]).to.be.closeTo(x1[1] - x0[1], 1);
    const bodies = [
      ...marks('path', 'trace 1')
        .map(({ d }) => d)
        .join('')
        .matchAll(/M([\d.]+),[\d.]+L([\d.]+)[^M]*Z/g),
    ];
    expect(bodies[2][2] - bodies[2][1]).to.be.closeTo(bodies[0][2] - bodies[0][1], 0.05);
  });
});
