// How a figure that an app passes, or has edited in place, takes the place of the one on the chart.
import { diffFigures } from '../core/figure/diff.js';
import { isPlainObject } from '../core/figure/equal.js';
import { getAt, parsePath } from '../core/figure/path.js';
import { copyStructure } from '../core/figure/snapshot.js';
import type { Attributes, Figure } from '../core/figure/types.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import type { Graph } from './graph-div.js';
import { Originals } from './originals.js';

const lastGiven = new WeakMap<PlotFigureElement, Figure>();
let revision = 0;

/**
 * Whether plotly.js would keep a person's edit through `react`: where a `uirevision` is set, or where it is given the
 * same object as before, into which it would have written the edit. One that was written is the app's own by now.
 */
function survives(path: string, next: Figure, last: Figure, wasWritten: boolean): boolean {
  const [part, key, name] = parsePath(path) as ['data' | 'layout', string, string];
  const owner = part === 'data' && /^(visible|selectedpoints)$/.test(name) ? ['layout', 'legend'] : [part, key];
  if (getAt(next, [...owner, 'uirevision']) ?? next.layout?.uirevision) return true;
  const holder = getAt(next, [part, key]);
  return !wasWritten && (next[part] === last[part] || (isPlainObject(holder) && holder === getAt(last, [part, key])));
}

/** The chart gets a copy of what is written back to, so that it never sees its own edits made twice. */
function forChart(figure: Figure, writesBack = false): Figure {
  const { data, layout } = figure;
  return writesBack ? { ...figure, ...copyStructure({ data, layout }, []) } : figure;
}

export function show(graph: Graph, given: Figure, writesBack: boolean): void {
  const { chart } = graph;
  const { data, layout } = given;
  const [last, wasWritten] = [lastGiven.get(chart), !!graph.originals?.areComplete];
  const originals = Array.isArray(data) && isPlainObject(layout) ? new Originals(data, layout, writesBack) : undefined;
  const next = forChart({ ...given, frames: given.frames ?? chart.figure.frames }, originals?.writesBack);
  lastGiven.set(chart, given);
  // Edits that are about to be dropped must not be written into the new objects.
  graph.originals = graph.held = undefined;
  chart.figure = next;
  if (last)
    void chart.apply(diffFigures(chart.figure, next).filter(({ path }) => !survives(path, given, last, wasWritten)));
  graph.originals = originals;
  originals?.look(next);
  originals?.writeBack(chart.figure);
}

/** Takes the edits in place to `gd.data` and `gd.layout`, and to the objects that were passed. */
export function showAgain(graph: Graph): void {
  const { chart, div, originals } = graph;
  const [data, layout] = [div.data as Attributes[], div.layout];
  const renewed = originals?.areComplete ? new Originals(data, layout, true) : undefined;
  const parts = renewed || !originals ? { data, layout } : originals.withEditsInPlace(data, layout);
  const next = forChart({ ...chart.figure, ...parts }, originals?.writesBack);
  graph.originals = graph.held = undefined;
  Object.assign(chart, { figure: next, revision: ++revision });
  // An earlier edit would otherwise outlast a value that the app has set back in place.
  void chart.apply(diffFigures(chart.figure, next));
  graph.originals = renewed ?? originals;
  graph.originals?.look(next);
}
