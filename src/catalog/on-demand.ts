// Every module of ON_DEMAND in parts.ts, for the entries that have everything from the start.
export * from '../components/bindings/index.js';
export * from '../components/colorbar/index.js';
export * from '../components/rangeselector/index.js';
export * from '../components/rangeslider/index.js';
export * from '../components/selections/index.js';
export * from '../components/sliders/index.js';
export * from '../components/updatemenus/index.js';
export * from '../subplots/cartesian/constraints.js';
export * from '../subplots/cartesian/rangebreaks.js';
export * from '../subplots/cartesian/timezone.js';
export * from '../subplots/grid.js';
export * from '../traces/bar/index.js';
export * from '../traces/scatter/stacking.js';
export * from '../traces/histogram/index.js';
export * from '../traces/waterfall/index.js';
export * from '../traces/funnel/index.js';
