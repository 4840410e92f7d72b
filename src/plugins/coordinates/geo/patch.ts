// Over a small shape a projection is all but flat, so a few places say where all of its corners are.
import type { Position } from 'geojson';
import { type Box, emptyLine, type Polyline, RADIANS } from '../../../entries/plugin.js';
import type { Shape } from '../earth/shapes.js';
import { LEAST_BEND, type Pen } from './pen.js';

/** In degrees. A larger shape is seldom flat enough, and may hold a bend that the places miss. */
const LARGEST_PATCH = 3;
/** A shape this many pixels outside the box has no outline wide enough to show in it. */
const MARGIN = 50;

/** In shares of the bounds: the four corners, and then the middles of two sides, where the flatness is checked. */
const ACROSS = [0, 1, 0, 1, 0.5, 0];
const UP = [0, 0, 1, 1, 0, 0.5];
const [xs, ys] = [new Float64Array(ACROSS.length), new Float64Array(ACROSS.length)];

/** How far one coordinate is from flat: at the middles of two sides, and across the four corners. */
const bendOf = (at: Float64Array): number =>
  Math.max(
    Math.abs(at[4] - (at[0] + at[1]) / 2),
    Math.abs(at[5] - (at[0] + at[2]) / 2),
    // A cut through the fourth corner leaves those two sides whole.
    Math.abs(at[0] - at[1] - at[2] + at[3]) / 8,
  );

/** Bounds with no width or height get a hair's. */
const widthOf = ({ west, east }: Shape['bounds']): number => Math.max(east - west, 1e-7);
const heightOf = ({ south, north }: Shape['bounds']): number => Math.max(north - south, 1e-7);

const liesOutside = (corners: Float64Array, start: number, length: number): boolean =>
  Math.max(corners[0], corners[1], corners[2], corners[3]) < start - MARGIN ||
  Math.min(corners[0], corners[1], corners[2], corners[3]) > start + length + MARGIN;

/** Writes one coordinate of a path's pixels from `at` on, between those of the corners of its shape's bounds. */
function interpolate(
  pixels: number[],
  at: number,
  path: Position[],
  corners: Float64Array,
  bounds: Shape['bounds'],
): void {
  const { west, south } = bounds;
  const start = corners[0];
  const perEast = (corners[1] - start) / widthOf(bounds);
  const perNorth = (corners[2] - start) / heightOf(bounds);
  const twist = (start - corners[1] - corners[2] + corners[3]) / widthOf(bounds) / heightOf(bounds);
  for (let i = 0; i < path.length; i++) {
    const east = path[i][0] - west;
    pixels[at + i] = start + perEast * east + (perNorth + twist * east) * (path[i][1] - south);
  }
}

/** The pixels of a shape, which are not cut to the box. Undefined where it is too large, or lies across a cut or the horizon. */
export function patchOf(
  { paths, bounds, longestEdge }: Shape,
  pen: Pen,
  scale: number,
  box: Box,
): Polyline | undefined {
  const { west, south } = bounds;
  const width = widthOf(bounds);
  const height = heightOf(bounds);
  const size = Math.max(width, height);
  if (!(west <= bounds.east && size <= LARGEST_PATCH && scale * size * RADIANS < box.width + box.height))
    return undefined;
  if ((scale * longestEdge ** 2) / 8 > LEAST_BEND) return undefined;
  let shown = 0;
  for (let i = 0; i < ACROSS.length; i++) {
    if (pen.moveTo(west + ACROSS[i] * width, south + UP[i] * height)) shown++;
    xs[i] = pen.x;
    ys[i] = pen.y;
  }
  if (!shown) return emptyLine();
  if (!(bendOf(xs) + bendOf(ys) <= LEAST_BEND)) return undefined;
  if (liesOutside(xs, box.x, box.width) || liesOutside(ys, box.y, box.height)) return emptyLine();

  const count = paths.reduce((sum, path) => sum + path.length + 1, -1);
  const x = new Array<number>(count);
  const y = new Array<number>(count);
  for (let i = 0, at = 0; i < paths.length; at += paths[i++].length + 1) {
    if (at) x[at - 1] = y[at - 1] = NaN;
    interpolate(x, at, paths[i], xs, bounds);
    interpolate(y, at, paths[i], ys, bounds);
  }
  return { x, y };
}
