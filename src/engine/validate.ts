import { withFrame } from '../core/figure/frames.js';
import { reportTo } from '../core/figure/report.js';
import { takeSnapshot } from '../core/figure/snapshot.js';
import type { Figure, Problem } from '../core/figure/types.js';
import { objectOr } from '../core/schema/resolve.js';
import type { Engine } from './engine.js';
import { headless } from './headless.js';
import { Pipeline } from './pipeline.js';

/** What is wrong with a figure, or cannot be shown, as far as the plugins that the engine has loaded know. */
export function problemsOf(engine: Engine, figure: Figure | null | undefined): Problem[] {
  const pipeline = new Pipeline();
  const problems: Problem[] = [];
  const report = reportTo(problems);
  const copy = takeSnapshot(objectOr(figure), [], (array) => array, report) as Figure;
  const plot = pipeline.layOut(engine.preparedNow(withFrame(copy, report)), headless());
  pipeline.draw(plot);
  return [...problems, ...plot.problems];
}
