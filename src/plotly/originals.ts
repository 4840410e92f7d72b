// The `data` and `layout` that an app has passed. plotly.js keeps the figure in those very objects, so an app may edit
// them in place before `redraw`, and some apps read the chart's edits there.
import { isList } from '../core/data/each.js';
import { applyChanges } from '../core/figure/changes.js';
import { holdsData } from '../core/figure/data-arrays.js';
import { equal, isPlainObject, keysOf, own } from '../core/figure/equal.js';
import { OVER_FRAME, withFrame } from '../core/figure/frames.js';
import type { Key } from '../core/figure/path.js';
import { copyStructure, takeSnapshot } from '../core/figure/snapshot.js';
import type { Attributes, Change, Figure } from '../core/figure/types.js';

/** `current`, with what the app has changed in its own object since that was `seen`. */
function withEdits(current: unknown, seen: unknown, now: unknown): unknown {
  if (!isPlainObject(current) || !isPlainObject(seen) || !isPlainObject(now)) return equal(seen, now) ? current : now;
  const names = new Set([current, seen, now].flatMap(keysOf));
  const entries = [...names].map((name) => [name, withEdits(own(current, name), own(seen, name), own(now, name))]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Attributes of frames that plotly.js lacks, and that plotly.py would refuse in a figure that comes back to it. */
const isPrivate = (keys: readonly Key[]): boolean => keys.at(-1) === OVER_FRAME || keys.join() === 'layout,frame';

/** Writes into `target` what differs between `before` and `after`. Data arrays are replaced, and never written to. */
function write(target: Attributes, before: unknown, after: Attributes, at: readonly Key[]): void {
  for (const name of new Set([before, after].filter(isPlainObject).flatMap(keysOf))) {
    const [keys, old, value, held] = [[...at, name], own(before, name), own(after, name), own(target, name)];
    if (old === value || isPrivate(keys)) continue;
    if (value === undefined) Reflect.deleteProperty(target, name);
    else if (isPlainObject(held) && isPlainObject(value) && !holdsData(value, keys) && !holdsData(held, keys))
      write(held, old, value, keys);
    else if (!equal(held, value)) {
      // An array that came as JSON must stay fit for it.
      const forJson = (array: object): object =>
        ArrayBuffer.isView(array) && isList(array) && !ArrayBuffer.isView(held) ? Array.from(array) : array;
      Reflect.set(target, name, takeSnapshot(value, keys, forJson));
    }
  }
}

export class Originals {
  /** The app's object for each trace of the chart, as traces are added, moved and deleted. */
  #traces: Attributes[];
  /** What each of the app's objects held when it was last looked at. */
  readonly #seen = new WeakMap<object, unknown>();
  /** The figure that was last written back, or that they gave. */
  #written: Figure = {};

  constructor(
    readonly data: Attributes[],
    readonly layout: Attributes,
    readonly writesBack: boolean,
  ) {
    this.#traces = [...data];
  }

  /** Notes what they hold now, which the chart was given as `shown`. */
  look(shown: Figure): void {
    this.#written = shown;
    this.#seen.set(this.data, [...this.data]).set(this.layout, copyStructure(this.layout, ['layout']));
    for (const trace of this.#traces) this.#see(trace);
  }

  #see(trace: Attributes): void {
    if (isPlainObject(trace)) this.#seen.set(trace, copyStructure(trace, ['data', 0]));
  }

  /** Follows an edit of the list of traces, which `changesFor` gives for any figure with the chart's `count` of them. */
  rearrange(changesFor: (figure: Figure) => Change[], count = 0): void {
    if (count !== this.#traces.length) return;
    const rearranged = (data: readonly Attributes[] = []): Attributes[] => [
      ...applyChanges({ data }, changesFor({ data })).data,
    ];
    this.#traces = rearranged(this.#traces);
    for (const trace of this.#traces) if (!this.#seen.has(trace)) this.#see(trace);
    if (this.writesBack) this.#written = { ...this.#written, data: rearranged(this.#written.data) };
  }

  /** The chart's data and layout, with the edits that the app has made in place since the last look. */
  withEditsInPlace(data: readonly Attributes[], layout: Attributes): Pick<Figure, 'data' | 'layout'> {
    const edited = (current: unknown, mine: Attributes): Attributes =>
      withEdits(current, this.#seen.get(mine), mine) as Attributes;
    if (data === this.data || data.length !== this.#traces.length) {
      this.#traces = [...data];
      return { data, layout: edited(layout, this.layout) };
    }
    const [listed, kept] = [this.#seen.get(this.data) as Attributes[], this.data].map((list) => new Set(list));
    const pairs = [
      ...this.#traces.map((mine, i) => [mine, edited(data[i], mine)]),
      ...this.data.filter((mine) => !listed.has(mine)).map((mine) => [mine, mine]),
    ].filter(([mine]) => kept.has(mine) || !listed.has(mine));
    this.#traces = pairs.map(([mine]) => mine);
    return { data: pairs.map(([, trace]) => trace), layout: edited(layout, this.layout) };
  }

  /** Writes what has changed on the chart into them, if the app has asked for that. What is frozen is left alone. */
  writeBack(figure: Figure, ranges: Attributes = {}): void {
    if (!this.writesBack) return;
    const before = this.#written;
    const { data = [], layout = {} } = (this.#written = withFrame(figure));
    // The list has changed in a way that was not followed, such as through the element itself.
    if (data.length !== this.#traces.length) this.#traces = copyStructure([...data], ['data']);
    data.forEach((trace, i) => {
      const mine = this.#traces[i];
      if (isPlainObject(trace) && isPlainObject(mine)) write(mine, before.data?.[i], trace, ['data', i]);
    });
    if (before.data !== data && Object.isExtensible(this.data)) this.data.splice(0, Infinity, ...this.#traces);
    write(this.layout, before.layout, layout, ['layout']);
    write(this.layout, undefined, ranges, ['layout']);
  }

  /** Whether they hold all of the chart's figure, so that the graph div can give them as its own. */
  get areComplete(): boolean {
    return this.writesBack && [this.data, this.layout, ...this.data].every((each) => !Object.isFrozen(each));
  }
}
