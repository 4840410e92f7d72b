// Fills in a template from one point of a trace.
import { isList } from '../core/data/each.js';
import { own } from '../core/figure/equal.js';
import { fillPlaceholders, keysIn, type LookUp, valueAtKeys } from '../core/text/template.js';
import type { PointRecord } from './points.js';
import type { Series } from './series.js';
import type { TraceContext } from './trace-type.js';

/** The item of a per-point value, or the value that all points share. */
export function itemOf(value: unknown, index: PointRecord['index']): unknown {
  if (!isList(value)) return value;
  if (typeof index === 'number') return value[index];
  const row = value[index[0]];
  return isList(row) ? row[index[1]] : undefined;
}

/** A `texttemplate` or `hovertemplate` for one point. Names are its fields, then its trace's attributes. */
export function fillTemplate(
  template: string,
  { trace, index: curveNumber, given }: Pick<Series, 'trace' | 'index' | 'given'>,
  { index, fields, labels, settings }: Pick<PointRecord, 'index' | 'fields' | 'labels' | 'settings'>,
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
    let value = valueAtKeys(fields, keys) ?? valueAtKeys(whole, keys);
    if (value === undefined) {
      // The first list on the way holds one item for each point.
      let picked = false;
      value = (name === 'id' ? ['ids'] : keys).reduce<unknown>((parent, key) => {
        const child = own(parent, key);
        if (picked || !isList(child)) return child;
        picked = true;
        return itemOf(child, index);
      }, settings ?? trace);
    }
    return { value, label: own(labels, name) as string | undefined };
  };
  return fillPlaceholders(template, lookUp, locale, fallback);
}
