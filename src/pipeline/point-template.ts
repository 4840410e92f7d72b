// Fills in a template from one point of a trace.
import { isList } from '../data/each.js';
import { own } from '../figure/equal.js';
import type { Series } from './plot.js';
import type { Point, TraceContext } from './trace-type.js';
import { keysIn, valueAt, type LookUp, fillPlaceholders } from './text-template.js';

/** The item of a per-point value, or the value that all points share. */
export function itemOf(value: unknown, index: Point['index']): unknown {
  if (!isList(value)) return value;
  if (typeof index === 'number') return value[index];
  const row = value[index[0]];
  return isList(row) ? row[index[1]] : undefined;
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
