// The box that a drag spans, for zooming and for selecting.
import { clamp } from '../../core/data/number.js';
import { boxBetween } from '../../core/scene/geometry.js';
import type { Box } from '../../core/scene/marks.js';

/** A box smaller than this is taken for a slip of the hand. */
export const LEAST_BOX = 8;
/** A box thinner than this, and than a share of its length, zooms one axis only. */
const THIN = { pixels: 20, share: 0.6 };

/** The point of a box that is nearest to the pointer. */
export function within({ x, y, width, height }: Box, pointer: { x: number; y: number }): { x: number; y: number } {
  return { x: clamp(pointer.x, x, x + width), y: clamp(pointer.y, y, y + height) };
}

/** Which directions a drag of this shape means. */
export function directionsOf(dx: number, dy: number): string {
  const isThin = (across: number, along: number): boolean =>
    Math.abs(across) < clamp(Math.abs(along) * THIN.share, LEAST_BOX, THIN.pixels);
  return (isThin(dx, dy) ? '' : 'x') + (isThin(dy, dx) ? '' : 'y');
}

/** The box between two corners, stretched across the whole `area` in a direction that is not among `letters`. */
export function spanning(area: Box, a: { x: number; y: number }, b: { x: number; y: number }, letters: string): Box {
  const box = boxBetween(a.x, a.y, b.x, b.y);
  return {
    ...box,
    ...(!letters.includes('x') && { x: area.x, width: area.width }),
    ...(!letters.includes('y') && { y: area.y, height: area.height }),
  };
}
