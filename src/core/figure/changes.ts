import { isBinaryArray } from '../data/binary.js';
import { isList } from '../data/each.js';
import { MAX_INDEX_GAP } from '../data/limits.js';
import { spliceValues } from '../data/splice.js';
import { isDataArray, readValues, type Values } from '../data/values.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { parsePath, type Key } from './path.js';
import type { Attributes, Change, Figure } from './types.js';

// The element fills in `previous` when it applies these.
export const set = (path: string, value: unknown): Change => ({ op: 'set', path, value });
export const unset = (path: string): Change => ({ op: 'unset', path, previous: undefined });
export const splice = (path: string, index: number, value: Values, previous: Values = []): Change => ({
  op: 'splice',
  path,
  index,
  value,
  previous,
});

type Update = (value: unknown) => unknown;

const plainCopy = (values: Values): unknown[] => Array.from(values, (item) => (isList(item) ? plainCopy(item) : item));

/** A binary array becomes a plain one when it is edited, so that the figure stays safe for JSON. */
const editable = (array: unknown): Values => (isBinaryArray(array) ? plainCopy(readValues(array)) : readValues(array));

function updateItem(node: unknown, index: number, update: Update): unknown {
  const list = isDataArray(node) ? editable(node) : [];
  const item = update(list[index]);
  if (item === list[index]) return node;
  if (index > list.length + MAX_INDEX_GAP) throw new Error(`the list has only ${list.length} items`);
  if (index < list.length && typeof item === 'number') return spliceValues(list, index, 1, [item]);
  const copy = Array.from(list);
  copy[index] = item;
  while (copy.length && copy.at(-1) === undefined) copy.pop();
  return copy.length ? copy : undefined;
}

/**
 * The copies of a layout that one run of changes has made. Nobody else has them, so its later changes write into them,
 * where a layout of hundreds of axes would otherwise be copied for each.
 */
export type OwnCopies = Set<unknown>;

/** A copy of the node with the value at `keys` updated. A result of undefined removes it. */
function updateAt(node: unknown, keys: readonly Key[], depth: number, update: Update, copies?: OwnCopies): unknown {
  if (depth === keys.length) return update(node);
  const key = keys[depth];
  const below: Update = (child) => updateAt(child, keys, depth + 1, update, copies);
  if (typeof key === 'number') {
    const result = updateItem(node, key, below);
    if (result !== node && isPlainObject(node) && !isDataArray(node)) throw new Error('that is not a list');
    return result;
  }
  const previous = own(node, key);
  const value = below(previous);
  if (value === previous) return node;
  if (isDataArray(node)) throw new Error(`a list has no attribute "${key}"`);
  // An older figure's title is a string, which stands for `{text}`.
  const upgraded = typeof node === 'string' && keys[depth - 1] === 'title' ? { text: node } : {};
  const copy: Attributes = copies?.has(node)
    ? (node as Attributes)
    : { ...(typeof node === 'object' ? node : upgraded) };
  if (depth === 1 && node) copies?.add(copy);
  copy[key] = value;
  if (value !== undefined) return copy;
  delete copy[key];
  return depth && typeof keys[depth - 1] !== 'number' && !keysOf(copy).length ? undefined : copy;
}

function updateFor(change: Change): Update {
  if (change.op === 'set') return () => change.value;
  if (change.op === 'unset') return () => undefined;
  if (change.op !== 'splice') throw new Error('op is "set", "unset" or "splice"');
  return (current) => {
    const values = current == null ? [] : editable(current);
    const { index } = change;
    const count = change.previous?.length ?? 0;
    if (!Number.isInteger(index) || index < 0 || index + count > values.length) {
      throw new Error(`a splice of ${count} at ${index} does not fit its ${values.length} items`);
    }
    return spliceValues(values, index, count, readValues(change.value));
  };
}

/** A new figure that shares every untouched branch with the old one. Throws if a change cannot be carried out. */
export function applyChanges<F extends Figure>(figure: F | null | undefined, changes: readonly Change[]): F {
  return applyWith(new Set(), figure, changes);
}

/** The same as part of a longer run, whose earlier results are no longer of use. */
export function applyWith<F extends Figure>(
  copies: OwnCopies,
  figure: F | null | undefined,
  changes: readonly Change[],
): F {
  let result: unknown = figure ?? {};
  for (const change of changes) {
    const keys = parsePath(change.path);
    try {
      result = updateAt(result, keys, 0, updateFor(change), copies);
    } catch (cause) {
      throw new Error(`Cannot change ${change.path}: ${(cause as Error).message}`, { cause });
    }
  }
  return result as F;
}

function invert(change: Change): Change {
  const { path } = change;
  if (change.op === 'splice') return { ...change, value: change.previous, previous: change.value };
  if (change.op === 'unset') return set(path, change.previous);
  const { value, previous } = change;
  return previous === undefined
    ? { op: 'unset', path, previous: value }
    : { ...change, value: previous, previous: value };
}

/** The changes that undo these. */
export function invertChanges(changes: readonly Change[]): Change[] {
  return changes.map(invert).reverse();
}
