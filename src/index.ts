// `plot-figure`: defines the element. Other trace types and components load when a figure first needs them.
import { registerCore } from './catalog/load.js';
import { ON_DEMAND } from './catalog/parts.js';
import { definePlotFigure } from './element/define.js';

registerCore(ON_DEMAND);
definePlotFigure();

export * from './exports.js';
