// Values as numbers that can be compared and added, in the way that an axis would place them.
import {
  autoType,
  type DataCache,
  formatDate,
  parseDate,
  tabulate,
  toNumber,
  type Values,
} from '../../../entries/plugin.js';
import { keyOf } from './rows.js';

export interface Scale {
  type: 'linear' | 'date' | 'category';
  /** NaN for a missing value. A category counts by its first appearance. */
  numbers: ArrayLike<number>;
  numberOf(value: unknown): number;
  valueOf(number: number): unknown;
}

function categories(values: Values): Scale {
  const places = new Map<string, number>();
  const distinct: unknown[] = [];
  const numbers = tabulate(values.length, (i) => {
    const key = keyOf(values[i]);
    if (key && !places.has(key)) places.set(key, distinct.push(values[i]) - 1);
    return places.get(key) ?? NaN;
  });
  return {
    type: 'category',
    numbers,
    numberOf: (value) => places.get(keyOf(value)) ?? NaN,
    valueOf: (number) => distinct[Math.round(number)] ?? null,
  };
}

/** Most columns of dates hold each many times, and reading one takes longer than looking it up. */
function dates(values: Values): Scale {
  const known = new Map<unknown, number>();
  const numbers = tabulate(values.length, (i) => {
    let time = known.get(values[i]);
    if (time === undefined) known.set(values[i], (time = parseDate(values[i])));
    return time;
  });
  return { type: 'date', numbers, numberOf: parseDate, valueOf: (time) => formatDate(time) || null };
}

export function scaleOf(values: Values, data: DataCache): Scale {
  return data.memo(values, scaleOf, () => {
    const type = autoType(values, false);
    if (type !== 'linear') return type === 'date' ? dates(values) : categories(values);
    const numbers = ArrayBuffer.isView(values)
      ? (values as unknown as ArrayLike<number>)
      : tabulate(values.length, (i) => toNumber(values[i]));
    return { type, numbers, numberOf: toNumber, valueOf: (number) => (Number.isNaN(number) ? null : number) };
  });
}
