import { DataCache } from '../data/cache.js';
import { reportTo } from '../figure/report.js';
import type { Figure, Problem } from '../figure/types.js';
import type { Scene } from '../scene/marks.js';
import { calculate } from './calculate.js';
import { draw } from './draw.js';
import { runHooks } from './hooks.js';
import { place } from './margins.js';
import { Memory } from './memory.js';
import type { Plot, Surroundings } from './plot.js';
import { registry } from './registry.js';
import { resolve } from './resolve.js';

/** A getter in an object literal would make every property of a plot slow to read. */
class Problems {
  constructor(readonly log: Problem[]) {}

  get problems(): Problem[] {
    return [...new Map(this.log.map((problem) => [`${problem.path} ${problem.message}`, problem])).values()];
  }
}

/** What a plot was laid out in, to lay out another figure in the same. */
export function surroundingsOf({
  width,
  height,
  pixelRatio,
  locale,
  measure,
  dataVersion,
  theme,
  view,
}: Plot): Surroundings {
  return { width, height, pixelRatio, locale, measure, dataVersion, theme, view };
}

/**
 * The stages in order, for one element. It uses no DOM, throws for no figure, and does again only what differs from
 * the last figure. That is judged by identity, so a figure and its arrays must not change in place between calls,
 * unless `dataVersion` changes too.
 */
export class Pipeline {
  #memory = new Memory();
  #data = new DataCache();
  #dataVersion?: number;

  layOut(figure: Figure, surroundings: Surroundings): Plot {
    if (this.#dataVersion !== surroundings.dataVersion) [this.#memory, this.#data] = [new Memory(), new DataCache()];
    this.#dataVersion = surroundings.dataVersion;
    const memory = this.#memory;
    const log: Problem[] = [];
    const start: Partial<Plot> = {
      figure,
      components: registry.components,
      data: this.#data,
      units: new Map(),
      axes: new Map(),
      colorScales: [],
      bindings: new Map(),
      behaviours: new Map(),

      report: reportTo(log),
      memo: (key, inputs, compute, holds) => memory.recall(key, inputs, compute, log, holds),
      control(control, behaviour) {
        if (plot.config.staticPlot) return undefined;
        plot.behaviours.set(control.id, behaviour);
        return control;
      },
    };
    // Each stage fills in its own fields.
    const plot = Object.assign(new Problems(log), surroundings, start) as Plot;
    calculate(plot, resolve(plot));
    place(plot);
    runHooks(plot, 'finish');
    runHooks(plot, 'settle');
    return plot;
  }

  /** The plot's `problems` are complete after this. */
  draw(plot: Plot): Scene {
    const scene = draw(plot);
    this.#memory.sweep();
    return scene;
  }

  /** A pipeline for another picture of the same data, such as an export, that leaves this one's results alone. */
  fork(): Pipeline {
    const fork = new Pipeline();
    [fork.#data, fork.#dataVersion] = [this.#data, this.#dataVersion];
    return fork;
  }
}
