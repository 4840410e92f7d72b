// Where the view was before the user's gestures. It is kept apart from the edits, since an echo makes those the app's.
import { set, unset } from './changes.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { identityOf } from './items.js';
import { childPath, getAt, isWithin } from './path.js';
import { openSnapshot, sameSnapshots } from './snapshot.js';
import type { Change, Source } from './types.js';

export type ViewPart = 'axes' | 'trace' | 'selection' | 'legend' | 'frame';

/** What a reset takes back. The frame that is shown stays. */
const RESET_PARTS: readonly ViewPart[] = ['axes', 'trace', 'selection', 'legend'];

/**
 * The names that gestures change, by the path under the layout of the object that has them, such as `xaxis` or
 * `polar.radialaxis`. The first key of a path also stands for its numbered kin. Those of a trace type are under
 * `data.TYPE`, where `dimensions[].range` stands for the attribute in each item of a list.
 */
export type ViewAttributes = Readonly<Record<string, readonly string[]>>;

/** Attributes of one object that go back together. */
export interface Setting {
  part: ViewPart;
  /** What the object is known by: a trace's identity, or else its path. */
  owner: unknown;
  path: string;
  names: readonly string[];
  values: unknown[];
}

interface Departure extends Setting {
  /** Ranges that gestures gave. An app that assigns one of them is undoing, not choosing a new home. */
  visited: unknown[][];
  /** Whether a person took it away from home. Until one does, a method's value is where they would start from. */
  byGesture?: boolean;
}

const MAX_VISITED = 100;

/** The paths in a trace that a name stands for. */
function pathsFor(trace: unknown, name: string): string[] {
  const [list, rest] = name.split('[]');
  const items = own(trace, list);
  return rest === undefined ? [name] : Array.isArray(items) ? items.map((_, i) => `${list}[${i}]${rest}`) : [];
}

/** The parts of the view that a trace has, each with the path of its attribute. */
export function traceViewOf(trace: unknown, view: ViewAttributes): [ViewPart, string][] {
  const ofType = (view[`data.${own(trace, 'type')}`] ?? []).flatMap((name) => pathsFor(trace, name));
  return [
    ['selection', 'selectedpoints'],
    ['legend', 'visible'],
    // A group that is hidden says so in its style.
    ...pathsFor(trace, 'transforms[].styles').map((name): [ViewPart, string] => ['legend', name]),
    ...ofType.map((name): [ViewPart, string] => ['trace', name]),
  ];
}

/** The names that gestures change in the object at a path under the layout, such as `polar2.radialaxis`. */
export function viewNamesAt(path: string, view: ViewAttributes): readonly string[] | undefined {
  const plain = path.replace(/^([^.\d]+)\d+/, '$1');
  return Object.hasOwn(view, plain) && !plain.startsWith('data.') ? view[plain] : undefined;
}

/** The object of the view that a change is in, as a path under the layout: `xaxis2`, `scene`, `geo.center`. */
export function viewPlaceOf({ path }: Change, view: ViewAttributes): string[] {
  const [root, ...keys] = path.split('.');
  const places = root === 'layout' ? keys.map((_, i) => keys.slice(0, i + 1).join('.')) : [];
  return places.filter((place, i) =>
    viewNamesAt(place, view)?.some((name) => !keys[i + 1] || isWithin(keys[i + 1], name)),
  );
}

function settingsOf(snapshot: unknown, view: ViewAttributes): Setting[] {
  const settings: Setting[] = [];
  const add = (part: ViewPart, node: unknown, path: string, names: readonly string[], owner: unknown = path): unknown =>
    settings.push({
      part,
      owner,
      path,
      names,
      values: names.map((name) => (name.includes('.') ? getAt(node, name) : own(node, name))),
    });
  const [data, layout] = [own(snapshot, 'data'), own(snapshot, 'layout')];
  for (const key of isPlainObject(layout) ? keysOf(layout) : []) {
    const stem = key.replace(/\d+$/, '');
    for (const [path, names] of Object.entries(view)) {
      if (path !== stem && !path.startsWith(`${stem}.`)) continue;
      const keys = [key, ...path.split('.').slice(1)];
      const node = keys.reduce(own, layout);
      if (node !== undefined) add('axes', node, keys.reduce(childPath, 'layout'), names);
    }
  }
  add('selection', layout, 'layout', ['selections']);
  add('legend', layout, 'layout', ['hiddenlabels']);
  add('frame', layout, 'layout', ['frame']);
  (Array.isArray(data) ? data : []).forEach((trace, index) => {
    for (const [part, name] of traceViewOf(trace, view)) add(part, trace, `data[${index}]`, [name], identityOf(trace));
  });
  return settings;
}

