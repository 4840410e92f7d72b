// Paints a line of very many points in no order, by adding up how much of each pixel its segments cover.
import type { LineMark } from '../scene/marks.js';
import { layCover } from './dense-pixels.js';

/**
 * Adds a segment that runs mostly along `v`, as one span for each line of pixels that it crosses in `u`. `changes`
 * holds, line by line, by how much the cover differs from the pixel before.
 */
function addSegment(
  changes: Float32Array,
  lines: number,
  length: number,
  u0: number,
  v0: number,
  u1: number,
  v1: number,
  width: number,
): void {
  const slope = (v1 - v0) / (u1 - u0);
  const half = (width * Math.sqrt(1 + 1 / (slope * slope))) / 2;
  const low = Math.max(0, Math.round(Math.min(v0, v1)));
  const high = Math.min(length - 1, Math.max(low + 1, Math.round(Math.max(v0, v1))));
  const last = Math.min(lines - 1, Math.floor(Math.max(u0, u1) + half));
  // A stroke thinner than a pixel is drawn a pixel wide, and fainter.
  const reach = Math.max(half, 0.5);
  const cover = half / reach;
  for (let line = Math.max(0, Math.floor(Math.min(u0, u1) - half)); line <= last; line++) {
    const a = v0 + slope * (line + 0.5 - reach - u0) + 0.5;
    const b = v0 + slope * (line + 0.5 + reach - u0) + 0.5;
    const from = Math.max(low, a < b ? a : b);
    const to = Math.min(high, a < b ? b : a);
    if (!(from < to)) continue;
    changes[line * length + (from | 0)] += cover;
    changes[line * length + (to | 0)] -= cover;
  }
}

/** Segments are added this many at a time, between looks at which tiles are covered all over. */
const BATCH = 20_000;
const TILE = 8;

export function paintTangle(context: CanvasRenderingContext2D, { x, y, stroke, width: lineWidth = 1 }: LineMark): void {
  const { a, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  const [byColumn, byRow] = [new Float32Array(width * (height + 1)), new Float32Array(height * (width + 1))];
  const cover = new Float32Array(width * height);
  const tilesAcross = Math.ceil(width / TILE);
  /** For each row of tiles, the first and last of its longest run of tiles that are covered all over. */
  const covered = new Int32Array(2 * Math.ceil(height / TILE)).fill(-1);

  const addUp = (): void => {
    const above = new Float32Array(width);
    const bare = new Uint8Array((tilesAcross * covered.length) / 2);
    for (let row = 0; row < height; row++) {
      for (let column = 0, before = 0; column < width; column++) {
        const sum =
          (before += byRow[row * (width + 1) + column]) + (above[column] += byColumn[column * (height + 1) + row]);
        cover[row * width + column] = sum;
        if (sum < 0.99) bare[((row / TILE) | 0) * tilesAcross + ((column / TILE) | 0)] = 1;
      }
    }
    for (let row = 0; 2 * row < covered.length; row++) {
      for (let tile = 0, first = 0, longest = 0; tile < tilesAcross; tile++) {
        if (bare[row * tilesAcross + tile]) first = tile + 1;
        else if (tile - first >= longest) covered.set([first, first + (longest = tile - first)], 2 * row);
      }
    }
  };
  const addsNothing = (x0: number, y0: number, x1: number, y1: number): boolean => {
    const [top, bottom] = [Math.min(y0, y1), Math.max(y0, y1)];
    const slope = (x1 - x0) / (y1 - y0);
    for (let row = Math.floor(top / TILE); row * TILE <= bottom; row++) {
      const enters = x0 + slope * (Math.max(top, row * TILE) - y0);
      const leaves = x0 + slope * (Math.min(bottom, (row + 1) * TILE) - y0);
      if (!(
        Math.min(enters, leaves) >= covered[2 * row] * TILE &&
        Math.max(enters, leaves) < (covered[2 * row + 1] + 1) * TILE
      ))
        return false;
    }
    return true;
  };

  for (let i = 1, nextLook = BATCH; i < x.length; i++) {
    if (i === nextLook) {
      addUp();
      nextLook *= 6;
    }
    const [x0, y0, x1, y1] = [a * x[i - 1] + e, d * y[i - 1] + f, a * x[i] + e, d * y[i] + f];
    if (!Number.isFinite(x0 + y0 + x1 + y1) || (x0 === x1 && y0 === y1) || addsNothing(x0, y0, x1, y1)) continue;
    // A hair's breadth keeps the slope of an upright or level segment finite.
    if (Math.abs(x1 - x0) < Math.abs(y1 - y0))
      addSegment(byColumn, width, height + 1, x0, y0, x1 + 1e-6, y1, a * lineWidth);
    else addSegment(byRow, height, width + 1, y0, x0, y1 + 1e-6, x1, a * lineWidth);
  }
  addUp();
  layCover(context, cover, stroke);
}
