// Keeps a trace filled with just what its view needs, from data that stays elsewhere.
import type { Attributes } from '../core/figure/types.js';
import { PlotFigureElement } from './plot-figure.js';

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

/**
 * Asks `load` for a trace's columns now, and again after each zoom, pan and resize, and when the columns are lost. It
 * stays with the trace when that moves. The picture stays while it waits, and when a request fails, which is a problem
 * until a later try succeeds. Returns a function that disconnects.
 */
export function connectData(chart: PlotFigureElement, trace: number, load: DataLoader): () => void {
  // The trace may move while the code is on its way.
  const locate = chart.figure.data?.[trace] && chart['chart'].store.locator();
  let disconnect: (() => void) | undefined;
  let isWanted = true;
  import('./connection.js')
    .then(({ connect }) => isWanted && (disconnect = connect(chart, { index: trace, locate }, load)))
    .catch(reportError);
  return () => {
    isWanted = false;
    disconnect?.();
  };
}
