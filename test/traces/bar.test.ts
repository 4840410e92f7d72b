import { expect } from '@open-wc/testing';
import { caseFigure, drawn } from '../support/plot.js';
import { chart, rounded } from '../support/traces.js';

const bars = (traces, layout) =>
  chart(
    traces.map((trace) => ({ type: 'bar', ...trace })),
    layout,
  );
const ends = (list) => list.map((bar) => bar.slice(2));
const sides = (list) => list.map((bar) => bar.slice(0, 2));

describe('bars', () => {
  const two = [{ y: [1, -2] }, { y: [3, 6] }];

  it('stand side by side', () => {
    const result = bars(two);
    expect(result.bars(0)).to.eql([
      [-0.4, 0, 0, 1],
      [0.6, 1, 0, -2],
    ]);
    expect(sides(result.bars(1))).to.eql([
      [0, 0.4],
      [1, 1.4],
    ]);
    expect(result.x.range).to.eql([-0.5, 1.5]);
  });

  it('stack, by sign in relative mode, and as shares', () => {
    expect(ends(bars(two, { barmode: 'stack' }).bars(1))).to.eql([
      [1, 4],
      [-2, 4],
    ]);
    expect(ends(bars(two, { barmode: 'relative' }).bars(1))).to.eql([
      [1, 4],
      [0, 6],
    ]);
    const shares = bars([{ y: [1, 2] }, { y: [3, 6] }], { barmode: 'stack', barnorm: 'percent' });
    expect([ends(shares.bars(1)), shares.y.range]).to.eql([
      [
        [25, 100],
        [25, 100],
      ],
      [0, 100],
    ]);
  });

  it('stack within offset groups', () => {
    const result = bars(
      ['a', 'b', 'a'].map((offsetgroup) => ({ y: [2], offsetgroup })),
      { barmode: 'stack' },
    );
    expect([0, 1, 2].map((i) => result.bars(i)[0])).to.eql([
      [-0.4, 0, 0, 2],
      [0, 0.4, 0, 2],
      [-0.4, 0, 2, 4],
    ]);
  });

  it('take a base, a width and an offset, lying down too', () => {
    expect(bars([{ x: [2, 3], base: [1, 5], width: [0.5, 0.2], offset: 0.1 }]).bars()).to.eql([
      [1, 3, 0.1, 0.6],
      [5, 8, 1.1, 1.3],
    ]);
  });

  it('count milliseconds from a date, even as many as a year has digits', () => {
    const { point } = bars([{ x: [2000], y: ['task'], base: ['2024-03-01'], orientation: 'h' }], {
      xaxis: { type: 'date' },
    });
    expect(point(0, 0).fields).to.include({ base: '2024-03-01', x: '2024-03-01 00:00:02' });
  });

  it('pass over a NaN in a stack', async () => {
    const { data, layout } = await caseFigure('bdata-nan');
    const result = chart(data, layout);
    expect([ends(result.bars(1)), ends(result.bars(2))]).to.eql([
      [[4, 7]],
      [
        [7, 9],
        [6, 11],
      ],
    ]);
  });

  it('are a day wide when alone on a date axis', async () => {
    const { data } = await caseFigure('single-date-bar');
    const { texts, marks, x } = chart(data);
    const [bar] = marks('rects', 'trace');
    expect((bar.x1[0] - bar.x0[0]) / (x.to - x.from)).to.be.closeTo(0.8, 0.001);
    expect(
      texts()
        .filter((text) => /Apr|:/.test(text))
        .join()
        .replace(/\s/g, ''),
    ).to.equal('Apr142027');
  });

  it('are drawn beside a range break, but not in one', () => {
    const x = ['2024-03-01', '2024-03-02', '2024-03-04', '2024-03-05'];
    const result = bars([{ x, y: [1, 2, 3, 4] }], { xaxis: { rangebreaks: [{ bounds: ['sat', 'mon'] }] } });
    expect(ends(result.bars())).to.eql([
      [0, 1],
      [0, 3],
      [0, 4],
    ]);
    expect(result.point(0, 2).fields.y).to.equal(3);
  });

  it('are hovered inside, or anywhere in their column when comparing', () => {
    const { hover, select } = bars(two);
    expect(hover(1, 1.2, 3).fields).to.include({ x: 1, y: 6, value: 6 });
    expect([hover(0, 1.2, 3), hover(0, 1.2, 3, 'x').index]).to.eql([undefined, 1]);
    expect(select(1, (x, y) => y > 5)).to.eql([1]);
  });

  it('round only the end of a stack', () => {
    const { marks } = bars([{ y: [5] }, { y: [5] }], { barmode: 'stack', barcornerradius: 20 });
    const corners = (index) => new Set(marks('path', `trace ${index}`)[0].d.match(/[\d.]+,[\d.]+/g)).size;
    expect(corners(0)).to.equal(4);
    expect(corners(1)).to.be.above(20);
  });

  it('share a pattern among bars that look alike', () => {
    const { fill } = bars([{ y: [1, 2, 3], marker: { color: 'red', pattern: { shape: ['/', '', '/'] } } }]).marks(
      'rects',
      'trace',
    )[0];
    expect([fill[0].kind, fill[1], fill[2] === fill[0]]).to.eql(['pattern', 'red', true]);
  });
});

