// `restyle`, `relayout` and `patch` as lists of changes.
import { MAX_NESTING } from '../data/limits.js';
import { toNumber } from '../data/number.js';
import { isDataArray } from '../data/values.js';
import type { Open } from './attribute-types.js';
import { set, splice, unset } from './changes.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { childPath, formatPath, getAt, isWithin, parsePath } from './path.js';
import { traceIndices, type TraceIndices } from './trace-edits.js';
import type { Change, Figure } from './types.js';

/** Values by path. Null takes an attribute back to its default, and undefined leaves it alone. */
export type Update = Open;
/** Reads the resolved figure, for the automatic end of a range whose other end is set. */
export type ReadResolved = (path: string) => unknown;

/** Giving one of these turns off the switch that would override it. */
const SWITCHES: [attribute: RegExp, name: string, off: unknown][] = [
  [/\.colorscale$/, 'autocolorscale', false],
  [/\.c(min|max)$/, 'cauto', false],
  [/\.z(min|max)$/, 'zauto', false],
  [/\.(tick0|dtick)$/, 'tickmode', 'linear'],
];
const AXIS_ATTRIBUTE = /^(layout\.(?:\w+\.)?\w+axis\d*)\.(range|autorange|type)(?:\[([01])\])?$/;
const LIST_ITEM = /^(layout\.(?:annotations|shapes|images|selections|sliders|updatemenus))\[(\d+)\]$/;

const write = (path: string, value: unknown): Change => (value === null ? unset(path) : set(path, value));

function entriesOf(update: unknown, what: string): [string, unknown][] {
  if (!isPlainObject(update)) throw new Error(`${what} takes an object, or an attribute's name and a value.`);
  return Object.entries(update).filter(([, value]) => value !== undefined);
}

/** On a log axis, annotations and images stand at powers of ten, so a change to or from one changes their numbers. */
function placesOnRetypedAxis(figure: Figure, axis: string, toLog: boolean): Change[] {
  const [, letter, number] = /^layout\.([xy])axis(\d*)$/.exec(axis) ?? [];
  const convert = (value: number): number => (toLog ? Math.log10(value) : Number((10 ** value).toPrecision(14)));
  return ['annotations', 'images'].flatMap((list) => {
    const items = letter && own(figure.layout, list);
    return (Array.isArray(items) ? items : []).flatMap((item, i) => {
      const path = `layout.${list}[${i}]`;
      // An annotation that names no axis is on the first.
      const isOnAxis = (name: string): boolean =>
        `${own(item, `${name}ref`) ?? (name === letter && list === 'annotations' ? letter : '')}`.replace(
          /^(.)1$/,
          '$1',
        ) ===
        letter + number;
      const moved = [letter, `a${letter}`]
        .filter(isOnAxis)
        .map((name) => ({ name, value: convert(toNumber(own(item, name))) }));
      return moved
        .filter(({ value }) => Number.isFinite(value))
        .map(({ name, value }) => set(`${path}.${name}`, value));
    });
  });
}

/** The changes for the attributes of one axis that bear on its range. A range is always set whole. */
function axisChanges(figure: Figure, axis: string, values: Map<string, unknown>, resolved?: ReadResolved): Change[] {
  const given = (name: string): unknown => values.get(`${axis}.${name}`);
  const shown = (name: string): unknown => resolved?.(`${axis}.${name}`) ?? getAt(figure, `${axis}.${name}`);
  const changes = given('type') === undefined ? [] : [write(`${axis}.type`, given('type'))];
  const [wasLog, isLog] = [shown('type') === 'log', given('type') === 'log'];
  if (given('type') !== undefined && wasLog !== isLog)
    changes.push(
      ...placesOnRetypedAxis(figure, axis, isLog).filter(
        ({ path }) => ![...values.keys()].some((other) => isWithin(path, other)),
      ),
    );
  let range = given('range');
  let autorange = given('autorange');
  const ends = [given('range[0]'), given('range[1]')];
  if (ends.some((end) => end !== undefined)) {
    range = ends.map((end, i) => (end === undefined ? (own(range ?? shown('range'), i) ?? null) : end));
  }

  const fixed = getAt(figure, `${axis}.range`);
  if (range === undefined && autorange === undefined && Array.isArray(fixed) && shown('type') !== given('type')) {
    // A log axis's range is in powers of ten, so it cannot stay as it is.
    const types = `${shown('type') ?? 'linear'} ${given('type')}`;
    if (types === 'log linear') range = fixed.map((end) => 10 ** end);
    else range = types === 'linear log' && fixed.every((end) => end > 0) ? fixed.map(Math.log10) : null;
  }
  if (range === undefined && autorange === false) range = shown('range');
  if (range === undefined && autorange === true) range = null;
  if (range !== undefined) changes.push(write(`${axis}.range`, range));
  if (autorange === undefined && range !== undefined) {
    autorange = range === null || (Array.isArray(range) && range.includes(null)) ? null : false;
  }
  return autorange === undefined ? changes : [...changes, write(`${axis}.autorange`, autorange)];
}

