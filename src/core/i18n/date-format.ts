// Writes dates by the directives of d3-time-format, and by Plotly's `%h` and `%{n}f`.
import { timeFormatLocale, type TimeLocaleDefinition } from 'd3-time-format';
import { MINUTE } from '../data/dates.js';
import { remembering } from '../data/each.js';
import { modulo } from '../data/number.js';
import type { Formats, Locale } from './locale.js';

/** A sign for padding or a count of digits, and a letter. */
const DIRECTIVE = /%(\d(?=f)|[-_0]?)(.?)/g;
/** A language's `%c` may name its `%x` and `%X`, and nothing goes deeper. */
const MOST_NESTED = 2;

/** The digits of a second's fraction, without trailing zeros. */
function fractionOf(ms: number, digits: number): string {
  const fraction = Math.min(modulo(ms + 1e-4, 1000) / 1000, 1 - 10 ** -digits);
  return fraction.toFixed(digits).slice(2).replace(/0+$/, '') || '0';
}

/** As `+0530`. */
function writeOffset(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / MINUTE);
  return (offset < 0 ? '-' : '+') + `${100 * Math.floor(minutes / 60) + (minutes % 60)}`.padStart(4, '0');
}

/** The format with the language's own patterns in the place of `%c`, `%x` and `%X`. */
function expanded(specifier: string, formats: Formats, depth = 0): string {
  const patterns: Record<string, string | undefined> = { c: formats.dateTime, x: formats.date, X: formats.time };
  return specifier.replace(DIRECTIVE, (directive, _flag, code: string) => {
    const pattern = patterns[code];
    if (pattern === undefined) return directive;
    return depth < MOST_NESTED ? expanded(pattern, formats, depth + 1) : code;
  });
}

/** Writes the directives that d3 does not have, or that it would write in UTC. */
function withOwnDirectives(specifier: string, clock: number, date: Date, offset: number): string {
  return specifier.replace(DIRECTIVE, (directive, flag: string, code: string) => {
    if (code === 'f') return fractionOf(clock, Math.min(+flag || 6, 6));
    if (code === 'h') return date.getUTCMonth() < 6 ? '1' : '2';
    if (code === 'Z') return writeOffset(offset);
    if (code === 'Q') return `${+date - offset}`;
    return code === 's' ? `${Math.floor((+date - offset) / 1000)}` : directive;
  });
}

export function dateFormatter(formats: Formats): Locale['date'] {
  const writerFor = remembering((given) => {
    const specifier = expanded(given, formats);
    // Beside a day, many languages bend the name of the month.
    const names = /%[-_0]?[de]/.test(specifier) ? { ...formats, ...formats.besideDay } : formats;
    const { utcFormat } = timeFormatLocale(names as unknown as TimeLocaleDefinition);
    const plain = /%[-_0-9]?[fhZQs]/.test(specifier) ? undefined : utcFormat(specifier);
    return (clock: number, offset: number): string => {
      const date = new Date(Math.floor(clock + 0.05));
      return (plain ?? utcFormat(withOwnDirectives(specifier, clock, date, offset)))(date);
    };
  });
  return (clock, specifier, offset = 0) => writerFor(specifier)(clock, offset);
}
