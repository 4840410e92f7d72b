// The stored form of a view. Later versions must go on reading this one.
import { isPlainObject, own } from '../../core/figure/equal.js';

/** A trace by its `uid`, else by a name that no other has, else by its place; and its part of the view, by path. */
export interface TraceView {
  uid?: string;
  name?: string;
  index?: number;
  view: Record<string, unknown>;
}

/** What people have done to a chart's view. It is JSON, and `{}` for a chart that nobody has touched. */
export interface ViewState {
  version?: 1;
  /** By the path under the layout, such as `xaxis`, `geo.center` or `scene`. An axis also has its `type`. */
  views?: Record<string, Record<string, unknown>>;
  /** `selections`, `hiddenlabels` and `frame`. Null is a value that was taken away. */
  layout?: Record<string, unknown>;
  traces?: TraceView[];
  /** What is chosen, by the path of its slider or menu under the layout. */
  controls?: Record<string, { index: number; label: string }>;
}

/** A plain copy of a state, or of its JSON. It is undefined for what is neither, and for a later version's. */
export function readView(given: unknown): ViewState | undefined {
  try {
    const state: unknown = JSON.parse(typeof given === 'string' ? given : JSON.stringify(given));
    return isPlainObject(state) && (state.version ?? 1) === 1 ? state : undefined;
  } catch {
    return undefined;
  }
}

/** Indices as runs: `0-3,7`. */
export function writeRuns(indices: ArrayLike<unknown>): string {
  const runs: number[][] = [];
  for (const index of Array.from(indices, Number).sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && index <= last[1] + 1) last[1] = index;
    else runs.push([index, index]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join();
}

/** Undefined for anything else than runs. Indices from `count` on are left out. */
export function readRuns(text: unknown, count: number): number[] | undefined {
  const runs = typeof text === 'string' ? text.split(',').filter(Boolean) : undefined;
  if (!runs?.every((run) => /^\d+(-\d+)?$/.test(run))) return undefined;
  const indices: number[] = [];
  for (const run of runs) {
    const [from, to = from] = run.split('-').map(Number);
    for (let index = Math.max(from, (indices.at(-1) ?? -1) + 1); index <= to && index < count; index++)
      indices.push(index);
  }
  return indices;
}

const isUniqueName = (traces: readonly unknown[], name: unknown): boolean =>
  !!name && traces.filter((trace) => own(trace, 'name') === name).length === 1;

export function nameOfTrace(traces: readonly unknown[], index: number): Omit<TraceView, 'view'> {
  const [uid, name] = ['uid', 'name'].map((key) => own(traces[index], key) as string | undefined);
  return uid ? { uid } : isUniqueName(traces, name) ? { name } : { index, name };
}

/** It is -1 for a trace that the figure no longer has. */
export function indexOfTrace(traces: readonly unknown[], { uid, name, index }: Partial<TraceView>): number {
  if (index === undefined)
    return traces.findIndex((trace) => (uid ? own(trace, 'uid') === uid : name && own(trace, 'name') === name));
  return Number.isInteger(index) && traces[index] && own(traces[index], 'name') === name ? index : -1;
}
