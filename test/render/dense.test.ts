// The fast paths against the plain ones, which make a path of every item of the data.
import { expect } from '@open-wc/testing';
import { createContext, paintGroup, paintLayers } from '../../src/render/canvas.js';
import { pathsOf } from '../../src/core/scene/paths.js';
import { confine, joinPieces, piecesOf } from '../../src/kit/traces/polyline.js';
import { chart, seeded, series } from '../support/traces.js';

const [WIDTH, HEIGHT] = [240, 160];
const layout = { width: WIDTH, height: HEIGHT, margin: { l: 0, r: 0, t: 0, b: 0 } };

function pixelsOf(marks, ratio, paint = (context) => paintGroup(context, { marks, scale: ratio })) {
  const context = createContext(WIDTH * ratio, HEIGHT * ratio);
  context.fillStyle = 'white';
  context.fillRect(0, 0, WIDTH * ratio, HEIGHT * ratio);
  paint(context);
  return context.getImageData(0, 0, WIDTH * ratio, HEIGHT * ratio);
}

/**
 * Pixels of `a` with a channel well darker than that of the same pixel and its neighbours in `b`. Lighter ones do not
 * count: a column from its lowest to its highest point has none of the pinholes that the whole line may leave.
 */
function strays(a, b, tolerance) {
  let count = 0;
  const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => 4 * (row * a.width + column)));
  for (let i = 0; i < a.data.length; i++) {
    if (Math.abs(a.data[i] - b.data[i]) <= tolerance) continue;
    const near = around.map((offset) => b.data[i + offset] ?? b.data[i]);
    if (a.data[i] < Math.min(...near) - tolerance) count++;
  }
  return count;
}

/** A path for each segment, as one path of them all would take the browser a minute. */
function segmentsOf({ x, y, ...look }) {
  return Array.from(x, (_, i) => pathsOf({ ...look, x: x.slice(i, i + 2), y: y.slice(i, i + 2) })).flat();
}

function expectAlike(fast, plain, { tolerance = 128, ratio = 1 } = {}) {
  const [a, b] = [
    pixelsOf([fast], ratio),
    pixelsOf((plain.kind === 'line' && !plain.fill ? segmentsOf : pathsOf)(plain), ratio),
  ];
  expect(b.data.filter((channel) => channel < 200).length).to.be.above(200);
  expect([strays(a, b, tolerance), strays(b, a, tolerance)]).to.eql([0, 0]);
}

describe('a reduced line', () => {
  const count = 30_000;
  const random = seeded();
  let level = 50;
  const walk = series(count, () => (level += (random() - 0.5) / 2));
  const x = series(count, (i) => i + 1);
  const cases = {
    spikes: [{ x, y: walk.map((value, i) => (i === 12_345 ? 150 : i === 20_001 ? -40 : value)) }],
    gaps: [{ x, y: walk.map((value, i) => (i % 5000 > 4000 || i % 97 === 0 ? NaN : value)) }],
    'log axes': [
      { x, y: walk.map((value, i) => (i === 9000 ? -1 : value)) },
      { xaxis: { type: 'log' }, yaxis: { type: 'log' } },
    ],
    'a deep zoom': [
      { x, y: walk },
      { xaxis: { range: [15_000.2, 15_006.7] }, yaxis: { autorange: 'visible' } },
    ],
    'a reversed axis': [{ x, y: walk }, { xaxis: { range: [25_000, 2000] } }],
    'a line that runs upward': [{ x: walk, y: x }],
    'a line that turns back': [{ x: x.map((i) => Math.sin(i / 3000)), y: walk }],
  };
  for (const [name, [trace, axes]] of Object.entries(cases)) {
    it(`looks like the whole line with ${name}`, () => {
      const result = chart([{ ...trace, mode: 'lines' }], { ...layout, ...axes });
      const [fast] = result.marks('line', 'trace');
      expect(fast.x.length).to.be.below(count / 5);
      const whole = {
        x: trace.x.map((value) => result.x.toPixel(value, true)),
        y: trace.y.map((value) => result.y.toPixel(value, true)),
      };
      expectAlike(fast, { ...fast, ...joinPieces(piecesOf(whole).map((piece) => confine(piece, result.plot.area))) });
    });
  }

  it('is the same, with no array of positions, when x is a start and a step', () => {
    const y = series(1_000_003, (i) => Math.sin(i / 9000) + +(i === 777_777));
    for (const dx of [0.5, -2]) {
      const [counted, listed] = [{ x0: 10, dx }, { x: series(y.length, (i) => 10 + i * dx) }].map((x) =>
        chart([{ ...x, y }], layout),
      );
      expect(ArrayBuffer.isView(counted.plot.series[0].calc.points.x.values)).to.equal(false);
      expect(counted.marks('line', 'trace')).to.eql(listed.marks('line', 'trace'));
      expect(counted.hover(0, 10 + 777_777 * dx, y[777_777]).index).to.equal(777_777);
    }
  });

  it('gives the true point on hover', () => {
    const [trace] = cases.spikes;
    expect(chart([trace], layout).hover(0, 12_300, 149).fields).to.eql({ x: 12_346, y: 150 });
    const result = chart([{ x: walk, y: x.map(random), mode: 'markers' }], layout);
    const { values } = result.plot.series[0].calc.points.y;
    const away = (i) =>
      Math.hypot(result.x.toPixel(walk[i]) - result.x.toPixel(50), result.y.toPixel(values[i]) - result.y.toPixel(0.5));
    expect(result.hover(0, 50, 0.5).index).to.equal(
      [...x.keys()].reduce((best, i) => (away(i) < away(best) ? i : best)),
    );
  });
});

