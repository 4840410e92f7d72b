import { columnOf } from '../../data/column.js';
import { at, type Each, isList } from '../../data/each.js';
import type { DrawContext, Hit, HoverQuery, Point } from '../../pipeline/trace-type.js';
import { grow } from '../../scene/geometry.js';
import { hasFlag } from '../../schema/common.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { labelErrors } from '../shared/error-bars.js';
import { markerDiameters } from '../shared/markers.js';
import { nearestPoint } from '../shared/nearest.js';
import type { Described } from '../shared/point-text.js';
import { draws } from '../shared/points.js';
import { fillHit, pointColor } from '../shared/point-fills.js';
import { byLetter, describeXy } from '../shared/positions.js';
import type { Scatter } from './attributes.js';
import { linePieces } from './outline.js';
import { fillPolygons } from './areas.js';

export function describe(series: Scatter<CartesianFrame | undefined>, index: number): Described {
  return describeXy(
    series,
    index,
    byLetter((letter) => series.calc.own[letter][index]),
  );
}

export const diametersOf = ({ trace }: Scatter, { data }: DrawContext): Each<number> =>
  draws(trace, 'markers') ? markerDiameters(trace.marker, data) : 0;

export function point(series: Scatter, index: number, context: DrawContext): Point | undefined {
  const { calc, frame } = series;
  const centre = byLetter((letter) => calc.points[letter].values[index]);
  const { x, y } = byLetter((letter) => frame[letter].toPixel(centre[letter]));
  if (!Number.isFinite(x + y)) return undefined;
  const described = describe(series, index);
  labelErrors(described, series, calc.errors, centre, index);
  const radius = at(diametersOf(series, context), index) / 2 || 1;
  return { ...described, box: grow({ x, y, width: 0, height: 0 }, radius), color: pointColor(series, index) };
}

export function hover(series: Scatter, query: HoverQuery, context: DrawContext): Hit[] {
  const { trace, calc, frame } = series;
  if (hasFlag(trace.hoveron, 'points')) {
    const diameters = diametersOf(series, context);
    const largest = isList(diameters) ? columnOf(diameters, context.data).max : diameters;
    const { index, distance } = nearestPoint(calc.points, calc.count, frame, query, diameters, largest);
    if (index >= 0) return [{ ...(point(series, index, context) as Point), distance }];
  }
  if (!hasFlag(trace.hoveron, 'fills')) return [];
  return fillHit(series, fillPolygons(series, linePieces(series, context), context), query, frame.box);
}
