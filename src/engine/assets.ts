// What a figure needs beside code: images, borders, fonts. Plugins ask for them by key, and read them when they have come.
import { messageOf } from './guard.js';

/** How the host reaches what is outside the figure. */
export interface AssetServices {
  /** Loads an image. Its `source` is what an image mark should then show. */
  loadImage(url: string, signal: AbortSignal): Promise<{ source: string; width: number; height: number }>;
  loadJson(url: string, signal: AbortSignal): Promise<unknown>;
}

export interface AssetRequest<T = unknown> {
  /** Two requests with one key are for the same thing, which is loaded once. */
  key: string;
  /** `signal` aborts when the figure no longer needs it. */
  load(services: AssetServices, signal: AbortSignal): Promise<T>;
}

export type Asset<T = unknown> =
  { status: 'loading' } | { status: 'loaded'; value: T } | { status: 'failed'; reason: string };

/** By key. It is another map whenever one of them has changed. Where nothing is loaded, as in validation, it is empty. */
export type Assets = ReadonlyMap<string, Asset>;

export const NO_ASSETS: Assets = new Map();

/** The asset under a key, with the type that its request gives. */
export const assetAt = <T>(assets: Assets, key: string): Asset<T> | undefined =>
  assets.get(key) as Asset<T> | undefined;

interface Loading {
  asset: Asset;
  settled: Promise<void>;
  stop: AbortController;
}

/** Holds the assets of one chart's present figure. */
export class AssetStore {
  /** What has been published. Assets that arrive are not in it until `publish`, so that several give one repaint. */
  assets: Assets = NO_ASSETS;
  readonly #entries = new Map<string, Loading>();

  /** Starts what is new among the requests, and drops what is not among them. */
  want(requests: readonly AssetRequest[], services: AssetServices): void {
    const wanted = new Map(requests.map((request) => [request.key, request]));
    for (const [key, { stop }] of this.#entries) {
      if (wanted.has(key)) continue;
      stop.abort();
      this.#entries.delete(key);
    }
    for (const [key, request] of wanted) if (!this.#entries.has(key)) this.#entries.set(key, start(request, services));
  }

  /** One promise for each asset that is still on its way. None rejects. */
  get arrivals(): Promise<void>[] {
    return [...this.#entries.values()].filter(({ asset }) => asset.status === 'loading').map(({ settled }) => settled);
  }

  publish(): void {
    const entries = [...this.#entries];
    const isSame =
      entries.length === this.assets.size && entries.every(([key, { asset }]) => this.assets.get(key) === asset);
    if (!isSame) this.assets = new Map(entries.map(([key, { asset }]) => [key, asset]));
  }
}

function start(request: AssetRequest, services: AssetServices): Loading {
  const stop = new AbortController();
  const load = async (): Promise<unknown> => request.load(services, stop.signal);
  const loading: Loading = {
    asset: { status: 'loading' },
    stop,
    settled: load().then(
      (value) => void (loading.asset = { status: 'loaded', value }),
      (error: unknown) => void (loading.asset = { status: 'failed', reason: messageOf(error) }),
    ),
  };
  return loading;
}
