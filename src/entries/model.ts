// `plot-figure/model`: needs no DOM, and knows every trace type.
import type { Figure, Problem } from '../core/figure/types.js';
import type { Engine } from '../engine/engine.js';
import type { ChartPlugin } from '../engine/plugin.js';
import { problemsOf } from '../engine/validate.js';
import { fullEngine } from './full-engine.js';

let engine: Engine | undefined;

/** What is wrong with a figure, or cannot be shown. `plugins` are those that the app adds to its charts. */
export function validateFigure(
  figure: Figure | null | undefined,
  options?: { plugins?: readonly ChartPlugin[] },
): Problem[] {
  return problemsOf((engine ??= fullEngine()).with(options?.plugins ?? []), figure);
}

export { expandTransforms } from '../plugins/components/transforms/expand.js';
export * from './pure-exports.js';
