// The classic script that stands in for plotly.js. It holds the element, and defines the global `Plotly`.
import './script.js';
import { register } from '../plotly/functions.js';

// Plotly's locale scripts leave themselves here when they run first.
register((globalThis as { PlotlyLocales?: unknown[] }).PlotlyLocales);

export * from '../plotly/functions.js';
