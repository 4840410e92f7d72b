// Keeps a trace filled with just what its view needs, from data that stays elsewhere.
import { set } from '../core/figure/changes.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import { emit } from './events.js';
import type { PlotFigureElement } from './plot-figure.js';

export interface DataRequest {
  /** The lower and the upper end of the x axis, in data units. Undefined asks for everything. */
  range?: [number | string, number | string];
  /** The device pixels along the axis. More than a few points for each cannot be seen. */
  pixels: number;
  /** Aborted once the view has moved on. */
  signal: AbortSignal;
}

/** Gives arrays by attribute, such as `{x, y}`. */
export type DataLoader = (request: DataRequest) => Promise<Attributes>;

/** A view that is being dragged is asked for once it has rested this long. */
const REST = 60;
const waiting = new WeakMap<Element, Set<unknown>>();

function viewOf(chart: PlotFigureElement, trace: number): Omit<DataRequest, 'signal'> {
  const { data, layout } = chart.resolved;
  const xaxis = (getAt(data[trace], 'xaxis') ?? 'x') as string;
  const axis = getAt(layout, `xaxis${xaxis.slice(1)}`) as
    { range: [number, number]; type: string; autorange: unknown; domain: number[] } | undefined;
  // The plot area is a little narrower, but the margins follow the data, and so must not set off another request.
  const pixels = Math.ceil((layout.width as number) * devicePixelRatio * (axis ? axis.domain[1] - axis.domain[0] : 1));
  if (!axis || axis.autorange) return { pixels };
  const [from, to] = axis.type === 'log' ? axis.range.map((end) => 10 ** end) : axis.range;
  return { pixels, range: from < to ? [from, to] : [to, from] };
}

/**
 * Asks `load` for a trace's columns now, and again after each zoom, pan and resize. The picture stays while it waits,
 * and when a request fails, which fires `plot-error`. Returns a function that disconnects.
 */
export function connectData(chart: PlotFigureElement, trace: number, load: DataLoader): () => void {
  const requests = waiting.get(chart) ?? new Set();
  waiting.set(chart, requests);
  let asked = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current: AbortController | undefined;

  function follow(request?: AbortController): void {
    requests.delete(current);
    if ((current = request)) requests.add(request);
    chart.ariaBusy = requests.size ? 'true' : null;
  }

  async function ask(view: Omit<DataRequest, 'signal'>, { signal }: AbortController): Promise<void> {
    try {
      const columns = await load({ ...view, signal });
      if (!signal.aborted)
        void chart.apply(Object.entries(columns).map(([name, values]) => set(`data[${trace}].${name}`, values)));
    } catch (error) {
      const message = `The data could not be loaded: ${error instanceof Error ? error.message : error}`;
      if (!signal.aborted)
        emit(chart, 'plot-error', { problems: [{ path: `data[${trace}]`, message, severity: 'error' }] });
    }
    if (!signal.aborted) follow();
  }

  function cancel(): void {
    clearTimeout(timer);
    current?.abort();
    follow();
  }

  function onRender(): void {
    const [view, request] = [viewOf(chart, trace), new AbortController()];
    if (JSON.stringify(view) === asked) return;
    cancel();
    follow(request);
    timer = setTimeout(() => ask(view, request), asked ? REST : 0);
    asked = JSON.stringify(view);
  }

  let connected = true;
  chart.addEventListener('plot-render', onRender);
  void chart.updateComplete.then(() => connected && onRender());
  return () => {
    connected = false;
    chart.removeEventListener('plot-render', onRender);
    cancel();
  };
}
