import { expect } from '@open-wc/testing';
import { SYMBOL_NAMES, symbolOf, symbolPaths } from '../../src/core/scene/symbols.js';
import { ALIGN_SHARE } from '../../src/core/text/metrics.js';
import { caseFigure } from '../support/plot.js';
import { chart, rounded } from '../support/traces.js';

const caseChart = async (name) => caseFigure(name).then(({ data, layout }) => chart(data, layout));

describe('scatter lines', () => {
  it('break at gaps unless they are connected', () => {
    const y = [1, 2, null, 4, 5];
    expect(chart([{ y }]).line()).to.eql([
      [
        [0, 1],
        [1, 2],
      ],
      [
        [3, 4],
        [4, 5],
      ],
    ]);
    expect(chart([{ y, connectgaps: true }]).line()).to.eql([
      [
        [0, 1, 3, 4],
        [1, 2, 4, 5],
      ],
    ]);
  });

  it('step as their shape says', () => {
    const stepped = (shape) => chart([{ x: [0, 2], y: [0, 4], line: { shape } }]).line()[0];
    expect(stepped('hv')).to.eql([
      [0, 2, 2],
      [0, 0, 4],
    ]);
    expect(stepped('vh')).to.eql([
      [0, 0, 2],
      [0, 4, 4],
    ]);
    expect(stepped('hvh')).to.eql([
      [0, 1, 1, 2],
      [0, 0, 4, 4],
    ]);
    expect(stepped('vhv')).to.eql([
      [0, 0, 2, 2],
      [0, 2, 2, 4],
    ]);
  });

  it('curve through their points', () => {
    const [xs, ys] = chart([{ y: [0, 2, 0], line: { shape: 'spline' } }]).line()[0];
    expect(ys[xs.indexOf(1)]).to.equal(2);
    expect(ys[xs.findIndex((x) => x >= 0.5)]).to.be.above(1.2);
  });

  it('keep their slope in a zoom far beyond what a browser can place', () => {
    const layout = { xaxis: { range: [0.5, 0.5 + 1e-9] }, yaxis: { range: [0.5, 0.5 + 1e-9] } };
    const { marks, x, y } = chart([{ x: [0, 1], y: [0, 1], mode: 'lines' }], layout);
    const [line] = marks('line', 'trace');
    expect(Math.max(...line.x.map(Math.abs))).to.be.below(1e5);
    const i = line.x.findIndex((left) => left > x.from);
    const slope = (line.y[i] - line.y[i - 1]) / (line.x[i] - line.x[i - 1]);
    expect(line.y[i] + slope * (x.from - line.x[i])).to.be.closeTo(y.from, 0.01);
  });

  it('count from x0 by dx, and stand in the middle of their periods', () => {
    expect(chart([{ y: [1, 2], x0: 10, dx: 5 }]).line()[0][0]).to.eql([10, 15]);
    const { line, point } = chart([{ x: ['2024-02-03', '2024-04-30'], y: [1, 2], xperiod: 'M1' }]);
    expect(rounded(line()[0][0], 0)).to.eql([Date.UTC(2024, 1, 15, 12), Date.UTC(2024, 3, 16)]);
    expect(point(0, 0).labels.x).to.equal('Feb 3, 2024');
  });

  it('report the values that have no partner', () => {
    expect(chart([{ x: [1, 2, 3], y: [1, 2] }]).plot.problems.map(({ path }) => path)).to.eql(['data[0].x']);
  });
});

describe('scatter fills', () => {
  it('stop at a gap', async () => {
    const { isFilled } = await caseChart('fill-gap');
    expect([isFilled(2, 3), isFilled(7, 3), isFilled(11, 3), isFilled(4.1, 0.1)]).to.eql([true, false, true, false]);
  });

  it('keep the parts that lie far outside a zoom', () => {
    const layout = { xaxis: { range: [4999, 5001] }, yaxis: { range: [4999, 5001] } };
    const { isFilled } = chart([{ x: [0, 1e4], y: [1e4, 0], fill: 'tozeroy', line: { shape: 'hvh' } }], layout);
    expect([isFilled(4999.5, 5000), isFilled(5000.5, 5000)]).to.eql([true, false]);
  });

  it('join the right ends of a band with a gap', async () => {
    const { isFilled } = await caseChart('band-gap');
    expect([isFilled(20, 5), isFilled(60, 8), isFilled(40, 6), isFilled(20, 2)]).to.eql([true, true, false, false]);
  });

  it('stack, with zeros or with values between where a trace has no point', () => {
    const data = (first) => [
      { x: [1, 3], y: [2, 4], stackgroup: 'a', ...first },
      { x: [3, 2, 1], y: [1, 1, 2], stackgroup: 'a' },
    ];
    expect(chart(data()).line(1)).to.eql([
      [
        [1, 2, 3],
        [4, 1, 5],
      ],
    ]);
    expect(chart(data({ stackgaps: 'interpolate' })).line(1)[0][1]).to.eql([4, 4, 5]);
    const shares = chart(data({ groupnorm: 'percent' }));
    expect(shares.line(0)[0][1]).to.eql([50, 0, 80]);
    expect(shares.hover(1, 3, 100)).to.deep.include({ index: 0, labels: { x: '3', y: '20' } });
  });

  it('answer hover inside a closed shape', () => {
    const { hover } = chart([{ x: [0, 9, 9, 0], y: [0, 0, 9, 0], fill: 'toself', mode: 'lines', name: 'wedge' }]);
    expect(hover(0, 7, 2).body()).to.equal('wedge');
    expect(hover(0, 2, 7)).to.be.undefined;
  });
});

