import {
  at,
  byLetter,
  type CartesianFrame,
  columnOf,
  type Described,
  describeXy,
  type DrawContext,
  type Each,
  fillHit,
  grow,
  hasFlag,
  type Hit,
  type HoverQuery,
  isList,
  labelErrors,
  markerDiameters,
  type MaybePlacedSeries,
  modeHas,
  nearestPoint,
  pointColor,
  type PointRecord,
  toNumber,
} from '../../../entries/plugin.js';
import { fillPolygons } from './areas.js';
import type { Scatter, ScatterCalc, ScatterTrace } from './attributes.js';
import { linePieces } from './outline.js';

export function describe(
  series: MaybePlacedSeries<ScatterTrace, ScatterCalc, CartesianFrame>,
  index: number,
): Described {
  const { own, stacksIn } = series.calc;
  const point = describeXy(
    series,
    index,
    byLetter((letter) => own[letter][index]),
  );
  // In a stack that is scaled to a total, a point's value is its share.
  if (stacksIn && own[stacksIn][index] !== toNumber(series.trace[stacksIn]?.[index]))
    point.fields[stacksIn] = own[stacksIn][index];
  return point;
}

export const diametersOf = ({ trace }: Scatter, { data }: DrawContext): Each<number> =>
  modeHas(trace, 'markers') ? markerDiameters(trace.marker, data) : 0;

export function point(series: Scatter, index: number, context: DrawContext): PointRecord | undefined {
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
    if (index >= 0) return [{ ...(point(series, index, context) as PointRecord), distance }];
  }
  if (!hasFlag(trace.hoveron, 'fills')) return [];
  return fillHit(series, fillPolygons(series, linePieces(series, context), context), query, frame.box);
}
