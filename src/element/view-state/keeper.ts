import { OnDemand } from '../../core/data/on-demand.js';
import { FigureController } from '../figure-controller.js';
import { readView, type ViewState } from './format.js';
import { saveView } from './save.js';

export const RESTORE = new OnDemand(async () => (await import('./restore.js')).restoreView);

/** A chart's `viewState`. One that is set before the figure has come waits for it. */
export class ViewKeeper {
  readonly #chart: FigureController;
  readonly #isLoading: () => boolean;
  #waiting?: ViewState;

  constructor(chart: FigureController, isLoading: () => boolean) {
    this.#chart = chart;
    this.#isLoading = isLoading;
  }

  get state(): ViewState {
    this.restore();
    const chart = this.#chart;
    return this.#waiting
      ? structuredClone(this.#waiting)
      : saveView(chart.store, chart.isReady() ? chart.layOut() : undefined);
  }

  set state(given: unknown) {
    this.#waiting = readView(given) ?? this.#waiting;
    this.restore();
  }

  loadCode(): Promise<void> | undefined {
    return this.#waiting && RESTORE.needed();
  }

  get isWaiting(): boolean {
    return !!this.#waiting;
  }

  /** Puts back the view that waits, if the figure is there. */
  restore(): void {
    const [chart, state] = [this.#chart, this.#waiting];
    chart.reconcile();
    if (!state || this.#isLoading() || !chart.store.shown.data?.length || !chart.isReady() || !RESTORE.code) return;
    this.#waiting = undefined;
    RESTORE.code(chart, state);
  }
}
