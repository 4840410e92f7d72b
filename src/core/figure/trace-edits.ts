// Plotly's functions that add, remove, move and extend traces, as lists of changes.
import { sliceValues } from '../data/splice.js';
import { isDataArray, readValues, type Values } from '../data/values.js';
import { splice } from './changes.js';
import { isPlainObject, own } from './equal.js';
import { getAt } from './path.js';
import type { Attributes, Change, Figure } from './types.js';

/** One trace or several. A negative index counts from the end. */
export type TraceIndices = number | readonly number[];
/** For each attribute, the new values of each trace in turn: `{y: [[1, 2], [3]]}`. */
export type NewPoints = Record<string, readonly Values[]>;
/** How many points to keep: one number, or one for each attribute and trace. */
export type MaxPoints = number | Record<string, readonly number[]>;

export function traceIndices(given: TraceIndices, count = 0): number[] {
  const indices = [given].flat().map((index) => {
    if (Number.isInteger(index) && index < count && index >= -count) return index < 0 ? index + count : index;
    throw new Error(`There is no trace ${index}: the figure has ${count}.`);
  });
  if (new Set(indices).size < indices.length) throw new Error('A trace is listed twice.');
  return indices;
}

/** Inserts traces into a list of `count`, so that they end up at the given places, or else last. */
function insertions(traces: readonly unknown[], count: number, places?: TraceIndices): Change[] {
  if (places == null) return [splice('data', count, traces)];
  const indices = traceIndices(places, count + traces.length);
  if (indices.length !== traces.length) throw new Error('There must be one new index for each trace.');
  const order = [...indices.keys()].sort((a, b) => indices[a] - indices[b]);
  return order.map((i) => splice('data', indices[i], [traces[i]]));
}

export function addTraces(figure: Figure, traces: Attributes | readonly Attributes[], at?: TraceIndices): Change[] {
  const list = [traces].flat();
  if (!list.every(isPlainObject)) throw new Error('addTraces takes a trace, or an array of traces.');
  return insertions(list, figure.data?.length ?? 0, at);
}

export function deleteTraces({ data = [] }: Figure, traces: TraceIndices): Change[] {
  const indices = traceIndices(traces, data.length).sort((a, b) => b - a);
  return indices.map((index) => splice('data', index, [], [data[index]]));
}

export function moveTraces(figure: Figure, from: TraceIndices, to?: TraceIndices): Change[] {
  const { data = [] } = figure;
  const indices = traceIndices(from, data.length);
  const rest = data.length - indices.length;
  const moved = indices.map((index) => data[index]);
  const changes = [...deleteTraces(figure, indices), ...insertions(moved, rest, to)];
  const places = to == null ? indices.map((_, i) => rest + i) : traceIndices(to, data.length);
  return places.every((place, i) => place === indices[i]) ? [] : changes;
}

/** For each array, a splice of the new points alone, and one that drops those past `maxPoints` at the other end. */
export function addPoints(
  figure: Figure,
  end: 'start' | 'end',
  points: NewPoints,
  traces: TraceIndices,
  maxPoints?: MaxPoints,
): Change[] {
  const indices = traceIndices(traces, figure.data?.length);
  if (!isPlainObject(points)) throw new Error('New points come in an object such as {y: [[1, 2]]}.');
  return Object.entries(points).flatMap(([name, lists]) => {
    if (!Array.isArray(lists) || lists.length !== indices.length || !lists.every(isDataArray)) {
      throw new Error(`${name} must hold one array of new values for each of the ${indices.length} traces.`);
    }
    return indices.flatMap((trace, i) => {
      const path = `data[${trace}].${name}`;
      const target = getAt(figure, path);
      if (!isDataArray(target)) throw new Error(`Cannot add points to ${path}, which is not an array.`);
      const old = readValues(target);
      const limit = Number((typeof maxPoints === 'object' ? own(own(maxPoints, name), i) : maxPoints) ?? NaN);
      const room = limit >= 0 ? Math.floor(limit) : Infinity;
      const given = readValues(lists[i]);
      const count = Math.min(given.length, room);
      const excess = Math.max(0, old.length + count - room);
      const [kept, dropped] = end === 'end' ? [given.length - count, 0] : [0, old.length - excess];
      const changes = [splice(path, end === 'end' ? old.length : 0, sliceValues(given, kept, kept + count))];
      const gone = sliceValues(old, dropped, dropped + excess);
      return excess ? [...changes, splice(path, end === 'end' ? 0 : dropped + count, [], gone)] : changes;
    });
  });
}
