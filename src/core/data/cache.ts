import { readValues, type Values } from './values.js';

/**
 * What has been worked out from data arrays, kept for as long as each array lives, so that it is read once.
 * One element owns one cache, and replaces it when an array has been edited in place.
 */
export class DataCache {
  readonly #entries = new WeakMap<object, Map<unknown, unknown>>();

  /** The result of `compute`, which may depend only on `array` and on what `key` stands for. */
  memo<T>(array: object, key: unknown, compute: () => T): T {
    let entry = this.#entries.get(array);
    if (!entry) this.#entries.set(array, (entry = new Map()));
    if (!entry.has(key)) entry.set(key, compute());
    return entry.get(key) as T;
  }

  /** What `memo` holds, if anything. */
  peek<T>(array: object, key: unknown): T | undefined {
    return this.#entries.get(array)?.get(key) as T | undefined;
  }

  /** The values of a data array in any of its forms. Throws when it cannot be decoded. */
  values(source: object): Values {
    return this.memo(source, readValues, () => readValues(source));
  }
}
