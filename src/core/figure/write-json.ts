import { isBinaryArray } from '../data/binary.js';
import { formatDate, parseDate } from '../data/dates.js';
import { isDataArray, readValues } from '../data/values.js';
import { own } from './equal.js';
import type { Attributes, Figure } from './types.js';

/** A figure, or a part of it, as JSON that draws the same: data arrays of every form become plain lists. */
export function jsonOf(part: unknown, { layout }: Figure): string | undefined {
  // Without a time zone a `Date` is drawn at the machine's time, whereas JSON would write it in UTC.
  const isZoned = Object.values(layout ?? {}).some((axis) => own(axis, 'timezone'));
  return JSON.stringify(part, function (this: Attributes, key, value) {
    if (this[key] instanceof Date && !isZoned) return formatDate(parseDate(this[key])) || null;
    if (typeof value === 'bigint') return Number(value);
    return isDataArray(value) && !Array.isArray(value) && !isBinaryArray(value) ? Array.from(readValues(value)) : value;
  });
}
