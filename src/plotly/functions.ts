// plotly.js's functions, over the element. Each takes the graph div first, and resolves to it once it is painted.
import type { Config, Frame, Layout, Trace } from '../core/figure/attribute-types.js';
import { set } from '../core/figure/changes.js';
import { diffFigures } from '../core/figure/diff.js';
import { isPlainObject } from '../core/figure/equal.js';
import { getAt, parsePath } from '../core/figure/path.js';
import { type MaxPoints, type NewPoints, traceIndices, type TraceIndices } from '../core/figure/trace-edits.js';
import type { Attributes, Figure } from '../core/figure/types.js';
import { type LocaleModule, registerLocale } from '../core/i18n/registry.js';
import type { FrameChoice, PlayOptions } from '../element/animation/player.js';
import { validateFigure } from '../element/page-engine.js';
import type { ImageOptions, PlotFigureElement } from '../element/plot-figure.js';
import { download } from '../input/download.js';
import { createGraph, findGraph, type GraphDiv, graphOf, purge, type Root } from './graph-div.js';
import * as updates from '../core/figure/updates.js';

export { purge };

type Data = Figure | Figure['data'];
type Done = Promise<GraphDiv>;

const pageConfig: Attributes = {};
const lastGiven = new WeakMap<PlotFigureElement, Figure>();
let revision = 0;

function figureOf(data?: Data, layout?: Layout, config?: Config): Figure {
  const given = (isPlainObject(data) ? data : { data, layout, config }) as Figure;
  return { ...given, data: given.data ?? [], layout: given.layout ?? {}, config: { ...pageConfig, ...given.config } };
}

/** Edits at once, and fires the event when that is painted. A call that cannot be carried out rejects. */
async function edit(
  root: Root,
  change: (chart: PlotFigureElement) => unknown,
  event?: string,
  payload?: (chart: PlotFigureElement) => unknown,
): Done {
  const { div, chart } = graphOf(root);
  await change(chart);
  await chart.updateComplete;
  if (event && chart.parentNode) div.emit(event, payload?.(chart));
  return div;
}

/**
 * Whether plotly.js would keep a person's edit through `react`: where a `uirevision` is set, or where it is given the
 * same object as before, into which it would have written the edit.
 */
function survives(path: string, next: Figure, last: Figure): boolean {
  const [part, key, name] = parsePath(path) as ['data' | 'layout', string, string];
  const holder =
    part === 'data' && !/^(visible|selectedpoints)$/.test(name)
      ? [part, key]
      : part === 'data'
        ? ['layout', 'legend']
        : [part, key];
  const revision = getAt(next, [...holder, 'uirevision']) ?? next.layout?.uirevision;
  return (
    !!revision ||
    next[part] === last[part] ||
    (isPlainObject(getAt(next, [part, key])) && getAt(next, [part, key]) === getAt(last, [part, key]))
  );
}

function show(chart: PlotFigureElement, given: Figure): void {
  const last = lastGiven.get(chart);
  const next = { ...given, frames: given.frames ?? chart.figure.frames };
  lastGiven.set(chart, next);
  chart.figure = next;
  if (last) void chart.apply(diffFigures(chart.figure, next).filter(({ path }) => !survives(path, next, last)));
}

export function newPlot(root: Root, data?: Data, layout?: Layout, config?: Config): Done {
  const element = purge(root);
  const { div } = findGraph(element) ?? createGraph(element);
  return edit(div, (chart) => show(chart, figureOf(data, layout, config)));
}

export function react(root: Root, data?: Data, layout?: Layout, config?: Config): Done {
  if (!findGraph(root)) return newPlot(root, data, layout, config);
  const figure = figureOf(data, layout, config ?? graphOf(root).chart.config);
  return edit(
    root,
    (chart) => show(chart, figure),
    'plotly_react',
    () => ({ data: figure.data, layout: figure.layout }),
  );
}

/** Draws `gd.data` and `gd.layout` again, after they were changed in place. */
export function redraw(root: Root): Done {
  const { data, layout } = graphOf(root).div;
  return edit(
    root,
    (chart) => Object.assign(chart, { figure: { ...chart.figure, data, layout }, revision: ++revision }),
    'plotly_redraw',
  );
}

const tracesOf = (chart: PlotFigureElement, traces?: TraceIndices): number[] =>
  traces === undefined || traces === null ? [...(chart.data ?? []).keys()] : traceIndices(traces, chart.data?.length);

export function restyle(root: Root, update: updates.Update | string, second?: unknown, third?: TraceIndices): Done {
  if (typeof update === 'string') return restyle(root, { [update]: second }, third);
  const traces = second as TraceIndices | undefined;
  return edit(
    root,
    (chart) => chart.restyle(update, traces),
    'plotly_restyle',
    (chart) => [update, tracesOf(chart, traces)],
  );
}

export function relayout(root: Root, update: updates.Update | string, value?: unknown): Done {
  if (typeof update === 'string') return relayout(root, { [update]: value });
  return edit(
    root,
    (chart) => chart.relayout(update),
    'plotly_relayout',
    () => update,
  );
}

