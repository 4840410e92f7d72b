// From a file's text to named columns of text: the delimiter, the header, and what lies above it.
import Papa from 'papaparse';
import { MAX_TABLE_CELLS, MAX_TABLE_COLUMNS } from '../../core/data/limits.js';
import { readDate } from './dates.js';
import { readNumber } from './numbers.js';
import type { Job } from './types.js';

export interface TextTable {
  names: string[];
  cells: string[][];
  delimiter: string;
  headerRow: number;
}

type Row = string[];
type Newline = '\n' | '\r';

/** On a tie the first wins, since commas also occur in numbers and in prose. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE = { characters: 200_000, rows: 100 };
const CHUNK = 200_000;
const MOST_TITLE_ROWS = 30;
const TOTAL = /^((grand )?totale?s?|sum|summe|gesamt|итого|合計|合计|합계):?$/i;

const UNIT =
  /^([[(].+[\])]|[%‰°]\w?|\p{Sc}|EUR|USD|[kmµc]?(g|m[²³23]?|s|l|W|Wh|V|A|Hz|Pa)|hPa|bar|min|h|t|K|ppm|\w+\/(s|h|m[²³23]?|l|kg))$/u;

const filled = (row: Row): number => row.filter((cell) => cell.trim()).length;
const isValue = (cell: string): boolean =>
  !isNaN(readNumber(cell, '.')) || !isNaN(readNumber(cell, ',')) || !!(readDate(cell, 'dmy') ?? readDate(cell, 'mdy'));

/** Papa Parse sees no quotation in `a, "b, c"`, because of the space before it. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.slice(0, SAMPLE.characters).includes(`${delimiter} "`)) return text;
  return text.replace(/"[^"]*"| +(?=")/g, (found, at: number) =>
    found[0] === ' ' && text[at - 1] === delimiter ? '' : found,
  );
}

function sampleOf(text: string, delimiter: string, newline: Newline): Row[] {
  const start = withoutPadding(text.slice(0, SAMPLE.characters), delimiter);
  const rows = Papa.parse<Row>(start, { delimiter, newline }).data;
  return rows.filter(filled).slice(0, SAMPLE.rows);
}

/** The most common number of cells in a row, and the share of rows that have it. */
function widthOf(rows: Row[]): [width: number, share: number] {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [[width, count] = [0, 0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return [width, count / (rows.length || 1)];
}

function delimiterOf(text: string, newline: Newline): string {
  const scored = DELIMITERS.map((delimiter) => {
    const rows = sampleOf(text, delimiter, newline);
    const several = rows.filter(({ length }) => length > 1);
    const [, share] = widthOf(several);
    const isOneColumn =
      delimiter === ',' && rows[0]?.length === 1 && rows.slice(1).every((row) => isValue(row.join().trim()));
    const score =
      isOneColumn || (several.length < 2 && rows[0]?.length < 2) ? 0 : (share * several.length) / rows.length;
    return { delimiter, score };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).delimiter;
}

const isHeader = (row: Row): boolean => filled(row) > 1 && !row.some((cell) => isValue(cell.trim()));

/** Over a full row of names with values under it, a row that ends in empty cells is a title, and one that repeats itself names groups. */
function isOverHeader(row: Row, below: Row[], width: number): boolean {
  const place = below.slice(0, 3).findIndex((other) => isHeader(other) && filled(other) >= width);
  if (place < 0 || row.length < width || !below[place + 1]?.some((cell) => isValue(cell.trim()))) return false;
  const names = below[place];
  const areNames = new Set(names).size >= width && !names.some((cell) => UNIT.test(cell.trim()));
  return !row[width - 1].trim() || (areNames && new Set(row).size < width);
}

/** How many of the first rows are a title or comments. */
function titleRows(rows: Row[]): number {
  const [width] = widthOf(rows.filter(({ length }) => length > 1));
  const count = rows.slice(0, MOST_TITLE_ROWS).findIndex((row, i) => {
    const hasHeaderBelow = rows.slice(i + 1, MOST_TITLE_ROWS).some(isHeader);
    if (isOverHeader(row, rows.slice(i + 1), width)) return false;
    if (/^(#|\/\/)./.test(row[0]) && filled(row) !== width) return false;
    if (filled(row) === 1 && row[0].trim() && width > 1) return row.length >= width && width < 3 && !hasHeaderBelow;
    return !(hasHeaderBelow && (row.length < width - 1 || filled(row) < width / 2));
  });
  return Math.max(count, 0);
}

/** A first row of values is data, unless they are a series of years or dates over other values. */
function isData(row: Row): boolean {
  const cells = row.map((cell) => cell.trim()).filter(Boolean);
  const isHeading = (cell: string): boolean => /^(19|20)\d\d$/.test(cell) || !!readDate(cell, 'dmy');
  const isSeries = cells.length > 1 && cells.every(isHeading);
  return row[0].trim() !== '' && cells.every(isValue) && !isSeries;
}

function uniqueNames(header: Row, width: number, { t, report }: Job): string[] {
  const given = Array.from({ length: width }, (_, i) => header[i]?.trim().replace(/\s*[\r\n]\s*/g, ' ') ?? '');
  const [reserved, taken] = [new Set(given), new Set<string>()];
  return given.map((own, i) => {
    const stem = own || t('Column {number}', { number: i + 1 });
    let name = stem;
    for (let n = 2; taken.has(name) || (name !== own && reserved.has(name)); n++) name = `${stem} (${n})`;
    taken.add(name);
    if (name !== own && header.length) {
      report(t('Column {number} has no name of its own, and is called “{name}”.', { number: i + 1, name }), {
        path: name,
      });
    }
    return name;
  });
}

/** Gives the rows a piece at a time. A piece with no whole row is tried again at twice the length, so the time stays linear. */
async function parse(
  text: string,
  delimiter: string,
  newline: Newline,
  job: Job,
  take: (rows: Row[]) => void,
): Promise<void> {
  let [start, size, lines] = [0, CHUNK, 0];
  let isBroken = false;
  while (start < text.length) {
    const isLast = start + size >= text.length;
    const parser = new Papa.Parser({ delimiter, newline });
    const { data, errors, meta } = parser.parse(text.slice(start, start + size), 0, !isLast) as Papa.ParseResult<Row>;
    // A quote that is still open at the end of a piece may be closed in the next.
    const error = errors.find(({ type, row = 0 }) => type === 'Quotes' && row < data.length);
    if (error && !isBroken) {
      const row = lines + (error.row ?? 0) + 1;
      job.report(job.t('A quotation mark in row {row} is not closed.', { row }), { severity: 'error' });
      isBroken = true;
    }
    lines += data.length;
    take(data);
    start = isLast ? text.length : start + (data.length && meta.cursor);
    size = data.length ? CHUNK : 2 * size;
    await job.breathe(start / text.length / 2);
  }
}

/** A row under the header with no value in it, over columns that hold only values, gives their units. */
function isUnitsRow([row, ...below]: Row[]): boolean {
  const holdsValues = (i: number): boolean =>
    below.some((other) => other[i]?.trim()) && below.every((other) => !other[i]?.trim() || isValue(other[i].trim()));
  const over = (row ?? []).filter((cell, i) => cell.trim() && holdsValues(i)).map((cell) => cell.trim());
  return below.length > 1 && over.some((cell) => UNIT.test(cell)) && !row.some((cell) => isValue(cell.trim()));
}

/** Throws, with the reason, if the table is too large. */
export async function readRows(source: string, headerRow: number | undefined, job: Job): Promise<TextTable> {
  const { t, report } = job;
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(source);
  const text = source.slice(declared?.[0].length ?? 0);
  const newline = /\r(?!\n)/.test(text.slice(0, SAMPLE.characters).replace(/"[^"]*"|\r+\n|\r$/g, '')) ? '\r' : '\n';
  const delimiter = declared?.[1] ?? delimiterOf(text, newline);
  const sample = sampleOf(text, delimiter, newline);
  const titles = headerRow === undefined ? titleRows(sample) : Math.max(0, headerRow - 1);
  let above = titles;
  if (above)
    report(
      t('Left out above the header: “{text}”', { text: sample.slice(0, above).flat().join(' ').trim().slice(0, 200) }),
    );
  const hasHeader = headerRow === undefined ? !sample[above] || !isData(sample[above]) : headerRow > 0;
  let header: Row | undefined = hasHeader ? undefined : [];
  if (header && headerRow === undefined) report(t('The first row holds values, so the columns are numbered.'));
  const body = sample.slice(above + 1);
  // R writes no heading over its column of row names.
  const hasRowNames =
    hasHeader &&
    body.length > 0 &&
    body.every((row) => row.length === sample[above].length + 1 && row[row.length - 1].trim()) &&
    new Set(body.map(([name]) => name)).size === body.length &&
    body.every(([name]) => !isValue(name) || delimiter === '\t');
  let hasUnits = hasHeader && isUnitsRow(body);
  if (hasUnits)
    report(
      t('Left out under the header, as it looks like units: “{text}”', {
        text: body[0].join(' ').trim().slice(0, 200),
      }),
    );

  const cells: string[][] = [];
  const uneven = { count: 0, row: 0 };
  let [length, line] = [0, declared ? 1 : 0];
  await parse(withoutPadding(text, delimiter), delimiter, newline, job, (rows) => {
    for (const row of rows) {
      line++;
      if (!row.some((cell) => cell.trim()) || above-- > 0) continue;
      while (row.length > (header?.length ?? 0) && !row[row.length - 1].trim()) row.pop();
      if (row.length > MAX_TABLE_COLUMNS || Math.max(row.length, cells.length) * length > MAX_TABLE_CELLS) {
        const limits = { columns: MAX_TABLE_COLUMNS, count: MAX_TABLE_CELLS };
        throw new Error(t('A table has at most {columns} columns and {count} cells.', limits));
      }
      while (cells.length < row.length) cells.push(Array<string>(length).fill(''));
      if (!header) {
        header = hasRowNames ? ['', ...row] : row;
        continue;
      }
      if (hasUnits) {
        hasUnits = false;
        continue;
      }
      if (header.length && row.length !== header.length && !uneven.count++) uneven.row = line;
      for (let i = 0; i < cells.length; i++) cells[i].push(row[i]?.trim() ?? '');
      length++;
    }
  });
  if (uneven.count)
    report(t('Rows with more or fewer cells than the header: {count}. The first is row {row}.', uneven));
  const last = cells[0]?.at(-1) ?? '';
  if (TOTAL.test(last)) report(t('The last row, “{name}”, looks like a total. It is kept.', { name: last }));
  return {
    names: uniqueNames(header ?? [], cells.length, job),
    cells,
    delimiter,
    headerRow: hasHeader ? titles + 1 : 0,
  };
}
