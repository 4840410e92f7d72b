// What a scatter trace asks of `autorange: 'visible'`.
import {
  eachBlock,
  type Extent,
  extentOf,
  fromLinear,
  indexFrom,
  modeHas,
  toLinear,
  type TraceContext,
} from '../../../entries/plugin.js';
import type { CalculatedScatter } from './attributes.js';
import { roomOf } from './extents.js';

/** The y at which the line passes an x, each time that it does. For a line of steps or curves, those at both ends of that piece. */
function crossingsAt({ trace, units, calc: { line } }: CalculatedScatter, edge: number): number[] {
  const [xs, ys] = [line.x.values, line.y.values];
  const next = line.x.order && !line.x.gaps ? indexFrom(line.x, edge) : undefined;
  const [first, last] = next === undefined ? [1, xs.length - 1] : [Math.max(1, next), Math.min(next, xs.length - 1)];
  const crossings: number[] = [];
  for (let i = first; i <= last; i++) {
    if (!((xs[i - 1] - edge) * (xs[i] - edge) < 0) || !Number.isFinite(ys[i - 1] + ys[i])) continue;
    const [x0, x1, x] = [xs[i - 1], xs[i], edge].map((position) => toLinear(units.x, position));
    const [y0, y1] = [ys[i - 1], ys[i]].map((position) => toLinear(units.y, position));
    if (trace.line.shape === 'linear') crossings.push(fromLinear(units.y, y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)));
    else crossings.push(ys[i - 1], ys[i]);
  }
  return crossings;
}

/** The y extent of the points whose x lies in a span, and of the line as far as it is in that span. */
export function extentWithin(
  series: CalculatedScatter,
  [start, end]: readonly number[],
  context: TraceContext,
): Extent {
  const { points, errors } = series.calc;
  const log = series.units.y.type === 'log';
  let [min, max] = [Infinity, -Infinity];
  const include = (value: number): void => {
    if (Number.isFinite(value) && (!log || value > 0)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  };
  eachBlock(points.x, points.y, ({ from, to, left, right, low, high, gaps }) => {
    if (right < start || left > end) return;
    if (left >= start && right <= end && !gaps && !errors.y && (!log || low > 0)) return [low, high].forEach(include);
    for (let i = from; i < to; i++) {
      if (points.x.values[i] >= start && points.x.values[i] <= end)
        for (const values of [points.y.values, ...(errors.y ?? [])]) include(values[i]);
    }
  });
  if (modeHas(series.trace, 'lines')) for (const edge of [start, end]) crossingsAt(series, edge).forEach(include);
  const room = roomOf(series, 'y', context);
  const pad = typeof room.pad === 'object' ? (room.pad as Float64Array).reduce((a, b) => Math.max(a, b), 0) : room.pad;
  return extentOf([min, max], { ...room, pad, log });
}
