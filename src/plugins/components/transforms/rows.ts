// The arrays of a trace as a table, and the rows of it that are left at each step.
import {
  type Attributes,
  type DataCache,
  isDataArray,
  isList,
  isPlainObject,
  type Values,
} from '../../../entries/plugin.js';

/** Arrays that are settings, and groups in which no array has one item for each point. */
const NOT_BY_POINT =
  /^(_.*|transforms|selectedpoints|meta|colorscale|colorbar|tickvals|ticktext|categoryarray|range|constraintrange|domain|contours|geojson|node|header|cells|columnwidth|columnorder)$/;
const MOST_DEPTH = 4;

/** Stands in `rows` for a point that is missing. */
export const GAP = 0xffffffff;

export interface Rows {
  /** By path under the trace. The arrays of its transforms are among them. */
  columns: ReadonlyMap<string, Values>;
  /** Places in those columns. */
  rows: Uint32Array;
  /** For columns that sum up others: the rows of the trace's own arrays that each place stands for. */
  members?: readonly Uint32Array[];
  /** For such columns: what the members of each place have in common. */
  keys?: readonly string[];
}

/** The categories of two levels are two arrays side by side. */
const isTwoLevel = (path: string, values: Values): boolean =>
  /^[xy]$/.test(path) && values.length === 2 && isList(values[0]) && isList(values[1]);

/** Every array of a trace that has one item for each point, by its path. */
export function arraysIn(node: Attributes, data: DataCache, prefix = '', depth = 0): [string, Values][] {
  return Object.entries(node).flatMap(([key, value]): [string, Values][] => {
    const path = prefix + key;
    if (NOT_BY_POINT.test(key) || !/^\w+$/.test(key) || key.endsWith('src') || depth > MOST_DEPTH) return [];
    if (key === 'dimensions' && Array.isArray(value))
      return value.flatMap((item, i) => (isPlainObject(item) ? arraysIn(item, data, `${path}[${i}].`, depth + 1) : []));
    if (!isDataArray(value)) return isPlainObject(value) ? arraysIn(value, data, `${path}.`, depth + 1) : [];
    const values = data.values(value as object);
    return isTwoLevel(path, values) ? [0, 1].map((i) => [`${path}[${i}]`, values[i] as Values]) : [[path, values]];
  });
}

/** The rows that a column reaches. */
export const within = (rows: Uint32Array, { length }: Values): Uint32Array =>
  rows.some((row) => row >= length && row !== GAP) ? rows.filter((row) => row < length || row === GAP) : rows;

export function picked(values: Values, rows: Uint32Array): Values {
  const isNumeric = ArrayBuffer.isView(values);
  const result = isNumeric ? new Float64Array(rows.length) : new Array<unknown>(rows.length);
  for (let i = 0; i < rows.length; i++) result[i] = values[rows[i]] ?? (isNumeric ? NaN : null);
  return result;
}

/** A number and its text are one group. Missing values are a group with no name. */
export const keyOf = (value: unknown): string =>
  typeof value === 'string' ? value : value instanceof Date ? `${value.toJSON()}` : `${(value as string) ?? ''}`;

/** The rows by their keys, in order of first appearance. `keyFor` is asked once for each distinct value. */
export function grouped(rows: Uint32Array, values: Values, keyFor = keyOf): Map<string, Uint32Array> {
  const [byValue, byKey] = [new Map<unknown, number>(), new Map<string, number>()];
  const groups = new Uint32Array(rows.length);
  const sizes: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    let group = byValue.get(value);
    if (group === undefined) {
      const key = keyFor(value);
      if (!byKey.has(key)) byKey.set(key, sizes.push(0) - 1);
      byValue.set(value, (group = byKey.get(key) as number));
    }
    sizes[(groups[i] = group)]++;
  }
  const sorted = new Uint32Array(rows.length);
  let total = 0;
  const next = sizes.map((size) => (total += size) - size);
  for (let i = 0; i < rows.length; i++) sorted[next[groups[i]]++] = rows[i];
  return new Map([...byKey].map(([key, group]) => [key, sorted.subarray(next[group] - sizes[group], next[group])]));
}
