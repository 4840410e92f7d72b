import { MAX_SUBPLOTS, MAX_TRACES } from '../core/data/limits.js';
import { isPlainObject, own } from '../core/figure/equal.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import { calcInputs, objectOr, resolveObject } from '../core/schema/resolve.js';
import { didYouMean, quote } from '../core/schema/spelling.js';
import { type ResolvedTrace, traceAttributes } from '../core/schema/trace.js';
import { traceContext } from './context.js';
import { guarded } from './guard.js';
import type { ResolvedPlot, Workspace } from './plot.js';
import type { DerivedTrace, ResolvedSeries } from './series.js';
import type { TraceType } from './trace-type.js';

/** The types of older versions of Plotly that nothing draws here. */
export const PLOTLY_ONLY = ['pointcloud', 'area'];

/** What resolving the traces reads. */
type TracesInput = Workspace & Pick<ResolvedPlot, 'traceLayout'>;

export interface TraceResolution {
  /** Missing when the trace cannot be drawn, or its parts are drawn in its place. */
  type?: TraceType;
  origin?: ResolvedSeries['origin'];
  given: Attributes;
  template?: unknown;
  trace: ResolvedTrace;
  inputs: unknown[];
  subplot: string;
}

export const isSetIn = (path: string, ...objects: unknown[]): boolean =>
  objects.some((object) => (getAt(object, path) ?? undefined) !== undefined);

function reportType(plot: Workspace, path: string, name: unknown): void {
  if (PLOTLY_ONLY.includes(name as string))
    plot.report(path, `${quote(name)} is valid in Plotly, but is not drawn here.`);
  else {
    const spelling = didYouMean(name, [...plot.plugins.knownTypes, ...PLOTLY_ONLY]);
    plot.report(path, `There is no trace type ${quote(name)}.${spelling}`, 'error');
  }
}

/** A trace whose code has not come keeps its own values, with the defaults that all types share. */
function asGiven({ data }: Workspace, source: Attributes): ResolvedTrace {
  return { ...source, ...resolveObject(traceAttributes, source, undefined, '', { data, report() {} }) };
}

/** A trace whose derivation throws is not drawn at all, since its own arrays would show other numbers. */
function derivedFrom(plot: Workspace, source: Attributes, index: number): DerivedTrace[] | undefined {
  for (const { derive } of plot.plugins.components) {
    const derived = derive && (guarded(plot, `data[${index}]`, () => derive(plot, source, index) ?? false) ?? []);
    if (derived) return derived;
  }
  return undefined;
}

/** One for each item of `figure.data`, and then one for each part of a split trace. The results are cached, and nothing changes them afterwards. */
export function resolveTraces(plot: TracesInput, templates: Attributes): TraceResolution[] {
  const given: unknown = plot.figure.data ?? [];
  if (!Array.isArray(given)) {
    plot.report('data', `Expected a list of traces, but got ${quote(given)}.`, 'error');
    return [];
  }
  if (given.length > MAX_TRACES) {
    plot.report(`data[${MAX_TRACES}]`, `Only the first ${MAX_TRACES} of ${given.length} traces are drawn.`, 'error');
  }
  const earlier: ResolvedTrace[] = [];
  const subplots = new Set<string>();
  const counts = new Map<string, number>();
  /** As in Plotly, a trace with `visible: false` takes no colour from the colourway. */
  let colored = 0;

  function resolveOne(type: TraceType, name: string, source: Attributes, index: number): TraceResolution {
    const models = own(templates, name);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    const model = Array.isArray(models) ? models[count % models.length] : undefined;
    const schema = plot.plugins.schemaOf(type);
    const trace = resolveObject(schema, source, model, `data[${index}]`, plot) as unknown as ResolvedTrace;
    const { colorway } = plot.traceLayout;
    trace.type = name;
    trace.name ??= plot.locale.t('trace {number}', { number: index });
    const { visible } = trace;
    type.defaults(trace, {
      ...traceContext(plot, index),
      given: source,
      isSet: (path) => isSetIn(path, source, model),
      color: colorway[colored % colorway.length],
      earlier,
      allGiven: given as unknown[],
    });
    const subplot = plot.plugins.coordinatesOf(type).subplotOf(trace);
    if (subplots.size >= MAX_SUBPLOTS && !subplots.has(subplot))
      throw new Error(`A figure has at most ${MAX_SUBPLOTS} subplots.`);
    subplots.add(subplot);
    const hasData = (key: string): unknown => schema[key]?.kind === 'data' && (own(trace, key) as unknown[])?.length;
    if (visible && !trace.visible && Object.keys(source).some(hasData))
      plot.report(`data[${index}]`, 'This is not drawn, as an array that it needs is missing or empty.');
    trace.showlegend ??= true;
    return { type, given: source, template: model, trace, inputs: calcInputs(schema, trace), subplot };
  }

  function resolveSource(source: Attributes, index: number, isShown = true): TraceResolution {
    const path = `data[${index}]`;
    const name = (source.type ?? 'scatter') as string;
    const type = plot.plugins.traceTypes.get(name);
    const isAwaited = !type && plot.plugins.knownTypes.has(name);
    if (!type && !isAwaited) reportType(plot, `${path}.type`, name);
    const resolved = (type && guarded(plot, path, () => resolveOne(type, name, source, index))) ?? {
      given: source,
      trace: isAwaited
        ? asGiven(plot, source)
        : resolveObject(traceAttributes, { visible: false }, { type: name, name: source.name }, path, plot),
      inputs: [],
      subplot: '',
    };
    if (isShown) earlier.push(resolved.trace);
    if (isShown && source.visible !== false) colored++;
    return resolved;
  }

  const parts: TraceResolution[] = [];
  const whole = Array.from(given.slice(0, MAX_TRACES), (item, index): TraceResolution => {
    const [path, source] = [`data[${index}]`, objectOr(item)];
    if (!isPlainObject(item)) plot.report(path, `Expected a trace, but got ${quote(item)}.`, 'error');
    const derived = derivedFrom(plot, source, index);
    if (!derived) return resolveSource(source, index);
    const results = derived.map((each) => ({
      ...resolveSource(each.given, index),
      given: source,
      origin: { ...each, index },
    }));
    if (derived[0] && !derived[0].isPart) return results[0];
    parts.push(...results);
    const { trace, ...rest } = resolveSource(source, index, false);
    return { ...rest, type: undefined, trace: Object.assign(trace, { parts: results.map((each) => each.trace) }) };
  });
  return [...whole, ...parts];
}
