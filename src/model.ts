// `plot-figure/model`: needs no DOM, and knows every trace type.
import { registerAll } from './catalog/all.js';

registerAll();

export * from './functions.js';
