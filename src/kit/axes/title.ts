import { grow } from '../../core/scene/geometry.js';
import type { Box } from '../../core/scene/marks.js';
import type { TickLabel } from './tick-marks.js';

const overlap = (a: Box, b: Box): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

/** How far a box reaches in a direction: 1 for down or right, −1 for up or left. */
export function reachOf(box: Box, coordinate: 'x' | 'y', direction: number): number {
  return direction > 0 ? box[coordinate] + (coordinate === 'x' ? box.width : box.height) : -box[coordinate];
}

/** Moves a title in a direction until it is `pad` clear of the labels, but not out of the picture. Gives the distance. */
export function clearTitle(
  title: TickLabel,
  labels: TickLabel[],
  coordinate: 'x' | 'y',
  direction: number,
  pad: number,
  picture: Box,
): number {
  const room = reachOf(picture, coordinate, direction) - reachOf(title.box, coordinate, direction);
  const back = reachOf(title.box, coordinate, -direction);
  const padded = grow(title.box, pad);
  const needed = labels.reduce(
    (most, { box }) => (overlap(padded, box) ? Math.max(most, reachOf(box, coordinate, direction) + back + pad) : most),
    0,
  );
  const distance = Math.min(room, needed);
  title.box[coordinate] += direction * distance;
  title.mark[coordinate] = (title.mark[coordinate] ?? 0) + direction * distance;
  return distance;
}
