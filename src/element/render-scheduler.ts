// Puts a chart on the screen: when to paint, what a drag lays over the figure, and the events of painting.
import { sameItems } from '../core/data/each.js';
import { MAX_ASSET_WAIT } from '../core/data/limits.js';
import { OnDemand } from '../core/data/on-demand.js';
import { withinTime } from '../core/data/time-limit.js';
import { type Locate, relocated } from '../core/figure/items.js';
import type { Change, Problem, Source } from '../core/figure/types.js';
import { viewPlaceOf } from '../core/figure/view-baseline.js';
import type { Scene } from '../core/scene/marks.js';
import type { Drawing, Plot } from '../engine/plot.js';
import { resolvedOf } from '../engine/read-resolved.js';
import { Painter } from '../render/painter.js';
import type { Transition } from './animation/transition.js';
import { DragEvents } from './drag-events.js';
import { emit } from './events.js';
import type { FigureController, PageSurroundings } from './figure-controller.js';
import type { SlowDrags } from './slow-drags.js';
import { ViewEntries } from './view-entries.js';
import { outsideZones } from './zone-js.js';

export const SLOW_DRAGS = new OnDemand(async () => (await import('./slow-drags.js')).SlowDrags);
export const TRANSITION = new OnDemand(async () => (await import('./animation/transition.js')).Transition);

export interface RenderOwner {
  element: HTMLElement;
  /** The box to paint in; undefined while nothing is to be painted. */
  container(): HTMLElement | undefined;
  /** What the picture depends on beside the figure. */
  surroundings(): PageSurroundings;
  /** Whether the chart is lazy, and too far from the viewport to have a picture. */
  isFar(): boolean;
  /** Undefined when the element has the code of its own that it needs. */
  loadCode(): Promise<void> | undefined;
  painted(): void;
}

export class RenderScheduler {
  /** What is on show. */
  plot?: Plot;
  scene?: Scene;
  behaviours: Drawing['behaviours'] = new Map();
  /** Resolves when what has been asked for so far is painted. */
  complete = Promise.resolve(true);
  /** Why the last figure could not be had. */
  failure?: Problem;
  readonly dragEvents: DragEvents;

  readonly #chart: FigureController;
  readonly #owner: RenderOwner;
  readonly #view: ViewEntries;
  #slowDrags?: SlowDrags;
  #painter?: Painter;
  #isQueued = false;
  #isMeasuring = false;
  #isUnsettled = false;
  #paintedFrom: unknown[] = [];
  #reported: unknown[] = [];
  #preview?: { changes: readonly Change[]; source: Source; locate: Locate };
  #transition?: Transition;

  constructor(chart: FigureController, owner: RenderOwner) {
    this.#chart = chart;
    this.#owner = owner;
    this.#view = new ViewEntries(chart.store);
    this.dragEvents = new DragEvents(owner.element);
  }

  get view(): ReadonlyMap<string, unknown> {
    return this.#view.current;
  }

  get isPreviewing(): boolean {
    return !!this.#preview;
  }

