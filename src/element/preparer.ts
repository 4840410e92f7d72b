// The one step of a chart that waits: it loads the plugins and the assets that a figure needs.
import { sameItems } from '../core/data/each.js';
import { MAX_ASSET_WAIT } from '../core/data/limits.js';
import { withinTime } from '../core/data/time-limit.js';
import type { Figure } from '../core/figure/types.js';
import { type AssetRequest, AssetStore } from '../engine/assets.js';
import { type Engine, NO_FAILURES } from '../engine/engine.js';
import type { TextFindings } from '../engine/manifest.js';
import type { Prepared } from '../engine/plot.js';
import type { PluginSet } from '../engine/plugin-set.js';
import { browserServices } from './browser-services.js';

/** A first picture waits this many milliseconds for its assets. After that it is painted, and once more when they have come. */
const ASSET_GRACE = 250;
/** After a failure, this many assignments try again at once. From then on only the timer does, so that a stream is not held up. */
const EAGER_RETRIES = 3;
/** The pause before the timer's next try doubles from the first of these up to the second. */
const RETRY_DELAYS = [1000, 60_000];

export class Preparer {
  /** Resolves when the assets that are on their way have come, or their time is up. Undefined when none is awaited. */
  awaitedAssets?: Promise<void>;

  readonly #engine: () => Engine;
  readonly #onChange: () => void;
  readonly #store = new AssetStore();
  readonly #waitedFor = new WeakSet<Promise<void>>();
  readonly #texts: TextFindings = new Map();
  #failures = NO_FAILURES;
  #failedTries = 0;
  #retryTimer?: ReturnType<typeof setTimeout>;
  #known?: { figure: Figure; engine: Engine; plugins: PluginSet };

  /** `onChange` hears of what arrives when no update waits for it any longer. */
  constructor(engine: () => Engine, onChange: () => void) {
    this.#engine = engine;
    this.#onChange = onChange;
  }

  #pluginsFor(figure: Figure): PluginSet {
    const engine = this.#engine();
    const old = this.#known?.figure === figure ? this.#known : undefined;
    if (old?.engine === engine && !old.plugins.awaited.length) return old.plugins;
    const found = engine.pluginsFor(figure, this.#texts);
    // Plugins that were added for other figures are no reason to draw this one again.
    const isSame = old && sameItems(old.plugins.all, found.all) && sameItems(old.plugins.awaited, found.awaited);
    this.#known = { figure, engine, plugins: isSame ? old.plugins : found };
    return this.#known.plugins;
  }

  /** The figure with all that has come for it so far. */
  preparedNow(figure: Figure): Prepared {
    return { figure, plugins: this.#pluginsFor(figure), assets: this.#store.assets, failures: this.#failures };
  }

  /** Whether each of the figure's plugins is there, or has failed. */
  isReady(figure: Figure): boolean {
    return this.#pluginsFor(figure).awaited.every((name) => this.#failures.has(name));
  }

  /** Undefined when the figure is ready. It never rejects. */
  loadPlugins(figure: Figure): Promise<void> | undefined {
    return this.isReady(figure) ? undefined : this.#load(figure);
  }

  async #load(figure: Figure): Promise<void> {
    const failures = await this.#engine().load(figure);
    if (`${[...failures]}` !== `${[...this.#failures]}`) this.#failures = failures;
    clearTimeout(this.#retryTimer);
    this.#failedTries = failures.size ? this.#failedTries + 1 : 0;
    if (!failures.size) return;
    const delay = Math.min(RETRY_DELAYS[0] * 2 ** (this.#failedTries - 1), RETRY_DELAYS[1]);
    this.#retryTimer = setTimeout(() => this.#load(this.#known?.figure ?? figure).then(this.#onChange), delay);
  }

  noteAssignment(): void {
    if (this.#failedTries <= EAGER_RETRIES) this.#failures = NO_FAILURES;
  }

  /** Starts what is new among the requests. Gives a promise if the picture should wait for that. */
  loadAssets(requests: readonly AssetRequest[]): Promise<void> | undefined {
    const store = this.#store;
    store.want(requests, this.#engine().services ?? browserServices);
    const { arrivals } = store;
    if (arrivals.every((arrival) => this.#waitedFor.has(arrival))) {
      if (!arrivals.length) this.awaitedAssets = undefined;
      store.publish();
      return undefined;
    }
    for (const arrival of arrivals) this.#waitedFor.add(arrival);
    const all = Promise.all(arrivals);
    const awaited = withinTime(all, MAX_ASSET_WAIT).then(() => {
      if (this.awaitedAssets === awaited) this.awaitedAssets = undefined;
      store.publish();
      for (const late of store.arrivals) void late.then(() => this.#showLate());
    });
    this.awaitedAssets = awaited;
    return withinTime(all, ASSET_GRACE);
  }

  #showLate(): void {
    this.#store.publish();
    this.#onChange();
  }

  /** Ends all requests and tries. */
  stop(): void {
    clearTimeout(this.#retryTimer);
    this.#failures = NO_FAILURES;
    this.loadAssets([]);
  }
}
