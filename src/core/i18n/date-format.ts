// Writes dates by the directives of d3-time-format, in UTC, and by Plotly's `%h` and `%{n}f`.
import { DAY } from '../data/dates.js';
import { modulo } from '../data/number.js';
import type { Formats, Locale } from './locale.js';

const PADS: Record<string, string | undefined> = { '-': '', _: ' ', 0: '0' };

/** Days since the first of January. */
const dayOfYear = (date: Date): number => Math.round((+date - new Date(date).setUTCMonth(0, 1)) / DAY);

/** A number with the digits that it is padded to, or a text. */
function fieldOf(code: string, date: Date, formats: Formats): [number, number] | string | undefined {
  const [year, month, weekday, hour] = [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDay(),
    date.getUTCHours(),
  ];
  const sinceMonday = (weekday + 6) % 7;
  /** An ISO week belongs to the year of its Thursday. */
  const thursday = (): Date => new Date(+date + (3 - sinceMonday) * DAY);
  // prettier-ignore
  switch (code) {
    case 'a': return formats.shortDays[weekday];
    case 'A': return formats.days[weekday];
    case 'b': return formats.shortMonths[month];
    case 'B': return formats.months[month];
    case 'd': case 'e': return [date.getUTCDate(), 2];
    case 'g': return [thursday().getUTCFullYear() % 100, 2];
    case 'G': return [thursday().getUTCFullYear() % 10_000, 4];
    case 'h': return month < 6 ? '1' : '2';
    case 'H': return [hour, 2];
    case 'I': return [hour % 12 || 12, 2];
    case 'j': return [dayOfYear(date) + 1, 3];
    case 'L': return [date.getUTCMilliseconds(), 3];
    case 'm': return [month + 1, 2];
    case 'M': return [date.getUTCMinutes(), 2];
    case 'p': return formats.periods[+(hour >= 12)];
    case 'q': return [Math.floor(month / 3) + 1, 0];
    case 'Q': return [+date, 0];
    case 's': return [Math.floor(+date / 1000), 0];
    case 'S': return [date.getUTCSeconds(), 2];
    case 'u': return [sinceMonday + 1, 0];
    case 'U': return [Math.floor((dayOfYear(date) + 7 - weekday) / 7), 2];
    case 'V': return [Math.floor(dayOfYear(thursday()) / 7) + 1, 2];
    case 'w': return [weekday, 0];
    case 'W': return [Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7), 2];
    case 'y': return [year % 100, 2];
    case 'Y': return [year % 10_000, 4];
    case 'Z': return '+0000';
    default: return undefined;
  }
}

/** The digits of a second's fraction, without trailing zeros. */
function fractionOf(ms: number, digits: number): string {
  const fraction = Math.min(modulo(ms + 1e-4, 1000) / 1000, 1 - 10 ** -digits);
  return fraction.toFixed(digits).slice(2).replace(/0+$/, '') || '0';
}

/** A language's `%c` may name its `%x` and `%X`, and nothing goes deeper. */
const MOST_NESTED = 2;

export function dateFormatter(formats: Formats): Locale['date'] {
  const patterns: Record<string, string | undefined> = { c: formats.dateTime, x: formats.date, X: formats.time };
  const write = (ms: number, specifier: string, depth = 0): string => {
    const date = new Date(Math.floor(ms + 0.05));
    return specifier.replace(/%(\d(?=f)|[-_0]?)(.?)/g, (_, flag: string, code: string) => {
      if (code === 'f') return fractionOf(ms, Math.min(+flag || 6, 6));
      if (patterns[code] && depth < MOST_NESTED) return write(ms, patterns[code], depth + 1);
      const field = fieldOf(code, date, formats) ?? code;
      if (typeof field === 'string') return field;
      const pad = PADS[flag] ?? (code === 'e' ? ' ' : '0');
      return (field[0] < 0 ? '-' : '') + `${Math.abs(field[0])}`.padStart(field[1], pad);
    });
  };
  return (ms, specifier) => write(ms, specifier);
}
