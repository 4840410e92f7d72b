// plotly.js's functions, over the element. Each takes the graph div first, and resolves to it once it is painted.
import type { Config, Frame, Layout, Trace } from '../core/figure/attribute-types.js';
import { set } from '../core/figure/changes.js';
import { isPlainObject } from '../core/figure/equal.js';
import { getAt } from '../core/figure/path.js';
import type { MaxPoints, NewPoints, TraceIndices } from '../core/figure/trace-edits.js';
import * as traceEdits from '../core/figure/trace-edits.js';
import type { Attributes, Change, Figure } from '../core/figure/types.js';
import { type LocaleModule, registerLocale } from '../core/i18n/registry.js';
import type { FrameChoice, PlayOptions } from '../element/animation/player.js';
import { pageEngine, use } from '../element/page-engine.js';
import type { ImageOptions, PlotFigureElement } from '../element/plot-figure.js';
import type { ChartPlugin } from '../engine/plugin.js';
import { download } from '../input/download.js';
import { createGraph, findGraph, type GraphDiv, graphOf, purge, type Root } from './graph-div.js';
import { restyleChanges, tracesOf } from './restyle.js';
import { show, showAgain } from './show.js';
import * as updates from '../core/figure/updates.js';

export { Fx } from './hover.js';
export { Icons } from './icons.js';
export { validate } from './validate.js';
export { purge };

/** The release of plotly.js that this stands in for. Clients choose their features by it. */
export const version = '4.3.1';

type Data = Figure | Figure['data'];
type Done = Promise<GraphDiv>;

const pageConfig: Attributes = {};
let writesBack = false;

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

export function newPlot(root: Root, data?: Data, layout?: Layout, config?: Config): Done {
  const element = purge(root);
  const graph = findGraph(element) ?? createGraph(element);
  return edit(graph.div, () => show(graph, figureOf(data, layout, config), writesBack));
}

export function react(root: Root, data?: Data, layout?: Layout, config?: Config): Done {
  if (!findGraph(root)) return newPlot(root, data, layout, config);
  const figure = figureOf(data, layout, config ?? graphOf(root).chart.config);
  return edit(
    root,
    () => show(graphOf(root), figure, writesBack),
    'plotly_react',
    () => ({ data: figure.data, layout: figure.layout }),
  );
}

/** Draws again after edits in place. */
export const redraw = (root: Root): Done => edit(root, () => showAgain(graphOf(root)), 'plotly_redraw');

export function restyle(root: Root, update: updates.Update | string, second?: unknown, third?: TraceIndices): Done {
  if (typeof update === 'string') return restyle(root, { [update]: second }, third);
  const traces = second as TraceIndices | undefined;
  return edit(
    root,
    (chart) => chart.apply(restyleChanges(chart, update, traces)),
    'plotly_restyle',
    (chart) => [update, tracesOf(chart, traces)],
  );
}

export function relayout(root: Root, update: updates.Update | string, value?: unknown): Done {
  if (typeof update === 'string') return relayout(root, { [update]: value });
  return edit(
    root,
    (chart) => {
      if (update?.autosize === true) graphOf(root).emit('plotly_autosize');
      return chart.relayout(update);
    },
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
      ...restyleChanges(chart, data, traces),
      ...updates.relayout(chart.figure, layout, (path) => getAt(chart.resolved, path)),
    ]);
  return edit(root, change, 'plotly_update', (chart) => ({ data: [data, tracesOf(chart, traces)], layout }));
}

function rearrange(root: Root, changesFor: (figure: Figure) => Change[]): Done {
  function change(chart: PlotFigureElement): unknown {
    const changes = changesFor(chart.figure);
    graphOf(root).originals?.rearrange(changesFor, chart.data?.length);
    return chart.apply(changes);
  }
  return edit(root, change, 'plotly_redraw');
}

export const addTraces = (root: Root, traces: Trace | readonly Trace[], at?: TraceIndices): Done =>
  rearrange(root, (figure) => traceEdits.addTraces(figure, traces, at));
export const deleteTraces = (root: Root, traces: TraceIndices): Done =>
  rearrange(root, (figure) => traceEdits.deleteTraces(figure, traces));
export const moveTraces = (root: Root, from: TraceIndices, to?: TraceIndices): Done =>
  rearrange(root, (figure) => traceEdits.moveTraces(figure, from, to));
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

function isBuiltIn(type: string): boolean {
  const { plugins } = pageEngine().preparedNow({});
  return plugins.known.some(({ name, aliases }) => name === type || aliases?.includes(type));
}

/**
 * Takes Plotly's locale modules, and this package's plugins. A trace module of plotly.js cannot run here, so there is a
 * warning unless its type is built in.
 */
export function register(modules: unknown): void {
  for (const module of [modules].flat()) {
    const [kind, name] = ['moduleType', 'name'].map((key) => getAt(module, key));
    if (kind === 'locale') registerLocale(module as LocaleModule);
    else if (getAt(module, 'kind')) use(module as ChartPlugin);
    else if (kind === 'trace' && !isBuiltIn(`${name}`))
      console.warn(
        `Plotly.register: the trace module '${name}' is written for plotly.js, and cannot be drawn here. It has to be a plugin of plot-figure.`,
      );
  }
}

/** The `config` that later plots start from. With `writeBack`, their edits are written into the objects that are passed. */
export function setPlotConfig({ writeBack, ...config }: Config & { writeBack?: boolean } = {}): void {
  writesBack = writeBack ?? writesBack;
  Object.assign(pageConfig, config);
}

export const Plots = {
  /** The chart follows its box by itself, so this only waits for that, and fires plotly.js's events. */
  async resize(root: Root): Done {
    const { chart, emit } = graphOf(root);
    const div = await edit(root, () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const { width, height } = chart.layout ?? {};
    if ((width && height) || !chart.getClientRects().length) return div;
    emit('plotly_autosize');
    emit('plotly_relayout', { autosize: true });
    return div;
  },
};
