// A `$state` proxy has no plain array behind it to hand over, so the element gets copies that last while they are true.
import { takeSnapshot } from '../../core/figure/snapshot.js';
import type { Figure } from '../../core/figure/types.js';

const copies = new WeakMap<object, unknown[]>();
const originals = new WeakMap<object, object>();

const copyRows = (value: unknown): unknown =>
  Array.isArray(value) ? value.map((item) => (Array.isArray(item) ? [...item] : item)) : value;

const matches = (value: unknown, copy: unknown, depth = 0): boolean =>
  Array.isArray(value) && Array.isArray(copy) && depth < 2
    ? value.length === copy.length && value.every((item, i) => matches(item, copy[i], depth + 1))
    : Object.is(value, copy);

/** Reads every value, so an effect that calls this follows them all. Only plain arrays are ever proxies. */
export function copyOf(array: object): object {
  if (!Array.isArray(array)) return array;
  const known = copies.get(array);
  if (known && matches(array, known)) return known;
  const copy = copyRows(array) as unknown[];
  copies.set(array, copy);
  originals.set(copy, array);
  return copy;
}

/** An edited figure with the app's own arrays in it again, so that its state keeps the proxies that it had. */
export const withOriginals = (figure: Figure): Figure =>
  takeSnapshot(figure, [], (array) => originals.get(array) ?? array) as Figure;
