// One chart's state, from assignments and edits to a plot. It fires the events of edits, and paints nothing.
import { sameItems } from '../core/data/each.js';
import { pathsOverlap } from '../core/figure/bindings.js';
import type { Draft } from '../core/figure/draft.js';
import { own } from '../core/figure/equal.js';
import { withFrame } from '../core/figure/frames.js';
import { reportTo } from '../core/figure/report.js';
import { FigureStore } from '../core/figure/store.js';
import type { Change, Compare, Figure, Problem, Source } from '../core/figure/types.js';
import type { Engine } from '../engine/engine.js';
import { Pipeline } from '../engine/pipeline.js';
import type { Plot, Prepared, SettledPlot, Surroundings } from '../engine/plot.js';
import type { Motion } from './animation/player.js';
import { BindingRunner, declaresBindings } from './binding-runner.js';
import { keepCategories } from './category-zoom.js';
import { emit } from './events.js';
import { Preparer } from './preparer.js';

/** What a picture depends on outside the chart. */
export type PageSurroundings = Omit<Surroundings, 'dataVersion'>;

export interface FigureOwner {
  element: EventTarget;
  engine(): Engine;
  surroundings(shown: Figure): PageSurroundings;
  /** There is something to paint, or an assignment to take in. */
  requestPaint(): void;
  /** The figure is ready, and about to be painted. */
  settled(): void;
  edited(changes: readonly Change[], source: Source): void;
}

/** An edit here may change an axis's type, which is then no assignment's doing. */
const MAY_RETYPE = /^(data|layout)$|\.(type|frame|[xyr]|\w+axis\d*)$/;

export class FigureController {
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

  readonly preparer: Preparer;

  readonly #owner: FigureOwner;
  #isPending = false;
  #isRevised = false;
  #loadedAhead?: string | false;
  #isSettled = true;
  readonly #bindings = new BindingRunner(this.store, (shown) => this.layOut(shown));
  #framed?: { shown: Figure; figure: Figure; problems: Problem[] };
  #laidOut?: { inputs: unknown[]; plot: SettledPlot };
  /** The type that each axis had before the assignment that is being settled. */
  #axisTypes = new Map<string, string>();
  /** The units that the stored ranges are counted in. */
  #units: Plot['units'] = new Map();

  constructor(owner: FigureOwner) {
    this.#owner = owner;
    this.preparer = new Preparer(owner.engine, owner.requestPaint);
  }

  get figure(): Figure {
    this.reconcile();
    return this.store.figure;
  }

