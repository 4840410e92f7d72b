// What the main entry gives, and the global `PlotFigure` holds.
export { connectData, type DataLoader, type DataRequest } from '../element/connect.js';
export type {
  CommandDetail,
  EditDetail,
  EventPoint,
  PlotEventDetails,
  PlotEventMap,
  PointsDetail,
  SelectionDetail,
} from '../element/events.js';
export type { FigureInput } from '../element/figure-element.js';
export type { StrictChart } from '../element/strict-chart.js';
export type { ViewState } from '../element/view-state/format.js';
export type { FrameChoice, PlayOptions } from '../element/animation/player.js';
export { PlotFigureElement, type ImageOptions } from '../element/plot-figure.js';
export * from './pure-exports.js';
export { registerLocale, type LocaleModule } from '../core/i18n/registry.js';
export { loadPartsFor, use, validateFigure } from '../element/page-engine.js';
export type { ChartPlugin } from '../engine/plugin.js';
export { localeOf, pluginsOf, schemaFor, translate, watchLanguage } from '../element/editor-api.js';
