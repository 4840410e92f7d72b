// A column of numbers with its extent, its order and the lowest and highest value of each block, from one pass.
import type { DataCache } from './cache.js';
import { isBounded, toNumber } from './number.js';
import { isAppendOnly } from './splice.js';
import type { Values } from './values.js';

export const BLOCK_BITS = 8;
export const BLOCK = 1 << BLOCK_BITS;

/** What is known of a block. It has been read if any bit is set. */
export const [GAPS, RISING, FALLING, MIXED] = [1, 2, 4, 8];

interface Blocks {
  /** Of the finite values. Infinity and −Infinity for a block with none. */
  lows: Float64Array;
  highs: Float64Array;
  flags: Uint8Array;
}

export interface Column extends Blocks {
  values: ArrayLike<number>;
  /** Value `i` lies in block `(i + shift) >> BLOCK_BITS`. */
  shift: number;
  /** Of the finite values. Infinity and −Infinity when there are none. */
  min: number;
  max: number;
  /** Whether any value is not finite. */
  gaps: boolean;
  /** 1 if it has no gap and never falls, else −1 if it has none and never rises, else 0. */
  order: number;
}

const blocksFor = (count: number): Blocks => ({
  lows: new Float64Array(count),
  highs: new Float64Array(count),
  flags: new Uint8Array(count),
});

// Each loop over values is a function of its own, with no branch that is seldom taken. The engine then optimises it
// within the first blocks, and never has to start again.

/** Whether no value is NaN or below the one before it, after each is multiplied by `sign`. */
function goes(values: ArrayLike<number>, from: number, to: number, sign: number): boolean {
  let before = -Infinity;
  for (let i = from; i < to; i++) {
    const value = sign * values[i];
    if (!(value >= before)) return false;
    before = value;
  }
  return true;
}

/** False when a value is NaN. */
function readMixed(values: ArrayLike<number>, from: number, to: number, blocks: Blocks, block: number): boolean {
  // Starting from the block's ends, the loop seldom finds a new extreme, and so seldom takes a wrong turn.
  let low = blocks.lows[block];
  let high = blocks.highs[block];
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (value < low) low = value;
    else if (!(value <= high)) {
      if (value !== value) return false;
      high = value;
    }
  }
  blocks.lows[block] = low;
  blocks.highs[block] = high;
  return true;
}

function readGappy(values: ArrayLike<number>, from: number, to: number, blocks: Blocks, block: number): void {
  let low = Infinity;
  let high = -Infinity;
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  blocks.lows[block] = low;
  blocks.highs[block] = high;
}

function readBlock(values: ArrayLike<number>, from: number, to: number, blocks: Blocks, block: number): void {
  const first = values[from];
  const last = values[to - 1];
  let flags = first === last ? RISING | FALLING : first < last ? RISING : FALLING;
  blocks.lows[block] = Math.min(first, last);
  blocks.highs[block] = Math.max(first, last);
  if (!goes(values, from, to, first > last ? -1 : 1)) flags = readMixed(values, from, to, blocks, block) ? MIXED : GAPS;
  if (!(blocks.lows[block] > -Infinity && blocks.highs[block] < Infinity)) flags = GAPS;
  if (flags === GAPS) readGappy(values, from, to, blocks, block);
  blocks.flags[block] = flags;
}

/** The views of a buffer that only grows share its whole blocks, so that only new values are read. */
function sharedBlocks(values: ArrayLike<number>, cache: DataCache): [Blocks | undefined, offset: number] {
  if (!isAppendOnly(values)) return [undefined, 0];
  const { buffer, byteOffset, BYTES_PER_ELEMENT: bytes } = values;
  return [
    cache.memo(buffer, blocksFor, () => blocksFor(Math.ceil(buffer.byteLength / bytes / BLOCK))),
    byteOffset / bytes,
  ];
}

