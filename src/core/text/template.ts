// Fills in `%{name}`, `%{name:number format}` and `%{name|date format}`.
import { parseDate } from '../data/dates.js';
import { toNumber } from '../data/number.js';
import { isPlainObject, own } from '../figure/equal.js';
import type { Attributes } from '../figure/types.js';
import type { Locale } from '../i18n/locale.js';

const PLACEHOLDER = /%{([^\s%{}:|]*)(?:([:|])([^{}]*))?}/g;

export const keysIn = (name: string): string[] => name.split(/[.[\]]+/).filter(Boolean);
export const valueAtKeys = (root: unknown, keys: string[]): unknown => keys.reduce(own, root);

/** What a name in a template stands for: its value, how to show it where no format is given, and how its axis writes it as a date. */
export type LookUp = (name: string) => { value: unknown; label?: string; asDate?(format: string): string | undefined };

/** A name with no value is shown as `fallback`; with `false`, its placeholder stays. */
export function fillPlaceholders(template: string, lookUp: LookUp, locale: Locale, fallback: unknown = '-'): string {
  return template.replace(PLACEHOLDER, (placeholder, name: string, kind?: string, format: string = '') => {
    const { value, label, asDate } = lookUp(name);
    if (!kind && label !== undefined) return label;
    if (value === undefined || value === null || value !== value || isPlainObject(value)) {
      return label ?? (fallback === false ? placeholder : `${fallback}`);
    }
    const date = kind === '|' ? asDate?.(format) : undefined;
    if (date !== undefined) return date;
    const number = kind === ':' ? toNumber(value) : kind ? (typeof value === 'number' ? value : parseDate(value)) : NaN;
    if (!isNaN(number))
      return kind === ':' ? locale.number(number, format).replace('−', '-') : locale.date(number, format);
    return label ?? (typeof value === 'number' ? `${value}`.replace('.', locale.formats.decimal) : String(value));
  });
}

export const numberFormatsIn = (template: string): string[] =>
  [...template.matchAll(PLACEHOLDER)].filter((match) => match[2] === ':').map((match) => match[3]);

/** Looks names up in a plain object. */
export const lookUpIn =
  (values: Attributes): LookUp =>
  (name) => ({ value: valueAtKeys(values, keysIn(name)) });

/** Fills in `%{meta[0]}`, and any name that `others` has. A placeholder with no value stays. */
export function fillMeta(text: string, meta: unknown, locale: Locale, others?: Attributes): string {
  return fillPlaceholders(text, lookUpIn({ meta, ...others }), locale, false);
}

interface HasMeta {
  meta?: unknown;
}

/** A title or a name, with `%{meta}`, `%{layout.meta}` and `%{data[0].meta}` filled in. `trace` is its owner, if one is. */
export function fillTitle(
  text: string,
  { layout: { meta }, locale, traces = [] }: { layout: HasMeta; locale: Locale; traces?: readonly HasMeta[] },
  trace?: HasMeta,
): string {
  if (!text.includes('%{')) return text;
  const data = traces.map((each) => ({ meta: each.meta }));
  return fillMeta(text, trace?.meta ?? meta, locale, { layout: { meta }, data });
}
