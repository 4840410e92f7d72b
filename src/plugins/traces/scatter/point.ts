import {
  at,
  byLetter,
  type CartesianFrame,
  type Described,
  describeXy,
  type DrawContext,
  grow,
  labelErrors,
  type MaybePlacedSeries,
  pointColor,
  pointDiameters,
  type PointRecord,
  toNumber,
} from '../../../entries/plugin.js';
import type { Scatter, ScatterCalc, ScatterTrace } from './attributes.js';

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

export function point(series: Scatter, index: number, context: DrawContext): PointRecord | undefined {
  const { calc, frame } = series;
  const centre = byLetter((letter) => calc.points[letter].values[index]);
  const { x, y } = byLetter((letter) => frame[letter].toPixel(centre[letter]));
  if (!Number.isFinite(x + y)) return undefined;
  const described = describe(series, index);
  labelErrors(described, series, calc.errors, centre, index);
  const radius = at(pointDiameters(series, context), index) / 2 || 1;
  return { ...described, box: grow({ x, y, width: 0, height: 0 }, radius), color: pointColor(series, index) };
}
