// Dates as people and spreadsheets write them.
import { formatDate, parseDate } from '../../core/data/dates.js';
import { halfWidth } from './numbers.js';

export type DateOrder = 'dmy' | 'mdy';

/** What most large files hold, and is quick to read. */
const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?Z?)?$/;
const TIME =
  /(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/]|\. ?|年)(\d\d?)(?:(?:[-/]|\. ?|月)(\d\d?)[.日]?|月)?$/;
const YEAR_LAST = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/;
const MONTH_AND_YEAR = /^(\d\d?)\/(\d{4})$/;
const DAY_THEN_NAME = /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:de )?)?(\p{L}{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(\p{L}{3,})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?,?[-/ ](\d{4}|\d\d)$/u;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const MONTH_LANGUAGES = ['nl', 'pt', 'it', 'es', 'fr', 'de', 'en-GB', 'en'];
const LONGEST_DATE = 64;

let months: Map<string, number> | undefined;

function monthNamed(name: string): number | undefined {
  months ??= new Map(
    MONTH_LANGUAGES.flatMap((tag) =>
      (['long', 'short'] as const).flatMap((month) => {
        const names = new Intl.DateTimeFormat(tag, { month, timeZone: 'UTC' });
        const nameOf = (i: number): string => names.format(Date.UTC(2000, i)).toLowerCase().replace('.', '');
        return Array.from({ length: 12 }, (_, i): [string, number] => [nameOf(i), i + 1]);
      }),
    ),
  );
  return months.get(name.toLowerCase());
}

type Part = string | number | undefined;

function partsOf(text: string, order: DateOrder): [year: Part, month: Part, day: Part] | undefined {
  let match;
  if ((match = YEAR_FIRST.exec(text))) return [match[1], match[2], match[3]];
  if ((match = YEAR_LAST.exec(text))) {
    const [, first, separator, second, year] = match;
    // 1.2.10 is a version, not a date.
    if (separator === '.' && year.length < 4 && first.length + second.length < 4) return undefined;
    return order === 'dmy' ? [year, second, first] : [year, first, second];
  }
  if ((match = MONTH_AND_YEAR.exec(text))) return [match[2], match[1], undefined];
  const words = text.replace(WEEKDAY, '');
  if ((match = NAME_THEN_DAY.exec(words))) return [match[3], monthNamed(match[1]), match[2]];
  // Without a day, two digits may be a day as well as a year.
  if ((match = DAY_THEN_NAME.exec(words)) && (match[1] || match[3].length > 2))
    return [match[3], monthNamed(match[2]), match[1]];
  return undefined;
}

const padded = (part: Part): string => `${part}`.padStart(2, '0');

/** The date as `2025-03-04`, `2025-03-04 13:30` or the like, with its offset if it has one. Undefined for anything else. */
export function readDate(cell: string, order: DateOrder): string | undefined {
  if (cell.length > LONGEST_DATE) return undefined;
  if (ISO.test(cell)) return isNaN(parseDate(cell)) ? undefined : cell.replace('T', ' ');
  const text = halfWidth(cell);
  const time = TIME.exec(text);
  const [year, month, day] = partsOf(time ? text.slice(0, time.index) : text, order) ?? [];
  if (!month) return undefined;
  const fullYear = `${year}`.length > 2 ? year : formatDate(parseDate(`${year}-01-01`)).slice(0, 4);
  let date = `${fullYear}-${padded(month)}${day ? `-${padded(day)}` : ''}`;
  if (time) {
    const [, hour, minute, second, half, zone = ''] = time;
    if (half && +hour > 12) return undefined;
    date += ` ${padded(half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour)}:${minute}`;
    date += (second ? `:${second.replace(',', '.')}` : '') + zone.replace(/UTC|GMT/i, 'Z');
  }
  return isNaN(parseDate(date)) ? undefined : date;
}
