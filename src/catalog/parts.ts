// The trace types and components that load on demand, and when a figure needs each. Each is also listed in on-demand.ts.
import { isDataArray } from '../data/values.js';
import { own } from '../figure/equal.js';
import { getAt } from '../figure/path.js';
import type { Attributes, Figure } from '../figure/types.js';
import type { Part } from '../pipeline/registry.js';

export interface OnDemand {
  /** Needed by traces of these types, separated by spaces. */
  traces?: string;
  /** Needed when the layout has an attribute with such a name, or its template has a list with one. */
  layout?: RegExp;
  /** Needed when this holds. */
  when?(figure: Required<Pick<Figure, 'data' | 'layout' | 'config'>>, template: Attributes): unknown;
  /** A module that exports nothing but parts. */
  load(): Promise<Record<string, Part>>;
}

/** Whether any x or y axis sets this attribute. */
const axisSets =
  (name: string): NonNullable<OnDemand['when']> =>
  ({ layout }, template) =>
    [layout, template].some((source) =>
      Object.keys(source).some((key) => /^[xy]axis/.test(key) && own(source[key], name)),
    );

const usesTool =
  (tools: RegExp): NonNullable<OnDemand['when']> =>
  ({ layout }, template) =>
    [layout, template].some(({ dragmode }) => typeof dragmode === 'string' && tools.test(dragmode));

const hasType = ({ data = [] }: Figure, types: RegExp): boolean =>
  data.some(({ type }) => typeof type === 'string' && types.test(type));

/** Whether a trace asks for a colour bar, or for a shared scale, which has one. */
const showsScale = (trace: unknown): boolean =>
  [trace, own(trace, 'marker'), own(own(trace, 'marker'), 'line')].some((group) =>
    ['showscale', 'colorbar', 'coloraxis'].some((name) => own(group, name)),
  );

export const ON_DEMAND: OnDemand[] = [
  { layout: /^grid/, load: () => import('../subplots/grid.js') },
  { layout: /^polar/, load: () => import('../subplots/polar/index.js') },
  { when: ({ layout }) => typeof layout.template === 'string', load: () => import('../components/templates.js') },
  { when: axisSets('rangebreaks'), load: () => import('../subplots/cartesian/rangebreaks.js') },
  { when: axisSets('timezone'), load: () => import('../subplots/cartesian/timezone.js') },
  {
    when: (figure, template) => hasType(figure, /^image$/) || axisSets('scaleanchor')(figure, template),
    load: () => import('../subplots/cartesian/constraints.js'),
  },
  {
    when: (figure) =>
      hasType(figure, /heatmap|contour|histogram2d|sunburst|treemap|icicle/) ||
      figure.data.some((trace) => showsScale(trace) || isDataArray(own(own(trace, 'marker'), 'color'))),
    load: () => import('../components/colorbar/index.js'),
  },
  {
    when: ({ data, layout }, template) =>
      (layout.scattermode ?? template.scattermode) ||
      [data, getAt(layout, 'template.data.scatter')].flat().some((trace) => own(trace, 'stackgroup')),
    load: () => import('../traces/scatter/stacking.js'),
  },
  { traces: 'histogram', load: () => import('../traces/histogram/index.js') },
  { traces: 'waterfall', load: () => import('../traces/waterfall/index.js') },
  { traces: 'funnel', load: () => import('../traces/funnel/index.js') },
  { traces: 'heatmap heatmapgl', load: () => import('../traces/heatmap/index.js') },
  { traces: 'contour', load: () => import('../traces/contour/index.js') },
  { traces: 'histogram2d', load: () => import('../traces/histogram2d/index.js') },
  { traces: 'histogram2dcontour', load: () => import('../traces/histogram2dcontour/index.js') },
  { traces: 'image', load: () => import('../traces/image/index.js') },
  { traces: 'pie', load: () => import('../traces/pie/index.js') },
  { traces: 'funnelarea', load: () => import('../traces/funnelarea/index.js') },
  { traces: 'sunburst', load: () => import('../traces/sunburst/index.js') },
  { traces: 'treemap', load: () => import('../traces/treemap/index.js') },
  { traces: 'icicle', load: () => import('../traces/icicle/index.js') },
  { traces: 'bar', load: () => import('../traces/bar/index.js') },
  { traces: 'candlestick', load: () => import('../traces/candlestick/index.js') },
  { traces: 'ohlc', load: () => import('../traces/ohlc/index.js') },
  { traces: 'violin', load: () => import('../traces/violin/index.js') },
  { traces: 'box', load: () => import('../traces/box/index.js') },
  { traces: 'scatterpolar scatterpolargl', load: () => import('../traces/scatterpolar/index.js') },
  { traces: 'barpolar', load: () => import('../traces/barpolar/index.js') },
  { traces: 'indicator', load: () => import('../traces/indicator/index.js') },
  { layout: /^bindings/, load: () => import('../components/bindings/index.js') },
  {
    when: ({ layout }) => Object.values(layout).some((axis) => own(axis, 'rangeselector')),
    load: () => import('../components/rangeselector/index.js'),
  },
  {
    when: ({ data, layout }) =>
      Object.values(layout).some((axis) => own(axis, 'rangeslider')) ||
      data.some(({ type }) => type === 'ohlc' || type === 'candlestick'),
    load: () => import('../components/rangeslider/index.js'),
  },
  { layout: /^(new|active)?selection/, load: () => import('../components/selections/index.js') },
  { layout: /^annotations/, load: () => import('../components/annotations/index.js') },
  { layout: /^images/, load: () => import('../components/images/index.js') },
  { layout: /^(new|active)?shape/, when: usesTool(/^draw/), load: () => import('../components/shapes/index.js') },
  { layout: /^ruler/, when: usesTool(/^ruler/), load: () => import('../components/ruler/index.js') },
  { layout: /^sliders/, load: () => import('../components/sliders/index.js') },
  { layout: /^updatemenus/, load: () => import('../components/updatemenus/index.js') },
];
