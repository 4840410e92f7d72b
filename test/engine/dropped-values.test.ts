import { expect } from '@open-wc/testing';
import { drawn } from '../support/plot.js';

const log = { yaxis: { type: 'log' } };
const weekdays = { xaxis: { rangebreaks: [{ bounds: ['sat', 'mon'] }] } };

/** Each is a trace, the path of its one problem, a part of the message, and perhaps a layout. */
const DROPPED = [
  [
    { y: [1, 0, -1] },
    '.y',
    '0, at index 1, is below every number on a log axis, so it is not drawn. Nor are 1 more.',
    log,
  ],
  [{ type: 'bar', y: { dtype: 'i1', bdata: 'Af8=' } }, '.y', '-1, at index 1', log],
  [{ x: ['2024-01-05', '2024-01-06'], y: [1, 2] }, '.x', "'2024-01-06', at index 1, is in a range break", weekdays],
  [{ type: 'heatmap', z: [[1], ['x']] }, '.z[1]', "'x', at index 0, is not a number"],
  [{ type: 'heatmap', x: [1, 1, 2], y: [1, 1, 2], z: [1, 2, 3] }, '.z', '1 of the values have no x and y of their own'],
  [{ type: 'heatmap', x: ['a', 'a', 'b'], z: [[1, 2, 3]] }, '.x', 'comes twice'],
  [{ type: 'heatmap', x: [1, 2, 3, 4], z: [[1, 2]] }, '.x', 'z has cells for 2'],
  [{ type: 'bar', y: [1, 2], error_y: { array: [1, 'x'] } }, '.error_y.array', "'x', at index 1"],
  [{ type: 'histogram', x: [1, 2], y: [1, 'x'], histfunc: 'sum' }, '.y', "'x', at index 1"],
  [{ type: 'histogram2d', x: [1, 2], y: [1, 2], z: ['x', 1], histfunc: 'sum' }, '.z', "'x', at index 0"],
  [{ type: 'sunburst', labels: ['a', 'b', 'c'], parents: ['', 'a'] }, '.labels', 'only the first 2 items'],
  [{ type: 'image', z: [[1, 2]] }, '.z', 'use a heatmap'],
  [{ y: [1, 2], marker: { size: [5, 'big'] } }, '.marker.size[1]', "but got 'big'"],
  [{ y: [1, 2], marker: { color: ['red', 'setosa'] } }, '.marker.color[1]', 'Expected a colour'],
  [{ y: [1, 2], marker: { symbol: ['x', 'sqare'] } }, '.marker.symbol[1]', "Did you mean 'square'?"],
  [{ y: [1, 2], marker: { color: [1, 2], colorscale: 'Plasma' } }, '.marker.colorscale', "but got 'Plasma'"],
  [{ y: [1, Infinity, null] }, '.y', 'Infinity, at index 1, is not finite'],
  [{ type: 'histogram', x: Float32Array.of(1, NaN, -Infinity) }, '.x', '-Infinity, at index 2'],
  [{ type: 'heatmap', z: [Float64Array.of(1, Infinity)] }, '.z[0]', 'Infinity, at index 1'],
  [{ y: [1, 2], error_y: { array: Float64Array.of(1, Infinity) } }, '.error_y.array', 'Infinity, at index 1'],
  [{ y: [1, 2, 3, 'inf'] }, '.y', "'inf', at index 3"],
  [{ x: [1, 2], y: [] }, '', 'missing or empty'],
  [{ type: 'histogram2d', x: [1, 2] }, '', 'missing or empty'],
];

describe('a value that is dropped is among the problems', () => {
  for (const [trace, path, words, layout] of DROPPED) {
    it(`${trace.type ?? 'scatter'}${path}: ${words}`, () => {
      const { problems } = drawn({ data: [trace], layout }).plot;
      expect(problems.map((problem) => problem.path)).to.eql([`data[0]${path}`]);
      expect(problems[0].message).to.contain(words);
    });
  }

  it('as is a number format that cannot be read', () => {
    const { problems } = drawn({ data: [{ y: [1, 2] }], layout: { yaxis: { tickformat: '%Y-%m' } } }).plot;
    expect(problems.map(({ path }) => path)).to.eql(['layout.yaxis.tickformat']);
  });

  for (const [trace, layout, path] of [
    [{ y: [1], hovertemplate: '%{y:.1f} on %{x:%Y-%m}' }, {}, 'data[0].hovertemplate'],
    [{ type: 'bar', y: [1], texttemplate: '%{y:two}' }, {}, 'data[0].texttemplate'],
    [{ y: [1], yhoverformat: '%Y-%m' }, {}, 'data[0].yhoverformat'],
    [{ type: 'heatmap', z: [[1]], zhoverformat: '#,##0' }, {}, 'data[0].zhoverformat'],
    [{ type: 'indicator', value: 1, number: { valueformat: '0.00 %' } }, {}, 'data[0].number.valueformat'],
    [{ y: [1] }, { yaxis: { hoverformat: '%Y-%m' } }, 'layout.yaxis.hoverformat'],
  ]) {
    it(`as is one at ${path}`, () => {
      const { problems } = drawn({ data: [trace], layout }).plot;
      expect(problems.map((problem) => problem.path)).to.eql([path]);
      expect(problems[0].message).to.contain('is no number format');
    });
  }

  it('but a date format for dates is none', () => {
    const trace = { x: ['2020-01-01'], y: [1], xhoverformat: '%Y-%m', hovertemplate: '%{x|%Y-%m} %{y:$,.2f}' };
    expect(drawn({ data: [trace], layout: { xaxis: { hoverformat: '%b %Y' } } }).plot.problems).to.eql([]);
  });

  it('but a missing value, or a trace with no data at all, is none', () => {
    const y = [1, null, NaN, 'NaN', ''];
    const data = [
      { y, marker: { color: [1, '2', null, NaN, 'red'] } },
      { x: [], y: [] },
      { type: 'heatmap', z: [y] },
    ];
    expect(drawn({ data, layout: log }).plot.problems).to.eql([]);
  });
});
