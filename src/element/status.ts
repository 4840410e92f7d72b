import type { Problem } from '../core/figure/types.js';

/** What a chart is waiting for from elsewhere, and what has gone wrong with that. */
export class ChartStatus {
  readonly #element: Element;
  readonly #awaited = new Set<unknown>();
  readonly #problems = new Map<unknown, Problem>();

  constructor(element: Element) {
    this.#element = element;
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  /** The chart shows that it is busy for as long as anyone waits. */
  setWaiting(who: unknown, isWaiting: boolean): void {
    const wasBusy = this.#awaited.size > 0;
    this.#awaited[isWaiting ? 'add' : 'delete'](who);
    if (wasBusy !== this.#awaited.size > 0) this.#element.ariaBusy = wasBusy ? null : 'true';
  }

  setProblem(who: unknown, problem?: Problem): void {
    if (problem) this.#problems.set(who, problem);
    else this.#problems.delete(who);
  }
}
