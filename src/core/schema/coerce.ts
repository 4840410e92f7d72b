// Checks one value against its attribute.
import type { DataCache } from '../data/cache.js';
import { parseColor } from '../data/color.js';
import { toNumber } from '../data/number.js';
import { isDataArray } from '../data/values.js';
import type { Attribute } from './attribute.js';
import { COLOR_SCALE_NAMES, readColorStops } from './color-stops.js';
import { didYouMean, quote } from './spelling.js';

const isNothing = (value: unknown): boolean => value === undefined || value === null;

function coerceNumber({ kind, min = -Infinity, max = Infinity }: Attribute, value: unknown): number | undefined {
  const number = toNumber(value);
  if (!(number >= min && number <= max) || (kind === 'integer' && number % 1)) return undefined;
  return kind === 'angle' && Math.abs(number) > 180 ? number - Math.round(number / 360) * 360 : number;
}

/** The value to use, or undefined when it is not allowed. Throws when a data array cannot be decoded. */
export function coerce(attribute: Attribute, value: unknown, cache: DataCache): unknown {
  const { kind, values = [], item } = attribute;
  if (attribute.extras?.includes(value) || (attribute.callable && typeof value === 'function')) return value;
  if ((attribute.perPoint || kind === 'data') && isDataArray(value)) return cache.values(value as object);
  switch (kind) {
    case 'number':
    case 'integer':
    case 'angle':
      return coerceNumber(attribute, value);
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined;
    case 'string':
      return typeof value === 'string' || Number.isFinite(value) ? String(value) : undefined;
    case 'choice':
      return values.includes(value) ? value : undefined;
    case 'flags':
      return (
        (typeof value === 'string' &&
          value
            .split('+')
            .filter((flag) => values.includes(flag))
            .join('+')) ||
        undefined
      );
    case 'color':
      return parseColor(value) && value;
    case 'colors':
      return Array.isArray(value) && value.length && value.every(parseColor) ? value : undefined;
    case 'colorscale':
      return readColorStops(value);
    case 'reference': {
      const [, stem, count] = (typeof value === 'string' && /^([a-z]+)([1-9]\d{0,5})?$/.exec(value)) || [];
      return values.includes(stem) ? (count === '1' ? stem : value) : undefined;
    }
    case 'tuple': {
      if (!isDataArray(value) || !item) return undefined;
      const given = cache.values(value as object);
      const fallback = (attribute.default ?? []) as unknown[];
      return Array.from(
        { length: Math.max(given.length, fallback.length) },
        (_, i) => (isNothing(given[i]) ? undefined : coerce(item, given[i], cache)) ?? fallback[i] ?? null,
      );
    }
    case 'any':
      return value;
  }
  return undefined;
}

const EXPECTED: Partial<Record<Attribute['kind'], string>> = {
  number: 'a number',
  integer: 'a whole number',
  angle: 'a number of degrees',
  boolean: 'true or false',
  string: 'text',
  color: 'a colour',
  colors: 'a list of colours',
  colorscale: 'the name of a colour scale, or a list of [position, colour] that rises from 0 to 1',
  data: 'an array',
  tuple: 'an array',
};
const MOST_CHOICES_LISTED = 14;

/** Why `value` is not allowed. */
export function complaint({ kind, min, max, values = [], extras = [] }: Attribute, value: unknown): string {
  const choices =
    values.slice(0, MOST_CHOICES_LISTED).map(quote).join(', ') + (values[MOST_CHOICES_LISTED] ? ' …' : '');
  const expected =
    EXPECTED[kind] ??
    (kind === 'flags'
      ? `any of ${choices} joined with '+'`
      : kind === 'choice'
        ? `one of ${choices}`
        : `an id such as ${choices} or '${values[0]}2'`);
  const limits = min === undefined ? '' : max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
  const others = extras.map((extra) => `, or ${quote(extra)}`).join('');
  const spelling = didYouMean(value, kind === 'colorscale' ? COLOR_SCALE_NAMES : [...values, ...extras]);
  return `Expected ${expected}${limits}${others}, but got ${quote(value)}.${spelling}`;
}

/** Reading no further keeps a new style quick on large data. */
const ITEMS_CHECKED = 1000;

/** The index of the first item that cannot stand for its point's value, or −1. Numbers are colours, on a scale. */
export function strayItem(attribute: Attribute, items: unknown, cache: DataCache): number {
  if (!attribute.perPoint || attribute.kind === 'string' || !Array.isArray(items)) return -1;
  const isStray = (item: unknown): unknown =>
    item && coerce(attribute, item, cache) === undefined && (attribute.kind !== 'color' || isNaN(toNumber(item)));
  return cache.memo(items, attribute, () => items.slice(0, ITEMS_CHECKED).findIndex(isStray));
}

/** The first word of a flag list that is not a flag. The others still count. */
export function strayFlag({ kind, values, extras }: Attribute, value: unknown): string | undefined {
  if (kind !== 'flags' || typeof value !== 'string' || extras?.includes(value)) return undefined;
  return value.split('+').find((flag) => !values?.includes(flag));
}
