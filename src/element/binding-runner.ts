// Runs one chart's bindings, and remembers the values that they last saw.
import { type Binding, pathsOverlap, settleBindings } from '../core/figure/bindings.js';
import type { Draft } from '../core/figure/draft.js';
import { equal } from '../core/figure/equal.js';
import { getAt, parsePath } from '../core/figure/path.js';
import { reportTo } from '../core/figure/report.js';
import { copyStructure } from '../core/figure/snapshot.js';
import type { FigureStore } from '../core/figure/store.js';
import type { Figure, Problem } from '../core/figure/types.js';
import { writeValues } from '../core/figure/updates.js';
import type { SettledPlot } from '../engine/plot.js';
import { readResolved } from '../engine/read-resolved.js';
import type { PlotEventDetails } from './events.js';

const DECLARATIONS = ['layout.bindings', 'layout.sliders', 'layout.updatemenus', 'layout.frame', 'frames'];

export const declaresBindings = (figure: Figure): boolean => DECLARATIONS.some((path) => getAt(figure, path));

const signatureOf = ({ bind, to, lookup }: Binding): string => JSON.stringify([bind, to[0], lookup]);

export class BindingRunner {
  /** Cycles and failed writes, from the last time that the bindings ran. */
  problems: Problem[] = [];

  readonly #store: FigureStore;
  readonly #layOut: (shown: Figure) => SettledPlot;
  #seen = new Map<string, unknown>();
  #known = new Set<string>();
  /** Whether a binding writes from an automatic value, which any edit may move. */
  #readsAutomatic = false;
  /** The signatures of the bindings that were stopped when they last ran. */
  #cycles = new Set<string>();

  constructor(store: FigureStore, layOut: (shown: Figure) => SettledPlot) {
    this.#store = store;
    this.#layOut = layOut;
  }

  /** Whether the last figure had no binding. */
  get isIdle(): boolean {
    return !this.#seen.size && !this.problems.length;
  }

  /** Whether anything can follow from an edit. If not, it need not be resolved until it is painted. */
  heeds({ changes }: Draft): boolean {
    const paths = [...DECLARATIONS, ...this.#seen.keys()];
    return this.#readsAutomatic || changes.some((change) => paths.some((path) => pathsOverlap(path, change.path)));
  }

  /** The draft with all that follows from it. Bindings in a cycle are left out. */
  follow(start: Draft): Draft {
    const store = this.#store;
    const stopped = new Set<string>();
    // An undo puts back an `active` that was cleared. It stands even if no step matches, as it did before.
    const restored = start.changes.filter(({ previous }) => previous === -1).map(({ path }) => path);
    for (;;) {
      const problems: Problem[] = [];
      const report = reportTo(problems, 'error');
      let draft = start;
      let plot = this.#layOut(store.preview(draft));
      const read = (path: string): unknown => readResolved(plot, path);
      // A control's binding is made anew by each plot.
      const bindings = [...plot.bindings.values()]
        .filter(({ place, initial, bind = '' }) => !stopped.has(place) && (initial || !restored.includes(bind)))
        .map((binding): Binding => ({
          ...binding,
          value: (from) => {
            this.#cycles.delete(signatureOf(binding));
            return plot.bindings.get(binding.place)?.value(from);
          },
        }));
      const cycle = settleBindings(
        bindings,
        this.#seen,
        (binding) => Boolean(binding.initial) && !this.#known.has(signatureOf(binding)),
        {
          read,
          write: (path, value) => (draft = store.draft(writeValues(draft.figure, [[path, value]], read), draft)),
          refresh: () => (plot = this.#layOut(store.preview(draft))),
        },
        report,
      );
      for (const binding of cycle) {
        stopped.add(binding.place);
        this.#cycles.add(signatureOf(binding));
      }
      if (cycle.length) continue;
      for (const binding of this.#cycles.size ? plot.bindings.values() : [])
        if (this.#cycles.has(signatureOf(binding)))
          report(binding.place, 'This binding is in a cycle that cannot settle, so it was stopped.');
      this.problems = problems;
      return draft;
    }
  }

  /** Takes the present values as seen, and gives those that have changed. */
  observe(): PlotEventDetails['binding-change'][] {
    const plot = this.#layOut(this.#store.shown);
    const bindings = [...plot.bindings.values()];
    const declared = bindings.filter(({ initial }) => initial);
    const before = this.#seen;
    const paths = new Set(bindings.flatMap(({ to }) => to));
    this.#seen = new Map([...paths].map((path) => [path, readResolved(plot, path)]));
    this.#known = new Set(declared.map(signatureOf));
    this.#readsAutomatic = declared.some(({ to }) => !equal(getAt(plot.figure, to[0]), this.#seen.get(to[0])));
    return [...this.#seen]
      .filter(([path, value]) => before.has(path) && !equal(before.get(path), value))
      .map(([binding, value]) => ({
        binding,
        value: copyStructure(value, parsePath(binding)),
        previous: before.get(binding),
      }));
  }
}
