// What may be wrong with a column although every cell of it could be read.
import { currencyOf } from './numbers.js';
import type { Cell, Job, Reading } from './types.js';

const SAMPLE = 5000;
/** As a spreadsheet counts days, these are the years 1954 and 2064. */
const SERIAL_DAYS = [20_000, 60_000];
const ABOUT_TIME = /dat(e|um|a)\b|day|time|month|week|\btag\b|zeit|monat|fecha|d[ií]a\b|jour|giorno|дата|日|날짜/i;
const SHORT_YEAR = /^\d\d?[-/.]\s?\w+[-/.]\s?\d\d(?!\d)/;

/** Such as `1.1` and `1.10`: two texts that would be one number. Prices have the same number of decimals, or none. */
export function lookAlikes(cells: string[]): [string, string] | undefined {
  const given = cells.slice(0, SAMPLE).filter(Boolean);
  if (!given.every((cell) => /^\d+\.\d{1,2}$/.test(cell))) return undefined;
  const all = new Set(given);
  const longer = given.find((cell) => /\.[1-9]0$/.test(cell) && all.has(cell.slice(0, -1)));
  return longer ? [longer.slice(0, -1), longer] : undefined;
}

/** Two-digit years are put within a hundred years of each other, whatever the present year is. */
export function inOneCentury(name: string, cells: string[], values: Cell[], { t, report }: Job): Cell[] {
  if (!cells.some((cell, row) => row < SAMPLE && SHORT_YEAR.test(cell))) return values;
  const yearAt = (row: number): number => (SHORT_YEAR.test(cells[row]) ? parseInt(`${values[row]}`) : NaN);
  const years = [...new Set(values.map((_, row) => yearAt(row)))].filter(Number.isFinite).sort((a, b) => a - b);
  const gaps = years.map((year, i) => year - (years[i - 1] ?? years[years.length - 1] - 100));
  // The widest gap between the years is where the century turns. Those after it belong to the one before.
  const turn = years[gaps.indexOf(Math.max(...gaps))];
  if (turn === years[0]) return values;
  const last = years[years.indexOf(turn) - 1];
  report(
    t('Column “{name}” has years of two digits, which are read as {from} to {to}.', {
      name,
      from: `${turn - 100}`,
      to: `${last}`,
    }),
    { path: name },
  );
  return values.map((value, row) => (yearAt(row) >= turn ? `${yearAt(row) - 100}${`${value}`.slice(4)}` : value));
}

export function reportDoubts(
  name: string,
  cells: string[],
  values: Cell[],
  reading: Reading,
  { t, report }: Job,
): void {
  const currencies = new Set<string>();
  for (const cell of cells) currencies.add(currencyOf(cell));
  currencies.delete('');
  if (currencies.size > 1)
    report(
      t('Column “{name}” mixes currencies: {signs}. Its numbers are not converted.', {
        name,
        signs: [...currencies].slice(0, 5).join(' '),
      }),
      { path: name, choices: [reading] },
    );
  const numbers = values.slice(0, SAMPLE).filter((value) => typeof value === 'number');
  const isInRange = numbers.length > 0 && numbers.every((day) => day >= SERIAL_DAYS[0] && day <= SERIAL_DAYS[1]);
  const isSeries =
    numbers.length > 3 &&
    numbers.every((day, i) => Number.isInteger(day) && (!i || (day > numbers[i - 1] && day - numbers[i - 1] <= 31)));
  if (isInRange && !currencies.size && (ABOUT_TIME.test(name) || isSeries))
    report(
      t('Column “{name}”: numbers such as {value} may be a spreadsheet’s dates.', { name, value: `${numbers[0]}` }),
      { path: name, choices: [reading, 'serial'] },
    );
}
