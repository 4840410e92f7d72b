import { MAX_SUBPLOTS, MAX_TRACES } from '../data/limits.js';
import { isPlainObject, own } from '../figure/equal.js';
import { getAt } from '../figure/path.js';
import type { Attributes } from '../figure/types.js';
import { calcInputs, objectOr, resolveObject } from '../schema/resolve.js';
import { didYouMean, quote } from '../schema/spelling.js';
import { type Trace, traceAttributes } from '../schema/trace.js';
import { traceContext } from './context.js';
import { guarded } from './guard.js';
import type { Plot } from './plot.js';
import { registry, schemaOf } from './registry.js';
import type { TraceType } from './trace-type.js';

export const PLOTLY_ONLY = (
  'scatter3d surface isosurface volume mesh3d cone streamtube scattergeo choropleth scattermap choroplethmap densitymap ' +
  'scattermapbox choroplethmapbox densitymapbox splom parcoords parcats sankey table carpet scattercarpet contourcarpet ' +
  'scatterternary scattersmith quiver pointcloud'
).split(' ');

export interface ResolvedTrace {
  /** Missing when the trace cannot be drawn. */
  type?: TraceType;
  given: Attributes;
  template?: unknown;
  trace: Trace;
  inputs: unknown[];
}

export const isSetIn = (path: string, ...objects: unknown[]): boolean =>
  objects.some((object) => (getAt(object, path) ?? undefined) !== undefined);

function reportType(plot: Plot, path: string, name: unknown): void {
  if (registry.loadable.has(name as string)) return;
  if (PLOTLY_ONLY.includes(name as string))
    plot.report(path, `${quote(name)} is valid in Plotly, but is not drawn here.`);
  else {
    const spelling = didYouMean(name, [...registry.traceTypes.keys(), ...registry.loadable, ...PLOTLY_ONLY]);
    plot.report(path, `There is no trace type ${quote(name)}.${spelling}`, 'error');
  }
}

/** One for each item of `figure.data`. The results are cached, and nothing changes them afterwards. */
export function resolveTraces(plot: Plot, templates: Attributes): ResolvedTrace[] {
  const given: unknown = plot.figure.data ?? [];
  if (!Array.isArray(given)) {
    plot.report('data', `Expected a list of traces, but got ${quote(given)}.`, 'error');
    return [];
  }
  if (given.length > MAX_TRACES) {
    plot.report(`data[${MAX_TRACES}]`, `Only the first ${MAX_TRACES} of ${given.length} traces are drawn.`, 'error');
  }
  const earlier: Trace[] = [];
  const subplots = new Set<string>();
  const counts = new Map<string, number>();
  /** As in Plotly, a trace with `visible: false` takes no colour from the colourway. */
  let hidden = 0;

  function resolveOne(type: TraceType, name: string, source: Attributes, index: number): ResolvedTrace {
    const models = own(templates, name);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    const model = Array.isArray(models) ? models[count % models.length] : undefined;
    const schema = schemaOf(type);
    const trace = resolveObject(schema, source, model, `data[${index}]`, plot) as unknown as Trace;
    const { colorway } = plot.layout;
    trace.type = name;
    trace.name ??= plot.locale.t('trace {number}', { number: index });
    const subplot = type.subplot.idOf(trace);
    if (subplots.size >= MAX_SUBPLOTS && !subplots.has(subplot))
      throw new Error(`A figure has at most ${MAX_SUBPLOTS} subplots.`);
    subplots.add(subplot);
    const { visible } = trace;
    type.defaults(trace, {
      ...traceContext(plot, index),
      given: source,
      isSet: (path) => isSetIn(path, source, model),
      color: colorway[(index - hidden) % colorway.length],
      earlier,
    });
    const hasData = (key: string): unknown => schema[key]?.kind === 'data' && (own(trace, key) as unknown[])?.length;
    if (visible && !trace.visible && Object.keys(source).some(hasData))
      plot.report(`data[${index}]`, 'This is not drawn, as an array that it needs is missing or empty.');
    trace.showlegend ??= true;
    return { type, given: source, template: model, trace, inputs: calcInputs(schema, trace) };
  }

  return Array.from(given.slice(0, MAX_TRACES), (item, index) => {
    const [path, source] = [`data[${index}]`, objectOr(item)];
    const name = (source.type ?? 'scatter') as string;
    const type = registry.traceTypes.get(name);
    if (!isPlainObject(item)) plot.report(path, `Expected a trace, but got ${quote(item)}.`, 'error');
    if (!type) reportType(plot, `${path}.type`, name);
    const resolved = (type && guarded(plot, path, () => resolveOne(type, name, source, index))) ?? {
      given: source,
      trace: resolveObject(traceAttributes, { visible: false }, { type: name, name: source.name }, path, plot),
      inputs: [],
    };
    earlier.push(resolved.trace);
    if (source.visible === false) hidden++;
    return resolved;
  });
}
