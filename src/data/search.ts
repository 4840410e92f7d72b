// Questions about part of a column, answered from its blocks with few values read.
import { BLOCK, BLOCK_BITS, type Column } from './column.js';

function firstFrom(items: ArrayLike<number>, from: number, to: number, value: number, order: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (items[middle] < value === order > 0) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** In a column that is in order, where `value` parts the values below it from the others: the index of the first of the later part. */
export function indexFrom({ values, lows, highs, shift, order }: Column, value: number): number {
  const { length } = values;
  const start = firstFrom(order > 0 ? highs : lows, 0, lows.length, value, order) * BLOCK - shift;
  return Math.min(length, firstFrom(values, Math.max(0, start), Math.min(length, start + BLOCK), value, order));
}

/** The lowest and the highest of the values from `from` up to `to`, in a column with no gaps. */
export function extremesOf(
  { values, lows, highs, shift }: Column,
  from: number,
  to: number,
): { low: number; high: number } {
  const first = (from + shift) >> BLOCK_BITS;
  const last = (to - 1 + shift) >> BLOCK_BITS;
  let low = values[from];
  let high = low;
  for (let block = first + 1; block < last; block++) {
    if (lows[block] < low) low = lows[block];
    if (highs[block] > high) high = highs[block];
  }
  // The blocks at the ends hold other values too.
  for (let block = first; block <= last; block += last - first || 1) {
    if (lows[block] >= low && highs[block] <= high) continue;
    const end = Math.min(to, (block + 1) * BLOCK - shift);
    for (let i = Math.max(from, block * BLOCK - shift); i < end; i++) {
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
  }
  return { low, high };
}
