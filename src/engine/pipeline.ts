import { DataCache } from '../core/data/cache.js';
import type { Figure } from '../core/figure/types.js';
import type { AssetRequest } from './assets.js';
import { calculate } from './calculate.js';
import { draw } from './draw.js';
import { guarded } from './guard.js';
import { place } from './place.js';
import type { Drawing, Plot, Prepared, ResolvedPlot, SettledPlot, Surroundings, Workspace } from './plot.js';
import { ProblemLog } from './problem-log.js';
import { resolve } from './resolve.js';
import { ResultCache } from './result-cache.js';

/** What a plot was laid out in, to lay out another figure in the same. */
export function surroundingsOf(plot: Surroundings): Surroundings {
  const { width, height, pixelRatio, locale, measure, dataVersion, theme, themeWins, isStill, view } = plot;
  return { width, height, pixelRatio, locale, measure, dataVersion, theme, themeWins, isStill, view };
}

/** Another figure with the plugins and the assets of a plot. It must need no others. */
export function preparedLike({ plugins, assets, failures }: Prepared, figure: Figure): Prepared {
  return { figure, plugins, assets, failures };
}

const requestsOf = (plot: ResolvedPlot): AssetRequest[] =>
  plot.plugins.all.flatMap((plugin) => guarded(plot, 'layout', () => plugin.assets?.(plot)) ?? []);

/**
 * The stages in order, for one chart. It uses no DOM, never waits, throws for no figure, and does again only what
 * differs from the last figure. That is judged by identity, so a figure and its arrays must not change in place between
 * calls, unless `dataVersion` changes too.
 */
export class Pipeline {
  #results = new ResultCache();
  #data = new DataCache();
  #dataVersion?: number;

  #workspace(prepared: Prepared, surroundings: Surroundings): Workspace {
    if (this.#dataVersion !== surroundings.dataVersion) {
      this.#results = new ResultCache();
      this.#data = new DataCache();
      this.#dataVersion = surroundings.dataVersion;
    }
    const results = this.#results;
    const log = new ProblemLog();
    const workspace: Workspace = {
      ...surroundings,
      ...prepared,
      data: this.#data,
      problems: log.distinct,
      report: log.report,
      memo: (key, inputs, compute, holds) => results.recall(key, inputs, compute, log, holds),
    };
    for (const { measure } of prepared.plugins.components)
      workspace.measure = guarded(workspace, 'layout', () => measure?.(workspace)) ?? workspace.measure;
    return workspace;
  }

  /** What the figure's plugins need loaded before it is laid out. */
  assetRequests(prepared: Prepared, surroundings: Surroundings): AssetRequest[] {
    const areAny = prepared.plugins.all.some((plugin) => plugin.assets);
    return areAny ? requestsOf(resolve(this.#workspace(prepared, surroundings)).plot) : [];
  }

  layOut(prepared: Prepared, surroundings: Surroundings): SettledPlot {
    const { plot, defaults } = resolve(this.#workspace(prepared, surroundings));
    // The assets are there by now. They are asked for only so that a hook which throws is among this plot's problems.
    requestsOf(plot);
    return place(calculate(plot, defaults));
  }

  /** The plot's `problems` are complete after this. */
  draw(plot: Plot): Drawing {
    const drawing = draw(plot);
    this.#results.sweep();
    return drawing;
  }

  /** A pipeline for another picture of the same data, such as an export, that leaves this one's results alone. */
  fork(): Pipeline {
    const fork = new Pipeline();
    fork.#data = this.#data;
    fork.#dataVersion = this.#dataVersion;
    return fork;
  }
}
