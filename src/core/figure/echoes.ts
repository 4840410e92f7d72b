// The figures that edits gave out and that the app has not assigned back yet.
import { isList } from '../data/each.js';
import { fingerprint } from '../data/fingerprint.js';
import { readValues, type Values } from '../data/values.js';
import { equal, isPlainObject, keysOf, own } from './equal.js';
import { inheritIdentity } from './items.js';
import { getAt, parsePath } from './path.js';
import { ArrayVersion, takeSnapshot } from './snapshot.js';
import type { Change, Figure } from './types.js';

/** How far behind an echo may be and still be known for one. */
const MAX_EMITTED = 200;
/** Beyond this many values between them, the older figures keep only a sketch of their data. */
const MAX_KEPT_VALUES = 500_000;
/** A sketch reads this many values at each end of an array, and as many spread over it. */
const SAMPLES = 256;

/** A fingerprint of an array's length and of some of its values, at a cost that does not grow with the array. */
function sketchOf(array: object): number | undefined {
  const sample = (values: Values): unknown[] => {
    const { length } = values;
    const places =
      length <= 3 * SAMPLES
        ? Array.from({ length }, (_, i) => i)
        : Array.from({ length: SAMPLES }, (_, i) => [i, length - 1 - i, Math.floor((i * length) / SAMPLES)]).flat();
    // A date is given as JSON writes it, so that a copy through JSON has the same sketch.
    const plain = (value: unknown): unknown =>
      value instanceof Date ? value.toJSON() : isList(value) ? sample(value) : value;
    return [length, ...places.map((i) => plain(values[i]))];
  };
  try {
    return fingerprint(sample(readValues(array)), Infinity);
  } catch {
    return undefined;
  }
}

/** Stands for a data array that is no longer kept. */
class ArraySketch {
  constructor(readonly sketch: number | undefined) {}
}

const sketches = new WeakMap<ArrayVersion, ArraySketch>();

function sketchFor(version: ArrayVersion): ArraySketch {
  const sketch = sketches.get(version) ?? new ArraySketch(sketchOf(version.array));
  sketches.set(version, sketch);
  return sketch;
}

const sketched = new WeakMap<object, unknown>();

/** The snapshot with a sketch in the place of each data array. Its items keep their identities. */
function withoutData(node: unknown): unknown {
  if (node instanceof ArrayVersion) return sketchFor(node);
  if (!Array.isArray(node) && !isPlainObject(node)) return node;
  if (!sketched.has(node)) {
    const copy = Array.isArray(node)
      ? node.map(withoutData)
      : Object.fromEntries(keysOf(node).map((key) => [key, withoutData(node[key])]));
    inheritIdentity(copy, node);
    sketched.set(node, copy);
  }
  return sketched.get(node);
}

/** As `sameSnapshots`, but arrays that are too large to compare, or are no longer kept, are compared by their sketches. */
function resembles(emitted: unknown, theirs: unknown): boolean {
  if (emitted === theirs) return true;
  if (theirs instanceof ArrayVersion) {
    const isExact = emitted instanceof ArrayVersion && (emitted.size !== theirs.size || emitted.print() !== null);
    if (isExact) return emitted.equals(theirs);
    const other = emitted instanceof ArrayVersion ? sketchFor(emitted) : emitted;
    return other instanceof ArraySketch && other.sketch !== undefined && other.sketch === sketchFor(theirs).sketch;
  }
  if (Array.isArray(theirs))
    return (
      Array.isArray(emitted) &&
      emitted.length === theirs.length &&
      theirs.every((item, i) => resembles(emitted[i], item))
    );
  if (!isPlainObject(emitted) || !isPlainObject(theirs)) return equal(emitted, theirs);
  const keys = keysOf(theirs);
  return keys.length === keysOf(emitted).length && keys.every((key) => resembles(own(emitted, key), theirs[key]));
}

/**
 * Which of the emitted snapshots, oldest first, this one is a copy of, or −1. If it is like the latest, the app has
 * caught up, although an earlier state may have been the same.
 */
export function echoAmong(emitted: readonly unknown[], theirs: unknown): number {
  const last = emitted.length - 1;
  return last < 0 || resembles(emitted[last], theirs) ? last : emitted.findIndex((each) => resembles(each, theirs));
}

/** About how many values the changes have brought or copied. Appending to a typed array copies none. */
function weightOf(figure: Figure, changes: readonly Change[]): number {
  let weight = 0;
  const weigh = (array: object): number =>
    (weight += ((array as Values).length ?? 0) * ((array as Values[])[0]?.length ?? 1));
  for (const change of changes) {
    const keys = parsePath(change.path);
    const target = getAt(figure, keys);
    const isCopied = change.op !== 'splice' || (Array.isArray(target) && !isPlainObject(target[0]));
    takeSnapshot(isCopied ? target : change.value, keys, weigh);
  }
  return weight;
}

interface Emitted {
  snapshot: unknown;
  /** How many values of data it alone keeps alive. */
  weight: number;
}

export class Echoes {
  /** Oldest first. */
  readonly #emitted: Emitted[] = [];
  /** The figures themselves are not kept, since each holds its data. */
  readonly #byFigure = new WeakMap<object, Emitted>();

  get snapshots(): unknown[] {
    return this.#emitted.map(({ snapshot }) => snapshot);
  }

  /** The place of this very object among those that have not come back, or −1. */
  placeOf(figure: object): number {
    return this.#emitted.indexOf(this.#byFigure.get(figure) as Emitted);
  }

  add(figure: Figure, snapshot: Figure, changes: readonly Change[]): void {
    const emitted = this.#emitted;
    const entry = { snapshot, weight: weightOf(figure, changes) };
    this.#byFigure.set(figure, entry);
    if (emitted.push(entry) > MAX_EMITTED) emitted.shift();
    let total = emitted.reduce((sum, { weight }) => sum + weight, 0);
    for (const old of total > MAX_KEPT_VALUES ? emitted.slice(0, -2) : []) {
      if (total <= MAX_KEPT_VALUES) break;
      total -= old.weight;
      Object.assign(old, { snapshot: withoutData(old.snapshot), weight: 0 });
    }
  }

  /** Forgets the oldest so many, and gives the snapshot of the last of them. */
  settle(count: number): unknown {
    return this.#emitted.splice(0, count).at(-1)?.snapshot;
  }
}

/** An emitted snapshot that has come back, as the base for a merge. It takes each array that resembles its own from the echo. */
export function withDataOf(emitted: unknown, theirs: unknown): unknown {
  if (emitted instanceof ArraySketch || emitted instanceof ArrayVersion)
    return resembles(emitted, theirs) ? theirs : emitted;
  if (!Array.isArray(emitted) && !isPlainObject(emitted)) return emitted;
  const restored = (key: string | number): unknown => withDataOf(own(emitted, key), own(theirs, key));
  const copy = Array.isArray(emitted)
    ? emitted.map((_, i) => restored(i))
    : Object.fromEntries(keysOf(emitted).map((key) => [key, restored(key)]));
  inheritIdentity(copy, emitted);
  return copy;
}
