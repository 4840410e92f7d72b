// The chart types to choose from, and what becomes of a trace when its type changes.
import { DataCache } from '../../core/data/cache.js';
import { isDataArray } from '../../core/data/values.js';
import { isPlainObject, keysOf } from '../../core/figure/equal.js';
import { overlay } from '../../core/figure/overlay.js';
import type { Attributes } from '../../core/figure/types.js';
import { coerce } from '../../core/schema/coerce.js';
import { CHART_GROUPS, type ChartKind } from '../../engine/editor-hints.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import type { TraceType } from '../../engine/trace-type.js';
import { sourcePath } from './references.js';
import { retargeted, type Roles, rolesOf, transformOf, typeNameOf, withTransform } from './shaping.js';
import { childOf, isAttribute, type SchemaNode } from './schema.js';
import { CHARTS } from '../../generated/charts.js';

export interface OfferedChart extends ChartKind {
  id: string;
  /** The trace type that draws it. */
  type: string;
}

/** The gallery of charts, from all the trace types that the chart knows, loaded or not. */
export function chartsOf({ known }: PluginSet): OfferedChart[] {
  const charts = known.flatMap(({ name, charts = CHARTS[name] ?? [] }) =>
    charts.map((chart) => ({ id: name, ...chart, type: name })),
  );
  return CHART_GROUPS.flatMap((wanted) => charts.filter(({ group = 'other' }) => group === wanted));
}

/** The id of the chart that a resolved trace is. */
export function kindOf(plugins: PluginSet, trace: Attributes): string {
  const type = plugins.traceTypes.get(`${trace.type}`);
  return type?.editor?.chartOf?.(trace) ?? type?.name ?? `${trace.type}`;
}

/** The new name of each array that has a role. Between two types on x and y axes, the columns stay where they are. */
export function movedRoles(from: Roles, to: Roles): Map<string, string> {
  if ([from, to].every(({ where, amount, across }) => /^[xy]{2}$/.test(where + (across ?? amount)))) return new Map();
  return new Map([
    [from.where, to.where],
    [from.amount, to.amount],
  ]);
}

/** Those of a trace's attributes that a schema allows. */
function allowed(given: Attributes, schema: SchemaNode | undefined, cache: DataCache): Attributes {
  const entries = keysOf(given).flatMap((key): [string, unknown][] => {
    const value = given[key];
    const node = childOf(schema, key);
    if (!node) {
      const named = key.endsWith('src') && childOf(schema, key.slice(0, -3));
      return key.startsWith('_') || (named && (named.kind === 'data' || named.perPoint)) ? [[key, value]] : [];
    }
    if (isAttribute(node)) return node.schema || coerce(node, value, cache) !== undefined ? [[key, value]] : [];
    const kept = isPlainObject(value) ? allowed(value, node, cache) : {};
    return keysOf(kept).length ? [[key, kept]] : [];
  });
  return Object.fromEntries(entries);
}

/** Those of `all` that are not in `some`, group by group. */
function without(all: Attributes, some: Attributes): Attributes {
  const entries = keysOf(all).flatMap((key): [string, unknown][] => {
    if (!Object.hasOwn(some, key)) return [[key, all[key]]];
    const rest = isPlainObject(all[key]) && isPlainObject(some[key]) ? without(all[key], some[key]) : {};
    return keysOf(rest).length ? [[key, rest]] : [];
  });
  return Object.fromEntries(entries);
}

const withoutNulls = (trace: Attributes): Attributes =>
  Object.fromEntries(Object.entries(trace).filter(([, value]) => value !== undefined && value !== null));

/**
 * The trace as another chart: with its columns in their new places, and without what that type does not have.
 * `remembered` has that too. When it is passed as `earlier` with the next change, it comes back where it fits.
 */
export function retyped(
  plugins: PluginSet,
  trace: Attributes,
  chart: OfferedChart,
  earlier: Attributes = {},
): { result: Attributes; remembered: Attributes } {
  const cache = new DataCache();
  const [from, to] = [typeNameOf(trace), chart.type].map((name) => plugins.traceTypes.get(name));
  const [oldSchema, schema] = [from, to].map((type) => type && plugins.schemaOf(type));
  // What the present type could hold and does not, the person has taken away.
  const all = overlay(without(earlier, allowed(earlier, oldSchema, cache)), trace);
  const source = rolesOf(plugins, trace);
  const target = rolesOf(plugins, { ...allowed(all, schema, cache), type: chart.type });
  const moves = [...movedRoles(source, target)].filter(([, name]) => childOf(schema, name)?.kind === 'data');
  for (const [old, name] of moves) {
    const hasColumn = isDataArray(trace[old]) || trace[sourcePath(old)];
    if (hasColumn) Object.assign(all, { [name]: trace[old], [sourcePath(name)]: trace[sourcePath(old)] });
  }
  let result = retargeted(
    withoutNulls({ ...allowed(all, schema, cache), type: chart.type, ...chart.preset }),
    source,
    target,
  );
  // The groups of a pie would lie on each other, so its split rests until the trace is something else again.
  const split = transformOf(result, 'groupby');
  const [wasWhole, isWhole] = [from, to].map((type) => !canSplit(type));
  if (split && wasWhole !== isWhole)
    result = withTransform(result, split, { ...split, enabled: isWhole ? false : undefined });
  return { result, remembered: all };
}

/** Whether several traces of a type can be told apart in one place. */
export const canSplit = (type: TraceType | undefined): boolean =>
  !!type?.legend && type.coordinates !== 'domain' && !type.editor?.staysWhole;
