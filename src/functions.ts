// The pure functions and the types that both the main entry and `plot-figure/model` give.
export { validateFigure } from './catalog/validate.js';
export { applyChanges, invertChanges } from './figure/changes.js';
export { diffFigures } from './figure/diff.js';
export { readFigure } from './figure/json.js';
export { getAt } from './figure/path.js';
export type { Config, Frame, Layout, StrictFigure, Trace, TraceTypes } from './figure/attribute-types.js';
export type { Attributes, Change, Compare, Figure, Problem, Source } from './figure/types.js';
export type { ResolvedFigure } from './pipeline/read-resolved.js';
