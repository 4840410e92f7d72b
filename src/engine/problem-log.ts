import type { Problem, Report } from '../core/figure/types.js';

/** What is reported while one plot is worked out. */
export class ProblemLog {
  /** Every report in order, so that a cached result can keep those that were its own. */
  readonly all: Problem[] = [];
  /** Each problem once. */
  readonly distinct: Problem[] = [];
  readonly #seen = new Set<string>();

  readonly report: Report = (path, message, severity = 'warning') => this.add({ path, message, severity });

  add(problem: Problem): void {
    const key = `${problem.path} ${problem.message}`;
    this.all.push(problem);
    if (!this.#seen.has(key)) this.distinct.push(problem);
    this.#seen.add(key);
  }
}