export function update(
  root: Root,
  traceUpdate?: updates.Update,
  layoutUpdate?: updates.Update,
  traces?: TraceIndices,
): Done {
  const [data, layout] = [traceUpdate ?? {}, layoutUpdate ?? {}];
  const change = (chart: PlotFigureElement): unknown =>
    chart.apply([
      ...updates.restyle(chart.figure, data, traces),
      ...updates.relayout(chart.figure, layout, (path) => getAt(chart.resolved, path)),
    ]);
  return edit(root, change, 'plotly_update', (chart) => ({ data: [data, tracesOf(chart, traces)], layout }));
}

export const addTraces = (root: Root, traces: Trace | readonly Trace[], at?: TraceIndices): Done =>
  edit(root, (chart) => chart.addTraces(traces, at), 'plotly_redraw');
export const deleteTraces = (root: Root, traces: TraceIndices): Done =>
  edit(root, (chart) => chart.deleteTraces(traces), 'plotly_redraw');
export const moveTraces = (root: Root, from: TraceIndices, to?: TraceIndices): Done =>
  edit(root, (chart) => chart.moveTraces(from, to), 'plotly_redraw');
export const extendTraces = (root: Root, points: NewPoints, traces: TraceIndices, most?: MaxPoints): Done =>
  edit(root, (chart) => chart.extendTraces(points, traces, most), 'plotly_redraw');
export const prependTraces = (root: Root, points: NewPoints, traces: TraceIndices, most?: MaxPoints): Done =>
  edit(root, (chart) => chart.prependTraces(points, traces, most), 'plotly_redraw');

/** A frame takes the place of one with its name; others go in at `places`, or at the end. */
export function addFrames(root: Root, added: readonly Frame[], places?: number[]): Done {
  return edit(root, (chart) => {
    const frames = [...(chart.frames ?? [])];
    (added ?? []).forEach((frame, i) => {
      const same = frame.name === undefined ? -1 : frames.findIndex(({ name }) => `${name}` === `${frame.name}`);
      frames.splice(same < 0 ? (places?.[i] ?? frames.length) : same, +(same >= 0), {
        name: `frame ${frames.length}`,
        ...frame,
      });
    });
    return chart.apply([set('frames', frames)]);
  });
}

/** With no list, deletes them all. */
export const deleteFrames = (root: Root, places?: number[]): Done =>
  edit(root, (chart) =>
    chart.apply([
      set(
        'frames',
        (chart.frames ?? []).filter((_, i) => places && !places.includes(i)),
      ),
    ]),
  );

export function animate(root: Root, frames?: FrameChoice, options?: PlayOptions): Done {
  graphOf(root).div.emit('plotly_animating');
  return edit(root, (chart) => chart.playThrough(frames, options), 'plotly_animated');
}

export interface ExportOptions extends ImageOptions {
  filename?: string;
  imageDataOnly?: boolean;
}

/** Takes a graph div or a figure. As in plotly.js, the image is 700 by 450 unless a size is given; null is the plot's own. */
export async function toImage(source: Root | Figure, options: ExportOptions = {}): Promise<string> {
  const chart = isPlainObject(source)
    ? Object.assign(document.createElement('plot-figure'), { figure: source })
    : graphOf(source as Root).chart;
  const { layout } = chart.figure;
  const size = (name: 'width' | 'height', usual: number): number | undefined =>
    options[name] === null ? undefined : (options[name] ?? (layout?.[name] as number) ?? usual);
  const url = await chart.toImage({ ...options, width: size('width', 700), height: size('height', 450) });
  const content = url.slice(url.indexOf(',') + 1);
  return !options.imageDataOnly ? url : options.format === 'svg' ? decodeURIComponent(content) : content;
}

export async function downloadImage(source: Root | Figure, options: ExportOptions = {}): Promise<string> {
  const filename = `${options.filename ?? 'newplot'}.${options.format ?? 'png'}`;
  const ownSize = { width: null, height: null } as unknown as ExportOptions;
  download(await toImage(source, { ...ownSize, ...options, imageDataOnly: false }), filename);
  return filename;
}

/** Takes locale modules. Trace modules are passed over, since every type here is built in. */
export function register(modules: unknown): void {
  for (const module of [modules].flat())
    if (getAt(module, 'moduleType') === 'locale') registerLocale(module as LocaleModule);
}

/** The `config` that later plots start from. */
export const setPlotConfig = (config: Config): void => void Object.assign(pageConfig, config);

/** Undefined for a figure with no problems. */
export function validate(data: Figure['data'], layout?: Layout): { path: string; msg: string }[] | undefined {
  const problems = validateFigure({ data, layout }).map(({ path, message }) => ({ path, msg: message }));
  return problems.length ? problems : undefined;
}

export const Plots = {
  /** The chart follows its box by itself, so this only waits for that. */
  resize: (root: Root): Done =>
    edit(root, () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))),
};
