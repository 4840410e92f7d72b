// Where the view was before the user's gestures. It is kept apart from the edits, since an echo makes those the app's.
import { set, unset } from './changes.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { identityOf } from './items.js';
import { childPath } from './path.js';
import { openSnapshot, same } from './snapshot.js';
import type { Change, Source } from './types.js';

export type ViewPart = 'axes' | 'selection' | 'legend';

/** Attributes of one object that go back together. */
interface Setting {
  part: ViewPart;
  /** What the object is known by: a trace's identity, or else its path. */
  owner: unknown;
  path: string;
  names: string[];
  values: unknown[];
}

interface Departure extends Setting {
  /** Ranges that gestures gave. An app that assigns one of them is undoing, not choosing a new home. */
  visited: unknown[][];
  /** Whether a person took it away from home. Until one does, a method's value is where they would start from. */
  byGesture?: boolean;
}

const AXIS_NAMES = ['range', 'autorange', 'rotation', 'angle'];
const MAX_VISITED = 100;

function settingsOf(snapshot: unknown): Setting[] {
  const settings: Setting[] = [];
  const add = (part: ViewPart, node: unknown, path: string, names: string[], owner: unknown = path): unknown =>
    settings.push({ part, owner, path, names, values: names.map((name) => own(node, name)) });
  function addAxes(node: unknown, path: string): void {
    for (const key of isPlainObject(node) ? keysOf(node) : []) {
      if (/^(x|y|radial|angular)axis\d*$/.test(key)) add('axes', own(node, key), childPath(path, key), AXIS_NAMES);
      else if (/^polar\d*$/.test(key)) addAxes(own(node, key), childPath(path, key));
    }
  }
  const [data, layout] = [own(snapshot, 'data'), own(snapshot, 'layout')];
  addAxes(layout, 'layout');
  add('selection', layout, 'layout', ['selections']);
  add('legend', layout, 'layout', ['hiddenlabels']);
  (Array.isArray(data) ? data : []).forEach((trace, index) => {
    add('selection', trace, `data[${index}]`, ['selectedpoints'], identityOf(trace));
    add('legend', trace, `data[${index}]`, ['visible'], identityOf(trace));
  });
  return settings;
}

/** Settings by part and owner. */
class Settings<T extends Setting> {
  readonly #parts = { axes: new Map<unknown, T>(), selection: new Map<unknown, T>(), legend: new Map<unknown, T>() };

  constructor(settings: T[] = []) {
    for (const setting of settings) this.add(setting);
  }

  add(setting: T): void {
    this.#parts[setting.part].set(setting.owner, setting);
  }

  find({ part, owner }: Setting): T | undefined {
    return this.#parts[part].get(owner);
  }

  /** Its values here. An axis that the layout does not mention has none. */
  valuesOf(setting: Setting): unknown[] | undefined {
    return this.find(setting)?.values ?? (setting.part === 'axes' ? AXIS_NAMES.map(() => undefined) : undefined);
  }

  all(): T[] {
    return Object.values(this.#parts).flatMap((settings) => [...settings.values()]);
  }
}

export class Home {
  #departures = new Settings<Departure>();

  /** Notes an edit. The editor's, and what a control does to traces, choose a new home and are not gone back from. */
  noteEdit(before: unknown, after: unknown, source: Source): void {
    const [earlier, later] = [before, after].map((snapshot) => new Settings(settingsOf(snapshot)));
    for (const setting of [...later.all(), ...earlier.all().filter((each) => !later.find(each))]) {
      const [from, to] = [earlier.valuesOf(setting), later.valuesOf(setting)];
      if (!from || !to || same(from, to)) continue;
      const isAxis = setting.part === 'axes';
      const departure = this.#departures.find(setting) ?? { ...setting, values: from, visited: [] };
      if (source === 'editor' || (!isAxis && (source === 'control' || source === 'binding'))) departure.values = to;
      else if (source !== 'api' && !departure.byGesture) departure.values = from;
      departure.byGesture = (departure.byGesture || source !== 'api') && !same(departure.values, to);
      if (isAxis) departure.visited = [to, ...departure.visited.slice(0, MAX_VISITED)];
      this.#departures.add(departure);
    }
  }

  /** Notes an assignment: where it changed what is shown, that is the new home. */
  noteAssignment(before: unknown, after: unknown): void {
    const departures = this.#departures.all();
    if (!departures.length) return;
    const [earlier, later] = [before, after].map((snapshot) => new Settings(settingsOf(snapshot)));
    this.#departures = new Settings(
      departures.filter((departure) => {
        const values = later.valuesOf(departure);
        return values && [earlier.valuesOf(departure), ...departure.visited].some((seen) => same(seen, values));
      }),
    );
  }

  /** The changes that go home from a snapshot. Some may change nothing. */
  changesFrom(snapshot: unknown, parts?: readonly ViewPart[]): Change[] {
    const now = new Settings(settingsOf(snapshot));
    return this.#departures.all().flatMap((departure) => {
      if (parts?.includes(departure.part) === false || !now.valuesOf(departure)) return [];
      const { path } = now.find(departure) ?? departure;
      return departure.names.map((name, i) => {
        const value = openSnapshot(departure.values[i]);
        return value === undefined ? unset(`${path}.${name}`) : set(`${path}.${name}`, value);
      });
    });
  }
}
