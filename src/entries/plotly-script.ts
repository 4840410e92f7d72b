// The classic script that stands in for plotly.js. It holds the element, and defines the global `Plotly`.
import './script.js';
import { register, setPlotConfig } from '../plotly/functions.js';

// Plotly's locale scripts leave themselves here when they run first.
register((globalThis as { PlotlyLocales?: unknown[] }).PlotlyLocales);
if (document.currentScript?.hasAttribute('data-write-back')) setPlotConfig({ writeBack: true });

export * from '../plotly/functions.js';
