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
}

type Row = string[];
type Newline = '\n' | '\r';

/** On a tie the first wins, since commas also occur in numbers and in prose. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE = { characters: 200_000, rows: 100 };
const CHUNK = 200_000;
const MOST_TITLE_ROWS = 30;
const TOTAL = /^((grand )?totale?s?|sum|summe|gesamt|итого|合計|合计|합계):?$/i;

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

/** How many of the first rows are a title or comments. */
function titleRows(rows: Row[]): number {
  const [width] = widthOf(rows.filter(({ length }) => length > 1));
  const isHeader = (row: Row): boolean => filled(row) > 1 && !row.some((cell) => isValue(cell.trim()));
  const count = rows.slice(0, MOST_TITLE_ROWS).findIndex((row, i) => {
    const hasHeaderBelow = rows.slice(i + 1, MOST_TITLE_ROWS).some(isHeader);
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

/** Gives the rows a chunk at a time. */
function parse(
  text: string,
  delimiter: string,
  newline: Newline,
  job: Job,
  take: (rows: Row[]) => void,
): Promise<void> {
  let lines = 0;
  let isBroken = false;
  return new Promise((complete, fail) => {
    const chunk = ({ data, errors, meta }: Papa.ParseResult<Row>, parser: Papa.Parser): void => {
      // A quote that is still open at the end of a chunk may be closed in the next.
      const error = errors.find(({ type, row = 0 }) => type === 'Quotes' && row < data.length);
      if (error && !isBroken) {
        const row = lines + (error.row ?? 0) + 1;
        job.report(job.t('A quotation mark in row {row} is not closed.', { row }), { severity: 'error' });
        isBroken = true;
      }
      lines += data.length;
      parser.pause();
      Promise.resolve(data)
        .then(take)
        .then(() => job.breathe(meta.cursor / text.length / 2))
        .then(() => parser.resume())
        .catch(fail);
    };
    // Papa Parse reads a string in chunks too, though its types do not say so.
    Papa.parse<Row>(text, {
      delimiter,
      newline,
      chunkSize: CHUNK,
      chunk,
      complete: () => complete(),
    } as Papa.ParseConfig<Row>);
  });
}

/** Throws, with the reason, if the table is too large. */
export async function readRows(source: string, job: Job): Promise<TextTable> {
  const { t, report } = job;
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(source);
  const text = source.slice(declared?.[0].length ?? 0);
  const newline = /\r(?!\n)/.test(text.slice(0, SAMPLE.characters).replace(/"[^"]*"|\r+\n|\r$/g, '')) ? '\r' : '\n';
  const delimiter = declared?.[1] ?? delimiterOf(text, newline);
  const sample = sampleOf(text, delimiter, newline);
  let above = titleRows(sample);
  if (above)
    report(
      t('Left out above the header: “{text}”', { text: sample.slice(0, above).flat().join(' ').trim().slice(0, 200) }),
    );
  let header: Row | undefined = sample[above] && isData(sample[above]) ? [] : undefined;
  if (header) report(t('The first row holds values, so the columns are numbered.'));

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
        header = row;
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
  return { names: uniqueNames(header ?? [], cells.length, job), cells, delimiter };
}
