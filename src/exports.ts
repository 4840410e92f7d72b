// What the main entry gives, and the global `PlotFigure` holds.
export { connectData, type DataLoader, type DataRequest } from './element/connect.js';
export type { EditDetail, EventPoint, PlotEventDetails, PlotEventMap } from './element/events.js';
export type { FigureInput } from './element/figure-element.js';
export type { FrameChoice, PlayOptions } from './element/player.js';
export { PlotFigureElement, type ImageOptions } from './element/plot-figure.js';
export * from './functions.js';
export { registerLocale, type LocaleModule } from './i18n/registry.js';
export { loadPartsFor } from './catalog/load.js';
export { localeOf, schemaFor, translate, watchLanguage } from './element/tooling.js';
