import { expect } from '@open-wc/testing';
import { MAX_LIST_ITEMS, MAX_SUBPLOTS, MAX_TEXT_LENGTH } from '../../src/core/data/limits.js';
import { drawn } from '../support/plot.js';

const line = { y: [1, 3, 2] };
const list = (length, itemAt) => Array.from({ length }, (_, i) => itemAt(i));
const png = (...size) =>
  `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n\0\0\0\rIHDR${String.fromCharCode(...size)}`)}`;
const square = [
  [1, 2],
  [3, 4],
];

/** Each is a trace or a layout, the path of its problem, and a part of the message. */
const TRACES = [
  [{ type: 'histogram', x: [0, 1e6], xbins: { size: 1e-6 } }, '.xbins', 'at most 1000000'],
  [
    { type: 'histogram2dcontour', x: [0, 7e3], y: [0, 7e3], xbins: { size: 1 }, ybins: { size: 1 } },
    '',
    'at most 4000000',
  ],
  [{ type: 'contour', z: square, contours: { start: 0, end: 5, size: 1e-9 } }, '.contours', 'at most 1000 levels'],
  [{ type: 'heatmap', x: list(3000, Number), y: list(3000, Number), z: list(3000, Number) }, '', '3000 × 3000'],
  [{ type: 'contour', z: [list(3000, Number), ...list(2999, () => [1])] }, '', '3000 × 3000'],
  [{ type: 'heatmap', z: { dtype: 'f8', bdata: 'AAAAAAAA8D8=', shape: '100000,100000' } }, '.z', 'but bdata has 1'],
  [{ type: 'heatmap', z: square, colorbar: { dtick: 1e-9 } }, '.colorbar.dtick', '5000 ticks'],
  [{ type: 'image', source: png(1, 0, 0, 0, 0, 0, 0, 1) }, '', 'too large'],
  [{ type: 'image', source: png(127, 0, 0, 0, 0, 0, 0, 0) }, '', 'no PNG'],
  [{ type: 'pie', values: list(20_001, Number) }, '', 'at most 20000 slices'],
  [{ type: 'treemap', labels: list(200_001, String), parents: list(200_001, () => '') }, '', 'at most 200000 items'],
  [{ type: 'sunburst', labels: ['a', 'b'], parents: ['b', 'a'] }, '', 'in a circle'],
  [{ type: 'icicle', labels: list(99, (i) => i + 1), parents: list(99, (i) => i || '') }, '', '64 levels'],
  [{ ...line, name: '<b>x'.repeat(1e6) }, '.name', 'first 20000 characters'],
];
const LAYOUTS = [
  [{ xaxis: { dtick: 1e-9 } }, '.xaxis.dtick', '5000 ticks'],
  [{ width: 1e10 }, '.width', 'from 10 to 200000'],
  [{ grid: { rows: 1e9 } }, '.grid.rows', 'from 1 to 1000'],
  [{ images: [{ sizex: 1, sizey: 1, source: png(0, 1, 0, 0, 0, 1, 0, 0) }] }, '.images[0].source', '65536 × 65536'],
];

function expectRefusal(figure, path, words) {
  const { plot, marks } = drawn(figure);
  expect(plot.problems.find((problem) => problem.path === path && problem.severity === 'error').message).to.contain(
    words,
  );
  expect(marks('symbols', 'trace 0')[0].x).to.have.length(3);
  return plot;
}

describe('past a limit, one part is refused and the rest draws', function () {
  this.timeout(60_000);
  for (const [trace, path, words] of TRACES)
    it(`${trace.type ?? 'scatter'}: ${words}`, () =>
      void expectRefusal({ data: [line, trace] }, `data[1]${path}`, words));
  for (const [layout, path, words] of LAYOUTS)
    it(`layout${path}`, () => void expectRefusal({ data: [line], layout }, `layout${path}`, words));

  it('subplots', () => {
    const others = list(MAX_SUBPLOTS, (i) => ({ type: 'scatterpolar', subplot: `polar${i + 2}` }));
    expectRefusal({ data: [line, ...others] }, `data[${MAX_SUBPLOTS}]`, 'at most 1000 subplots');
  });

  it('items of a list', () => {
    const xaxis = { tickformatstops: list(MAX_LIST_ITEMS + 1, () => ({ enabled: false })) };
    const { layout } = expectRefusal(
      { data: [line], layout: { xaxis } },
      'layout.xaxis.tickformatstops',
      'first 20000',
    );
    expect(layout.xaxis.tickformatstops).to.have.length(MAX_LIST_ITEMS);
  });

  it('one of two histograms on a grid', () => {
    const samples = { type: 'histogram2d', x: [0, 9e3], y: [0, 9e3] };
    const { plot } = drawn({ data: [samples, { ...samples, xbins: { size: 1 }, ybins: { size: 1 } }] });
    expect(plot.problems.map(({ path }) => path)).to.eql(['data[1]']);
    expect(plot.series).to.have.length(2);
  });

  it('but a path or a URL may be longer than a label', () => {
    const path = `M0,0${'L1,1'.repeat(MAX_TEXT_LENGTH / 2)}`;
    const { plot } = drawn({ layout: { shapes: [{ path }], images: [{ source: `data:,${path}` }] } });
    expect(plot.problems).to.eql([]);
  });
});