  /** What is wrong outside the plot. */
  get problems(): Problem[] {
    return [...this.store.problems, ...(this.#framed?.problems ?? []), ...this.#bindings.problems];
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
    this.store.baseline.attributes = this.#owner.engine().viewAttributes;
    if (!this.#isPending) return;
    const revised = this.#isRevised;
    this.#isPending = this.#isRevised = false;
    this.preparer.noteAssignment();
    if (!this.store.assign(this.assigned, this.compare, revised)) return;
    this.version++;
    this.assignments++;
    this.#isSettled = false;
    this.motion = this.store.shown.layout?.transition as Motion | undefined;
  }

  /** Whether the figure's plugins have all come, or failed to. Until then its resolved values are only guesses. */
  isReady(shown = this.store.shown): boolean {
    return this.preparer.isReady(this.#withFrame(shown));
  }

  /** Undefined when the figure is ready. */
  loadPlugins(shown = this.store.shown): Promise<void> | undefined {
    return this.preparer.loadPlugins(this.#withFrame(shown));
  }

  /** Loads the plugins of a figure of new types, so that it can be printed at any time, without taking that figure in. */
  async loadAhead(): Promise<void> {
    const { data } = this.assigned;
    const kinds = Array.isArray(data) && `${data.map((trace) => own(trace, 'type'))}`;
    if (kinds === this.#loadedAhead) return;
    this.#loadedAhead = kinds;
    await this.#owner.engine().load(this.assigned);
  }

  /** Undefined when the picture need not wait for any asset. */
  loadAssets(shown: Figure, around: PageSurroundings): Promise<void> | undefined {
    const surroundings = { ...around, dataVersion: this.store.dataVersion };
    return this.preparer.loadAssets(this.pipeline.assetRequests(this.prepared(shown), surroundings));
  }

  prepared(shown = this.store.shown): Prepared {
    return this.preparer.preparedNow(this.#withFrame(shown));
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
  layOut(shown = this.store.shown, around = this.#owner.surroundings(shown)): SettledPlot {
    const surroundings = { ...around, dataVersion: this.store.dataVersion };
    const prepared = this.prepared(shown);
    const inputs = [shown, prepared.plugins, prepared.assets, prepared.failures, ...Object.values(surroundings)];
    if (this.#laidOut && sameItems(inputs, this.#laidOut.inputs)) return this.#laidOut.plot;
    this.#laidOut = { inputs, plot: this.pipeline.layOut(prepared, surroundings) };
    return this.#laidOut.plot;
  }

  /** Forgets all that can be worked out again. */
  free(): void {
    this.pipeline = new Pipeline();
    this.#laidOut = undefined;
    this.preparer.stop();
  }

  /** Does what follows from an assignment or from another size, once the figure is ready. */
  settle(around?: PageSurroundings): void {
    const wasSettled = this.#isSettled;
    const { series, units, bindings } = this.layOut(undefined, around);
    this.#isSettled = true;
    if (series.length) {
      for (const [name, { type }] of wasSettled ? [] : units) {
        if ((this.#axisTypes.get(name) ?? type) !== type) this.store.dropEdits(`layout.${name}`);
      }
      if (!wasSettled)
        this.store.amend(keepCategories(this.#units, units, this.store.shown, (path) => this.store.isEdited(path)));
      this.#units = units;
      this.#axisTypes = new Map([...units].map(([name, { type }]) => [name, type]));
    }
    const isBound = bindings.size || !this.#bindings.isIdle;
    if (isBound && !this.#keep(this.#bindings.follow(this.store.draft([])), 'binding', true)) this.#observe();
    this.#owner.settled();
  }

  /** An edit of the data that moves the categories of a zoomed axis also moves its range. */
  #withCategoriesKept(draft: Draft): Draft {
    const { store } = this;
    const isZoomed = (path: string): boolean =>
      store.isEdited(path) && !draft.changes.some((change) => pathsOverlap(change.path, path));
    const hasZoom = [...this.#units].some(
      ([name, { type }]) => type === 'category' && (isZoomed(`layout.${name}.range`) || isZoomed('layout.selections')),
    );
    if (!hasZoom || !this.isReady(store.preview(draft))) return draft;
    const shown = store.preview(draft);
    return store.draft(keepCategories(this.layOut().units, this.layOut(shown).units, shown, isZoomed), draft);
  }

  /** Changes with all that follows from them through bindings. Throws if one cannot be carried out. */
  draft(changes: readonly Change[]): [draft: Draft, isBound: boolean] {
    const draft = this.#withCategoriesKept(this.store.draftEdit(changes));
    // While code is on its way, what follows is left to `settle`.
    const isBound = draft.changes.length > 0 && this.#bindings.heeds(draft) && this.isReady(this.store.preview(draft));
    return [isBound ? this.#bindings.follow(draft) : draft, isBound];
  }

  /** Makes one edit. False when it changes nothing or is refused; throws when it cannot be carried out. */
  edit(changes: readonly Change[], source: Source, motion?: Motion): boolean {
    this.reconcile();
    // What follows from an assignment comes before the edit.
    if (!this.#isSettled && declaresBindings(this.store.shown) && this.isReady()) this.settle();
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
    const moved = isBound ? this.#bindings.observe() : undefined;
    emit(element, 'plot-change', { figure, changes, source });
    element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.#observe(moved ?? []);
    this.#owner.edited(changes, source);
    return true;
  }

  #observe(moved = this.#bindings.observe()): void {
    for (const detail of moved) emit(this.#owner.element, 'binding-change', detail);
  }
}
