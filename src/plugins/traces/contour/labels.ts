// Where the values go on contour lines: away from the edges and from each other, and as level as can be.
import { type Box, type Polyline, polylinePath, RADIANS, type TextSize } from '../../../entries/plugin.js';

export interface Spot {
  x: number;
  y: number;
  angle: number;
  level: number;
  size: TextSize;
}

const MOST_ON_A_LINE = 10;
const MOST_IN_ALL = 500;
const TRIES = 60;

/** More free space around a label than this many times its height makes it no easier to read. */
const AMPLE_ROOM = 4;
/** Labels of one level are further apart than others, since a second one near the first says nothing new. */
const SAME_LEVEL_DISTANCE = 6;

/** From 0, for a spot where a label would be cut off or touch another, to 1 for a level one with ample room. */
function meritOf({ x, y, angle, level, size: { width, height } }: Spot, taken: Spot[], bounds: Box): number {
  const [cos, sin] = [Math.cos(angle * RADIANS), Math.abs(Math.sin(angle * RADIANS))];
  const gaps = [
    Math.min(x - bounds.x, bounds.x + bounds.width - x) - (cos * width + sin * height) / 2,
    Math.min(y - bounds.y, bounds.y + bounds.height - y) - (sin * width + cos * height) / 2,
    ...taken.map((other) => {
      const gap = Math.hypot(other.x - x, other.y - y) - (width + other.size.width) / 2;
      return other.level === level ? gap / SAME_LEVEL_DISTANCE - height : gap;
    }),
  ];
  const room = Math.min(1, Math.min(...gaps) / (AMPLE_ROOM * height));
  return room > 0 ? (Math.sqrt(room) * (1 + cos)) / 2 : 0;
}

/** Adds spots for one line to those that are `taken`. `spacing` is the length of line for each label. */
export function addSpots(
  taken: Spot[],
  line: Polyline,
  level: number,
  size: TextSize,
  bounds: Box,
  spacing: number,
): void {
  const along = [0];
  for (let i = 1; i < line.x.length; i++)
    along.push(along[i - 1] + Math.hypot(line.x[i] - line.x[i - 1], line.y[i] - line.y[i - 1]));
  const length = along[along.length - 1];
  const { width, height } = size;
  if (length < 3 * (width + height) || taken.length > MOST_IN_ALL) return;
  const pointAt = (distance: number): number[] => {
    const i = Math.max(
      1,
      along.findIndex((reached) => reached >= distance),
    );
    const share = (distance - along[i - 1]) / (along[i] - along[i - 1]) || 0;
    return [line.x, line.y].map((values) => values[i - 1] + (values[i] - values[i - 1]) * share);
  };
  const spots = Array.from({ length: TRIES }, (_, i): Spot => {
    const start = ((length - width) * (i + 0.5)) / TRIES;
    const [[x0, y0], [x, y], [x1, y1]] = [0, 0.5, 1].map((share) => pointAt(start + share * width));
    return {
      x: (2 * x + (x0 + x1) / 2) / 3,
      y: (2 * y + (y0 + y1) / 2) / 3,
      angle: Math.atan((y1 - y0) / (x1 - x0)) / RADIANS || 0,
      level,
      size,
    };
  });
  for (let count = Math.min(MOST_ON_A_LINE, Math.ceil(length / spacing)); count > 0; count--) {
    const merits = spots.map((spot) => meritOf(spot, taken, bounds));
    const best = Math.max(...merits);
    if (best > 0) taken.push(spots[merits.indexOf(best)]);
  }
}

/** A label's box, wound against `boxPath`, so that it cuts a hole in a clip. */
export function holeFor({ x, y, angle, size: { width, height } }: Spot): string {
  const [cos, sin] = [Math.cos(angle * RADIANS), Math.sin(angle * RADIANS)];
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].map(([u, v]) => [u * (width / 2 + 2), (v * height) / 3]);
  return polylinePath(
    corners.map(([u, v]) => x + u * cos - v * sin),
    corners.map(([u, v]) => y + u * sin + v * cos),
    true,
  );
}
