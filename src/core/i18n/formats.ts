// Number and date formats of a language, from Intl.
import { DAY } from '../data/dates.js';
import { remembering } from '../data/each.js';
import type { Formats } from './locale.js';

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** Plotly's look, which also spares English charts the cost of starting Intl. */
export const ENGLISH: Formats = {
  decimal: '.',
  thousands: ',',
  grouping: [3],
  currency: ['$', ''],
  days: DAYS,
  shortDays: DAYS.map((day) => day.slice(0, 3)),
  months: MONTHS,
  shortMonths: MONTHS.map((month) => month.slice(0, 3)),
  periods: ['AM', 'PM'],
  dateTime: '%a %b %e %X %Y',
  date: '%m/%d/%Y',
  time: '%H:%M:%S',
  year: '%Y',
  month: '%b %Y',
  dayMonth: '%b %-d',
  dayMonthYear: '%b %-d, %Y',
};

/** A Sunday in a month whose number has one digit. */
const SAMPLE = Date.UTC(2023, 0, 1);

export const formatsOf = remembering((tag): Formats => {
  if (/^en(-US)?$/.test(tag) || !Intl.DateTimeFormat.supportedLocalesOf(tag).length) return ENGLISH;
  const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });
  const names = (count: number, step: number, options: Intl.DateTimeFormatOptions): string[] => {
    const format = dates(options);
    return Array.from({ length: count }, (_, i) => format.format(SAMPLE + i * step));
  };
  const pattern = (options: Intl.DateTimeFormatOptions): string =>
    dates(options)
      .formatToParts(SAMPLE)
      .map(({ type, value }) => {
        const digits = value.length > 1 ? '%' : '%-';
        if (type === 'month') return /^\d+$/.test(value) ? `${digits}m` : '%b';
        return type === 'year' ? '%Y' : type === 'day' ? `${digits}d` : value;
      })
      .join('');
  const besideDay = (month: 'long' | 'short', alone: string[]): string[] => {
    const format = dates({ month, day: 'numeric' });
    return alone.map((name, i) => {
      const part = format.formatToParts(SAMPLE + i * 31 * DAY).find(({ type }) => type === 'month')?.value;
      return part && !/^\d+$/.test(part) ? part : name;
    });
  };
  const [months, shortMonths] = (['long', 'short'] as const).map((month) => names(12, 31 * DAY, { month }));
  const number = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(1234567890.5);
  const parts = (wanted: string): string[] => number.filter(({ type }) => type === wanted).map(({ value }) => value);
  const [last, before] = parts('integer').reverse();
  const hours = dates({ hour: 'numeric', hour12: true });
  const [year, day, month] = ['numeric', 'numeric', 'short'] as const;
  return {
    ...ENGLISH,
    decimal: parts('decimal')[0],
    thousands: parts('group')[0] ?? '',
    grouping: [last.length, ...Array<number>(9).fill(before?.length ?? 3)],
    days: names(7, DAY, { weekday: 'long' }),
    shortDays: names(7, DAY, { weekday: 'short' }),
    months,
    shortMonths,
    besideDay: { months: besideDay('long', months), shortMonths: besideDay('short', shortMonths) },
    periods: ENGLISH.periods.map(
      (period, i) =>
        hours.formatToParts(SAMPLE + (i * DAY) / 2).find(({ type }) => type === 'dayPeriod')?.value ?? period,
    ),
    dateTime: '%x %X',
    // Marks of direction between the numbers would reorder them in a label that runs from left to right.
    date: pattern({ year, month: '2-digit', day: '2-digit' }).replace(/[\u200e\u200f\u061c]/g, ''),
    year: pattern({ year }),
    month: pattern({ year, month }),
    dayMonth: pattern({ month, day }),
    dayMonthYear: pattern({ year, month, day }),
  };
});
