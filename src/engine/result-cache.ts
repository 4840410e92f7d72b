import { sameItems } from '../core/data/each.js';
import { equal, isPlainObject } from '../core/figure/equal.js';
import type { Problem } from '../core/figure/types.js';
import type { ProblemLog } from './problem-log.js';

interface Entry {
  inputs: readonly unknown[];
  value: unknown;
  problems: Problem[];
  used: boolean;
}

/** Results that one plot leaves for the next. What a result reported is reported again each time it is used. */
export class ResultCache {
  readonly #entries = new Map<string, Entry>();

  recall<T>(
    key: string,
    inputs: readonly unknown[],
    compute: () => T,
    log: ProblemLog,
    holds?: (value: T) => boolean,
  ): T {
    const old = this.#entries.get(key);
    if (old && sameItems(old.inputs, inputs) && holds?.(old.value as T) !== false) {
      old.used = true;
      for (const problem of old.problems) log.add(problem);
      return old.value as T;
    }
    const start = log.all.length;
    const value = compute();
    this.#entries.set(key, { inputs, value, problems: log.all.slice(start), used: true });
    return value;
  }

  /** Forgets what has not been used since the last sweep. */
  sweep(): void {
    this.#entries.forEach((entry, key) => {
      if (!entry.used) this.#entries.delete(key);
      entry.used = false;
    });
  }
}

const LONGEST_LIST_COMPARED = 64;

/** Equal settings. Long arrays are data, and are alike only when they are the same one. */
export function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return a.length <= LONGEST_LIST_COMPARED && a.every(isSmall) && equal(a, b);
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  for (const key in a) if (!alike(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

const isSmall = (item: unknown): boolean => typeof item !== 'object' || (Array.isArray(item) && item.length <= 2);
