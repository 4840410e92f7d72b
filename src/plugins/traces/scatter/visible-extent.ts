// What a scatter trace asks of `autorange: 'visible'`.
import { eachBlock, type Extent, extentOf, type TraceContext } from '../../../entries/plugin.js';
import type { CalculatedScatter } from './attributes.js';
import { roomOf } from './extents.js';

/** The y extent of the points whose x lies in a span. */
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
  const room = roomOf(series, 'y', context);
  const pad = typeof room.pad === 'object' ? (room.pad as Float64Array).reduce((a, b) => Math.max(a, b), 0) : room.pad;
  return extentOf([min, max], { ...room, pad, log });
}
