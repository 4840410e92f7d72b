// One chart's state, from assignments and edits to a plot. It fires the events of edits, and paints nothing.
import { loadPartsFor } from '../catalog/load.js';
import { sameItems } from '../data/each.js';
import { misses } from '../data/lazy-code.js';
import type { Draft } from '../figure/draft.js';
import { withFrame } from '../figure/frames.js';
import { reportTo } from '../figure/report.js';
import { FigureStore } from '../figure/store.js';
import type { Change, Compare, Figure, Problem, Source } from '../figure/types.js';
import { Pipeline } from '../pipeline/pipeline.js';
import type { Plot, Surroundings } from '../pipeline/plot.js';
import { registry } from '../pipeline/registry.js';
import type { Binder } from './binder.js';
import { emit } from './events.js';
import { extras, isDynamic, loadExtras } from './extras.js';
import type { Motion } from './player.js';

/** What a picture depends on outside the chart. */
export type Around = Omit<Surroundings, 'dataVersion'>;

export interface ChartOwner {
  element: EventTarget;
  surroundings(shown: Figure): Around;
  /** There is something to paint, or an assignment to take in. */
  requestPaint(): void;
}

/** An edit here may change an axis's type, which is then no assignment's doing. */
const MAY_RETYPE = /^(data|layout)$|\.(type|frame|[xyr]|\w+axis\d*)$/;

export class Chart {
  readonly store = new FigureStore();
  pipeline = new Pipeline();
  /** The app's last figure. */
  assigned: Figure = this.store.figure;
  compare: Compare = 'reference';
  /** Raised by each assignment or edit that changes the picture. */
  version = 0;
  /** The same, for assignments alone. */
  assignments = 0;
  /** How the next paint moves from the last. */
  motion?: Motion;

  readonly #owner: ChartOwner;
  #isPending = false;
  #isRevised = false;
  #isSettled = true;
  #binder?: Binder;
  #framed?: { shown: Figure; figure: Figure; problems: Problem[] };
  #laidOut?: { inputs: unknown[]; plot: Plot };
  /** The type that each axis had before the assignment that is being settled. */
  #axisTypes = new Map<string, string>();

  constructor(owner: ChartOwner) {
    this.#owner = owner;
  }

  get figure(): Figure {
    this.reconcile();
    return this.store.figure;
  }

  /** What is wrong outside the plot. */
  get problems(): Problem[] {
    return [...this.store.problems, ...(this.#framed?.problems ?? []), ...(this.#binder?.problems ?? [])];
  }

  /** `revised` says that data arrays have been edited in place. */
  assign(figure: Figure, revised = false): void {
    this.assigned = figure;
    this.#isPending = true;
    this.#isRevised ||= revised;
    // An echo counts even when another assignment follows it in the same tick.
    if (this.store.awaits(figure)) this.reconcile();
    this.#owner.requestPaint();
  }

  /** Takes in the pending assignment. Fires nothing. */
  reconcile(): void {
    if (!this.#isPending) return;
    const revised = this.#isRevised;
    this.#isPending = this.#isRevised = false;
    if (!this.store.assign(this.assigned, this.compare, revised)) return;
    this.version++;
    this.assignments++;
    this.#isSettled = false;
    this.motion = this.store.shown.layout?.transition as Motion | undefined;
  }

  /** Loads the code that the figure needs. Undefined when it is all there. */
  load(): Promise<unknown> | undefined {
    const figure = this.#withFrame(this.store.shown);
    const loads = [loadPartsFor(figure), !extras.Binder && (this.motion || isDynamic(figure)) && loadExtras()];
    return loads.some(Boolean) ? Promise.all(loads) : undefined;
  }

  #withFrame(shown: Figure): Figure {
    if (this.#framed?.shown !== shown) {
      const problems: Problem[] = [];
      const figure = withFrame(shown, reportTo(problems));
      this.#framed = { shown, figure, problems };
    }
    return this.#framed.figure;
  }

  /** `around` spares asking the page again. */
  layOut(shown = this.store.shown, around = this.#owner.surroundings(shown)): Plot {
    const surroundings = { ...around, dataVersion: this.store.dataVersion };
    const figure = this.#withFrame(shown);
    // A plot is also out of date once code was lacking for it, or for its picture.
    const inputs = [shown, registry.version, misses, ...Object.values(surroundings)];
    if (this.#laidOut && sameItems(inputs, this.#laidOut.inputs)) return this.#laidOut.plot;
    this.#laidOut = { inputs, plot: this.pipeline.layOut(figure, surroundings) };
    return this.#laidOut.plot;
  }

  /** Forgets all that can be worked out again. */
  free(): void {
    this.pipeline = new Pipeline();
    this.#laidOut = undefined;
  }

  /** Does what follows from an assignment or from another size, once the figure can be resolved. */
  settle(around?: Around): void {
    const [wasSettled, missed] = [this.#isSettled, misses];
    const { series, units } = this.layOut(undefined, around);
    if (misses !== missed) return;
    this.#isSettled = true;
    if (series.length) {
      for (const [name, { type }] of wasSettled ? [] : units) {
        if ((this.#axisTypes.get(name) ?? type) !== type) this.store.dropEdits(`layout.${name}`);
      }
      this.#axisTypes = new Map([...units].map(([name, { type }]) => [name, type]));
    }
    if (extras.Binder) this.#binder ??= new extras.Binder(this.store, (shown) => this.layOut(shown));
    if (this.#binder && !this.#keep(this.#binder.follow(this.store.draft([])), 'binding', true)) this.#observe();
  }

  /** Changes with all that follows from them through bindings. Throws if one cannot be carried out. */
  draft(changes: readonly Change[]): [draft: Draft, isBound: boolean] {
    const draft = this.store.draft(changes);
    return draft.changes.length && this.#binder?.heeds(draft) ? [this.#binder.follow(draft), true] : [draft, false];
  }

  /** Makes one edit. False when it changes nothing or is refused; throws when it cannot be carried out. */
  edit(changes: readonly Change[], source: Source, motion?: Motion): boolean {
    this.reconcile();
    // What follows from an assignment comes before the edit.
    if (!this.#isSettled && isDynamic(this.store.shown) && !this.load()?.catch(() => {})) this.settle();
    const { dataVersion } = this.store;
    const [draft, isBound] = this.draft(changes);
    if (dataVersion !== this.store.dataVersion) this.#owner.requestPaint();
    return this.#keep(draft, source, isBound, motion);
  }

  #keep(proposed: Draft, source: Source, isBound: boolean, motion?: Motion): boolean {
    const { store } = this;
    const { element } = this.#owner;
    const before = store.figure;
    if (!proposed.changes.length) return false;
    if (!emit(element, 'plot-before-change', { changes: proposed.changes, source }, true)) return false;
    // A listener may have assigned or edited.
    const draft = this.figure === before ? proposed : store.draft(proposed.changes);
    const { figure, changes } = draft;
    if (!changes.length) return false;

    store.commit(draft, source);
    if (changes.some(({ op, path }) => op !== 'splice' && MAY_RETYPE.test(path))) this.#axisTypes.clear();
    this.version++;
    if (source !== 'binding') this.motion = motion;
    this.#owner.requestPaint();
    const moved = isBound ? this.#binder?.observe() : undefined;
    emit(element, 'plot-change', { figure, changes, source });
    element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.#observe(moved ?? []);
    return true;
  }

  #observe(moved = this.#binder?.observe() ?? []): void {
    for (const detail of moved) emit(this.#owner.element, 'binding-change', detail);
  }
}
