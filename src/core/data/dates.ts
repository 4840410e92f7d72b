// Dates as Plotly writes them. They are read as written: the milliseconds are those of the same clock time in UTC.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
/** On average. */
export const YEAR = 365.25 * DAY;
export const MONTH = YEAR / 12;

/** The calendar repeats after 400 years. */
const CYCLE = 146097 * DAY;
/** The years −9999 and 9999 are the first and the last that can be written. */
export const EARLIEST = -377705116800000;
export const LATEST = 253402300799999;

const DATE =
  /^\s*(-?\d{4}|\d\d)(?:-(\d\d?)(?:-(\d\d?)(?:[ T](\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?(?:Z|[+-]\d\d(?::?\d\d)?)?)?)?)?)?\s*$/i;
const OFFSET = /:\d\d(?:\.\d+)?(?:Z|([+-])(\d\d):?(\d\d)?)\s*$/i;
/** A year of two digits lies between this many years ago and a century after that. */
const YEARS_BACK = 70;
const LONGEST_DATE = 64;

/** The start of a day, with January as month 0. Months and days may overflow, and years below 100 are what they say. */
export function startOfDay(year: number, month: number, day = 1): number {
  return year >= 0 && year < 100 ? Date.UTC(year + 400, month, day) - CYCLE : Date.UTC(year, month, day);
}

let lastDay = NaN;
let lastStart = NaN;

/** NaN for a day or a time that does not exist. Neighbours in a series mostly share their day, so that is kept. */
function fromParts(year: number, month: number, day: number, hour: number, minute: number, second: number): number {
  const key = (year * 100 + month) * 100 + day;
  if (key !== lastDay) {
    const start = startOfDay(year, month - 1, day);
    const exists = month > 0 && month < 13 && day > 0 && (day < 29 || start < startOfDay(year, month));
    [lastDay, lastStart] = [key, exists ? start : NaN];
  }
  return hour < 24 && minute < 60 && second < 60 ? lastStart + hour * HOUR + minute * MINUTE + second * SECOND : NaN;
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens < 10 && ones >= 0 && ones < 10 ? 10 * tens + ones : NaN;
}

/** The usual ISO spellings, without a regular expression. NaN for any other. */
function parseIso(text: string): number {
  const length = text.length - +(text.length > 19 && text.endsWith('Z'));
  if (text[4] !== '-' || text[7] !== '-') return NaN;
  let hour = 0;
  let minute = 0;
  let second = 0;
  if (length > 10) {
    if ((text[10] !== 'T' && text[10] !== ' ') || text[13] !== ':') return NaN;
    hour = twoDigits(text, 11);
    minute = twoDigits(text, 14);
    if (length > 16) second = text[16] === ':' ? twoDigits(text, 17) : NaN;
    if (length > 19) {
      let fraction = text[19] === '.' && length > 20 ? 0 : NaN;
      for (let i = 20; i < length; i++) {
        const digit = text.charCodeAt(i) - 48;
        fraction = digit >= 0 && digit < 10 ? 10 * fraction + digit : NaN;
      }
      second += fraction / 10 ** (length - 20);
    }
  }
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  return fromParts(year, twoDigits(text, 5), twoDigits(text, 8), hour, minute, second);
}

/** Milliseconds, or NaN. An offset from UTC is ignored, a `Date` gives its local time, and `2024` is a year. */
export function parseDate(value: unknown): number {
  if (typeof value === 'number') return value > -1e4 && value < 1e4 ? parseDate(`${value}`) : NaN;
  if (typeof value !== 'string') return value instanceof Date ? +value - value.getTimezoneOffset() * MINUTE : NaN;
  if (value.length > LONGEST_DATE) return NaN;
  const quick = parseIso(value);
  const match = isNaN(quick) && DATE.exec(value);
  if (!match) return quick;
  const [, year, month = 1, day = 1, hour = 0, minute = 0, second = 0] = match;
  const first = new Date().getFullYear() - YEARS_BACK;
  const fullYear = year.length > 2 ? +year : first + ((+year + 100 - (first % 100)) % 100);
  return fromParts(fullYear, +month, +day, +hour, +minute, +second);
}

/** How far ahead of UTC a date says that it is, in milliseconds. Undefined when it does not say. */
export function offsetOf(value: unknown): number | undefined {
  const match = typeof value === 'string' && value.length <= LONGEST_DATE && OFFSET.exec(value);
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0] = match;
  return (sign === '-' ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE);
}

/** `2024-03-01 12:30:15.1234`, without the parts at the end that are zero. Empty for NaN. */
export function formatDate(ms: number): string {
  if (isNaN(ms)) return '';
  const held = Math.max(EARLIEST, Math.min(LATEST, ms));
  const tenths = Math.round((held - Math.floor(held)) * 10);
  const iso = new Date(Math.floor(held) + +(tenths > 9)).toISOString().replace(/^-00/, '-');
  return `${iso.slice(0, -1)}${tenths % 10}`.replace('T', ' ').replace(/( 00:00)?:00\.0+$|\.?0+$/, '');
}

/** The same day and time some months on. The last days of a month count from its end, so that none overflows. */
export function addMonths(ms: number, months: number): number {
  const date = new Date(Math.floor(ms) + 3 * DAY);
  return date.setUTCMonth(date.getUTCMonth() + months) - 3 * DAY + (ms - Math.floor(ms));
}