describe('dense painting', () => {
  const random = seeded();
  const bell = (size) => () => (size * (random() + random() + random())) / 3;
  const cloud = (count) => ({ x: series(count, bell(WIDTH)), y: series(count, bell(HEIGHT)) });
  const pick = (count, choices) => Array.from({ length: count }, () => choices[Math.floor(random() * choices.length)]);

  it('paints translucent markers', () => {
    const mark = { kind: 'symbols', ...cloud(5000), size: 5, fill: 'blue', opacity: 0.3 };
    expectAlike(mark, mark, { tolerance: 40 });
  });

  it('paints a crowd of solid markers from its edge, also where it runs off the canvas', () => {
    const spread = (middle) => series(100_000, () => middle + 60 * (random() + random() + random() - 1.5));
    const mark = { kind: 'symbols', x: spread(30), y: spread(100), size: 3, fill: 'navy' };
    expectAlike(mark, mark);
  });

  it('paints markers with styles of their own in order, on a sharp screen too', () => {
    const count = 2500;
    const mark = {
      kind: 'symbols',
      ...cloud(count),
      size: pick(count, [6, 9, 14]),
      symbol: pick(count, ['circle', 'square', 'triangle-up-open']),
      angle: pick(count, [0, 30]),
      fill: pick(count, ['red', 'green', 'rgba(0,0,255,0.5)']),
      stroke: 'black',
      width: 1,
    };
    // A marker may be an eighth of a pixel off both ways, which is 45 levels at each of two edges that meet in a pixel.
    expectAlike(mark, mark, { tolerance: 90, ratio: 2 });
  });

  it('fills a jagged outline that runs off the canvas', () => {
    const x = series(2400, (i) => (i === 1200 ? NaN : i / 9 - 10));
    const y = series(2400, (i) => (i % 1199 < 3 ? 120 : 70 + 90 * Math.sin(i / 70) + 9 * random()));
    const mark = { kind: 'line', x, y, fill: 'rgba(0,0,255,0.8)' };
    expectAlike(mark, mark, { tolerance: 40 });
  });

  it('paints a bundle of lines in order, thick, thin and translucent, and keeps to its clip', () => {
    const clip = { x: 10, y: 10, width: WIDTH - 20, height: HEIGHT - 20 };
    const layers = Array.from({ length: 51 }, (_, k) => {
      let level = 3 * k;
      const y = series(400, (i) => (level += 3 * (random() - 0.5)) + 60 * +(i === 7 * k));
      const x = series(400, (i) => (k % 7 ? i * 0.7 : i * 9) - 20);
      const line = { kind: 'line', x, y, stroke: ['red', 'navy', 'green'][k % 3], width: [1, 2, 4, 0.5][k % 4] };
      return { marks: [line], clip, opacity: k % 5 ? 1 : 0.4 };
    });
    const marks = layers.map(({ marks, ...rest }) => ({
      kind: 'group',
      ...rest,
      marks: pathsOf(marks[0]).map((path) => ({ ...path, round: true })),
    }));
    const [a, b] = [pixelsOf([], 1, (context) => paintLayers(context, layers)), pixelsOf(marks, 1)];
    const mean = a.data.reduce((sum, channel, i) => sum + Math.abs(channel - b.data[i]), 0) / a.data.length;
    expect([strays(a, b, 128), strays(b, a, 128)]).to.eql([0, 0]);
    expect(mean).to.be.within(0.01, 5);
  });

  it('paints many thin bars', () => {
    const x0 = series(20_000, (i) => Math.floor(i / 100));
    const y1 = x0.map(bell(HEIGHT));
    const mark = {
      kind: 'rects',
      x0,
      x1: x0.map((left) => left + 1),
      y0: x0.map(() => 80),
      y1,
      fill: pick(20_000, ['red', 'blue']),
    };
    expectAlike(mark, mark);
  });

  it('paints the dashes of a long line, also where it runs off the canvas', () => {
    // Each pass over the canvas is a whole number of dashes long, so the many passes all fall on each other.
    const corners = [
      [-240, 40],
      [480, 40],
      [480, 100],
      [60, 100],
      [60, 400],
      [-240, 400],
    ];
    const mark = (count) => {
      const [x, y] = [0, 1].map((way) => series(count, (i) => corners[i % corners.length][way]));
      return { kind: 'line', x, y, stroke: 'black', width: 2, dash: '6px,6px' };
    };
    const [fast, plain] = [pixelsOf([mark(601)], 1), pixelsOf(pathsOf(mark(7)), 1)];
    const dark = ({ data }) => data.filter((channel) => channel < 128).length;
    expect([strays(fast, plain, 128), strays(plain, fast, 128)]).to.eql([0, 0]);
    expect(dark(fast) / dark(plain)).to.be.within(0.9, 1.1);
  });

  it('paints markers and fills that take a corner of the canvas', () => {
    const random = seeded();
    const [x, y] = [150, 20].map((start) => series(2500, () => start + 50 * random()));
    const markers = { kind: 'symbols', x, y, size: 8, fill: 'black' };
    const fill = {
      kind: 'line',
      x: series(2500, (i) => 20 + i / 30),
      y: series(2500, (i) => (i % 2499 ? 100 + 20 * Math.sin(i / 99) : 140)),
      fill: 'black',
    };
    for (const mark of [markers, fill]) expectAlike(mark, mark, { ratio: 2 });
  });

  it('paints a long line in no order', () => {
    const turn = (i) => (i % 2 ? 0 : Math.PI) + (i % 400) / 130;
    const reach = (i) => (i % 4000 === 3999 ? 75 : 20);
    const [x, y] = [Math.cos, Math.sin].map((wave) => series(40_000, (i) => 80 + reach(i) * wave(turn(i) + i / 9000)));
    const mark = { kind: 'line', x, y, stroke: 'black', width: 2 };
    expectAlike(mark, mark);
  });
});
