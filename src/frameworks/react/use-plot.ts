import { useState, useSyncExternalStore } from 'react';
import type { PlotEventMap } from '../../element/events.js';
import type { PlotFigureElement } from '../../element/plot-figure.js';
import { applyChanges } from '../../core/figure/changes.js';
import { addPoints, type MaxPoints, type NewPoints, type TraceIndices } from '../../core/figure/trace-edits.js';
import type { Figure } from '../../core/figure/types.js';
import * as updates from '../../core/figure/updates.js';

/** The ref and the functions stay the same from one render to the next, and work before the chart is mounted too. */
export interface PlotState {
  /** For a `<PlotFigure>` or a `<plot-figure>`, which needs no other prop. */
  ref: { current: PlotFigureElement | null };
  /** The figure as it now stands, edits included. */
  figure: Figure;
  /** Replaces the figure. `(figure) => ({...figure, data})` keeps the zoom. */
  setFigure(figure: Figure | ((figure: Figure) => Figure)): void;
  /** Deep-merges a partial figure; traces by position. */
  patch(partial: Figure): void;
  /** Adds points, as `extendTraces` does. Without `traces`, the lists are for the first traces in order. */
  extend(points: NewPoints, traces?: TraceIndices, maxPoints?: MaxPoints): void;
}

interface Store {
  actions: Omit<PlotState, 'figure'>;
  read(): Figure;
  subscribe(listener: () => void): () => void;
}

function createStore(initial: Figure): Store {
  const listeners = new Set<() => void>();
  let figure = initial;
  let chart: PlotFigureElement | null = null;

  function show(next: Figure): void {
    figure = next;
    if (chart) chart.figure = next;
    listeners.forEach((listener) => listener());
  }
  const onChange = ({ detail }: PlotEventMap['plot-change']): void => show(detail.figure);

  const actions: Store['actions'] = {
    ref: {
      get current() {
        return chart;
      },
      set current(element) {
        chart?.removeEventListener('plot-change', onChange);
        chart = element;
        chart?.addEventListener('plot-change', onChange);
        if (chart) chart.figure = figure;
      },
    },
    setFigure: (next) => show(typeof next === 'function' ? next(figure) : next),
    patch(partial) {
      if (chart) void chart.patch(partial);
      else show(applyChanges(figure, updates.patch(figure, partial)));
    },
    extend(points, traces = Object.values(points)[0]?.map((_, i) => i) ?? [], maxPoints) {
      if (chart) void chart.extendTraces(points, traces, maxPoints);
      else show(applyChanges(figure, addPoints(figure, 'end', points, traces, maxPoints)));
    },
  };
  return {
    actions,
    read: () => figure,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
  };
}

/** Holds a figure as state, bound both ways to the chart that gets `ref`. */
export function usePlot(initial: Figure | (() => Figure) = {}): PlotState {
  const [store] = useState(() => createStore(typeof initial === 'function' ? initial() : initial));
  return { ...store.actions, figure: useSyncExternalStore(store.subscribe, store.read, store.read) };
}
