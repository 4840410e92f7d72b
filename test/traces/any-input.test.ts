// Ordinary attributes with extreme, missing and wrong data: nothing may throw, or give a mark that has no place.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyChanges, set } from '../../src/core/figure/changes.js';
import { drawContext } from '../../src/engine/context.js';
import { drawn, faultsOf } from '../support/plot.js';

const item = fc.constantFrom(
  0,
  1,
  2,
  2,
  -3,
  1e-9,
  1e15,
  1e300,
  null,
  NaN,
  Infinity,
  '4',
  'a',
  '__proto__',
  '2024-02-29',
);
const list = fc.array(item, { maxLength: 6 });
const amounts = fc.oneof(list, fc.constantFrom(0, 5, 1e6));
const one = (...values) => fc.constantFrom(...values);

const TRACE = {
  orientation: one('h', 'v'),
  mode: one('markers+text', 'lines+markers+text', 'none'),
  fill: one('tozerox', 'tonexty', 'toself', 'tonext'),
  stackgroup: one('a'),
  stackgaps: one('interpolate'),
  groupnorm: one('percent'),
  'line.shape': one('spline', 'hvh'),
  'marker.size': amounts,
  'marker.color': list,
  'marker.opacity': list,
  'marker.line.width': amounts,
  'marker.angleref': one('previous'),
  'marker.maxdisplayed': one(1),
  'marker.cornerradius': one(5, '90%'),
  'marker.pattern': fc.record({ shape: one('x', '.'), size: amounts }),
  error_y: fc.record({ array: list, arrayminus: list }),
  text: list,
  textposition: one('outside', 'inside', 'top left'),
  'textfont.size': list,
  texttemplate: one('%{x} %{y:.1f}'),
  cliponaxis: one(false),
  selectedpoints: list,
  base: amounts,
  width: amounts,
  xperiod: one('M1', 1000),
  xbins: fc.record({ start: item, end: item, size: one(0.5, 'M1', 'a', -1) }, { requiredKeys: [] }),
  nbinsx: one(1, 1e9),
  histfunc: one('avg', 'min'),
  histnorm: one('probability density'),
  'cumulative.enabled': one(true),
  measure: one(['total', 'a', null]),
};
const LAYOUT = {
  'xaxis.type': one('log', 'date', 'category', 'linear'),
  'yaxis.type': one('log', 'date', 'category', 'linear'),
  'yaxis.autorange': one('reversed', 'visible'),
  barmode: one('stack', 'relative', 'overlay'),
  barnorm: one('percent'),
  scattermode: one('group'),
  'uniformtext.mode': one('show'),
};

const someOf = (table) =>
  fc
    .array(fc.oneof(...Object.entries(table).map(([path, values]) => values.map((value) => set(path, value)))), {
      maxLength: 6,
    })
    .map((changes) => applyChanges({}, changes));
const trace = fc
  .tuple(one('scatter', 'bar', 'histogram', 'waterfall', 'funnel'), list, list, someOf(TRACE))
  .map(([type, x, y, rest]) => ({ type, x, y, ...rest }));

const survives = (data, layout) => {
  const { plot } = drawn({ data, layout });
  expect(faultsOf(plot)).to.eql([]);
  for (const series of plot.series) {
    const context = drawContext(plot, series);
    for (const mode of ['closest', 'x']) {
      for (const { box, distance } of series.type.hover?.(series, { x: 300, y: 200, mode, reach: Infinity }, context) ??
        [])
        expect(box.x + box.y + box.width + distance).not.to.be.NaN;
    }
    for (let i = 0; i < Math.min(9, series.type.count(series)); i++) series.type.point(series, i, context);
    series.type.select?.(series, () => true);
  }
};

it('scatter and the types of bars survive any data', () => {
  fc.assert(fc.property(fc.array(trace, { minLength: 1, maxLength: 3 }), someOf(LAYOUT), survives), {
    seed: 1,
    includeErrorInReport: true,
    numRuns: 400,
  });
});

it('boxes, prices, polar traces and indicators survive any data', () => {
  const more = someOf({
    orientation: one('h', 'v'),
    x: one(null),
    width: one(0.5, 1e6),
    boxpoints: one('all', 'suspectedoutliers'),
    notched: one(true),
    bandwidth: one(1e-300, 1e300),
    span: list,
    side: one('positive'),
    'meanline.visible': one(true),
    base: amounts,
    fill: one('tonext'),
    mode: one('number+delta+gauge', 'markers+text'),
    'gauge.shape': one('bullet'),
    'gauge.axis.range': list,
    'delta.reference': item,
    selectedpoints: list,
  });
  const types = one('box', 'violin', 'ohlc', 'candlestick', 'scatterpolar', 'barpolar', 'indicator');
  const traces = fc.tuple(types, list, list, item, fc.boolean(), more).map(([type, x, y, value, given, rest]) => ({
    ...{ type, x, y, value, r: y, theta: x, open: y, high: y, low: x, close: y },
    ...(given && { q1: y, median: y, q3: y }),
    ...rest,
  }));
  const layouts = someOf({
    ...LAYOUT,
    boxmode: one('group'),
    'polar.hole': one(0.5, 1),
    'polar.sector': list,
    'polar.gridshape': one('linear'),
    'polar.radialaxis.type': one('log', 'date', 'category'),
    'polar.angularaxis.period': item,
  });
  fc.assert(fc.property(fc.array(traces, { minLength: 1, maxLength: 3 }), layouts, survives), {
    seed: 1,
    includeErrorInReport: true,
    numRuns: 400,
  });
});
