// The chart types to choose from, and what becomes of a trace when its type changes.
import { DataCache } from '../../core/data/cache.js';
import { isDataArray } from '../../core/data/values.js';
import { isPlainObject, keysOf } from '../../core/figure/equal.js';
import type { Attributes } from '../../core/figure/types.js';
import { coerce } from '../../core/schema/coerce.js';
import { CHART_GROUPS, type ChartKind } from '../../engine/editor-hints.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import type { TraceType } from '../../engine/trace-type.js';
import { sourcePath } from './references.js';
import { childOf, isAttribute, type SchemaNode } from './schema.js';

export interface OfferedChart extends ChartKind {
  id: string;
  /** The trace type that draws it. */
  type: string;
}

/** The gallery of charts, from all the trace types that the chart knows, loaded or not. */
export function chartsOf({ known }: PluginSet): OfferedChart[] {
  const charts = known.flatMap(({ name, charts = [] }) => charts.map((chart) => ({ id: name, ...chart, type: name })));
  return CHART_GROUPS.flatMap((wanted) => charts.filter(({ group = 'other' }) => group === wanted));
}

/** The id of the chart that a resolved trace is. */
export function kindOf(plugins: PluginSet, trace: Attributes): string {
  const type = plugins.traceTypes.get(`${trace.type}`);
  return type?.editor?.chartOf?.(trace) ?? type?.name ?? `${trace.type}`;
}

/** The names of a type's arrays that say where, and how much. */
function rolesOf(type?: TraceType): string[] {
  const { where = 'x', amount = 'y' } = type?.editor?.roles ?? {};
  return [where, amount];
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

/** The trace as another chart: with its columns in their new places, and without what that type does not have. */
export function retyped(plugins: PluginSet, trace: Attributes, chart: OfferedChart): Attributes {
  const [from, to] = [`${trace.type ?? 'scatter'}`, chart.type].map((name) => plugins.traceTypes.get(name));
  const schema = to && plugins.schemaOf(to);
  const sources = rolesOf(from);
  if (trace.orientation === 'h' && !childOf(schema, 'orientation')) sources.reverse();
  const moved = { ...trace };
  rolesOf(to).forEach((target, i) => {
    const source = sources[i];
    const hasColumn = isDataArray(trace[source]) || trace[sourcePath(source)];
    if (hasColumn && childOf(schema, target)?.kind === 'data')
      Object.assign(moved, { [target]: trace[source], [sourcePath(target)]: trace[sourcePath(source)] });
  });
  const result = { ...allowed(moved, schema, new DataCache()), type: chart.type, ...chart.preset };
  return Object.fromEntries(Object.entries(result).filter(([, value]) => value !== undefined && value !== null));
}