/** Settings by their first name and their owner. */
class Settings<T extends Setting> {
  readonly #byName = new Map<string, Map<unknown, T>>();

  constructor(settings: T[] = []) {
    for (const setting of settings) this.add(setting);
  }

  add(setting: T): void {
    const [name] = setting.names;
    this.#byName.set(name, (this.#byName.get(name) ?? new Map<unknown, T>()).set(setting.owner, setting));
  }

  find({ names, owner }: Setting): T | undefined {
    return this.#byName.get(names[0])?.get(owner);
  }

  /** Its values here. An axis that the layout does not mention has none. */
  valuesOf(setting: Setting): unknown[] | undefined {
    return this.find(setting)?.values ?? (setting.part === 'axes' ? setting.names.map(() => undefined) : undefined);
  }

  all(): T[] {
    return [...this.#byName.values()].flatMap((settings) => [...settings.values()]);
  }
}

export class ViewBaseline {
  /** What the coordinate systems count as their view. */
  attributes: ViewAttributes = {};
  #departures = new Settings<Departure>();

  /** Notes an edit. The editor's, and what a control does to traces, choose a new home and are not gone back from. */
  noteEdit(before: unknown, after: unknown, source: Source): void {
    const [earlier, later] = [before, after].map((snapshot) => new Settings(settingsOf(snapshot, this.attributes)));
    for (const setting of [...later.all(), ...earlier.all().filter((each) => !later.find(each))]) {
      const [from, to] = [earlier.valuesOf(setting), later.valuesOf(setting)];
      if (!from || !to || sameSnapshots(from, to)) continue;
      const isAxis = setting.part === 'axes';
      const departure = this.#departures.find(setting) ?? { ...setting, values: from, visited: [] };
      const isControlled = !isAxis && setting.part !== 'frame' && (source === 'control' || source === 'binding');
      if (source === 'editor' || isControlled) departure.values = to;
      else if (source !== 'api' && !departure.byGesture && !sameSnapshots(departure.values, to))
        departure.values = from;
      departure.byGesture = (departure.byGesture || source !== 'api') && !sameSnapshots(departure.values, to);
      if (isAxis || setting.part === 'frame') departure.visited = [to, ...departure.visited.slice(0, MAX_VISITED)];
      this.#departures.add(departure);
    }
  }

  /** Notes an assignment: where it changed what is shown, that is the new home. */
  noteAssignment(before: unknown, after: unknown): void {
    const departures = this.#departures.all();
    if (!departures.length) return;
    const [earlier, later] = [before, after].map((snapshot) => new Settings(settingsOf(snapshot, this.attributes)));
    this.#departures = new Settings(
      departures.filter((departure) => {
        const values = later.valuesOf(departure);
        return (
          values && [earlier.valuesOf(departure), ...departure.visited].some((seen) => sameSnapshots(seen, values))
        );
      }),
    );
  }

  /** The settings of a snapshot that are not at home, with their present values. */
  departedIn(snapshot: unknown): Setting[] {
    const now = new Settings(settingsOf(snapshot, this.attributes));
    return this.#departures.all().flatMap((departure) => {
      const values = now.valuesOf(departure);
      if (!values || sameSnapshots(values, departure.values)) return [];
      const { part, owner, path, names } = now.find(departure) ?? departure;
      return { part, owner, path, names, values: values.map((value) => openSnapshot(value)) };
    });
  }

  /** The changes that go home from a snapshot. Some may change nothing. */
  changesFrom(snapshot: unknown, parts = RESET_PARTS): Change[] {
    const now = new Settings(settingsOf(snapshot, this.attributes));
    return this.#departures.all().flatMap((departure) => {
      if (!parts.includes(departure.part) || !now.valuesOf(departure)) return [];
      const { path } = now.find(departure) ?? departure;
      return departure.names.map((name, i) => {
        const value = openSnapshot(departure.values[i]);
        return value === undefined ? unset(`${path}.${name}`) : set(`${path}.${name}`, value);
      });
    });
  }
}
