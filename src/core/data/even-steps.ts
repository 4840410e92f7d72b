import type { DataCache } from './cache.js';
import { BLOCK, type Column, columnOf, FALLING, RISING, tabulate } from './column.js';

/**
 * The numbers from `start` on by `step`, which take no memory: each is worked out when it is read. That is slow, so
 * this is for work that goes by their column's blocks and reads few of them.
 */
export function evenSteps(length: number, start: number, step: number, cache: DataCache): ArrayLike<number> {
  const valueAt = (index: number): number => start + index * step;
  const values = new Proxy<ArrayLike<number>>(
    { length },
    {
      get: (target, key) =>
        typeof key === 'string' && +key < length && +key >= 0 ? valueAt(+key) : Reflect.get(target, key),
    },
  );
  const count = Math.ceil(length / BLOCK);
  const firsts = tabulate(count, (block) => valueAt(block * BLOCK));
  const lasts = tabulate(count, (block) => valueAt(Math.min(length, (block + 1) * BLOCK) - 1));
  const [lows, highs] = step < 0 ? [lasts, firsts] : [firsts, lasts];
  const [min, max] = [start, valueAt(length - 1)].sort((a, b) => a - b);
  const flags = new Uint8Array(count).fill(step < 0 ? FALLING : RISING);
  const column: Column = { values, lows, highs, flags, shift: 0, min, max, gaps: false, order: step < 0 ? -1 : 1 };
  cache.memo(values, columnOf, () => column);
  return values;
}
