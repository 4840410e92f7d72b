// Paints a line of very many points in no order, by counting the segments that cover each pixel.
import type { LineMark } from '../core/scene/marks.js';
import { layCover } from './dense-pixels.js';

/** One of the two directions of the canvas: its pixels, the step in an array from one to the next, and the line along it. */
interface Way {
  size: number;
  stride: number;
  values: ArrayLike<number>;
  scale: number;
  offset: number;
}

const pixelAt = ({ values, scale, offset }: Way, index: number): number => scale * values[index] + offset;

/**
 * Adds the segment up to point `i`, which runs mostly along `v`, as one span for each line of pixels that it crosses in
 * `u`, and gives their number. A pixel's count is the sum of all `changes` above it and to its left, so a span takes
 * four writes.
 */
function addSegment(changes: Float32Array, u: Way, v: Way, i: number, width: number): number {
  const u0 = u.scale * u.values[i - 1] + u.offset;
  const v0 = v.scale * v.values[i - 1] + v.offset;
  // A hair's breadth keeps the slope of an upright or level segment finite.
  const u1 = u.scale * u.values[i] + u.offset + 1e-6;
  const v1 = v.scale * v.values[i] + v.offset;
  const slope = (v1 - v0) / (u1 - u0);
  const reach = (width * Math.sqrt(1 + 1 / (slope * slope))) / 2;
  const low = Math.max(0, Math.round(Math.min(v0, v1)));
  const high = Math.min(v.size, Math.max(Math.round(Math.min(v0, v1)) + 1, Math.round(Math.max(v0, v1))));
  const first = Math.max(0, Math.floor(Math.min(u0, u1) - reach));
  const last = Math.min(u.size - 1, Math.floor(Math.max(u0, u1) + reach));
  const half = Math.abs(slope * reach);
  for (let line = first; line <= last; line++) {
    const middle = v0 + slope * (line + 0.5 - u0) + 0.5;
    const from = Math.max(low, middle - half);
    const to = Math.min(high, middle + half);
    if (!(from < to)) continue;
    const start = line * u.stride + (from | 0) * v.stride;
    const end = line * u.stride + (to | 0) * v.stride;
    changes[start]++;
    if (to < v.size) changes[end]--;
    if (line + 1 === u.size) continue;
    changes[start + u.stride]--;
    if (to < v.size) changes[end + u.stride]++;
  }
  return last > first ? last - first : 0;
}

/** Gives a function that adds the dashes of the segment up to a point. The pattern runs on from one to the next. */
function dashing(
  changes: Float32Array,
  across: Way,
  down: Way,
  lengths: number[],
  width: number,
): (i: number, isSteep: boolean) => number {
  const pattern = (lengths.length % 2 ? [...lengths, ...lengths] : lengths).map((length) => length * across.scale);
  const period = Math.max(
    1,
    pattern.reduce((sum, length) => sum + length),
  );
  const [xs, ys] = [new Float64Array(2), new Float64Array(2)];
  const [dashAcross, dashDown] = [
    { ...across, values: xs, scale: 1, offset: 0 },
    { ...down, values: ys, scale: 1, offset: 0 },
  ];
  let phase = 0;
  return (i, isSteep) => {
    const [x, y] = [pixelAt(across, i - 1), pixelAt(down, i - 1)];
    const [dx, dy] = [pixelAt(across, i) - x, pixelAt(down, i) - y];
    const length = Math.hypot(dx, dy);
    // Only the part that is on the canvas, along the direction that it mostly runs in, is walked.
    const [start, step, size] = isSteep ? [y, dy, down.size] : [x, dx, across.size];
    const [one, other] = [(-width - start) / step, (size + width - start) / step];
    const [enters, leaves] = [Math.max(0, Math.min(one, other)) * length, Math.min(1, Math.max(one, other)) * length];
    let spans = 0;
    for (let round = enters - ((phase + enters) % period); round < leaves; round += period) {
      for (let k = 0, at = round; k < pattern.length; at += pattern[k] + pattern[k + 1], k += 2) {
        const from = Math.max(0, at) / length;
        const to = Math.min(length, at + pattern[k]) / length;
        if (to <= from) continue;
        xs[0] = x + from * dx;
        xs[1] = x + to * dx;
        ys[0] = y + from * dy;
        ys[1] = y + to * dy;
        spans += addSegment(changes, isSteep ? dashAcross : dashDown, isSteep ? dashDown : dashAcross, 1, width);
      }
    }
    phase = (phase + length) % period || 0;
    return spans;
  };
}

