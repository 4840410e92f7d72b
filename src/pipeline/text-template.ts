// Fills in `%{name}`, `%{name:number format}` and `%{name|date format}`.
import { parseDate } from '../data/dates.js';
import { isList } from '../data/each.js';
import { toNumber } from '../data/number.js';
import { isPlainObject, own } from '../figure/equal.js';
import type { Attributes } from '../figure/types.js';
import type { Locale } from '../i18n/locale.js';
import type { Series } from './plot.js';
import type { Point, TraceContext } from './trace-type.js';

const PLACEHOLDER = /%{([^\s%{}:|]*)(?:([:|])([^{}]*))?}/g;

const keysIn = (name: string): string[] => name.split(/[.[\]]+/).filter(Boolean);
const valueAt = (root: unknown, keys: string[]): unknown => keys.reduce(own, root);

/** The item of a per-point value, or the value that all points share. */
export function itemOf(value: unknown, index: Point['index']): unknown {
  if (!isList(value)) return value;
  if (typeof index === 'number') return value[index];
  const row = value[index[0]];
  return isList(row) ? row[index[1]] : undefined;
}

/** What a name in a template stands for: its value, and how to show it where no format is given. */
export type LookUp = (name: string) => { value: unknown; label?: string };

/** A name with no value is shown as `fallback`; with `false`, its placeholder stays. */
export function fillPlaceholders(template: string, lookUp: LookUp, locale: Locale, fallback: unknown = '-'): string {
  return template.replace(PLACEHOLDER, (placeholder, name: string, kind?: string, format: string = '') => {
    const { value, label } = lookUp(name);
    if (!kind && label !== undefined) return label;
    if (value === undefined || value === null || value !== value || isPlainObject(value)) {
      return label ?? (fallback === false ? placeholder : `${fallback}`);
    }
    const number = kind === ':' ? toNumber(value) : kind ? (typeof value === 'number' ? value : parseDate(value)) : NaN;
    if (!isNaN(number))
      return kind === ':' ? locale.number(number, format).replace('−', '-') : locale.date(number, format);
    return label ?? (typeof value === 'number' ? `${value}`.replace('.', locale.formats.decimal) : String(value));
  });
}

/** Looks names up in a plain object. */
export const lookUpIn =
  (values: Attributes): LookUp =>
  (name) => ({ value: valueAt(values, keysIn(name)) });

/** Titles and names may hold `%{meta[0]}`. */
export function fillMeta(text: string, meta: unknown, locale: Locale): string {
  return meta === undefined ? text : fillPlaceholders(text, lookUpIn({ meta }), locale, false);
}

/** A `texttemplate` or `hovertemplate` for one point. Names are its fields, then its trace's attributes. */
export function fillTemplate(
  template: string,
  { trace, index: curveNumber, given }: Pick<Series, 'trace' | 'index' | 'given'>,
  { index, fields, labels }: Pick<Point, 'index' | 'fields' | 'labels'>,
  { locale, layout }: Pick<TraceContext, 'locale' | 'layout'>,
  fallback?: unknown,
): string {
  const whole = {
    data: given,
    fullData: trace,
    meta: trace.meta ?? layout.meta,
    curveNumber,
    pointNumber: index,
    pointIndex: index,
  };
  const lookUp: LookUp = (name) => {
    const keys = keysIn(name);
    let value = valueAt(fields, keys) ?? valueAt(whole, keys);
    if (value === undefined) {
      // The first list on the way holds one item for each point.
      let picked = false;
      value = (name === 'id' ? ['ids'] : keys).reduce<unknown>((parent, key) => {
        const child = own(parent, key);
        if (picked || !isList(child)) return child;
        picked = true;
        return itemOf(child, index);
      }, trace);
    }
    return { value, label: own(labels, name) as string | undefined };
  };
  return fillPlaceholders(template, lookUp, locale, fallback);
}
