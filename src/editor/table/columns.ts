// Decides whether a column holds numbers, dates or text, and reads it so.
import { DAY, formatDate } from '../../core/data/dates.js';
import { readDate } from './dates.js';
import { lookAlikes } from './doubts.js';
import { type DecimalMark, isCode, readNumber } from './numbers.js';
import type { Cell, ColumnType, Job, Reading } from './types.js';

const MISSING = /^(|n\/?a|#n\/a|#na|nan|nat|null|\\n|<na>|#(div\/0|value|num|ref|null)!)$/i;
/** Among numbers or dates these stand for nothing too, but among words they are words. */
const ALSO_MISSING = /^([-–—.?]{1,3}|…|n\.a\.|none|nil|missing)$/i;
/** So do these, in some languages. Since they are less usual, reading them so is reported. */
const ABBREVIATED = /^(k\. ?a\.?|n\. ?[bcdv]\.|s\. ?o\.|s\/d|н\/д)$/i;
const READINGS = ['.', ',', 'dmy', 'mdy'] as const;
const SLICE = 5000;

/** A column in which no more cells than this are something else may be meant as numbers or dates. */
const mostStrays = (count: number): number => Math.max(count / 5, count > 2 ? 1 : 0);

type Typed = (typeof READINGS)[number];

export interface Survey {
  /** Cells that are not missing. */
  count: number;
  hasCode: boolean;
  /** For each reading, how many cells it cannot read, and the first of them. */
  misses: Record<Typed, { count: number; first: number }>;
  /** The first cell that two readings read differently. */
  twofold?: string;
}

const isNumeric = (reading: Reading): reading is DecimalMark => reading === '.' || reading === ',';
const isMissing = (cell: string): boolean => MISSING.test(cell) || ALSO_MISSING.test(cell) || ABBREVIATED.test(cell);

export const typeOf = (reading: Reading): ColumnType =>
  reading === 'text' ? 'text' : isNumeric(reading) ? 'number' : 'date';

/** The day that a spreadsheet counts from. */
const SERIAL_START = Date.UTC(1899, 11, 30);

function read(cell: string, reading: Exclude<Reading, 'text'>): Cell {
  if (reading === 'serial')
    return formatDate(SERIAL_START + 1000 * Math.round((readNumber(cell.replace(',', '.'), '.') * DAY) / 1000)) || null;
  if (!isNumeric(reading)) return readDate(cell, reading) ?? null;
  const number = readNumber(cell, reading);
  return isNaN(number) ? null : number;
}

export async function survey(cells: string[], job: Job): Promise<Survey> {
  const misses = Object.fromEntries(READINGS.map((reading) => [reading, { count: 0, first: -1 }])) as Survey['misses'];
  const result: Survey = { count: 0, hasCode: false, misses };
  const values: Cell[] = [];
  for (let row = 0; row < cells.length; row++) {
    if (row % SLICE === 0) await job.breathe();
    const cell = cells[row];
    if (isMissing(cell)) continue;
    result.count++;
    result.hasCode ||= isCode(cell);
    const hopeless = SLICE + mostStrays(result.count);
    for (let i = 0; i < READINGS.length; i++) {
      const miss = misses[READINGS[i]];
      const isSkipped = miss.count > hopeless || (i > 1 && (values[0] ?? values[1]) !== null);
      values[i] = isSkipped ? null : read(cell, READINGS[i]);
      if (values[i] === null && !miss.count++) miss.first = row;
    }
    if (values[0] !== values[1] || values[2] !== values[3]) result.twofold ??= cell;
  }
  return result;
}

/** The readings that read every cell. */
export const fitting = ({ count, hasCode, misses }: Survey): Typed[] =>
  READINGS.filter((reading) => count && !hasCode && !misses[reading].count);

/** Whether an answer that was given for another file can stand for this one. */
export function suits(reading: Reading, { misses, count }: Survey): boolean {
  const fewest = Math.min(...READINGS.map((each) => misses[each].count));
  if (reading === 'text') return true;
  const own = reading === 'serial' ? Math.min(misses['.'].count, misses[','].count) : misses[reading].count;
  return own === fewest && own <= mostStrays(count);
}

export interface Hints {
  delimiter: string;
  /** The readings that other columns of the file leave no doubt about. */
  proven: Set<Reading>;
}

function settle(name: string, [one, other]: Typed[], value: string, { delimiter, proven }: Hints, job: Job): Reading {
  const { t, report } = job;
  if (proven.has(one) !== proven.has(other)) return proven.has(one) ? one : other;
  const about = { path: name, choices: [one, other] };
  if (!isNumeric(one)) {
    // Nobody writes the month first with dots.
    if (/^\d+\./.test(value)) return 'dmy';
    report(t('Column “{name}”: in {value}, the day or the month may come first.', { name, value }), about);
    return 'text';
  }
  const hasPoint = value.includes('.');
  if (delimiter === ',' || (hasPoint && delimiter !== ';')) return '.';
  report(t('Column “{name}”: in {value}, the mark may separate decimals or thousands.', { name, value }), about);
  // Semicolons are what spreadsheets write where the comma is the decimal mark.
  return delimiter === ';' ? ',' : '.';
}

/** Reports what the file leaves open. */
export function chooseReading(name: string, cells: string[], found: Survey, hints: Hints, job: Job): Reading {
  const { t, report } = job;
  const fits = fitting(found);
  const [one, other] = (fits.includes('.') && lookAlikes(cells)) || [];
  if (other) {
    const values = { name, one: one as string, other };
    report(t('Column “{name}” is read as text, since {one} and {other} would be one number.', values), {
      path: name,
      choices: ['.'],
    });
    return 'text';
  }
  if (fits.length > 1 && found.twofold) return settle(name, fits, found.twofold, hints, job);
  if (fits.length || found.hasCode || !found.count) return fits[0] ?? 'text';
  const fewest = Math.min(...READINGS.map((reading) => found.misses[reading].count));
  const choices = READINGS.filter((reading) => found.misses[reading].count === fewest);
  if (fewest <= mostStrays(found.count)) {
    const { first } = found.misses[choices[0]];
    const values = { name, value: cells[first].slice(0, 40), row: first + 1 };
    report(t('Column “{name}” is read as text, because of “{value}” in row {row}.', values), { path: name, choices });
  }
  return 'text';
}

/** Reports the cells that a reading chosen by the person cannot read. */
export async function convert(name: string, cells: string[], reading: Reading, job: Job): Promise<Cell[]> {
  const { t, report } = job;
  // Among codes of countries or regions, NA is Namibia or North America.
  const hasCodes = reading === 'text' && cells.every((cell) => /^([A-Z]{2,5})?$/.test(cell)) && new Set(cells).size > 1;
  /** The first word that stands in for a number or a date. */
  let word: string | undefined;
  const values: Cell[] = [];
  let count = 0;
  for (let row = 0; row < cells.length; row++) {
    if (row % SLICE === 0) await job.breathe();
    const cell = cells[row];
    if (reading === 'text') values.push((hasCodes ? !cell : MISSING.test(cell)) ? null : cell.replaceAll('\r\n', '\n'));
    else if (values[values.push(read(cell, reading)) - 1] === null) {
      if (!isMissing(cell)) count++;
      else if (ABBREVIATED.test(cell)) word ??= cell;
    }
  }
  if (word)
    report(t('Column “{name}”: “{value}” is taken for a missing value.', { name, value: word }), { path: name });
  if (count)
    report(t('Column “{name}”: cells that cannot be read and are left empty: {count}.', { name, count }), {
      path: name,
    });
  return values;
}
