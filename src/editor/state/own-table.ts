// The person's own table: a file that they have loaded, or the columns of a figure that they have opened.
import { isList, sameItems } from '../../core/data/each.js';
import { isDataArray, readValues } from '../../core/data/values.js';
import { set } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Change, Figure } from '../../core/figure/types.js';
import type { Table, TableOptions, TableSource } from '../table/types.js';
import { referencesIn, sourcePath, takesColumns } from './references.js';

export interface OwnTable extends Omit<Table, 'columns'> {
  columns: Record<string, unknown>;
  /** For reading the file again with other answers. */
  file?: { source: TableSource; answers: Pick<TableOptions, 'readings' | 'headerRow' | 'sheet'> };
}

/** The arrays that are offered although a figure does not name their columns. */
const UNNAMED =
  'x y z labels parents values r theta open high low close lat lon locations text marker.color marker.size'.split(' ');

/**
 * The columns that a figure holds, or nothing if it only names them. Two of one name with other values are numbered,
 * and `changes` gives the second its new name.
 */
export function tableOfFigure(figure: Figure): { table: OwnTable; changes: Change[] } | undefined {
  const columns = new Map<string, unknown>();
  function add(wanted: string, values: unknown): string {
    const isFree = (name: string): boolean =>
      !columns.has(name) || sameItems(readValues(columns.get(name)), readValues(values));
    let name = wanted;
    for (let n = 2; !isFree(name); n++) name = `${wanted} (${n})`;
    if (!columns.has(name)) columns.set(name, values);
    return name;
  }
  const references = referencesIn(figure);
  const changes = references.flatMap(({ path, names }) => {
    const values = getAt(figure, path);
    if (!isDataArray(values) || !readValues(values).length) return [];
    const columnAt = (i: number): unknown =>
      takesColumns(path)
        ? (readValues(values)[i] ?? [])
        : Array.from(readValues(values), (row) => (isList(row) ? row[i] : null));
    const given = [names].flat();
    const taken = given.map((name, i) => add(name, given.length > 1 || takesColumns(path) ? columnAt(i) : values));
    return sameItems(given, taken) ? [] : set(sourcePath(path), typeof names === 'string' ? taken[0] : taken);
  });
  (Array.isArray(figure.data) ? figure.data : []).forEach((trace, i) => {
    for (const attribute of UNNAMED) {
      const values = getAt(trace, attribute);
      if (!isDataArray(values) || getAt(trace, sourcePath(attribute)) || isList(readValues(values)[0])) continue;
      add(`${(getAt(trace, 'name') as string | undefined) ?? i + 1} · ${attribute}`, values);
    }
  });
  const table = { names: [...columns.keys()], columns: Object.fromEntries(columns), types: {}, problems: [] };
  return columns.size ? { table, changes } : undefined;
}
