import type { ManifestEntry } from './manifest.js';
import type { ChartPlugin } from './plugin.js';

/** Fetches the code of the plugin with this name. */
export type PluginLoader = (name: string) => Promise<ChartPlugin>;

/** The plugins that can be had, and those among them whose code is there. Engines may share one. */
export class PluginLibrary {
  readonly #loaded: Map<string, ChartPlugin>;
  readonly #loading = new Map<string, Promise<void>>();
  readonly #fetch?: PluginLoader;

  constructor(
    readonly manifest: readonly ManifestEntry[],
    loaded: readonly ChartPlugin[] = [],
    fetch?: PluginLoader,
  ) {
    this.#loaded = new Map(loaded.map((plugin) => [plugin.name, plugin]));
    this.#fetch = fetch;
  }

  get(name: string): ChartPlugin | undefined {
    return this.#loaded.get(name);
  }

  /** Calls at one time share one request. After a failure, the next call tries again. */
  load(name: string): Promise<void> {
    const loading = this.#loading.get(name) ?? this.#request(name).finally(() => this.#loading.delete(name));
    this.#loading.set(name, loading);
    return loading;
  }

  async #request(name: string): Promise<void> {
    if (!this.#fetch) throw new Error('This build has no way to load it.');
    this.#loaded.set(name, await this.#fetch(name));
  }
}
