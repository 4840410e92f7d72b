// Attributes that name the column they came from: `xsrc` beside `x`.
import { isDataArray, readValues } from '../../core/data/values.js';
import { applyChanges, set } from '../../core/figure/changes.js';
import { isPlainObject, keysOf, own } from '../../core/figure/equal.js';
import { childPath } from '../../core/figure/path.js';
import type { Figure } from '../../core/figure/types.js';

/** Columns by name. */
export type DataSources = Readonly<Record<string, unknown>>;

/** One column's name, or several for the columns of a matrix. */
export type ColumnNames = string | readonly string[];

export interface Reference {
  /** Of the values, without `src`. */
  path: string;
  names: ColumnNames;
}

const SUFFIX = 'src';
const DEEPEST = 8;

export const sourcePath = (path: string): string => path + SUFFIX;

export function referencesIn(node: unknown, path = '', depth = 0): Reference[] {
  if (depth > DEEPEST) return [];
  if (Array.isArray(node)) {
    return isPlainObject(node[0]) ? node.flatMap((item, i) => referencesIn(item, childPath(path, i), depth + 1)) : [];
  }
  if (!isPlainObject(node)) return [];
  return keysOf(node).flatMap((key) => {
    const [value, stem] = [node[key], key.slice(0, -SUFFIX.length)];
    if (/^(_|(template|meta|customdata|config|args2?)$)/.test(key)) return [];
    if (!stem || !key.endsWith(SUFFIX)) return referencesIn(value, childPath(path, key), depth + 1);
    const names = [value].flat();
    const isNamed = names.length && names.every((name) => typeof name === 'string');
    return isNamed ? { path: childPath(path, stem), names: value as ColumnNames } : [];
  });
}

/** The cells of a table are a list of columns, where a matrix is a list of rows. */
export const takesColumns = (path: string): boolean => path.endsWith('.cells.values');

/** The column itself, or the rows that several make. Undefined unless they are all there. */
export function valuesOf(names: ColumnNames, find: (name: string) => unknown, path: string): unknown {
  const found = [names].flat().map(find);
  if (!found.every(isDataArray)) return undefined;
  if (takesColumns(path)) return found;
  if (found.length === 1) return found[0];
  const columns = found.map(readValues);
  const length = columns.reduce((longest, column) => Math.max(longest, column.length), 0);
  return Array.from({ length }, (_, row) => columns.map((column) => column[row] ?? null));
}

/** A figure in which each attribute that names a column holds it. A name that is not there leaves its values alone. */
export function dereference<F extends Figure>(figure: F, dataSources: DataSources | null | undefined): F {
  const changes = referencesIn(figure).flatMap(({ path, names }) => {
    const values = valuesOf(names, (name) => own(dataSources, name), path);
    return values ? set(path, values) : [];
  });
  return applyChanges(figure, changes);
}
