// Calls a component's event props.
import type { PlotFigureElement } from '../../element/plot-figure.js';
import type { Figure } from '../../core/figure/types.js';
import type { Listener } from '../../plotly/emitter.js';
import { graphOf, withRanges } from '../../plotly/graph-div.js';
import { ELEMENT_HANDLERS, PLOTLY_HANDLERS, type PlotFigureProps, type PlotlyFigure } from './props.js';

/** For each layout that was handed out with its ranges filled in, the chart's own. */
const unfilled = new WeakMap<object, Figure['layout']>();

/** A layout from `onUpdate` goes back to the chart without the automatic values, and so is an echo. */
export const ownLayout = (layout: PlotFigureProps['layout']): PlotFigureProps['layout'] =>
  layout && unfilled.has(layout) ? unfilled.get(layout) : layout;

function plotlyFigure(chart: PlotFigureElement): PlotlyFigure {
  const { data = [], layout, frames = null } = chart.figure;
  const filled = withRanges(chart);
  unfilled.set(filled, layout);
  return { data, layout: filled, frames } as PlotlyFigure;
}

/** `latest` gives the props as they are when an event comes. Returns a function that stops listening. */
export function listen(chart: PlotFigureElement, latest: () => PlotFigureProps): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  const { div } = graphOf(chart);
  for (const name of PLOTLY_HANDLERS) {
    const type = `plotly_${name.slice('on'.length).toLowerCase()}`;
    const listener: Listener = (payload) => latest()[name]?.(payload);
    div.on(type, listener);
    signal.addEventListener('abort', () => div.removeListener(type, listener));
  }
  for (const name of ELEMENT_HANDLERS) {
    const type = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`).slice('on-'.length);
    chart.addEventListener(type, (event) => (latest()[name] as EventListener | undefined)?.(event), { signal });
  }
  chart.addEventListener('plot-change', ({ detail }) => latest().onFigureChange?.(detail.figure), { signal });
  chart.addEventListener(
    'plot-error',
    ({ detail }) => {
      const errors = detail.problems.filter(({ severity }) => severity === 'error');
      latest().onError?.(new Error(errors.map(({ path, message }) => (path && `${path}: `) + message).join('\n')));
    },
    { signal },
  );

  /** A new size or a step of a drag is painted too, with the same figure. */
  let told: { figure: Figure; revision: unknown } | undefined;
  function onRender(): void {
    const { figure, revision } = chart;
    if (told?.figure === figure && Object.is(told.revision, revision)) return;
    const handler = latest()[told ? 'onUpdate' : 'onInitialized'];
    told = { figure, revision };
    handler?.(plotlyFigure(chart), chart);
  }
  chart.addEventListener('plot-render', onRender, { signal });
  // StrictMode may unmount and mount again a chart that is painted already.
  queueMicrotask(() => void chart.updateComplete.then(() => signal.aborted || told || onRender()));

  return () => {
    stop.abort();
    if (told) latest().onPurge?.(plotlyFigure(chart), chart);
  };
}
