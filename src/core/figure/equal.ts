import { isList } from '../data/each.js';
import { MAX_NESTING } from '../data/limits.js';
import type { Attributes } from './types.js';

/** An object literal, from any realm and behind any proxy. */
export function isPlainObject(value: unknown): value is Attributes {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The value that the object itself has under a key; never one from a prototype. */
export function own(object: unknown, key: string | number): unknown {
  const has = typeof object === 'object' && object !== null && Object.hasOwn(object, key);
  return has ? (object as Attributes)[key] : undefined;
}

/** The keys that have a value. `__proto__` is never one. */
export function keysOf(object: Attributes): string[] {
  return Object.keys(object).filter((key) => key !== '__proto__' && object[key] !== undefined);
}

/** Equality by content. NaN equals NaN, an undefined attribute a missing one, and a typed array a plain one. */
export function equal(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || (a !== a && b !== b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || depth > MAX_NESTING) return false;
  if (a instanceof Date && b instanceof Date) return equal(+a, +b);
  if (isList(a) && isList(b)) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!equal(a[i], b[i], depth + 1)) return false;
    return true;
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = keysOf(a);
  return keys.length === keysOf(b).length && keys.every((key) => equal(a[key], own(b, key), depth + 1));
}
