// The smooth surface through a grid of points. A place on it is a column and a row, which need not be whole.
import { clamp, listOf, type PixelPoint as Point } from '../../../entries/plugin.js';

/** The control points of a cubic Bézier patch for each cell, row by row. Every third one is a point of the grid. */
export type Patch = Point[][];

const towards = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

const moved = (point: Point, from: Point, to: Point, share: number): Point => ({
  x: point.x + (to.x - from.x) * share,
  y: point.y + (to.y - from.y) * share,
});

/** The controls before and after a point, on a centripetal Catmull-Rom spline. */
function controlsAround(before: Point, point: Point, after: Point, smoothing: number): Point[] {
  const [back, on] = [before, after].map(({ x, y }) => Math.sqrt(Math.hypot(x - point.x, y - point.y)));
  if (!back || !on) return [point, point];
  const along = (reach: number): Point => {
    const share = (smoothing * reach) / (3 * (back + on));
    return moved(moved(point, before, point, (share * on) / back), point, after, (share * back) / on);
  };
  return [along(-back), along(on)];
}

/** The points with two controls between each pair. The first and the last piece of a curve are parabolas. */
function withControls(points: Point[], smoothing: number): Point[] {
  const last = points.length - 1;
  const curve = points.flatMap((point, i) =>
    i < last ? [0, 1 / 3, 2 / 3].map((share) => towards(point, points[i + 1], share)) : [point],
  );
  if (!smoothing || last < 2) return curve;
  for (let i = 1; i < last; i++)
    [curve[3 * i - 1], curve[3 * i + 1]] = controlsAround(points[i - 1], points[i], points[i + 1], smoothing);
  curve[1] = moved(curve[2], points[1], points[0], 1 / 3);
  curve[3 * last - 1] = moved(curve[3 * last - 2], points[last - 1], points[last], 1 / 3);
  return curve;
}

const transposed = (rows: Patch): Patch => rows[0].map((_, i) => rows.map((row) => row[i]));

/** Smoothing the rows first gives other inner controls than the columns first, so each is the mean of the two. */
export function patchThrough(rows: Point[][], across: number, down: number): Patch {
  const smoothRows = (grid: Patch): Patch => grid.map((row) => withControls(row, across));
  const smoothColumns = (grid: Patch): Patch =>
    transposed(transposed(grid).map((column) => withControls(column, down)));
  const [first, second] = [smoothColumns(smoothRows(rows)), smoothRows(smoothColumns(rows))];
  const share = !across ? 1 : !down ? 0 : 0.5;
  return first.map((row, j) => row.map((point, i) => towards(point, second[j][i], share)));
}

/** The first of the four controls that count at a place, and their weights. Beyond an end, a curve goes straight on. */
function weightsAt(place: number, controls: number): [first: number, weights: number[]] {
  const cell = clamp(Math.floor(place), 0, (controls - 1) / 3 - 1);
  const [t, u] = [place - cell, 1 - place + cell];
  if (t < 0) return [3 * cell, [1 - 3 * t, 3 * t, 0, 0]];
  if (u < 0) return [3 * cell, [0, 0, 3 * u, 1 - 3 * u]];
  return [3 * cell, [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t]];
}

export function pointOn(patch: Patch, column: number, row: number): Point {
  if (!Number.isFinite(column + row)) return { x: NaN, y: NaN };
  const [[left, across], [top, down]] = [weightsAt(column, patch[0].length), weightsAt(row, patch.length)];
  const point = { x: 0, y: 0 };
  for (let j = 0; j < 4; j++)
    for (let i = 0; i < 4; i++) {
      const { x, y } = patch[top + j][left + i];
      point.x += x * across[i] * down[j];
      point.y += y * across[i] * down[j];
    }
  return point;
}

/** Places from the first to the last of `count` lines, close enough for a curve through them to look smooth. */
export function samplesOf(count: number): number[] {
  const steps = clamp(Math.ceil(96 / (count - 1)), 2, 32);
  return listOf((count - 1) * steps + 1, (i) => i / steps);
}
