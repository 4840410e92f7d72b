// The requests of one trace whose data stays elsewhere.
import { set } from '../core/figure/changes.js';
import type { Locate } from '../core/figure/items.js';
import { getAt, parsePath } from '../core/figure/path.js';
import type { Problem } from '../core/figure/types.js';
import { messageOf } from '../engine/guard.js';
import type { DataLoader, DataRequest } from './connect.js';
import { emit } from './events.js';
import type { PlotFigureElement } from './plot-figure.js';

/** A view that is being dragged is asked for once it has rested this long. */
const REST = 60;
/** The pause before a failed request is tried again doubles from the first of these up to the second. */
const RETRY_DELAYS = [1000, 30_000];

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

/** Where a trace was, and what tells where it is now once the figure has it. */
interface Place {
  index?: number;
  locate?: Locate;
}

/** Gives a function that disconnects. */
export function connect(chart: PlotFigureElement, start: Place, load: DataLoader): () => void {
  const [controller, status] = [chart['chart'], chart['status']];
  let place = start;
  let asked = '';
  /** The names of the columns that the last answer filled. */
  let filled: string[] = [];
  let failures = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current: AbortController | undefined;

  /** Undefined once the trace has been deleted. Until the figure has it, the index is the one that was given. */
  function traceIndex(): number | undefined {
    const { data } = chart.figure;
    const path = place.index === undefined || !place.locate ? undefined : place.locate(`data[${place.index}]`);
    const index = place.locate ? (path === undefined ? undefined : (parsePath(path)[1] as number)) : place.index;
    if (index !== undefined && data?.[index]) place = { index, locate: controller.store.locator() };
    return index;
  }

  function cancel(): void {
    clearTimeout(timer);
    current?.abort();
    current = undefined;
    status.setWaiting(cancel, false);
  }

  function fail(error: unknown, view: Omit<DataRequest, 'signal'>): void {
    const message = `The data could not be loaded: ${messageOf(error)}`;
    const problem: Problem = { path: `data[${traceIndex() ?? start.index}]`, message, severity: 'error' };
    status.setProblem(cancel, problem);
    timer = setTimeout(
      () => chart.isConnected && ask(view, 0),
      Math.min(RETRY_DELAYS[0] * 2 ** failures, RETRY_DELAYS[1]),
    );
    if (!failures++) emit(chart, 'plot-error', { problems: [problem] });
  }

  async function answer(view: Omit<DataRequest, 'signal'>, { signal }: AbortController): Promise<void> {
    try {
      const columns = await load({ ...view, signal });
      if (signal.aborted) return;
      const index = traceIndex();
      status.setWaiting(cancel, false);
      status.setProblem(cancel);
      failures = 0;
      if (index !== undefined)
        void chart.apply(Object.entries(columns).map(([name, values]) => set(`data[${index}].${name}`, values)));
      filled = Object.keys(columns).filter(
        (name) => (getAt(chart.figure, `data[${index}].${name}`) as unknown[] | undefined)?.length,
      );
    } catch (error) {
      if (signal.aborted) return;
      status.setWaiting(cancel, false);
      fail(error, view);
    }
  }

  function ask(view: Omit<DataRequest, 'signal'>, delay: number): void {
    cancel();
    const request = (current = new AbortController());
    status.setWaiting(cancel, true);
    timer = setTimeout(() => answer(view, request), delay);
  }

  function onRender(): void {
    const index = traceIndex();
    if (index === undefined) return cancel();
    const view = viewOf(chart, index);
    const isEmptied = filled.some(
      (name) => !(getAt(chart.figure, `data[${index}].${name}`) as unknown[] | undefined)?.length,
    );
    if (JSON.stringify(view) === asked && !isEmptied) return;
    filled = [];
    failures = 0;
    ask(view, asked ? REST : 0);
    asked = JSON.stringify(view);
  }

  let isConnected = true;
  traceIndex();
  chart.addEventListener('plot-render', onRender);
  void chart.updateComplete.then(() => isConnected && onRender());
  return () => {
    isConnected = false;
    chart.removeEventListener('plot-render', onRender);
    status.setProblem(cancel);
    cancel();
  };
}