function readColumn(values: ArrayLike<number>, cache: DataCache): Column {
  const [shared, offset] = sharedBlocks(values, cache);
  const [first, shift] = [Math.floor(offset / BLOCK), offset % BLOCK];
  const count = values.length && Math.ceil((values.length + shift) / BLOCK);
  const blocks = blocksFor(count);
  const { lows, highs, flags } = blocks;
  let min = Infinity;
  let max = -Infinity;
  let all = RISING | FALLING;
  let any = 0;
  for (let block = 0; block < count; block++) {
    const from = Math.max(0, block * BLOCK - shift);
    const to = Math.min(values.length, (block + 1) * BLOCK - shift);
    if (shared && to - from === BLOCK) {
      if (!shared.flags[first + block]) readBlock(values, from, to, shared, first + block);
      lows[block] = shared.lows[first + block];
      highs[block] = shared.highs[first + block];
      flags[block] = shared.flags[first + block];
    } else readBlock(values, from, to, blocks, block);
    all &= flags[block] & ((lows[block] >= max ? RISING : 0) | (highs[block] <= min ? FALLING : 0));
    any |= flags[block];
    if (lows[block] < min) min = lows[block];
    if (highs[block] > max) max = highs[block];
  }
  return { ...blocks, values, shift, min, max, gaps: !!(any & GAPS), order: all & RISING ? 1 : all ? -1 : 0 };
}

/** Worked out once for each array, which is used in place and must not change afterwards. */
export function columnOf(values: ArrayLike<number>, cache: DataCache): Column {
  return cache.memo(values, columnOf, () => readColumn(values, cache));
}

/** A new array of `count` numbers. */
export function tabulate(count: number, numberAt: (index: number) => number): Float64Array {
  const numbers = new Float64Array(count);
  for (let i = 0; i < count; i++) numbers[i] = numberAt(i);
  return numbers;
}

/** What `toNumbers` has made from nothing but finite numbers and nulls. No fault need be looked for in those values. */
export const faultless = new WeakSet<object>();

/** A new array, with NaN for what is no number. */
export function toNumbers(values: Values): Float64Array {
  const numbers = new Float64Array(values.length);
  let others = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'number' && isBounded(value)) numbers[i] = value;
    else {
      numbers[i] = toNumber(value);
      if (value !== null) others++;
    }
  }
  if (!others) faultless.add(numbers);
  return numbers;
}

/** A typed array as it is. Other values are converted once, with NaN for what is no number. */
export function numbersOf(values: Values, cache: DataCache): ArrayLike<number> {
  if (ArrayBuffer.isView(values)) return values as ArrayLike<number>;
  return cache.memo(values, numbersOf, () => toNumbers(values));
}

/** The lowest value above zero, for a log axis. Infinity when there is none. */
export function lowestPositive({ values, min, lows, highs, shift }: Column): number {
  if (min > 0) return min;
  let lowest = Infinity;
  lows.forEach((low, block) => {
    if (low > 0) lowest = Math.min(lowest, low);
    else if (highs[block] > 0) {
      const end = (block + 1) * BLOCK - shift;
      for (let i = Math.max(0, end - BLOCK); i < end; i++) if (values[i] > 0 && values[i] < lowest) lowest = values[i];
    }
  });
  return lowest;
}

/** What `eachBlock` knows of some points: `y` lies from `low` to `high` exactly, and `x` within `left` to `right`. */
export interface Stretch {
  from: number;
  to: number;
  left: number;
  right: number;
  low: number;
  high: number;
  gaps: boolean;
}

/**
 * Goes through two columns of one length by the blocks of `y` that hold the points from `from` up to `to`. `visit`
 * gets the same object each time.
 */
export function eachBlock(
  x: Column,
  y: Column,
  visit: (stretch: Stretch) => void,
  from = 0,
  to = y.values.length,
): void {
  const stretch = { from, to: from, left: NaN, right: NaN, low: NaN, high: NaN, gaps: false };
  for (let block = (from + y.shift) >> BLOCK_BITS; stretch.to < to && block < y.flags.length; block++) {
    stretch.from = Math.max(0, block * BLOCK - y.shift);
    stretch.to = Math.min(y.values.length, (block + 1) * BLOCK - y.shift);
    const first = (stretch.from + x.shift) >> BLOCK_BITS;
    const last = (stretch.to - 1 + x.shift) >> BLOCK_BITS;
    stretch.left = Math.min(x.lows[first], x.lows[last]);
    stretch.right = Math.max(x.highs[first], x.highs[last]);
    stretch.low = y.lows[block];
    stretch.high = y.highs[block];
    stretch.gaps = ((x.flags[first] | x.flags[last] | y.flags[block]) & GAPS) > 0;
    visit(stretch);
  }
}
