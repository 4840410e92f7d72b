// Every trace type and component, and when a figure needs it. A part that loads on demand is also listed in all.ts.
import { legend } from '../components/legend/index.js';
import { title } from '../components/title.js';
import { undrawn } from '../components/undrawn.js';
import { own } from '../figure/equal.js';
import type { Attributes, Figure } from '../figure/types.js';
import type { Part } from '../pipeline/registry.js';
import { cartesianAxes } from '../subplots/cartesian/index.js';
import { scatter } from '../traces/scatter/index.js';

/** What a plain line chart needs. */
export const ALWAYS: Part[] = [
  cartesianAxes,
  // Layout
  legend,
  title,
  undrawn,
  // Subplots
  // Traces
  scatter,
];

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

export const ON_DEMAND: OnDemand[] = [
  { traces: 'bar', load: () => import('../traces/bar/index.js') },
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
  { layout: /^sliders/, load: () => import('../components/sliders/index.js') },
  { layout: /^updatemenus/, load: () => import('../components/updatemenus/index.js') },
];
