// Which item of a list (a trace, a shape, a slider) is which, from one snapshot to the next.
import { isPlainObject, keysOf, own } from './equal.js';
import { formatPath, getAt, parsePath } from './path.js';
import { sameSnapshots } from './snapshot.js';
import type { Change } from './types.js';

/** Gives what two items must share to be paired, or undefined if this item has nothing of the kind. */
type Clue = (item: unknown, index: number) => unknown;

const identities = new WeakMap<object, unknown>();

/** A token that stays the same for an item through edits and assignments. */
export function identityOf(item: unknown): unknown {
  if (!isPlainObject(item)) return undefined;
  if (!identities.has(item)) identities.set(item, {});
  return identities.get(item);
}

export function inheritIdentity(item: unknown, from: unknown): void {
  if (isPlainObject(item) && isPlainObject(from)) identities.set(item, identityOf(from));
}

export const isItemList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && (!value.length || value.some(isPlainObject));

export const byUid: Clue = (item) => own(item, 'uid') ?? undefined;
export const byName: Clue = (item) => own(item, 'name') ?? undefined;
export const byPosition: Clue = (_item, index) => index;

/** Pairs the items of two lists, one clue after another. */
export class Pairing {
  /** For each item of `after`, the index of its partner in `before`, or -1. */
  readonly partners: number[];
  readonly #taken = new Set<number>();

  constructor(
    readonly before: readonly unknown[],
    readonly after: readonly unknown[],
  ) {
    this.partners = after.map(() => -1);
  }

  /** Pairs the items for which the clue is unique in both lists. */
  by(clue: Clue, allowed?: (a: unknown, b: unknown) => boolean): this {
    const earlier = uniqueIndices(this.before, clue);
    for (const [key, index] of uniqueIndices(this.after, clue)) {
      const partner = earlier.get(key) ?? -1;
      if (index >= 0 && partner >= 0 && (allowed?.(this.before[partner], this.after[index]) ?? true)) {
        this.#pair(partner, index);
      }
    }
    return this;
  }

  byContent(): this {
    const free = new Set([...this.before.keys()].filter((index) => !this.#taken.has(index)));
    this.after.forEach((item, index) => {
      if (this.partners[index] >= 0) return;
      for (const partner of free) {
        if (!sameSnapshots(this.before[partner], item)) continue;
        this.#pair(partner, index);
        return free.delete(partner);
      }
    });
    return this;
  }

  #pair(partner: number, index: number): void {
    if (this.partners[index] >= 0 || this.#taken.has(partner)) return;
    this.partners[index] = partner;
    this.#taken.add(partner);
  }
}

/** Where each value of the clue is; -1 for one that occurs twice. */
function uniqueIndices(list: readonly unknown[], clue: Clue): Map<unknown, number> {
  const indices = new Map<unknown, number>();
  list.forEach((item, index) => {
    const key = clue(item, index);
    if (key !== undefined) indices.set(key, indices.has(key) ? -1 : index);
  });
  return indices;
}

const noUidsDiffer = (a: unknown, b: unknown): boolean => byUid(a, 0) === undefined || byUid(b, 0) === undefined;

/**
 * The rule for assignments: by `uid`, else by a unique `name`, else by position. A trace takes over from one of another
 * name only when the number of traces is the same, since it is otherwise more likely a new series than a renamed one.
 */
export function pairAssigned(before: readonly unknown[], after: readonly unknown[], areTraces = false): number[] {
  const mayTakeOver = (a: unknown, b: unknown): boolean =>
    noUidsDiffer(a, b) && (!areTraces || before.length === after.length || byName(a, 0) === byName(b, 0));
  return new Pairing(before, after).by(byUid).by(byName, noUidsDiffer).by(byPosition, mayTakeOver).partners;
}

/** Gives each item of an assignment's lists the identity of its partner in the last assignment. */
export function followAssigned(before: unknown, after: unknown): void {
  const [layoutBefore, layoutAfter] = [before, after].map((figure) => own(figure, 'layout'));
  const lists = [
    [own(before, 'data'), own(after, 'data')],
    ...(isPlainObject(layoutAfter) ? keysOf(layoutAfter) : []).map((key) => [
      own(layoutBefore, key),
      own(layoutAfter, key),
    ]),
  ];
  lists.forEach(([old, next], place) => {
    if (!isItemList(old) || !isItemList(next)) return;
    pairAssigned(old, next, place === 0).forEach((partner, i) => inheritIdentity(next[i], old[partner]));
  });
}

/**
 * Where the place that a path named in one snapshot is in a later one. It is undefined when the trace or the layout's
 * item that it was in has gone.
 */
export function relocate(path: string, before: unknown, after: unknown): string | undefined {
  const keys = parsePath(path);
  const depth = keys[0] === 'data' ? 1 : 2;
  const identity = typeof keys[depth] === 'number' && identityOf(getAt(before, keys.slice(0, depth + 1)));
  if (!identity) return path;
  const list = getAt(after, keys.slice(0, depth));
  const index = Array.isArray(list) ? list.findIndex((item) => identityOf(item) === identity) : -1;
  return index < 0 ? undefined : formatPath(keys.with(depth, index));
}

/** Says where the place that a path once named is now. */
export type Locate = (path: string) => string | undefined;

/** The changes for the same things where they now are. Those for things that have gone are left out. */
export const relocated = (changes: readonly Change[], locate: Locate): Change[] =>
  changes.flatMap((change) => {
    const path = locate(change.path);
    return path === undefined ? [] : { ...change, path };
  });

/** Whether a change can add, remove or move items, as opposed to altering one where it is. */
export function mayRearrange(change: Change): boolean {
  if (change.op === 'splice') return [change.value[0], change.previous[0]].some(isPlainObject);
  return change.op === 'unset'
    ? change.path.endsWith(']')
    : isPlainObject(change.value) || isPlainObject(own(change.value, 0));
}

/** After an edit, gives each item that was altered or moved the identity that it had. */
export function followItems(before: unknown, after: unknown, rearranged: boolean): void {
  if (before === after) return;
  if (isPlainObject(after))
    return keysOf(after).forEach((key) => followItems(own(before, key), after[key], rearranged));
  if (!isItemList(before) || !isItemList(after)) return;
  const pairing = rearranged ? new Pairing(before, after).by(identityOf).by(byUid).by(byName).byContent() : undefined;
  if (before.length === after.length) pairing?.by(byPosition);
  after.forEach((item, index) => {
    const partner = before[pairing?.partners[index] ?? index];
    inheritIdentity(item, partner);
    followItems(partner, item, rearranged);
  });
}
