// The merge of edits with a new assignment. All three figures are snapshots: `base` is the last assignment, `mine` is
// that with the edits, and `theirs` is the new assignment. An edit stays unless the app changed the same attribute.
import { echoAmong } from './echoes.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { byName, byUid, followItems, identityOf, inheritIdentity, isItemList, pairAssigned, Pairing } from './items.js';
import { getAt, type Key } from './path.js';
import { ArrayVersion, sameSnapshots } from './snapshot.js';
import type { Attributes } from './types.js';

interface Place {
  keys: Key[];
  /** A `uirevision` that governs this place has changed. */
  revised: boolean;
  /** The app changed one of this trace's data arrays. */
  newData?: boolean;
  merge: {
    /** Figures that were emitted and have not come back yet, oldest first. */
    emitted: readonly unknown[];
    /** How many of them have come back, in part. */
    echoed: number;
    /** For attributes that a revision elsewhere in the layout governs: whether that has changed. */
    governed: Map<Key, boolean | undefined>;
  };
}

const GOVERNORS: [attribute: string, revision: string][] = [
  ['visible', 'layout.legend.uirevision'],
  ['hiddenlabels', 'layout.legend.uirevision'],
  ['selectedpoints', 'layout.selectionrevision'],
  ['selections', 'layout.selectionrevision'],
  ...['name', 'title', 'annotations', 'shapes'].map((name): [string, string] => [name, 'layout.editrevision']),
];

/** Whether a revision has changed; undefined if neither figure has one. */
function revised(base: unknown, theirs: unknown, path: string): boolean | undefined {
  const [before, after] = [getAt(base, path), getAt(theirs, path)];
  return before === undefined && after === undefined ? undefined : !sameSnapshots(before, after);
}

/** A type that is given on one side only may be the automatic one; the element checks that once it is resolved. */
function retyped(base: unknown, theirs: unknown): boolean {
  const types = [own(base, 'type'), own(theirs, 'type')];
  return types[0] !== types[1] && (types.includes('log') || types.every((type) => type && type !== '-'));
}

/** Arrays that say where a person has dragged things, and so outlast new data. */
const ARRANGES = /\.(node\.[xy]|columnorder|dimensions\.\d+\.(categoryarray|ticktext))$/;

function dataDiffers(a: unknown, b: unknown): boolean {
  if (a instanceof ArrayVersion || b instanceof ArrayVersion) return !sameSnapshots(a, b);
  const keys = [a, b].flatMap((node) => (isPlainObject(node) || Array.isArray(node) ? Object.keys(node) : []));
  return keys.some((key) => key !== 'selectedpoints' && dataDiffers(own(a, key), own(b, key)));
}

function mergeObjects(base: unknown, mine: unknown, theirs: unknown, place: Place): unknown {
  const { keys, merge } = place;
  if (keys[0] === 'layout' && /axis\d*$/.test(`${keys.at(-1)}`) && retyped(base, theirs)) return theirs;
  const isTrace = keys[0] === 'data' && keys.length === 2;
  const ownRevision = revised(base, theirs, 'uirevision');
  const newData = isTrace ? dataDiffers(base, theirs) : place.newData;
  const newRange = ['range', 'autorange'].some((key) => !sameSnapshots(own(base, key), own(theirs, key)));

  const result: Attributes = {};
  for (const key of new Set([theirs, mine].flatMap((node) => (node ? keysOf(node as Attributes) : [])))) {
    const governor = isTrace || (keys.length === 1 && key !== 'visible') ? merge.governed.get(key) : undefined;
    const isRevised =
      (newRange && (key === 'range' || key === 'autorange')) ||
      (isTrace && ownRevision) ||
      (governor ?? ownRevision ?? place.revised);
    const below = { keys: [...keys, key], revised: isRevised, newData: newData && key !== 'selectedpoints', merge };
    const value = mergeValues(own(base, key), own(mine, key), own(theirs, key), below);
    if (value !== undefined) result[key] = value;
  }
  const isNeeded = keysOf(result).length || typeof keys.at(-1) !== 'string' || sameSnapshots(theirs, {});
  return isNeeded ? result : undefined;
}

const isAscending = (numbers: number[]): boolean => numbers.every((number, i) => !i || numbers[i - 1] < number);