  /** Asks for a paint at the end of this tick. */
  request(): void {
    if (this.#isQueued || this.#isMeasuring) return;
    this.#isQueued = true;
    this.complete = outsideZones(() =>
      Promise.resolve()
        .then(() => this.#update())
        .catch(reportError)
        .then(() => true),
    );
  }

  /** Has the figure settled once more before the next paint, although it has not changed. */
  settleAgain(): void {
    this.#isUnsettled = true;
    this.request();
  }

  setView(key: string, value: unknown): void {
    if (this.#view.set(key, value)) this.request();
  }

  preview(changes: readonly Change[], source: Source): void {
    if (!changes.length && !this.#preview) return;
    this.#preview = changes.length ? { changes, source, locate: this.#chart.store.locator() } : undefined;
    this.request();
    this.announce(changes, source);
  }

  /** Tells the app what letting go of a drag now would change. */
  announce(changes: readonly Change[], source: Source): void {
    if (changes.length)
      this.dragEvents.changing(() => this.#tryPreview(() => this.#chart.store.draft(changes).changes), source);
    else this.dragEvents.pause();
  }

  /** An assignment may have taken away what a drag is changing. The drag then shows nothing. */
  #tryPreview<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch {
      return undefined;
    }
  }

  pick(layer: string, x: number, y: number): unknown {
    return this.#painter?.surfaces?.of(layer)?.pick?.(x, y);
  }

  /** Frees the picture and all that was worked out for it. */
  free(): void {
    this.#transition?.stop();
    this.#slowDrags?.forget();
    this.#painter?.clear();
    this.#chart.free();
    this.plot = this.scene = this.#preview = undefined;
    this.behaviours = new Map();
    this.#paintedFrom = [];
    this.#view.clear();
  }

  async #update(): Promise<void> {
    const chart = this.#chart;
    this.#isQueued = false;
    // With no edit to keep or drop, a far chart need not read a figure that the next may replace unseen.
    if (!this.plot && !this.failure && !chart.store.hasEdits && this.#owner.isFar()) return chart.loadAhead();
    chart.reconcile();
    const { assignments } = chart;
    const isSuperseded = (): boolean => chart.assignments !== assignments;
    for (let loading; (loading = chart.loadPlugins() ?? this.#owner.loadCode() ?? this.#paint()); chart.reconcile()) {
      // A later figure that needs more has its own update, and does not hold this one up.
      if (isSuperseded()) return;
      await loading;
    }
    this.#reportErrors();
    const { awaitedAssets } = chart.preparer;
    if (awaitedAssets && !isSuperseded()) {
      await awaitedAssets;
      chart.reconcile();
      if (chart.isReady() && !this.#paint()) this.#reportErrors();
    }
    await this.#transition?.finished;
    const painting = this.#painter?.surfaces?.painted;
    if (painting) await withinTime(painting, MAX_ASSET_WAIT);
  }

  /** The view comes first, and then the figure's version. */
  #inputs({ view, ...rest } = this.#owner.surroundings()): unknown[] {
    const { version, store } = this.#chart;
    const { plugins, assets, failures } = this.#chart.prepared();
    return [view, version, store.dataVersion, this.#preview, plugins, assets, failures, ...Object.values(rest)];
  }

  /** Paints the figure, whose plugins are there. If it turns out to need more, it paints nothing and gives a promise of that. */
  #paint(): Promise<unknown> | undefined {
    const chart = this.#chart;
    // A new size that is found here needs no paint beside this one.
    this.#isMeasuring = true;
    const container = this.#owner.container();
    let around = container && this.#owner.surroundings();
    this.#isMeasuring = false;
    if (around && this.#isUnsettled && this.plot) chart.settle(around);
    this.#isUnsettled = false;
    if (!container || !around || sameItems(this.#inputs(around), this.#paintedFrom)) return void this.#owner.painted();
    const { version } = chart;
    if (!this.#preview) chart.settle(around);
    // A binding, or one who listens to it, may have changed the language or the size.
    if (version !== chart.version) around = this.#owner.surroundings();

    const changes = this.#preview && relocated(this.#preview.changes, this.#preview.locate);
    const previewed = changes && this.#tryPreview(() => chart.store.preview(chart.draft(changes)[0]));
    const shown = previewed ?? chart.store.shown;
    const loading =
      chart.loadPlugins(shown) ?? chart.loadAssets(shown, around) ?? (chart.motion && this.plot && TRANSITION.needed());
    if (loading) return loading;

    const previous = this.#paintedFrom;
    this.#paintedFrom = this.#inputs(around);
    const isNews = !sameItems(this.#paintedFrom.slice(1), previous.slice(1));
    if (!isNews && this.#transition?.running) return undefined;
    const painterCode = this.#show(container, chart.layOut(shown, previewed ? undefined : around), isNews);
    if (painterCode) this.#paintedFrom = previous;
    return painterCode;
  }

  /** It gives a promise, and shows nothing, if the painter lacks code for the scene. */
  #show(container: HTMLElement, plot: Plot, isNews: boolean): Promise<void> | undefined {
    const chart = this.#chart;
    const from = { plot: this.plot, scene: this.scene };
    const started = performance.now();
    const { attributes } = chart.store.baseline;
    const preview = this.#preview;
    const inputs = this.#paintedFrom.map((input) => (input === preview ? undefined : input));
    const movesView = preview?.changes.every((change) => viewPlaceOf(change, attributes).length);
    if (movesView) void SLOW_DRAGS.needed();
    this.#slowDrags ??= SLOW_DRAGS.code && new SLOW_DRAGS.code(() => this.#paintAgain());
    const quick = movesView ? this.#slowDrags?.drawingOf(plot, inputs) : undefined;
    const { scene, behaviours } = quick ?? chart.pipeline.draw(plot);
    const painter = (this.#painter ??= new Painter(container));
    const loading = painter.loadFor(scene);
    if (loading) return loading;
    painter.onSurfaceStatus ??= (key, status) => this.setView(key, status);
    this.plot = plot;
    this.behaviours = behaviours;
    const show = (each: Scene): void => painter.paint((this.scene = each), plot.pixelRatio, plot.plugins.surfaces);
    const finish = (): void => {
      show(scene);
      this.#owner.painted();
      if (isNews) emit(this.#owner.element, 'plot-render', { resolved: resolvedOf(plot) });
    };

    const { motion } = chart;
    chart.motion = undefined;
    const ranges = this.#transition?.stop();
    if (motion && TRANSITION.code && !this.#preview && from.plot && from.scene) {
      const start = { plot: from.plot, scene: from.scene, ranges };
      this.#transition = new TRANSITION.code(start, { plot, scene }, motion, chart.pipeline, show, finish);
    } else finish();
    if (!quick) this.#slowDrags?.painted({ plot, scene, behaviours }, !preview || movesView ? inputs : [], started);
    return undefined;
  }

  #paintAgain(): void {
    this.#paintedFrom = [];
    this.request();
  }

  /** The plot on show if that is up to date, else one that is. */
  get current(): Plot {
    return this.plot && sameItems(this.#inputs(), this.#paintedFrom) ? this.plot : this.#chart.layOut();
  }

  get problems(): Problem[] {
    return this.#problemsOf(this.current);
  }

  #problemsOf(plot: Plot): Problem[] {
    return [...(this.failure ? [this.failure] : []), ...this.#chart.problems, ...plot.problems];
  }

  /** Once for each figure or failure, and not again for each edit that leaves the errors as they are. */
  #reportErrors(): void {
    if (!this.plot && !this.failure) return;
    const [, paintedVersion] = this.#paintedFrom;
    const problems = this.#problemsOf((paintedVersion === this.#chart.version && this.plot) || this.current);
    const errors = problems.filter(({ severity }) => severity === 'error');
    const reported = [this.failure, this.#chart.assignments, ...errors.map(({ path, message }) => path + message)];
    if (sameItems(reported, this.#reported)) return;
    this.#reported = reported;
    if (errors.length) emit(this.#owner.element, 'plot-error', { problems });
  }
}
