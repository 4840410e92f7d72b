// The pure functions and the types that both the main entry and `plot-figure/model` give.
export { applyChanges, invertChanges } from '../core/figure/changes.js';
export { diffFigures } from '../core/figure/diff.js';
export { readFigure } from '../core/figure/json.js';
export { getAt } from '../core/figure/path.js';
export type {
  Config,
  Frame,
  Layout,
  StrictFigure,
  StrictLayoutUpdate,
  StrictPatch,
  StrictTraceUpdate,
  Trace,
  TraceTypes,
} from '../core/figure/attribute-types.js';
export type { Attributes, Change, Compare, Figure, Problem, Source } from '../core/figure/types.js';
export type { ResolvedFigure } from '../engine/read-resolved.js';
