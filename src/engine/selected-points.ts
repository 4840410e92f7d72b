import { insidePolygon } from '../core/scene/geometry.js';
import type { Region } from './coordinates.js';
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
