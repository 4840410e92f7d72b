import { isList, sameItems } from '../core/data/each.js';
import { own } from '../core/figure/equal.js';
import type { Attributes } from '../core/figure/types.js';
import type { Plot } from '../engine/plot.js';
import { selectionDetail } from '../engine/selected-points.js';
import type { Series } from '../engine/series.js';
import { emit } from './events.js';

/** Fires `plot-select` whenever the selected points become others, whatever the cause. */
export class SelectionEvents {
  readonly #element: EventTarget;
  /** What tells the points that were last reported from others. */
  #known: unknown[] = [];
  /** What those were worked out from, so that most paints need not look at them. */
  #inputs: unknown[] = [];

  readonly #onNews: () => void;

  constructor(element: EventTarget, onNews: () => void) {
    this.#element = element;
    this.#onNews = onNews;
  }

  /** A gesture gives its own `detail`, and is reported also when it finds the same points. */
  check(plot: Plot, gesture?: Attributes): void {
    const selecting = plot.series.filter(({ trace }) => trace.selectedpoints?.length);
    const inputs = selecting.flatMap(({ trace, calc }) => [trace.selectedpoints, trace.ids, calc]);
    if (!gesture && sameItems(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    const known = selecting.flatMap(keysOfSelected);
    const isNews = !sameItems(known, this.#known);
    this.#known = known;
    if (isNews || gesture)
      emit(this.#element, 'plot-select', selectionDetail(plot, selecting, gesture ?? outlineOf(plot)));
    if (isNews) this.#onNews();
  }
}

/** A point is known by its id, else by its coordinates, since its index changes as the data rolls on. */
function keysOfSelected({ trace, index }: Series): unknown[] {
  const arrays = trace.ids ? [trace.ids] : ['x', 'y'].map((letter) => own(trace, letter)).filter(isList);
  const keysAt = (point: number): unknown[] => (arrays.length ? arrays.map((values) => `${values[point]}`) : [point]);
  return [trace.uid ?? trace.name ?? index, ...Array.from(trace.selectedpoints ?? [], Number).flatMap(keysAt)];
}

/** The last box of `layout.selections`, as a gesture would have described it. */
function outlineOf({ layout }: Plot): Attributes | undefined {
  const { xref, yref, x0, x1, y0, y1, path } = (own(layout, 'selections') as Attributes[] | undefined)?.at(-1) ?? {};
  return xref && !path ? { range: { [`${xref}`]: [x0, x1], [`${yref}`]: [y0, y1] } } : undefined;
}
