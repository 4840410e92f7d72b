// What lies under the pointer, which a chart that is only looked at never asks.
import {
  columnOf,
  type DrawContext,
  fillHit,
  hasFlag,
  type Hit,
  type HoverQuery,
  isList,
  nearestPoint,
  pointDiameters,
  type PointRecord,
} from '../../../entries/plugin.js';
import { fillPolygons } from './areas.js';
import type { Scatter } from './attributes.js';
import { linePieces } from './outline.js';
import { point } from './point.js';

export function hover(series: Scatter, query: HoverQuery, context: DrawContext): Hit[] {
  const { trace, calc, frame } = series;
  if (hasFlag(trace.hoveron, 'points')) {
    const diameters = pointDiameters(series, context);
    const largest = isList(diameters) ? columnOf(diameters, context.data).max : diameters;
    const { index, distance } = nearestPoint(calc.points, calc.count, frame, query, diameters, largest);
    if (index >= 0) return [{ ...(point(series, index, context) as PointRecord), distance }];
  }
  if (!hasFlag(trace.hoveron, 'fills')) return [];
  return fillHit(series, fillPolygons(series, linePieces(series, context), context), query, frame.box);
}
