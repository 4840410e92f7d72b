// Puts a chart on the screen: when to paint, what a drag lays over the figure, and the events of painting.
import { sameItems } from '../data/each.js';
import { loadWanted, startWanting } from '../data/lazy-code.js';
import { equal } from '../figure/equal.js';
import type { Change, Figure, Problem, Source } from '../figure/types.js';
import { Painter } from '../paint/painter.js';
import type { Plot } from '../pipeline/plot.js';
import { resolvedOf } from '../pipeline/read-resolved.js';
import type { Scene } from '../scene/marks.js';
import type { Around, Chart } from './chart.js';
import { emit } from './events.js';
import { extras } from './extras.js';
import type { Transition } from './transition.js';
import { outsideZones } from './zones.js';

export interface ScreenOwner {
  element: HTMLElement;
  /** The box to paint in; undefined while nothing is to be painted. */
  container(): HTMLElement | undefined;
  /** What the picture depends on beside the figure. */
  surroundings(): Around;
  painted(): void;
}

export class Screen {
  /** What is on show. */
  plot?: Plot;
  scene?: Scene;
  /** Resolves when what has been asked for so far is painted. */
  complete = Promise.resolve(true);
  /** Why the last figure, or code that it needs, could not be had. */
  failure?: Problem;
  view: ReadonlyMap<string, unknown> = new Map();

  readonly #chart: Chart;
  readonly #owner: ScreenOwner;
  #painter?: Painter;
  #isQueued = false;
  #isMeasuring = false;
  #paintedFrom: unknown[] = [];
  #reported: unknown[] = [];
  #preview?: { changes: readonly Change[]; source: Source; announced?: boolean };
  #isThrottled = false;
  #transition?: Transition;

  constructor(chart: Chart, owner: ScreenOwner) {
    this.#chart = chart;
    this.#owner = owner;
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

  setView(key: string, value: unknown): void {
    if (equal(this.view.get(key), value)) return;
    const view = new Map(this.view).set(key, value);
    if (value === undefined) view.delete(key);
    this.view = view;
    this.request();
  }

  preview(changes: readonly Change[], source: Source): void {
    if (!changes.length && !this.#preview) return;
    this.#preview = changes.length ? { changes, source } : undefined;
    this.request();
    this.#announce();
  }

  #announce(): void {
    const preview = this.#preview;
    if (this.#isThrottled || !preview || preview.announced) return;
    this.#isThrottled = preview.announced = true;
    requestAnimationFrame(() => {
      this.#isThrottled = false;
      this.#announce();
    });
    const changes = this.#tryPreview(() => this.#chart.store.draft(preview.changes).changes);
    if (changes?.length) emit(this.#owner.element, 'plot-changing', { changes, source: preview.source });
  }

  /** An assignment may have taken away what a drag is changing. The drag then shows nothing. */
  #tryPreview<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch {
      return undefined;
    }
  }

  /** Frees the picture and all that was worked out for it. */
  free(): void {
    this.#transition?.stop();
    this.#painter?.clear();
    this.#chart.free();
    this.plot = this.scene = this.#preview = undefined;
    this.#paintedFrom = [];
    this.view = new Map();
  }

  async #update(): Promise<void> {
    const chart = this.#chart;
    this.#isQueued = false;
    chart.reconcile();
    const { assignments } = chart;
    for (let loading; (loading = chart.load() ?? this.#paint());) {
      // A later figure that needs more has its own update, and does not hold this one up.
      if (chart.assignments !== assignments) return void loading.catch(() => {});
      const failure = await loading.then(
        () => undefined,
        (error: Error): Problem => ({
          path: '',
          message: `Code could not be loaded: ${error.message}`,
          severity: 'error',
        }),
      );
      chart.reconcile();
      if (failure || this.failure?.path === '') [this.failure, this.#paintedFrom] = [failure, []];
      if (!failure) continue;
      void this.#paint(true);
      break;
    }
    this.#reportErrors();
    await this.#transition?.finished;
  }

  /** The view comes first. */
  #inputs({ view, ...rest } = this.#owner.surroundings()): unknown[] {
    const { version, store } = this.#chart;
    return [view, version, store.dataVersion, this.#preview, ...Object.values(rest)];
  }

  /** When code is lacking it paints nothing, unless told to `makeDo`, and gives the promise of that code. */
  #paint(makeDo = false): Promise<unknown> | undefined {
    const chart = this.#chart;
    // A new size that is found here needs no paint beside this one.
    this.#isMeasuring = true;
    const container = this.#owner.container();
    let around = container && this.#owner.surroundings();
    this.#isMeasuring = false;
    if (!container || sameItems(this.#inputs(around), this.#paintedFrom)) return void this.#owner.painted();
    startWanting();
    const { version } = chart;
    if (!this.#preview) chart.settle(around);
    // A binding, or one who listens to it, may have changed the language or the size.
    if (version !== chart.version) around = this.#owner.surroundings();

    const previous = this.#paintedFrom;
    const isNews = !sameItems((this.#paintedFrom = this.#inputs(around)).slice(1), previous.slice(1));
    if (!isNews && this.#transition?.running) return undefined;
    const { changes } = this.#preview ?? {};
    const shown: Figure | undefined = changes && this.#tryPreview(() => chart.store.preview(chart.draft(changes)[0]));
    const from = { plot: this.plot, scene: this.scene };
    const plot = chart.layOut(shown, shown ? undefined : around);
    const scene = chart.pipeline.draw(plot);
    const painter = (this.#painter ??= new Painter(container));
    painter.stackFor(scene);
    const loading = !makeDo && loadWanted();
    if (loading) {
      this.#paintedFrom = previous;
      return loading;
    }
    this.plot = plot;
    const show = (each: Scene): void => painter.paint((this.scene = each), plot.pixelRatio);
    const finish = (): void => {
      show(scene);
      this.#owner.painted();
      if (isNews) emit(this.#owner.element, 'plot-render', { resolved: resolvedOf(plot) });
    };

    const { motion } = chart;
    chart.motion = undefined;
    const ranges = this.#transition?.stop();
    if (motion && !changes && extras.Transition && from.plot && from.scene) {
      const start = { plot: from.plot, scene: from.scene, ranges };
      this.#transition = new extras.Transition(start, { plot, scene }, motion, chart.pipeline, show, finish);
    } else finish();
    return undefined;
  }

  /** The plot on show if that is up to date, else one that is. */
  get current(): Plot {
    return this.plot && sameItems(this.#inputs(), this.#paintedFrom) ? this.plot : this.#chart.layOut();
  }

  get problems(): Problem[] {
    const plot = this.current;
    return [...(this.failure ? [this.failure] : []), ...this.#chart.problems, ...plot.problems];
  }

  /** Once for each figure or failure, and not again for each edit that leaves the errors as they are. */
  #reportErrors(): void {
    if (!this.plot && !this.failure) return;
    const { problems } = this;
    const errors = problems.filter(({ severity }) => severity === 'error');
    const reported = [this.failure, this.#chart.assignments, ...errors.map(({ path, message }) => path + message)];
    if (sameItems(reported, this.#reported)) return;
    this.#reported = reported;
    if (errors.length) emit(this.#owner.element, 'plot-error', { problems });
  }
}