function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[], place: Place): unknown[] {
  const origins = new Pairing(base, mine).by(identityOf).by(byUid).by(byName).byContent().partners;
  const edited = new Map(origins.map((origin, index) => [origin, index]));
  const kept = origins.filter((origin) => origin >= 0);
  // A list that is as much shorter as the edited one has taken over its deletions, and positions count from there.
  const shortened = mine.length < base.length && theirs.length === mine.length;
  const sources = shortened
    ? pairShortened(base, mine, theirs, origins)
    : pairAssigned(base, theirs, place.keys[0] === 'data' && place.keys.length === 1);
  // The app may have taken over added items too.
  const added = mine.map((item, index) => (origins[index] < 0 ? item : undefined));
  const fresh = theirs.map((item, index) => (sources[index] < 0 ? item : undefined));
  const adopted = new Pairing(added, fresh).by(byUid).by(byName).byContent().partners;

  let entries = theirs.flatMap((item, index) => {
    const source = sources[index];
    if (source < 0) {
      inheritIdentity(item, mine[adopted[index]]);
      return { item, at: adopted[index] };
    }
    inheritIdentity(item, base[source]);
    const at = edited.get(source);
    if (at === undefined) return place.revised ? { item, at: -1 } : [];
    const merged = mergeValues(base[source], mine[at], item, { ...place, keys: [...place.keys, index] });
    inheritIdentity(merged, item);
    return { item: merged, at };
  });
  if (place.revised) return entries.map(({ item }) => item);

  if (!isAscending(kept) && isAscending(sources.filter((source) => source >= 0))) {
    const moved = entries.filter(({ at }) => at >= 0).sort((a, b) => b.at - a.at);
    entries = entries.map((entry) => (entry.at < 0 ? entry : moved.pop()!));
  }
  const present = new Set(entries.map(({ at }) => at));
  added.forEach((item, at) => {
    if (item === undefined || present.has(at)) return;
    const next = entries.findIndex((entry) => entry.at > at);
    entries.splice(next < 0 ? entries.length : next, 0, { item, at });
  });
  return entries.map(({ item }) => item);
}

function pairShortened(base: unknown[], mine: unknown[], theirs: unknown[], origins: number[]): number[] {
  const named = new Pairing(base, theirs).by(byUid).by(byName).partners;
  const taken = new Set(named);
  const placed = pairAssigned(mine, theirs).map((index) => origins[index] ?? -1);
  return named.map((source, index) => (source >= 0 || taken.has(placed[index]) ? source : placed[index]));
}

/** A part or a list that comes back as it was emitted is an echo: only what was edited since then is an edit. */
function echoedBase(base: unknown, theirs: unknown, { keys, merge }: Place): unknown {
  const canEcho = keys.length === 1 || (keys.length === 2 && isItemList(theirs));
  if (!canEcho || sameSnapshots(base, theirs)) return base;
  const index = echoAmong(
    merge.emitted.map((figure) => getAt(figure, keys)),
    theirs,
  );
  if (index < 0) return base;
  merge.echoed = Math.max(merge.echoed, index + 1);
  followItems(getAt(merge.emitted[index], keys), theirs, false);
  return theirs;
}

function mergeValues(assigned: unknown, mine: unknown, theirs: unknown, place: Place): unknown {
  const base = echoedBase(assigned, theirs, place);
  if (sameSnapshots(base, mine) || sameSnapshots(mine, theirs)) return theirs;
  const values = [base, mine, theirs];
  if (values.every((value) => value == null || isPlainObject(value))) return mergeObjects(base, mine, theirs, place);
  if (values.every((value) => value == null || isItemList(value)) && values.some((list) => own(list, 'length'))) {
    const [before, edited, after] = values.map((list) => (list ?? []) as unknown[]);
    const list = mergeLists(before, edited, after, place);
    return list.length || (theirs && mine) ? list : undefined;
  }
  const isData = (mine instanceof ArrayVersion || base instanceof ArrayVersion) && !ARRANGES.test(place.keys.join('.'));
  const isStale = place.revised || (place.newData && isData);
  return isStale || !sameSnapshots(base, theirs) ? theirs : mine;
}

/** Gives the merged snapshot, and how many of the `emitted` snapshots the assignment shows that the app has seen. */
export function mergeEdits(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  emitted: readonly unknown[],
): { merged: unknown; echoed: number } {
  if (base === mine && !emitted.length) return { merged: theirs, echoed: 0 };
  const governed = new Map(GOVERNORS.map(([key, path]) => [key, revised(base, theirs, path)]));
  const merge = { emitted, echoed: 0, governed };
  const place = { keys: [], revised: revised(base, theirs, 'layout.uirevision') ?? false, merge };
  return { merged: mergeValues(base, mine, theirs, place), echoed: merge.echoed };
}
