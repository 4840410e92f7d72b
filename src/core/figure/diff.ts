import { MAX_NESTING } from '../data/limits.js';
import { isDataArray, readValues } from '../data/values.js';
import { holdsData, MAX_COMPARED_VALUES } from './data-arrays.js';
import { equal, isPlainObject, keysOf, own } from './equal.js';
import { formatPath, type Key } from './path.js';
import type { Attributes, Change, Compare, Figure } from './types.js';

function equalData(a: unknown, b: unknown, compare: Compare): boolean {
  if (compare === 'never' || !isDataArray(a)) return false;
  if (a === b) return true;
  if (compare === 'reference' && (b as unknown[]).length > MAX_COMPARED_VALUES) return false;
  try {
    return equal(a, b) || equal(readValues(a), readValues(b));
  } catch {
    return false;
  }
}

const isGroup = (value: unknown): value is Attributes => isPlainObject(value) && !isDataArray(value);
const listsItems = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isGroup);

/** The changes that take one figure to the other. Their values are parts of the two figures, not copies. */
export function diffFigures(
  before: Figure | null | undefined,
  after: Figure | null | undefined,
  { compare = 'reference' }: { compare?: Compare } = {},
): Change[] {
  const ancestors: unknown[] = [];

  function diffObjects(a: Attributes, b: Attributes, keys: Key[]): Change[] {
    // Removals come last, since an object that one leaves empty is removed with it.
    const all = new Set([...keysOf(b), ...keysOf(a)]);
    return [...all].flatMap((key) => diff(own(a, key), own(b, key), [...keys, key]));
  }

  function diffLists(a: unknown[], b: unknown[], keys: Key[]): Change[] {
    const shorter = Math.min(a.length, b.length);
    let tail = 0;
    const unchanged = (): boolean => !diff(a.at(-1 - tail), b.at(-1 - tail), [...keys, 0]).length;
    while (a.length !== b.length && tail < shorter && unchanged()) tail++;
    const index = shorter - tail;
    const changes = a.slice(0, index).flatMap((item, i) => diff(item, b[i], [...keys, i]));
    if (a.length === b.length) return changes;
    const [previous, value] = [a, b].map((list) => list.slice(index, list.length - tail));
    return [...changes, { op: 'splice', path: formatPath(keys), index, value, previous }];
  }

  function diffParts(a: unknown, b: unknown, keys: Key[]): Change[] | undefined {
    if (holdsData(b, keys)) return equalData(a, b, compare) ? [] : undefined;
    if (a === b && compare !== 'never') return [];
    if (ancestors.indexOf(b) < ancestors.length - 1 || keys.length >= MAX_NESTING) return a === b ? [] : undefined;
    if (listsItems(a) && listsItems(b)) return diffLists(a, b, keys);
    // An empty object is set whole, since no `unset` would leave it, or bring it back when inverted.
    const survives = (node: Attributes): boolean => typeof keys.at(-1) === 'number' || keysOf(node).length > 0;
    if (isGroup(a) && isGroup(b) && survives(a) && survives(b)) return diffObjects(a, b, keys);
    return equal(a, b) ? [] : undefined;
  }

  function diff(previous: unknown, value: unknown, keys: Key[]): Change[] {
    ancestors.push(value);
    const changes = diffParts(previous, value, keys);
    ancestors.pop();
    if (changes) return changes;
    const path = formatPath(keys);
    if (value === undefined) return [{ op: 'unset', path, previous }];
    return [previous === undefined ? { op: 'set', path, value } : { op: 'set', path, value, previous }];
  }

  return diffObjects((before ?? {}) as Attributes, (after ?? {}) as Attributes, []);
}
