// The classic script, which has everything from the start.
import { registerAll } from './catalog/all.js';
import { definePlotFigure } from './element/define.js';
import * as dynamics from './element/dynamics.js';
import { extras } from './element/extras.js';

registerAll();
Object.assign(extras, dynamics);
definePlotFigure();

export * from './exports.js';
