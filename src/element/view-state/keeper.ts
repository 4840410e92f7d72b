import { FigureController } from '../figure-controller.js';
import type { ViewState } from './format.js';
import { readView, restoreView } from './restore.js';
import { saveView } from './save.js';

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

  /** Puts back the view that waits, if the figure is there. */
  restore(): void {
    const [chart, state] = [this.#chart, this.#waiting];
    chart.reconcile();
    if (!state || this.#isLoading() || !chart.store.shown.data?.length || !chart.isReady()) return;
    this.#waiting = undefined;
    restoreView(chart, state);
  }
}
