import { PlotFigureElement } from './plot-figure.js';

/** Defines `<plot-figure>`, unless there is no page, or another copy of the package has done it. */
export function definePlotFigure(): void {
  if (typeof document === 'undefined' || customElements.get('plot-figure')) return;
  customElements.define('plot-figure', PlotFigureElement);
}
