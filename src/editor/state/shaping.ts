// Splitting, summing, filtering and sorting a trace, as the editor reads and writes its `transforms`.
import { DataCache } from '../../core/data/cache.js';
import { parseDate } from '../../core/data/dates.js';
import { isList } from '../../core/data/each.js';
import { isDataArray, readValues, type Values } from '../../core/data/values.js';
import { isPlainObject } from '../../core/figure/equal.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes } from '../../core/figure/types.js';
import type { EditorHints } from '../../engine/editor-hints.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import { autoType } from '../../kit/axes/auto-type.js';
import { keyOf } from '../../plugins/components/transforms/rows.js';

export type Kind = 'filter' | 'groupby' | 'aggregate' | 'sort';
const ORDER: unknown[] = ['filter', 'groupby', 'aggregate', 'sort'];

/** The `name` of a transform that the editor has added by itself, and takes away again when it no longer fits. */
export const AUTOMATIC = 'automatic';

const cache = new DataCache();

export const valuesIn = (column: unknown): Values => (isDataArray(column) ? readValues(column) : []);

export function typeOfColumn(column: unknown): 'number' | 'date' | 'text' {
  const type = isDataArray(column) && cache.memo(column as object, 'type', () => autoType(valuesIn(column), false));
  return type === 'date' ? 'date' : type === 'category' ? 'text' : 'number';
}

/** The keys that grouping gives a column's values, in order of first appearance. */
export const distinctIn = (column: unknown): string[] =>
  isDataArray(column)
    ? cache.memo(column as object, 'distinct', () => [
        ...new Set([...new Set(Array.from(valuesIn(column)))].map(keyOf)),
      ])
    : [];

export const transformsOf = ({ transforms }: Attributes): Attributes[] =>
  Array.isArray(transforms) ? transforms.filter(isPlainObject) : [];

export const transformOf = (trace: Attributes, kind: Kind): Attributes | undefined =>
  transformsOf(trace).find(({ type }) => type === kind);

export const activeOf = (trace: Attributes, kind: Kind): Attributes | undefined =>
  transformsOf(trace).find(({ type, enabled }) => type === kind && enabled !== false);

export const defined = (object: Attributes): Attributes =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** The trace with `next` in the place of `old`. Either may be missing. A new one goes where its kind belongs. */
export function withTransform(
  trace: Attributes,
  old: Attributes | undefined,
  next: Attributes | undefined,
): Attributes {
  const all = transformsOf(trace);
  const later = all.findIndex(({ type }) => ORDER.indexOf(type) > ORDER.indexOf(next?.type));
  const place = old ? all.indexOf(old) : later < 0 ? all.length : later;
  const transforms = all.toSpliced(place, old ? 1 : 0, ...(next ? [defined(next)] : []));
  return defined({ ...trace, transforms: transforms.length ? transforms : undefined });
}

export interface Roles {
  where: string;
  amount: string;
  /** The second array that says where, for a grid. */
  across?: string;
}

export const typeNameOf = ({ type }: Attributes): string => `${(type as string | undefined) ?? 'scatter'}`;

/** What the trace's type tells the editor about itself. */
export const hintsOf = (plugins: PluginSet, trace: Attributes): EditorHints =>
  plugins.traceTypes.get(typeNameOf(trace))?.editor ?? {};

/** The arrays that say where and how much, as the trace is turned. */
export function rolesOf(plugins: PluginSet, trace: Attributes): Roles {
  const { roles: { where = 'x', amount = 'y', across } = {}, horizontal } = hintsOf(plugins, trace);
  if (across) return { where, across, amount };
  const orientation = trace.orientation ?? (horizontal === 'byDefault' && 'h');
  const isTurned = where === 'x' && orientation === 'h' && horizontal !== 'never';
  return isTurned ? { where: amount, amount: where } : { where, amount };
}

/** Arrays of numbers that must be summed up with the amounts, or each group would show that of its first row. */
const BESIDE_THE_AMOUNT = ['text', 'marker.color', 'marker.colors', 'marker.size'];

export function aggregateFor(trace: Attributes, { where, across, amount }: Roles, func: string): Attributes {
  const others = BESIDE_THE_AMOUNT.filter(
    (path) => isDataArray(getAt(trace, path)) && typeOfColumn(getAt(trace, path)) === 'number',
  );
  const aggregations = [amount, ...others].map((target) => ({ target, func }));
  return defined({ type: 'aggregate', groups: where, subgroups: across, aggregations });
}