/** The changes that write values by their full paths, with the edits that each implies. */
export function writeValues(figure: Figure, entries: [string, unknown][], resolved?: ReadResolved): Change[] {
  const values = new Map(entries.map(([path, value]) => [formatPath(parsePath(path)), value]));
  const axes = new Set<string>();
  const changes: Change[] = [];
  for (const [path, value] of values) {
    const axis = AXIS_ATTRIBUTE.exec(path)?.[1];
    if (axis) axes.add(axis);
    else changes.push(write(path, value));
    for (const [attribute, name, off] of SWITCHES) {
      const other = path.replace(attribute, `.${name}`);
      if (other !== path && value !== null && !values.has(other) && getAt(figure, other)) changes.push(set(other, off));
    }
  }
  return [...changes, ...[...axes].flatMap((axis) => axisChanges(figure, axis, values, resolved))];
}

/** What a restyle writes. An array holds one value for each trace in turn. */
export function restyleEntries(figure: Figure, update: unknown, traces?: TraceIndices | null): [string, unknown][] {
  const indices = traces == null ? [...(figure.data ?? []).keys()] : traceIndices(traces, figure.data?.length);
  return entriesOf(update, 'restyle').flatMap(([name, values]) =>
    indices
      .map((trace, i): [string, unknown] => [
        `data[${trace}].${name}`,
        Array.isArray(values) ? values[i % values.length] : values,
      ])
      .filter(([, value]) => value !== undefined),
  );
}

export function relayoutEntries(update: unknown): [string, unknown][] {
  return entriesOf(update, 'relayout').map(([name, value]) => [`layout.${name.replace(/^(.axis)1\b/, '$1')}`, value]);
}

export function restyle(figure: Figure, update: Update, traces?: TraceIndices | null): Change[] {
  return writeValues(figure, restyleEntries(figure, update, traces));
}

/** As in Plotly, an object or `'add'` at `shapes[2]` inserts an item there, and null or `'remove'` removes it. */
export function relayout(figure: Figure, update: Update, resolved?: ReadResolved): Change[] {
  const additions: Extract<Change, { op: 'splice' }>[] = [];
  const removals: typeof additions = [];
  const others = relayoutEntries(update).filter(([itemPath, value]) => {
    const [, path, place] = LIST_ITEM.exec(itemPath) ?? [];
    if (!path) return true;
    const [index, item] = [Number(place), getAt(figure, itemPath)];
    if (value !== null && value !== 'remove') {
      additions.push({ op: 'splice', path, index, value: [value === 'add' ? {} : value], previous: [] });
    } else if (item !== undefined) removals.push({ op: 'splice', path, index, value: [], previous: [item] });
  });
  additions.sort((a, b) => a.index - b.index);
  removals.sort((a, b) => b.index - a.index);
  return [...additions, ...writeValues(figure, others, resolved), ...removals];
}

function leavesOf(value: unknown, path: string, depth = 0): [string, unknown][] {
  if (!isPlainObject(value) || isDataArray(value)) return [[path, value]];
  if (depth > MAX_NESTING) throw new Error(`The patch contains itself, or is nested more than ${MAX_NESTING} deep.`);
  return keysOf(value).flatMap((key) => leavesOf(value[key], childPath(path, key), depth + 1));
}

/** Merges objects deeply and traces by position. Any other array is replaced, and null removes an attribute. */
export function patch(figure: Figure, partial: Figure, resolved?: ReadResolved): Change[] {
  if (!isPlainObject(partial)) throw new Error('patch takes an object with data, layout or config.');
  const { data = [], ...rest } = partial;
  if (!Array.isArray(data)) throw new Error('The data of a patch is an array of traces.');
  const count = figure.data?.length ?? 0;
  const traces = data.slice(0, count).flatMap((trace, index) => (trace ? leavesOf(trace, `data[${index}]`) : []));
  const changes = writeValues(figure, [...traces, ...leavesOf(rest, '')], resolved);
  const added = data.slice(count).filter(Boolean);
  return added.length ? [...changes, splice('data', count, added)] : changes;
}
