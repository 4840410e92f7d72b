// Dates as axes write them when no d3 format is given.
import { DAY, formatDate, HOUR, MINUTE, SECOND } from '../../core/data/dates.js';
import type { Locale } from '../../core/i18n/locale.js';
import type { Step } from './steps.js';

/** The finest part of a date that a label shows. */
export const PART = { year: 0, month: 1, day: 2, minute: 3, second: 4, fraction: 5 };

export function finestPart({ kind, size, start }: Step): number {
  if (kind) return !formatDate(start).endsWith('-01-01') ? PART.day : size % 12 ? PART.month : PART.year;
  const reaches = (unit: number, anyway: number): boolean => size >= anyway || (size >= unit && start % unit === 0);
  if (reaches(DAY, 15 * DAY)) return PART.day;
  return reaches(MINUTE, HOUR) ? PART.minute : reaches(SECOND, MINUTE) ? PART.second : PART.fraction;
}

/** A label, and the coarser part that is written only where it changes. `terse` drops a time's zeros. */
export function dateParts(ms: number, part: number, locale: Locale, terse?: boolean): string[] {
  const { year, month, dayMonth, dayMonthYear } = locale.formats;
  const write = (format: string): string => locale.date(ms + 0.05, format);
  if (part < PART.day) return [write(part ? month : year)];
  if (part === PART.day) return [write(dayMonth), write(year)];
  const clock = formatDate(ms).split(' ')[1] ?? '';
  const full = clock + '00:00:00'.slice(clock.length);
  let time =
    part === PART.fraction ? full.replace('.', locale.formats.decimal) : full.slice(0, part === PART.minute ? 5 : 8);
  if (terse && /^00:00(:00)?$/.test(time)) return [write(dayMonthYear)];
  if (terse && time.length === 8) time = time.replace(/:00$/, '');
  return [time, write(dayMonthYear)];
}

/** One date by itself, a part finer than the ticks, and never so coarse that it names another day. */
export function formatDateAlone(ms: number, tickPart: number, locale: Locale): string {
  const wholeMonth = tickPart === PART.year && formatDate(ms).endsWith('-01');
  const part = wholeMonth ? PART.month : Math.min(PART.fraction, Math.max(PART.day, tickPart + 1));
  if (part === PART.day) return locale.date(ms, locale.formats.dayMonthYear);
  return dateParts(ms, part, locale, true).reverse().join(', ');
}
