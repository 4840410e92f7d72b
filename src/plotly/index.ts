// `plot-figure/plotly`: plotly.js's functions and events over the element.
import '../index.js';
import * as Plotly from './functions.js';

export * from './functions.js';
export type { GraphDiv } from './graph-div.js';
export default Plotly;
