import type { Each } from '../../core/data/each.js';
import type { Extent, Extreme } from '../../engine/axis-types.js';

export interface Room {
  /** Pixels beyond each position, to both sides. */
  pad?: Each<number>;
  /** In place of `pad`, towards the start and the end of the axis. */
  padBefore?: Each<number>;
  padAfter?: Each<number>;
  /** Also 5% of the axis's length. */
  spare?: boolean;
  /** Includes zero, with no room beyond it. */
  toZero?: boolean;
  /** Leaves out positions that are not above zero. */
  log?: boolean;
}

/** Pads are rounded up to this many steps a pixel, which keeps the extremes few. */
const PAD_STEPS = 8;

/** Keeps only the extremes that could decide the range: none that another outdoes in both position and room. */
function keep(extremes: Extreme[], sign: number, next: Extreme): void {
  const covers = (a: Extreme, b: Extreme): boolean =>
    sign * a.position >= sign * b.position &&
    a.pad >= b.pad &&
    (a.reversedPad ?? 0) >= (b.reversedPad ?? 0) &&
    (a.spare || !b.spare);
  if (extremes.some((old) => covers(old, next))) return;
  for (let i = extremes.length; i--;) if (covers(next, extremes[i])) extremes.splice(i, 1);
  extremes.push(next);
}

/** What these positions ask of an automatic range. With one pad for all, pass just the lowest and the highest. */
export function extentOf(positions: ArrayLike<number>, room: Room = {}): Extent {
  const { pad = 0, padBefore = pad, padAfter = pad, spare = false, toZero, log } = room;
  const extent: Extent = { low: [], high: [] };
  const padAt = (pads: Each<number>, i: number): number =>
    Math.ceil(PAD_STEPS * (typeof pads === 'number' ? pads : pads[i])) / PAD_STEPS || 0;
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (!Number.isFinite(position) || (log && position <= 0)) continue;
    const [before, after] = [padAt(padBefore, i), padAt(padAfter, i)];
    const zero = toZero && !log ? { position: 0, pad: 0, spare: false } : undefined;
    keep(extent.low, -1, zero && position >= 0 ? zero : { position, pad: before, reversedPad: after, spare });
    keep(extent.high, 1, zero && position <= 0 ? zero : { position, pad: after, reversedPad: before, spare });
  }
  return extent;
}

export function joinExtents(...extents: (Extent | undefined)[]): Extent {
  return { low: extents.flatMap((extent) => extent?.low ?? []), high: extents.flatMap((extent) => extent?.high ?? []) };
}
