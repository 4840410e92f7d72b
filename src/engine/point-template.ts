// Fills in a template from one point of a trace.
import { isList } from '../core/data/each.js';
import { meantItem } from '../core/data/number.js';
import { own } from '../core/figure/equal.js';
import { fillPlaceholders, keysIn, type LookUp, valueAtKeys } from '../core/text/template.js';
import type { Units } from './axis-types.js';
import type { PointRecord } from './points.js';
import type { Series } from './series.js';
import type { TraceContext } from './trace-type.js';

/** The item of a per-point value, or the value that all points share. */
export function itemOf(value: unknown, index: PointRecord['index']): unknown {
  if (!isList(value)) return value;
  if (typeof index === 'number') return meantItem(value, index);
  const row = value[index[0]];
  return isList(row) ? meantItem(row, index[1]) : undefined;
}

/** A `texttemplate` or `hovertemplate` for one point. Names are its fields, then its trace's attributes. */
export function fillTemplate(
  template: string,
  {
    trace,
    index: curveNumber,
    given,
    units = {},
  }: Pick<Series, 'trace' | 'index' | 'given'> & Partial<Pick<Series, 'units'>>,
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
    // A field that is on no axis of its own, such as a bar's base, is a time in the zone of the trace's axes.
    const zoned = [own(units, name) as Units | undefined, ...Object.values(units)].find((each) => each?.zone);
    const asDate = (format: string): string | undefined => {
      const instant = zoned?.position(value) ?? NaN;
      const offset = zoned?.zone?.offsetAt(instant) ?? 0;
      return isNaN(instant) ? undefined : locale.date(instant + offset, format, offset);
    };
    return { value, label: own(labels, name) as string | undefined, asDate };
  };
  return fillPlaceholders(template, lookUp, locale, fallback);
}
