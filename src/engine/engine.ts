import { own } from '../core/figure/equal.js';
import type { Figure } from '../core/figure/types.js';
import type { ViewAttributes } from '../core/figure/view-baseline.js';
import { quote } from '../core/schema/spelling.js';
import { type AssetServices, AssetStore, NO_ASSETS } from './assets.js';
import { messageOf } from './guard.js';
import type { PluginLibrary } from './library.js';
import {
  entriesNeeded,
  isTriggered,
  type ManifestEntry,
  manifestEntryOf,
  signsOf,
  type TextFindings,
} from './manifest.js';
import { Pipeline } from './pipeline.js';
import type { Prepared, Surroundings } from './plot.js';
import { PluginSet } from './plugin-set.js';
import { type ChartPlugin, isPlugin } from './plugin.js';

export interface EngineOptions {
  /** The plugins that work on every figure. */
  base: readonly ChartPlugin[];
  /** Those that work on a figure only when it needs them. */
  library: PluginLibrary;
  /** An app's own, which come after all others. */
  added?: readonly ChartPlugin[];
  /** Without these, no asset is loaded. */
  services?: AssetServices;
}

export const NO_FAILURES: Prepared['failures'] = new Map();

/** Figures that change their kinds of plugin without end must not fill the memory. */
const MOST_SETS_KEPT = 200;

/**
 * Knows a list of plugins, and gives each figure those that it needs. It is a value: adding to it makes another.
 * Which plugins work on a figure follows from that figure alone, never from what was loaded for another.
 */
export class Engine {
  /** The view attributes of all its coordinate systems and trace types, loaded or not. */
  readonly viewAttributes: ViewAttributes;
  readonly #options: EngineOptions;
  readonly #own: ReadonlyMap<string, ChartPlugin>;
  readonly #entries: ReadonlyMap<string, ManifestEntry>;
  readonly #always: readonly string[];
  readonly #triggerable: readonly ManifestEntry[];
  /** By the names of their plugins, and by the names in the figures that have needed them. */
  readonly #sets = new Map<string, PluginSet>();

  constructor(options: EngineOptions) {
    const { base, library, added = [] } = options;
    this.#options = options;
    this.#own = new Map([...base, ...added].map((plugin) => [plugin.name, plugin]));
    const entries = [...base.map(manifestEntryOf), ...library.manifest, ...added.map(manifestEntryOf)];
    this.#entries = new Map(entries.map((entry) => [entry.name, entry]));
    // An app's component may draw by its defaults alone, with nothing in the figure to ask for it.
    this.#always = [...base, ...added.filter(({ kind }) => kind === 'component')].map(({ name }) => name);
    this.#triggerable = [...this.#entries.values()].filter(({ loadedBy }) => loadedBy);
    this.viewAttributes = Object.assign({}, ...[...this.#entries.values()].map(({ view }) => view));
  }

  get services(): AssetServices | undefined {
    return this.#options.services;
  }

  get added(): readonly ChartPlugin[] {
    return this.#options.added ?? [];
  }

  /** An engine with these plugins too. It throws for one that is no plugin, or that needs one which there is not. */
  with(plugins: readonly ChartPlugin[]): Engine {
    if (!plugins.length) return this;
    plugins.forEach((plugin, i) => {
      if (!isPlugin(plugin))
        throw new TypeError(
          `Plugin ${i} is ${quote(plugin)}, not the result of defineTrace, defineComponent or defineCoordinates.`,
        );
    });
    const engine = new Engine({ ...this.#options, added: [...this.added, ...plugins] });
    for (const { name, requires } of plugins.map(manifestEntryOf)) {
      const lacking = requires?.findIndex((other) => !engine.#entries.has(other)) ?? -1;
      if (lacking >= 0)
        throw new Error(
          `The plugin ${quote(name)} needs ${quote(requires?.[lacking])}. Add that with it, or before it.`,
        );
    }
    return engine;
  }

  #plugin(name: string): ChartPlugin | undefined {
    return this.#own.get(name) ?? this.#options.library.get(name);
  }

  #setOf(entries: readonly ManifestEntry[]): PluginSet {
    const awaited = entries.map(({ name }) => name).filter((name) => !this.#plugin(name));
    const key = `${entries.map(({ name }) => name)} / ${awaited}`;
    const present = (): ChartPlugin[] => entries.flatMap(({ name }) => this.#plugin(name) ?? []);
    return this.#sets.get(key) ?? this.#keep(key, new PluginSet(present(), awaited, [...this.#entries.values()]));
  }

  #keep(key: string, set: PluginSet): PluginSet {
    if (this.#sets.size >= MOST_SETS_KEPT) this.#sets.clear();
    this.#sets.set(key, set);
    return set;
  }

  /** The plugins of a figure whose frame is laid in. Those that are not loaded yet are named in `awaited`. */
  pluginsFor(figure: Figure, texts?: TextFindings): PluginSet {
    const given = own(figure.layout, 'template');
    const named = typeof given === 'string' ? this.#plugin(given) : undefined;
    const template = named?.kind === 'template' ? named.template : given;
    const signs = signsOf(figure, template, texts);
    const triggered = this.#triggerable.filter((entry) => isTriggered(entry, signs)).map(({ name }) => name);
    // Most figures have the names of one before them, as each step of a drag has.
    const names = JSON.stringify([
      triggered,
      signs.templateName,
      ...[signs.types, signs.layoutNames, signs.templateNames].map((set) => [...set]),
    ]);
    const known = this.#sets.get(names);
    if (known && !known.awaited.length) return known;
    const set = this.#setOf(entriesNeeded(this.#entries, [...this.#always, ...triggered], signs));
    return this.#keep(names, set);
  }

  /** All the plugins that it knows, as far as they are loaded. This is for tools that list attributes, not for drawing. */
  get everything(): PluginSet {
    return this.#setOf([...this.#entries.values()]);
  }

  /** Loads the figure's plugins, and gives the reason for each that could not be. It never rejects. */
  async load(figure: Figure): Promise<Prepared['failures']> {
    const failures = new Map<string, string>();
    // A named template may ask for more plugins once it has come.
    for (;;) {
      const names = this.pluginsFor(figure).awaited.filter((name) => !failures.has(name));
      if (!names.length) return failures.size ? failures : NO_FAILURES;
      const { library } = this.#options;
      await Promise.all(names.map((name) => library.load(name).catch((error) => failures.set(name, messageOf(error)))));
    }
  }

  /** A figure with the plugins that are there now, and no assets. */
  preparedNow(figure: Figure): Prepared {
    return { figure, plugins: this.pluginsFor(figure), assets: NO_ASSETS, failures: NO_FAILURES };
  }

  /** Loads all that a figure needs, for a picture that is made once. `signal` gives up on the assets still awaited. */
  async prepare(figure: Figure, surroundings: Surroundings, signal?: AbortSignal): Promise<Prepared> {
    const failures = await this.load(figure);
    const prepared = { ...this.preparedNow(figure), failures };
    if (!this.services) return prepared;
    const store = new AssetStore();
    store.want(new Pipeline().assetRequests(prepared, surroundings), this.services);
    const givenUp = new Promise((resolve) => signal?.addEventListener('abort', resolve, { once: true }));
    if (!signal?.aborted) await Promise.race([Promise.all(store.arrivals), givenUp]);
    store.publish();
    store.want([], this.services);
    return { ...prepared, assets: store.assets };
  }
}