describe('scatter markers', () => {
  const markers = (trace) => chart([{ mode: 'markers', y: [1, 2, 3], ...trace }]).marks('symbols', 'trace')[0];

  it('have every symbol by name and by number', () => {
    expect(SYMBOL_NAMES).to.have.length(4 * 55);
    expect([17, '105', 336, 'constructor'].map((key) => symbolOf(key).name)).to.eql([
      'star',
      'triangle-up-open',
      'hash-open-dot',
      'circle',
    ]);
    const [open] = symbolPaths(markers({ marker: { symbol: 'square-open', color: 'red', size: 10 } }));
    expect(open).to.include({ d: 'M5,-5L5,5L-5,5L-5,-5Z', fill: undefined, stroke: 'red', width: 1 });
  });

  it('take their size from a diameter or an area', () => {
    expect([...markers({ marker: { size: [8, 2, null], sizeref: 2, sizemin: 1 } }).size]).to.eql([4, 2, 0]);
    expect([...markers({ marker: { size: [8, 50, 200], sizemode: 'area' } }).size]).to.eql([4, 10, 20]);
  });

  it('take their colour from a scale', () => {
    const colorscale = [
      [0, '#000'],
      [1, '#fff'],
    ];
    expect(markers({ marker: { color: [0, 10, 'red'], colorscale } }).fill).to.eql([
      'rgb(0,0,0)',
      'rgb(255,255,255)',
      'red',
    ]);
  });

  it('show a selection', () => {
    const mark = markers({ selectedpoints: [1], marker: { color: 'blue' }, selected: { marker: { color: 'red' } } });
    expect([mark.opacity, mark.fill]).to.eql([
      [0.2, 1, 0.2],
      ['blue', 'red', 'blue'],
    ]);
    expect(chart([{ y: [1, null, 3, 4] }]).select(0, (x) => x < 2.5)).to.eql([0, 2]);
  });

  it('thin out to maxdisplayed', () => {
    expect(symbolPaths(markers({ y: Array(100).fill(1), marker: { maxdisplayed: 10 } }))).to.have.length(10);
  });

  it('stand side by side in group mode', () => {
    const { line } = chart([{ y: [1, 2] }, { y: [2, 3] }], { scattermode: 'group', scattergap: 0.6 });
    expect([line(0)[0][0], line(1)[0][0]]).to.eql([
      [-0.1, 0.9],
      [0.1, 1.1],
    ]);
  });

  it('let a small one be hovered on top of a large one', () => {
    const { hover } = chart([
      { x: [0, 5, 5.1, 10], y: [0, 5, 5, 10], mode: 'markers', marker: { size: [5, 10, 100, 5] } },
    ]);
    expect([hover(0, 5.05, 5).index, hover(0, 5.6, 5).index, hover(0, 2, 8)]).to.eql([1, 2, undefined]);
  });
});

describe('scatter ranges', () => {
  it('run lines from edge to edge, and areas from zero', () => {
    const { x, y } = chart([{ y: [10, 19], mode: 'lines', fill: 'tozeroy' }]);
    expect([rounded(x.range), rounded(y.range)]).to.eql([
      [0, 1],
      [0, 20],
    ]);
  });

  it('make room for labels that would be cut, and only for those', async () => {
    const { marks, plot, x, y } = await caseChart('edge-text-clipped');
    expect(marks('text', 'trace')).to.have.length(3);
    for (const label of marks('text', 'trace')) {
      const { width } = plot.measure(label.text, label.font);
      const left = label.x + label.dx - ALIGN_SHARE[label.align] * width;
      expect(left).to.be.within(x.from - 0.01, x.to - width + 0.01);
      expect(label.y + label.dy).to.be.within(y.to + 0.7 * label.font.size, y.from);
    }
    const ranges = (mode) => [...chart([{ y: [1, 2], text: 'a', mode }]).plot.axes.values()].map(({ range }) => range);
    expect(ranges('markers+text')).to.eql(ranges('markers'));
  });
});

describe('error bars', () => {
  it('run off the bottom of a log axis when they end below zero', async () => {
    const { marks, y } = await caseChart('log-error-bar-below-zero');
    const ends = marks('line', 'trace')[0].y.filter(Number.isFinite);
    expect(ends[0]).to.be.above(y.from);
    expect(rounded([ends[1], ends[6], ends[7]].map(y.toPosition))).to.eql([10, 30, 70]);
  });

  it('show in hover', () => {
    const { point } = chart([{ x: [10], y: [4], error_x: { value: 20 }, error_y: { array: [2], arrayminus: [0.5] } }]);
    expect(point(0, 0).labels).to.eql({ x: '10 ± 2', y: '4 +2 / −0.5' });
  });
});
