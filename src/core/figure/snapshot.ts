// A snapshot is a private copy of a figure's structure in which each data array is a `ArrayVersion`. It is never altered.
import { isBinaryArray } from '../data/binary.js';
import { isList } from '../data/each.js';
import { fingerprint } from '../data/fingerprint.js';
import { MAX_FIGURE_PARTS, MAX_NESTING } from '../data/limits.js';
import { sliceValues } from '../data/splice.js';
import type { Values } from '../data/values.js';
import { holdsData, MAX_COMPARED_VALUES } from './data-arrays.js';
import { equal, isPlainObject, keysOf, own } from './equal.js';
import { formatPath, type Key } from './path.js';
import type { Attributes, Report } from './types.js';

/** What shows, without reading an array, that it has changed in place. */
export const sizeOf = (array: object): unknown =>
  isBinaryArray(array) ? array.bdata : ((array as unknown[]).length ?? (array as Set<unknown>).size);

/** A longer typed array is used in place, with no copy to take memory. */
const LONGEST_TYPED_COPY = 2000;

/** A data array, by reference, as it was at one time. */
export class ArrayVersion {
  readonly size: unknown;
  #print?: number | null;
  /** What an array of numbers held, until its fingerprint is needed. */
  #copy?: Values;

  constructor(readonly array: object) {
    this.size = sizeOf(array);
  }

  /** Fixes what the fingerprint is of. Copying an array takes a small part of the time that reading it does. */
  remember(limit: number): void {
    const { array } = this;
    const most = Array.isArray(array) ? MAX_COMPARED_VALUES : LONGEST_TYPED_COPY;
    if (isList(array) && typeof array[0] === 'number' && array.length <= most) this.#copy = sliceValues(array, 0);
    else this.print(limit);
  }

  /** The fingerprint from when it was remembered or first asked for; null if there were too many values. */
  print(limit = MAX_COMPARED_VALUES): number | null {
    if (this.#print === undefined) this.#print = fingerprint(this.#copy ?? this.array, limit) ?? null;
    this.#copy = undefined;
    return this.#print;
  }

  equals(other: ArrayVersion): boolean {
    if (this === other) return true;
    if (typeof this.size === 'number' && typeof other.size === 'number' && this.size !== other.size) return false;
    return this.print() !== null && this.print() === other.print();
  }
}

const isRecord = (value: unknown): value is Attributes => Object.prototype.toString.call(value) === '[object Object]';

/** Copies the part of a figure that is at `at`, with what `hold` gives in the place of each data array. */
export function takeSnapshot(
  root: unknown,
  at: readonly Key[],
  hold: (array: object) => unknown,
  report?: Report,
): unknown {
  const keys = [...at];
  const ancestors: unknown[] = [];
  let parts = 0;

  function refuse(message: string): undefined {
    report?.(formatPath(keys), message, 'error');
  }

  function copyChild(value: unknown, key: Key): unknown {
    if (typeof value !== 'object' || value === null) return value;
    keys.push(key);
    const result = copy(value);
    keys.pop();
    return result;
  }

  function copy(value: unknown): unknown {
    if (holdsData(value, keys)) return hold(value);
    if (value instanceof Date) return new Date(+value);
    if (!Array.isArray(value) && !isRecord(value)) return value;
    if (++parts > MAX_FIGURE_PARTS) {
      return parts > MAX_FIGURE_PARTS + 1 ? undefined : refuse(`A figure has at most ${MAX_FIGURE_PARTS} parts.`);
    }
    if (ancestors.includes(value)) return refuse('This contains itself.');
    if (keys.length > MAX_NESTING) return refuse(`This is nested more than ${MAX_NESTING} deep.`);
    if (Array.isArray(value) && value.length > MAX_FIGURE_PARTS) return refuse('This list is too long.');
    ancestors.push(value);
    let result: unknown[] | Attributes = {};
    if (Array.isArray(value)) result = Array.from(value, copyChild);
    else for (const key of keysOf(value)) result[key] = copyChild(value[key], key);
    if (Object.hasOwn(value, '__proto__')) report?.(formatPath([...keys, '__proto__']), 'This name is ignored.');
    ancestors.pop();
    return result;
  }

  return copy(root);
}

/** A copy of the structure that shares the data arrays. */
export const copyStructure = <T>(value: T, at: readonly Key[]): T => takeSnapshot(value, at, (array) => array) as T;

/** Whether two parts of snapshots say the same. */
export function sameSnapshots(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof ArrayVersion) return b instanceof ArrayVersion && a.equals(b);
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameSnapshots(item, b[i]));
  if (!isPlainObject(a) || !isPlainObject(b)) return equal(a, b);
  const keys = keysOf(a);
  return keys.length === keysOf(b).length && keys.every((key) => sameSnapshots(a[key], own(b, key)));
}

const opened = new WeakMap<object, unknown>();
/** The branches made here, as opposed to an app's data arrays. */
const ours = new WeakSet<object>();

/** A snapshot as an ordinary figure. Each branch that equals that of `previous` is that very branch. */
export function openSnapshot(node: unknown, previous?: unknown): unknown {
  if (node instanceof ArrayVersion) return node.array;
  const isList = Array.isArray(node);
  if (!isList && !isPlainObject(node)) return node instanceof Date && equal(node, previous) ? previous : node;
  if (opened.has(node)) return opened.get(node);

  const keys = Object.keys(node);
  const copy = (isList ? new Array(node.length) : {}) as Attributes;
  const reusable = ours.has(previous as object);
  let unchanged = reusable && Array.isArray(previous) === isList;
  for (const key of keys) {
    const before = reusable ? own(previous, key) : undefined;
    copy[key] = openSnapshot((node as Attributes)[key], before);
    unchanged &&= Object.is(copy[key], before) && Object.hasOwn(previous as object, key);
  }
  const result = unchanged && Object.keys(previous as object).length === keys.length ? (previous as object) : copy;
  opened.set(node, result);
  ours.add(result);
  return result;
}