/** Takes `shares` from those of one row to those of the next, whose changes start at `at`. */
function nextRow(shares: Float64Array, changes: Float32Array, at: number, strength: number): void {
  for (let i = 0, count = 0; i < shares.length; i++) shares[i] += strength * (count += changes[at + i]);
}

const TILE = 8;

/** For each row of tiles, the first and the last of its longest run of tiles that are covered all over. */
function coveredTiles(changes: Float32Array, width: number, height: number, strength: number): Int32Array {
  const covered = new Int32Array(2 * Math.ceil(height / TILE)).fill(-1);
  const [shares, bare] = [new Float64Array(width), new Uint8Array(Math.ceil(width / TILE))];
  for (let band = 0; band * TILE < height; band++) {
    bare.fill(0);
    for (let row = band * TILE; row < Math.min(height, (band + 1) * TILE); row++) {
      nextRow(shares, changes, row * width, strength);
      for (let i = 0; i < width; i++) if (shares[i] < 0.99) bare[(i / TILE) | 0] = 1;
    }
    for (let tile = 0, first = 0, longest = 0; tile < bare.length; tile++) {
      if (bare[tile]) first = tile + 1;
      else if (tile - first >= longest) covered.set([first, first + (longest = tile - first)], 2 * band);
    }
  }
  return covered;
}

function addsNothing(covered: Int32Array, across: Way, down: Way, i: number): boolean {
  const x0 = pixelAt(across, i - 1);
  const y0 = pixelAt(down, i - 1);
  const x1 = pixelAt(across, i);
  const y1 = pixelAt(down, i);
  const top = Math.min(y0, y1);
  const bottom = Math.max(y0, y1);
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
}

/** Covered tiles are looked for after this many spans for each pixel, and again whenever there are this many times more. */
const BETWEEN_LOOKS = 3;

export function paintTangle(
  context: CanvasRenderingContext2D,
  { x, y, stroke, width: lineWidth = 1 }: LineMark,
  dashes: number[] = [],
): void {
  const { a, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  const changes = new Float32Array(width * height);
  const [across, down] = [
    { size: width, stride: 1, values: x, scale: a, offset: e },
    { size: height, stride: width, values: y, scale: d, offset: f },
  ];
  // A stroke thinner than a pixel is drawn a pixel wide, and fainter.
  const [thickness, strength] = [Math.max(1, a * lineWidth), Math.min(1, a * lineWidth)];
  let covered: Int32Array | undefined;
  const addDashes = dashes.length ? dashing(changes, across, down, dashes, thickness) : undefined;

  const addPoint = (i: number): number => {
    const steepness = Math.abs(y[i] - y[i - 1]) / Math.abs(x[i] - x[i - 1]);
    if (!(steepness >= 0) || (covered && addsNothing(covered, across, down, i))) return 0;
    return addDashes
      ? addDashes(i, steepness > 1)
      : addSegment(changes, steepness > 1 ? across : down, steepness > 1 ? down : across, i, thickness);
  };
  for (let i = 1, spans = 0, nextLook = BETWEEN_LOOKS * width * height; i < x.length; i++) {
    if ((spans += addPoint(i)) < nextLook) continue;
    covered = coveredTiles(changes, width, height, strength);
    nextLook *= BETWEEN_LOOKS;
  }

  const shares = new Float64Array(width);
  for (let at = 0; at < changes.length; at += width) {
    nextRow(shares, changes, at, strength);
    changes.set(shares, at);
  }
  layCover(context, changes, stroke);
}
