import { withFrame } from '../figure/frames.js';
import { reportTo } from '../figure/report.js';
import { takeSnapshot } from '../figure/snapshot.js';
import type { Figure, Problem } from '../figure/types.js';
import { headless } from '../pipeline/headless.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { objectOr } from '../schema/resolve.js';
import { missing } from './load.js';

/** What is wrong with a figure, or cannot be shown, as far as the loaded trace types and components know. */
export function validateFigure(figure: Figure | null | undefined): Problem[] {
  const pipeline = new Pipeline();
  const problems: Problem[] = [];
  const report = reportTo(problems);
  const copy = takeSnapshot(objectOr(figure), [], (array) => array, report) as Figure;
  const plot = pipeline.layOut(withFrame(copy, report), headless());
  pipeline.draw(plot);
  return [...problems, ...plot.problems].filter(
    ({ path }) => !missing?.some(({ layout }) => layout?.test(path.replace(/^layout\./, ''))),
  );
}