describe('text on bars', () => {
  it('goes inside in a colour that stands out, or outside where it does not fit', () => {
    const { marks, y } = bars([{ y: [100, 1], texttemplate: '%{y:.1f}', marker: { color: 'navy' } }]);
    const [tall, short] = marks('text', 'trace');
    expect([tall.text, tall.font.color, short.font.color]).to.eql(['100.0', '#fff', '#444']);
    expect(y.toPosition(tall.y)).to.be.within(90, 100);
    expect(y.toPosition(short.y)).to.be.above(1);
  });

  it('has one size under uniformtext, and hides what is too small', () => {
    const trace = {
      y: [10, 10, 0.1],
      text: ['a', 'b'.repeat(20), 'c'],
      textposition: 'inside',
      textangle: 0,
      textfont: { size: 20 },
    };
    const labels = bars([trace], { uniformtext: { mode: 'hide', minsize: 6 } }).marks('text', 'trace');
    expect(labels.map(({ text }) => text[0])).to.eql(['a', 'b']);
    expect(labels[0].scale).to.equal(labels[1].scale).and.be.below(1);
  });

  it('is not cut off beside the longest bar', () => {
    const { marks, plot, x } = bars([{ x: [10], text: ['A long label'], textposition: 'outside' }]);
    const [label] = marks('text', 'trace');
    expect(label.x + plot.measure(label.text, label.font).width / 2).to.be.at.most(x.to + 0.01);
  });
});

describe('a waterfall', () => {
  const trace = {
    type: 'waterfall',
    y: [5, -2, null, 4],
    base: 10,
    measure: ['absolute', 'relative', 'total', 'relative'],
  };

  it('keeps a running total', () => {
    const result = chart([{ ...trace, connector: { visible: false } }]);
    expect(ends(result.bars())).to.eql([
      [10, 15],
      [15, 13],
      [10, 13],
      [13, 17],
    ]);
    expect(result.marks('rects', 'trace')[0].fill).to.eql(['#4499FF', '#FF4136', '#4499FF', '#3D9970']);
  });

  it('connects each bar to the next, and tells each change', () => {
    const { line, point, texts } = chart([{ ...trace, textinfo: 'delta' }]);
    expect(line().map(([, levels]) => levels[0])).to.eql([15, 13, 13]);
    expect(point(0, 1)).to.include({ extra: '(2) ▼<br>Initial: 15' });
    expect(texts('trace')).to.eql(['5', '−2', '3', '4']);
  });
});

describe('a funnel', () => {
  const trace = { type: 'funnel', y: ['a', 'b', 'c'], x: [50, 30, 10] };

  it('stacks around the middle, from the top down', () => {
    const result = chart([trace, { ...trace, x: [10, 10, 10] }]);
    expect(sides(result.bars(1))).to.eql([
      [20, 30],
      [10, 20],
      [0, 10],
    ]);
    expect(result.y.range).to.eql([2.5, -0.5]);
    expect(result.isFilled(0, 0.5)).to.be.true;
  });

  it('tells its shares', () => {
    const { point, texts } = chart([{ ...trace, textinfo: 'percent previous' }]);
    const { percentInitial, percentPrevious, percentTotal } = point(0, 2).fields;
    expect(rounded([percentInitial, percentPrevious, percentTotal])).to.eql(rounded([1 / 5, 1 / 3, 1 / 9]));
    expect(point(0, 2).extra).to.equal('20% of initial<br>33.3% of previous<br>11.1% of total');
    expect(texts('trace')).to.eql(['100%', '60%', '33%']);
  });

  it('hides its value axis unless another type shares it', () => {
    const shown = (data) => chart(data).plot.layout.xaxis.visible;
    expect([shown([trace]), shown([trace, { ...trace, type: 'bar', orientation: 'h' }])]).to.eql([false, true]);
  });

  it('reports a negative stage', () => {
    const result = chart([{ ...trace, x: [5, -1, 2] }]);
    expect([result.bars().length, result.plot.problems[0].path]).to.eql([2, 'data[0].x']);
  });
});

describe('labels above bars', () => {
  const topOf = (text, height) =>
    drawn({ data: [{ type: 'bar', y: [1, 2], text, textposition: 'outside' }], layout: { height } }).plot.layout.yaxis
      .range[1];

  it('get a line of room as text, and as numbers only what keeps them whole', () => {
    // The plot area is 180 px less high than the figure, and 5% of it is spare.
    expect(topOf(['1', '2'], 580)).to.be.closeTo(2 / (1 - (20 + 3 + 1.3 * 12) / 400), 0.001);
    expect(topOf([1, 2], 580)).to.be.closeTo(2 / (1 - (20 + 3) / 400), 0.001);
    expect(100 * (1 - 2 / topOf([1, 2], 280))).to.be.above(3 + 12);
  });
});

it('takes outlines as BigInts, and passes over fonts that are none', () => {
  const trace = {
    type: 'bar',
    y: [1, 2],
    text: 'a',
    textfont: { weight: [{}, Infinity] },
    marker: { line: { width: [1n, 2n] } },
  };
  const { marks } = drawn({ data: [trace], layout: { showlegend: true } });
  expect(marks('path', 'legend').at(-1).width).to.equal(1);
  expect(Array.from(marks('rects')[0].width)).to.eql([1, 2]);
  expect(marks('text', 'trace').map(({ font }) => font.weight)).to.eql(['normal', 'normal']);
});

it('takes a hex colour that has only digits for a colour, not for a number on a scale', () => {
  const color = ['#752052', '#333', '#945e41'];
  const { plot, marks } = drawn({ data: [{ type: 'bar', y: [1, 2, 3], marker: { color } }] });
  expect([marks('rects')[0].fill, plot.colorScales.length]).to.eql([color, 0]);
});

it('thousands of bars leave out labels of under a pixel, until a zoom', () => {
  const bars = { type: 'bar', y: Array(3000).fill(1), texttemplate: '%{y:.3f}', textposition: 'outside' };
  const labelsIn = (range) => chart([bars], { xaxis: { range } }).texts('trace 0').length;
  expect([labelsIn([-0.5, 2999.5]), labelsIn([-0.4, 19.4])]).to.eql([0, 20]);
});
