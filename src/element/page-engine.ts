// The engine that the page's charts draw with. The entry that defines the element provides the first one.
import type { Figure, Problem } from '../core/figure/types.js';
import { quote } from '../core/schema/spelling.js';
import { Engine } from '../engine/engine.js';
import { PluginLibrary } from '../engine/library.js';
import type { ChartPlugin } from '../engine/plugin.js';
import { problemsOf } from '../engine/validate.js';
import { browserServices } from './browser-services.js';

let engine = new Engine({ base: [], library: new PluginLibrary([]) });
const listeners = new Set<() => void>();

export const pageEngine = (): Engine => engine;

/** Plugins that an app has added stay. */
export function providePlugins(base: readonly ChartPlugin[], library: PluginLibrary): void {
  engine = new Engine({ base, library, services: browserServices, added: engine.added });
}

/** Adds trace types, components, coordinate systems and templates to every chart, and redraws those that need them. */
export function use(...plugins: (ChartPlugin | readonly ChartPlugin[])[]): void {
  engine = engine.with(plugins.flat());
  for (const listener of [...listeners]) listener();
}

/** Calls back after each `use`, until the returned function is called. */
export function onPluginsAdded(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Loads the code that a figure needs, and is undefined when all of that is there. After a failure the next call tries again. */
export function loadPartsFor(figure: Figure): Promise<unknown> | undefined {
  if (!engine.pluginsFor(figure).awaited.length) return undefined;
  return engine.load(figure).then((failures) => {
    for (const [name, reason] of failures) throw new Error(`Code could not be loaded for ${quote(name)}: ${reason}`);
  });
}

/** What is wrong with a figure, or cannot be shown, as far as the plugins that are loaded so far know. */
export const validateFigure = (figure: Figure | null | undefined): Problem[] => problemsOf(engine, figure);
