// `plot-figure`: defines the element. Other trace types and components load when a figure first needs them.
import { definePlotFigure } from './element/define.js';

definePlotFigure();

export * from './exports.js';
