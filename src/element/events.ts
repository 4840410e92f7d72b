import type { Measurement } from '../engine/gestures.js';
import type { Open } from '../core/figure/attribute-types.js';
import type { Change, Figure, Problem, Source } from '../core/figure/types.js';
import type { ResolvedFigure } from '../engine/read-resolved.js';

export interface EditDetail {
  changes: readonly Change[];
  source: Source;
}

export interface EventPoint extends Open {
  curveNumber: number;
  pointNumber: number | [number, number];
  x?: number | string;
  y?: number | string;
  /** In CSS pixels from the picture's top left corner. */
  bbox?: { x0: number; x1: number; y0: number; y1: number };
}

export interface PointsDetail {
  points: EventPoint[];
  /** The native event, where there is one. */
  event?: MouseEvent | KeyboardEvent;
  /** Where the pointer is on each x axis and each y axis under it, in data units. */
  xvals?: (number | string)[];
  yvals?: (number | string)[];
}

export interface SelectionDetail extends PointsDetail {
  /** The two ends of a box on each axis, by the axis's id. */
  range?: Record<string, (number | string)[]>;
  /** The corners of a lasso, in the same way. */
  lassoPoints?: Record<string, (number | string)[]>;
}

export interface CommandDetail {
  /** Of the slider or the menu, such as `layout.updatemenus[0]`. */
  path: string;
  /** Of its step or button. */
  index: number;
  /** `skip` for one that is not to be executed. */
  method: 'restyle' | 'relayout' | 'update' | 'animate' | 'skip';
  args: unknown;
}

/** The `detail` of each event. All bubble and are composed. */
export interface PlotEventDetails {
  'plot-before-change': EditDetail;
  'plot-changing': EditDetail;
  'plot-change-cancel': { source: Source };
  'plot-change': EditDetail & { figure: Figure };
  'binding-change': { binding: string; value: unknown; previous: unknown };
  'plot-render': { resolved: ResolvedFigure };
  'plot-click': PointsDetail;
  'plot-hover': PointsDetail;
  'plot-unhover': PointsDetail;
  'plot-select': SelectionDetail;
  'plot-selecting': SelectionDetail;
  'plot-legend-click': { curveNumber: number; label?: string };
  'plot-legend-double-click': { curveNumber: number; label?: string };
  'plot-command': CommandDetail;
  'plot-measure': Measurement;
  'plot-annotation-click': { index: number; annotation?: Open };
  'plot-error': { problems: Problem[] };
}

export type PlotEventMap = { [Type in keyof PlotEventDetails]: CustomEvent<PlotEventDetails[Type]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends PlotEventMap {}
}

/** False when a listener cancelled it. */
export function emit(target: EventTarget, type: string, detail: unknown, cancelable = false): boolean {
  return target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
}
