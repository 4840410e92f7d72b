// The values of a table, and the orders of its columns and its rows.
import { isList, listOf, toNumber, type TraceContext, type Values } from '../../../entries/plugin.js';
import { fieldNames } from '../dimensions/columns.js';
import type { TableTrace } from './attributes.js';

/** Browsers cannot scroll through much more than this many rows' pixels. */
const MOST_ROWS = 500_000;
const MOST_COLUMNS = 500;
const MOST_HEADER_ROWS = 50;

export interface TableCalc {
  /** Both have one list for each column. */
  header: Values[];
  cells: Values[];
  headerRows: number;
  rows: number;
  names: string[];
}

export interface Sorting {
  column: number;
  descending: boolean;
}

const longest = (columns: Values[]): number => columns.reduce((most, { length }) => Math.max(most, length), 0);

export function readColumns({ trace }: { trace: TableTrace }, { report, data }: TraceContext): TableCalc {
  const given = Math.max(trace.header.values?.length ?? 0, trace.cells.values?.length ?? 0);
  if (given > MOST_COLUMNS) report('cells.values', `Only the first ${MOST_COLUMNS} columns are shown.`, 'error');
  const asColumn = (item: unknown): Values =>
    item === undefined || item === null ? [] : isDataList(item) ? data.values(item) : [item];
  const [header, cells] = [trace.header, trace.cells].map(({ values = [] }) =>
    listOf(Math.min(given, MOST_COLUMNS), (i) => asColumn(values[i])),
  );
  const rows = longest(cells);
  if (rows > MOST_ROWS) report('cells.values', `Only the first ${MOST_ROWS} rows are shown.`, 'error');
  if (longest(header) > MOST_HEADER_ROWS)
    report('header.values', `Only the first ${MOST_HEADER_ROWS} rows of a header are shown.`, 'error');
  cells.forEach(({ length }, i) => {
    if (length < rows)
      report(`cells.values[${i}]`, `This has ${length} values, but another column has ${rows}. The rest are blank.`);
  });
  return {
    header,
    cells,
    headerRows: Math.min(longest(header), MOST_HEADER_ROWS),
    rows: Math.min(rows, MOST_ROWS),
    names: fieldNames(
      header.map((lines) => listOf(Math.min(lines.length, MOST_HEADER_ROWS), (i) => textOf(lines[i])).join(' ')),
    ),
  };
}

/** A list, or a binary array as plotly.py writes one. */
const isDataList = (item: unknown): item is object =>
  isList(item) || (typeof item === 'object' && 'bdata' in Object(item));

export function textOf(value: unknown): string {
  if (value instanceof Date) return isNaN(+value) ? '' : value.toISOString().replace(/T00:00:00.000Z$/, '');
  if (value === undefined || value === null || Number.isNaN(value)) return '';
  return typeof value === 'object' && !isList(value) ? '' : String(value);
}

/** The index of the column at each place, from the left. `columnorder` ranks the columns. */
export function columnOrder({ columnorder = [] }: TableTrace, count: number): number[] {
  const rankOf = (column: number): number => {
    const rank = toNumber(columnorder[column]);
    return isNaN(rank) ? column : rank;
  };
  return listOf(count, (i) => i).sort((a, b) => rankOf(a) - rankOf(b));
}

/** The row at each place, from the top. Numbers come before words, and blank cells are last either way. */
export function sortedRows(values: Values, rows: number, descending: boolean, language: string): Uint32Array {
  const numbers = Float64Array.from({ length: rows }, (_, row) => toNumber(values[row]));
  const words = listOf(rows, (row) => (isNaN(numbers[row]) ? textOf(values[row]) : ''));
  const { compare } = new Intl.Collator(Intl.Collator.supportedLocalesOf(language), { numeric: true });
  const ranks = new Map([...new Set(words)].sort(compare).map((word, rank) => [word, rank]));
  const kinds = Uint8Array.from(words, (word, row) => (word ? 1 : isNaN(numbers[row]) ? 2 : 0));
  const keys = numbers.map((number, row) => (kinds[row] ? (ranks.get(words[row]) as number) : number));
  const sign = descending ? -1 : 1;
  return Uint32Array.from({ length: rows }, (_, row) => row).sort(
    (a, b) => kinds[a] - kinds[b] || sign * (keys[a] - keys[b]) || a - b,
  );
}
