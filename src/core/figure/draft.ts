// Edits are tried out on a draft, so that one that throws or is refused leaves nothing behind.
import { sliceValues } from '../data/splice.js';
import { isDataArray, readValues } from '../data/values.js';
import type { ArrayTracker } from './array-tracker.js';
import { applyChanges, applyWith, type OwnCopies, set, splice } from './changes.js';
import { equal, isPlainObject, own } from './equal.js';
import { formatPath, getAt, type Key, parsePath } from './path.js';
import { ArrayVersion, copyStructure, takeSnapshot } from './snapshot.js';
import type { Change, Figure } from './types.js';

export interface Draft {
  /** The figure as apps see it. */
  readonly figure: Figure;
  readonly snapshot: Figure;
  /** What led here, each with its `previous`, and without those that changed nothing. */
  readonly changes: readonly Change[];
}

export const FIGURE_PARTS = ['data', 'layout', 'frames', 'config'] as const;

function checkPlace(figure: Figure, keys: Key[], path: string): void {
  const [part, index] = keys;
  if (!FIGURE_PARTS.some((name) => name === part))
    throw new Error(`Cannot change ${path}: a figure has ${FIGURE_PARTS.join(', ')}.`);
  if (part !== 'data' || index === undefined) return;
  const count = figure.data?.length ?? 0;
  if (typeof index !== 'number' || index > count || (index === count && keys.length > 2)) {
    throw new Error(`Cannot change ${path}: there is no such trace; the figure has ${count}.`);
  }
}

/** How many steps of the path can be undone by themselves. A new list item or a replaced plain value is set whole. */
function undoableDepth(figure: Figure, keys: Key[]): number {
  let node: unknown = figure;
  for (let depth = 1; depth < keys.length; depth++) {
    const key = keys[depth - 1];
    node = getAt(node, [key]);
    if (node === undefined ? typeof key === 'number' : typeof node !== 'object' || node === null) return depth;
  }
  return keys.length;
}

/** Carries out one change on the figure. Gives the change as it is reported, or nothing if it changes nothing. */
function carryOut(figure: Figure, change: Change, keys: Key[], copies: OwnCopies): [Figure, Change] | undefined {
  const path = formatPath(keys);
  const previous = getAt(figure, keys);
  if (change.op === 'splice') {
    if (!isDataArray(change.value)) throw new Error(`Cannot change ${path}: the value of a splice is an array.`);
    const value = sliceValues(copyStructure(readValues(change.value), keys), 0);
    const after = applyChanges(figure, [{ ...change, value }]);
    const { index } = change;
    // A typed array would not come through JSON.
    const removed = Array.from(sliceValues(readValues(previous ?? []), index, index + (change.previous?.length ?? 0)));
    return equal(removed, value) ? undefined : [after, splice(path, index, value, removed)];
  }
  const value = change.op === 'set' ? copyStructure(change.value, keys) : undefined;
  if (equal(previous, value)) {
    // A change that cannot be carried out throws also where it would change nothing.
    if (previous === undefined || change.op !== 'set') applyChanges(figure, [{ ...change, value } as Change]);
    return undefined;
  }
  const whole = keys.slice(0, undoableDepth(figure, keys));
  const replaced = getAt(figure, whole);
  const after = applyWith(copies, figure, [{ ...change, value } as Change]);
  if (value === undefined) return [after, { op: 'unset', path, previous }];
  const done = { op: 'set', path: formatPath(whole), value: getAt(after, whole) } as const;
  return [after, replaced === undefined ? done : { ...done, previous: replaced }];
}

/** Brings a snapshot in line with a figure that has had one change. Data arrays are taken over, not spliced twice. */
function follow(snapshot: Figure, figure: Figure, change: Change, holder: ArrayTracker, copies: OwnCopies): Figure {
  const keys = parsePath(change.path);
  let node: unknown = snapshot;
  let depth = 0;
  for (; depth < keys.length && !(node instanceof ArrayVersion); depth++) node = own(node, keys[depth]);
  if (change.op === 'splice' && Array.isArray(node) && isPlainObject(node[0])) {
    const value = takeSnapshot(change.value, keys, holder.given);
    if (Array.isArray(value)) return applyChanges(snapshot, [{ ...change, value }]);
  }
  // An item of an array of values is taken with its array, which may be data.
  while (typeof keys[depth - 1] === 'number' && depth > 2 && !isPlainObject(getAt(figure, keys.slice(0, depth))))
    depth--;
  const at = keys.slice(0, depth);
  const value = getAt(figure, at);
  const madeHere = depth < keys.length || change.op === 'splice';
  const hold = (array: object): ArrayVersion => (madeHere && array === value ? holder.ours : holder.given)(array);
  return applyWith(copies, snapshot, [set(formatPath(at), takeSnapshot(value, at, hold))]);
}

/** The draft with more changes. Throws if one cannot be carried out. */
export function extendDraft(draft: Draft, changes: readonly Change[], holder: ArrayTracker): Draft {
  if (!Array.isArray(changes)) throw new Error('Changes come in an array.');
  let { figure, snapshot } = draft;
  const done = [...draft.changes];
  const copies: OwnCopies = new Set();
  for (const change of changes) {
    const keys = parsePath(change?.path);
    checkPlace(figure, keys, change.path);
    const result = carryOut(figure, change, keys, copies);
    // The array that is there already may have been edited in place.
    if (!result && change.op === 'set') takeSnapshot(change.value, keys, holder.given);
    if (!result) continue;
    figure = result[0];
    snapshot = follow(snapshot, figure, result[1], holder, copies);
    done.push(result[1]);
  }
  return { figure, snapshot, changes: done };
}
