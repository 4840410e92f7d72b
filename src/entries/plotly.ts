// `plot-figure/plotly`: plotly.js's functions and events over the element.
import './index.js';
import * as Plotly from '../plotly/functions.js';

export * from '../plotly/functions.js';
export type { GraphDiv } from '../plotly/graph-div.js';
export default Plotly;
