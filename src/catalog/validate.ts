import type { Figure, Problem } from '../figure/types.js';
import { headless } from '../pipeline/headless.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { objectOr } from '../schema/resolve.js';
import { registerCore } from './load.js';

/** What is wrong with a figure, or cannot be shown, as far as the loaded trace types and components know. */
export function validateFigure(figure: Figure | null | undefined): Problem[] {
  const unloaded = registerCore();
  const pipeline = new Pipeline();
  const plot = pipeline.layOut(objectOr(figure), headless());
  pipeline.draw(plot);
  return plot.problems.filter(
    ({ path }) => !unloaded.some(({ layout }) => layout?.test(path.replace(/^layout\./, ''))),
  );
}
