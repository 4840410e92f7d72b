import type { Attributes } from '../core/figure/types.js';
import { insidePolygon } from '../core/scene/geometry.js';
import { drawContext } from './context.js';
import type { Region } from './coordinates.js';
import { eventPoint } from './event-point.js';
import type { Plot } from './plot.js';
import type { Series } from './series.js';

/** The points of a series that lie in any of the regions. */
export function pointsIn(series: Series, regions: Region[]): number[] {
  const tests = regions.map(({ x: xs, y: ys }) => {
    const [[left, right], [top, bottom]] = [xs, ys].map((all) => [
      all.reduce((a, b) => Math.min(a, b)),
      all.reduce((a, b) => Math.max(a, b)),
    ]);
    return (x: number, y: number): boolean =>
      x >= left && x <= right && y >= top && y <= bottom && insidePolygon(xs, ys, x, y);
  });
  return series.type.select?.(series, (x, y) => tests.some((test) => test(x, y))) ?? [];
}

/** More than this many points are described only if a listener asks for them. */
const MOST_POINTS_AT_ONCE = 1000;

function pointsOf(plot: Plot, series: Series): Attributes[] {
  const context = drawContext(plot, series);
  const indices = series.type.selectedItems?.(series) ?? Array.from(series.trace.selectedpoints ?? [], Number);
  return indices.flatMap((index) => {
    const point = series.type.point?.(series, index, context);
    return point ? [eventPoint(series, point)] : [];
  });
}

/** The `detail` of an event about the points that these series have selected. */
export function selectionDetail(
  plot: Plot,
  all: readonly Series[],
  more?: Attributes,
): Attributes & { points: Attributes[] } {
  const selecting = all.filter(({ trace }) => trace.selectedpoints);
  let points: Attributes[] | undefined;
  const lazy = {
    ...more,
    get points() {
      return (points ??= selecting.flatMap((series) => pointsOf(plot, series)));
    },
  };
  const count = selecting.reduce((total, { trace }) => total + (trace.selectedpoints?.length ?? 0), 0);
  return count > MOST_POINTS_AT_ONCE ? lazy : { ...lazy };
}
