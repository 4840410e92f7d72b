// Questions about part of a column, answered from its blocks with few values read.
import { bisectLeft, bisector } from 'd3-array';
import { BLOCK, BLOCK_BITS, type Column } from './column.js';

const falling = bisector((item: number, value: number) => value - item);

/** The index of the first item on the later side of `value`. An item that equals it counts as above it. */
function firstFrom(items: ArrayLike<number>, from: number, to: number, value: number, order: number): number {
  return order > 0 ? bisectLeft(items, value, from, to) : falling.right(items, value, from, to);
}

/**
 * In a column that is in order, where `value` parts the values below it from the others: the index of the first of the
 * later part. A block that spans less than `grain` goes whole to the side of its middle, and is not read.
 */
export function indexFrom({ values, lows, highs, shift, order }: Column, value: number, grain = 0): number {
  const block = firstFrom(order > 0 ? highs : lows, 0, lows.length, value, order);
  const start = block * BLOCK - shift;
  const to = Math.min(values.length, start + BLOCK);
  if (block === lows.length) return values.length;
  const from = Math.max(0, start);
  if (highs[block] - lows[block] < grain) return value - lows[block] > highs[block] - value === order > 0 ? to : from;
  return firstFrom(values, from, to, value, order);
}

/** The lowest and the highest of the values from `from` up to `to`, in a column with no gaps. */
export function extremesOf(
  { values, lows, highs, shift }: Column,
  from: number,
  to: number,
): { low: number; high: number } {
  let low = values[from];
  let high = low;
  for (let block = (from + shift) >> BLOCK_BITS, i = from; i < to; block++) {
    const end = Math.min(to, (block + 1) * BLOCK - shift);
    if (end - i === BLOCK) {
      if (lows[block] < low) low = lows[block];
      if (highs[block] > high) high = highs[block];
    } else if (lows[block] < low || highs[block] > high) {
      for (; i < end; i++) {
        if (values[i] < low) low = values[i];
        if (values[i] > high) high = values[i];
      }
    }
    i = end;
  }
  return { low, high };
}
