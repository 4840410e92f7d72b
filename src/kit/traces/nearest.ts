// Finds the point nearest to the pointer.
import { type Column, eachBlock, type Stretch } from '../../core/data/column.js';
import { at, type Each } from '../../core/data/each.js';
import { indexFrom } from '../../core/data/search.js';
import type { Axis } from '../../engine/axis-types.js';
import type { HoverQuery } from '../../engine/points.js';
import type { CartesianFrame } from '../axes/cartesian-frame.js';
import type { Pair } from './positions.js';

/** Even a point with no marker is a target of this radius. */
export const LEAST_RADIUS = 3;
/** Among markers of one size under the pointer, the one with the nearest centre wins. */
const TIE_BREAK = 1e-4;
/** In pixels. */
const FIRST_LOOK = 0.25;

/** From the pointer to the edge of a marker that is `(dx, dy)` away. Inside, it is below 1, and less for a small marker. */
export function markerDistance(dx: number, dy: number, diameter: number, mode: HoverQuery['mode']): number {
  const radius = Math.max(LEAST_RADIUS, diameter / 2 || 0);
  if (mode === 'closest') {
    const away = Math.sqrt(dx * dx + dy * dy);
    return Math.max(away - radius, 1 - LEAST_RADIUS / radius + TIE_BREAK * away);
  }
  const away = Math.abs(mode === 'x' ? dx : dy);
  const atEdge = 1 - 1 / radius;
  return away < radius ? (atEdge * away) / radius : away - radius + atEdge;
}

/** The positions within `reach` pixels of a pixel. */
function windowOf(axis: Axis, pixel: number, reach: number): number[] {
  if (!Number.isFinite(reach)) return [-Infinity, Infinity];
  return [axis.toPosition(pixel - reach), axis.toPosition(pixel + reach)].sort((a, b) => a - b);
}

/**
 * The nearest of the first `count` points, with an index of −1 when none is within reach. It reads only the blocks
 * that could hold a nearer point than the best so far. `largest` is the greatest of the diameters.
 */
export function nearestPoint(
  { x, y }: Pair<Column>,
  count: number,
  frame: CartesianFrame,
  query: HoverQuery,
  diameters: Each<number>,
  largest: number,
): { index: number; distance: number } {
  const best = { index: -1, distance: query.reach };
  const { mode } = query;
  const window = new Float64Array(4);
  const narrow = (reach: number): void => {
    window.set(windowOf(frame.x, query.x, mode === 'y' ? Infinity : reach));
    window.set(windowOf(frame.y, query.y, mode === 'x' ? Infinity : reach), 2);
  };
  const radius = Math.max(LEAST_RADIUS, largest / 2);
  const read = ({ from, to, left, right, low, high }: Stretch): void => {
    if (right < window[0] || left > window[1] || high < window[2] || low > window[3]) return;
    let reach = NaN;
    for (let i = from; i < to && i < count; i++) {
      const across = x.values[i];
      const up = y.values[i];
      if (!(across >= window[0] && across <= window[1] && up >= window[2] && up <= window[3])) continue;
      const dx = frame.x.toPixel(across) - query.x;
      const dy = frame.y.toPixel(up) - query.y;
      const distance = markerDistance(dx, dy, at(diameters, i), mode);
      if (!(distance <= best.distance) || !Number.isFinite(dx + dy)) continue;
      best.index = i;
      best.distance = distance;
      const away = Math.hypot(mode === 'y' ? 0 : dx, mode === 'x' ? 0 : dy);
      reach = typeof diameters === 'number' ? away + TIE_BREAK : distance + radius;
    }
    if (reach) narrow(reach);
  };
  const readWithin = (span: ArrayLike<number>): void => {
    const ends = x.order ? [indexFrom(x, span[0]), indexFrom(x, span[1])] : [0, count];
    eachBlock(x, y, read, Math.max(0, Math.min(...ends) - 1), Math.min(count, Math.max(...ends) + 1));
  };
  narrow(best.distance + radius);
  // The points right under the pointer come first, since a near one rules out most of the others.
  if (x.order) readWithin(windowOf(frame.x, query.x, FIRST_LOOK));
  readWithin(window);
  return best;
}
