import { isPlainObject } from './equal.js';
import type { Attributes } from './types.js';

/** A copy of `base` with `patch` merged in, group by group. Untouched branches are shared. */
export function overlay<T extends object>(base: T, patch: Attributes): T {
  const merged = Object.entries(patch).map(([name, value]) => {
    const old = Object.hasOwn(base, name) && (base as Attributes)[name];
    return [name, isPlainObject(old) && isPlainObject(value) ? overlay(old as object, value as Attributes) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

/** An object that has `value` at a path of names with dots between them. An empty path gives the value itself. */
export const nestedAt = (path: string, value: Attributes): Attributes =>
  path ? path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value) : value;