export const funcOf = (aggregate: Attributes | undefined): string | undefined =>
  getAt(aggregate, 'aggregations[0].func') as string | undefined;

/** Whether two rows have the same values in all of these columns. */
function hasRepeats(columns: Values[]): boolean {
  const seen = new Set<string>();
  for (let row = 0; row < columns[0].length; row++) {
    const key = columns.map((values) => keyOf(values[row])).join('\n');
    if (seen.has(key)) return true;
    seen.add(key);
  }
  return false;
}

function needsSum(trace: Attributes, { where, across, amount }: Roles): boolean {
  const amounts = valuesIn(trace[amount]);
  if (!amounts.length || isList(amounts[0]) || typeOfColumn(trace[amount]) !== 'number') return false;
  const keys = [where, ...(across ? [across] : [])].map((name) => valuesIn(trace[name]));
  const groups = valuesIn(activeOf(trace, 'groupby')?.groups);
  return (
    keys.every((values) => values.length && !isList(values[0])) && hasRepeats(groups.length ? [...keys, groups] : keys)
  );
}

function needsOrder(trace: Attributes, { where }: Roles): boolean {
  const isLine =
    /^scatter(gl)?$/.test(typeNameOf(trace)) && /lines/.test(`${(trace.mode as string | undefined) ?? 'lines'}`);
  if (!isLine || typeOfColumn(trace[where]) !== 'date') return false;
  const dates = valuesIn(trace[where]);
  for (let row = 0, latest = -Infinity; row < dates.length; row++) {
    const time = parseDate(dates[row]);
    if (time < latest) return true;
    if (time > latest) latest = time;
  }
  return false;
}

/** The trace with the sum and the order that its columns call for, unless the person has said otherwise. */
export function withDefaults(plugins: PluginSet, given: Attributes): Attributes {
  const roles = rolesOf(plugins, given);
  let trace = given;
  const wanted = {
    aggregate: () =>
      hintsOf(plugins, given).repeats === 'summed' && needsSum(given, roles) && aggregateFor(given, roles, 'sum'),
    sort: () => needsOrder(given, roles) && { type: 'sort', target: roles.where },
  };
  for (const kind of ['aggregate', 'sort'] as const) {
    const old = transformOf(trace, kind);
    if (old && old.name !== AUTOMATIC) continue;
    const next = wanted[kind]();
    if (old || next) trace = withTransform(trace, old, next ? { ...next, name: AUTOMATIC } : undefined);
  }
  const own = activeOf(trace, 'aggregate');
  if (own?.period && typeof own.groups === 'string' && typeOfColumn(trace[own.groups]) !== 'date')
    trace = withTransform(trace, own, { ...own, period: undefined });
  return trace;
}

/** The trace without its sum or its order. Where the editor would add one by itself, one that is turned off stays, to say no. */
export function withoutTransform(plugins: PluginSet, trace: Attributes, kind: 'aggregate' | 'sort'): Attributes {
  const old = transformOf(trace, kind);
  const isCalledFor = transformOf(withDefaults(plugins, withTransform(trace, old, undefined)), kind);
  return withTransform(trace, old, isCalledFor && { type: kind, enabled: false });
}

/** The trace's transforms for arrays that have taken other names. */
export function retargeted(trace: Attributes, from: Roles, to: Roles): Attributes {
  const names = new Map<unknown, string>([
    [from.where, to.where],
    [from.amount, to.amount],
  ]);
  const rename = (name: unknown): unknown => names.get(name) ?? name;
  const transforms = transformsOf(trace).map((transform) => {
    const { type, target, groups, aggregations } = transform;
    if (type !== 'aggregate') return defined({ ...transform, target: rename(target) });
    const renamed = Array.isArray(aggregations)
      ? aggregations.map((each) => ({ ...each, target: rename(each?.target) }))
      : aggregations;
    const subgroups = from.across || to.across ? to.across : transform.subgroups;
    return defined({ ...transform, groups: rename(groups), subgroups, aggregations: renamed });
  });
  return transforms.length ? { ...trace, transforms } : trace;
}
