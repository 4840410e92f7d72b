// Puts a saved view back. It may come from a URL, so nothing in it is trusted, and what does not fit is passed over.
import { isList } from '../../core/data/each.js';
import { set, unset } from '../../core/figure/changes.js';
import type { Draft } from '../../core/figure/draft.js';
import { isPlainObject, own } from '../../core/figure/equal.js';
import { frameNames } from '../../core/figure/frames.js';
import { getAt, isWithin } from '../../core/figure/path.js';
import type { Change, Figure } from '../../core/figure/types.js';
import { traceViewOf, type ViewAttributes, viewNamesAt } from '../../core/figure/view-baseline.js';
import { objectOr } from '../../core/schema/resolve.js';
import type { Plot } from '../../engine/plot.js';
import { FigureController } from '../figure-controller.js';
import { indexOfTrace, readRuns, type ViewState } from './format.js';
import { choicesIn } from './save.js';

/** Changes that stand or fall together, and the path under which a problem speaks against them. */
interface Part {
  path: string;
  changes: Change[];
}

const LAYOUT_NAMES = ['selections', 'hiddenlabels', 'frame'];
const write = (path: string, value: unknown): Change => (value == null ? unset(path) : set(path, value));

function chosen(state: ViewState, plot: Plot, figure: Figure): Change[] {
  return choicesIn(plot).flatMap(({ path, labels, changes }) => {
    const { index, label } = objectOr(own(state.controls, path.replace('layout.', '')));
    const place =
      Number.isInteger(index) && labels[index as number] === label
        ? (index as number)
        : labels.indexOf(label as string);
    return place in labels ? changes(figure, place) : [];
  });
}

function viewParts(state: ViewState, plot: Plot, view: ViewAttributes): Part[] {
  return Object.entries(objectOr(state.views)).flatMap(([place, saved]) => {
    const names = viewNamesAt(place, view);
    if (!names || !isPlainObject(saved) || !getAt(plot.layout, place)) return [];
    if (saved.type !== undefined && saved.type !== plot.units.get(place)?.type) return [];
    const path = `layout.${place}`;
    return { path, changes: names.map((name) => write(`${path}.${name}`, own(saved, name))) };
  });
}

function layoutParts(state: ViewState, figure: Figure): Part[] {
  return LAYOUT_NAMES.flatMap((name) => {
    const [path, value] = [`layout.${name}`, own(state.layout, name)];
    const fits = value === null || (name === 'frame' ? frameNames(figure).includes(`${value}`) : Array.isArray(value));
    return fits ? { path, changes: [write(path, value)] } : [];
  });
}

function traceParts(state: ViewState, plot: Plot, figure: Figure, view: ViewAttributes): Part[] {
  const traces = figure.data ?? [];
  return (Array.isArray(state.traces) ? state.traces : []).flatMap((saved) => {
    const index = indexOfTrace(traces, objectOr(saved));
    return (index < 0 ? [] : traceViewOf(traces[index], view)).flatMap(([part, name]) => {
      const path = `data[${index}].${name}`;
      let value = own(saved.view, name);
      if (part === 'selection' && value !== null) value = readRuns(value, longestArrayIn(plot.traces[index]));
      return value === undefined ? [] : { path, changes: [write(path, value)] };
    });
  });
}

const longestArrayIn = (node: unknown): number =>
  Object.values(objectOr(node)).reduce<number>(
    (most, value) => Math.max(most, isList(value) ? Math.max(value.length, longestArrayIn(value[0])) : 0),
    0,
  );

/** The parts that bring no new problem. */
function fitting(chart: FigureController, from: Draft, parts: Part[]): Part[] {
  if (!parts.length) return parts;
  const problemsWith = (draft: Draft): string[] =>
    chart.layOut(chart.store.preview(draft)).problems.map(({ path, message }) => `${path} ${message}`);
  const known = new Set(problemsWith(from));
  const added = problemsWith(
    chart.store.draft(
      parts.flatMap(({ changes }) => changes),
      from,
    ),
  ).filter((each) => !known.has(each));
  return parts.filter(({ path }) => !added.some((problem) => isWithin(problem.split(' ')[0], path)));
}

/** Makes the one edit that takes the view home, works the controls, and then moves the view as it was saved. */
export function restoreView(chart: FigureController, state: ViewState): void {
  const { store } = chart;
  const view = store.baseline.attributes;
  const reset = store.draft(store.changesToHome(['axes', 'trace', 'selection', 'legend', 'frame']));
  const home = store.draft(store.controls.changesFrom(reset.figure), reset);
  const worked = store.draft(state.controls ? chosen(state, chart.layOut(store.preview(home)), home.figure) : [], home);
  const figure = store.preview(worked);
  const plot = chart.layOut(figure);
  const parts = [
    ...viewParts(state, plot, view),
    ...layoutParts(state, figure),
    ...traceParts(state, plot, figure, view),
  ];
  const done = store.draft(
    fitting(chart, worked, parts).flatMap(({ changes }) => changes),
    worked,
  );
  store.steps = [
    [reset, 'reset'],
    [home, 'control'],
    [worked, 'control'],
    [done, 'zoom'],
  ];
  // Only the last value at each path is written, so that restoring the present view is no edit.
  const paths = new Set(done.changes.map(({ path }) => path));
  try {
    chart.edit(
      [...paths].map((path) => write(path, getAt(done.figure, path))),
      'api',
    );
  } finally {
    store.steps = undefined;
  }
}
