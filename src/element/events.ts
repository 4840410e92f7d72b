import type { Measurement } from '../plugins/components/shapes/measure.js';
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
}

export interface PointsDetail {
  points: EventPoint[];
}

/** The `detail` of each event. All bubble and are composed. */
export interface PlotEventDetails {
  'plot-before-change': EditDetail;
  'plot-changing': EditDetail;
  'plot-change': EditDetail & { figure: Figure };
  'binding-change': { binding: string; value: unknown; previous: unknown };
  'plot-render': { resolved: ResolvedFigure };
  'plot-click': PointsDetail;
  'plot-hover': PointsDetail;
  'plot-unhover': PointsDetail;
  'plot-select': PointsDetail;
  'plot-legend-click': { curveNumber: number; label?: string };
  'plot-legend-double-click': { curveNumber: number; label?: string };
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
