// `plot-figure/node`: pictures with no browser.
export type { Figure, Problem } from '../core/figure/types.js';
export type { FigureSource } from '../node/draw.js';
export { renderHtml } from '../node/html.js';
export type { HtmlOptions, RenderOptions } from '../node/options.js';
export { renderPdf, renderPng } from '../node/png-and-pdf.js';
export { renderSvg } from '../node/svg.js';
