import { type LocaleModule, registerLocale } from '../core/i18n/registry.js';
import { PlotFigureElement } from './plot-figure.js';

/** Defines `<plot-figure>`, unless there is no page, or another copy of the package has done it. */
export function definePlotFigure(): void {
  if (typeof document === 'undefined' || customElements.get('plot-figure')) return;
  // A locale's classic script pushes itself on this list, whether it runs before or after the element's.
  const page = globalThis as { plotFigureLocales?: LocaleModule[] | { push: typeof registerLocale } };
  if (Array.isArray(page.plotFigureLocales)) page.plotFigureLocales.forEach(registerLocale);
  page.plotFigureLocales = { push: registerLocale };
  customElements.define('plot-figure', PlotFigureElement);
}
