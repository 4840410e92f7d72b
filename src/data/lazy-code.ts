// Code that a plain line chart does without. The ES module loads it when it is first asked for; the scripts have it all.

const absent = new Set<LazyCode<unknown>>();
const wanted = new Set<LazyCode<unknown>>();

/** How often code was asked for in vain. What is worked out while this rises is incomplete, and must not be kept. */
export let misses = 0;

export class LazyCode<Module> {
  #module?: Module;

  constructor(readonly load: () => Promise<Module>) {
    absent.add(this);
  }

  /** Undefined until it is loaded. Whoever shows the result then calls `loadWanted`, and does the work again. */
  get(): Module | undefined {
    if (!this.#module) {
      misses++;
      wanted.add(this);
    }
    return this.#module;
  }

  provide(module: Module): void {
    this.#module = module;
    absent.delete(this);
  }
}

const loadEach = (codes: Set<LazyCode<unknown>>): Promise<unknown> =>
  Promise.all([...codes].map(async (code) => code.provide(await code.load())));

export const startWanting = (): void => wanted.clear();

/** Loads the code that was asked for in vain since `startWanting`. Undefined when there was none. */
export const loadWanted = (): Promise<unknown> | undefined => (wanted.size ? loadEach(wanted) : undefined);

export const loadAllCode = (): Promise<unknown> => loadEach(absent);

/** What `known` holds under `key`. Failing that it is worked out, and kept there unless code was lacking for it. */
export function keptIn<K, T>(
  known: { get(key: K): T | undefined; set(key: K, value: T): unknown },
  key: K,
  compute: () => T,
): T {
  const missed = misses;
  const value = known.get(key) ?? compute();
  if (misses === missed) known.set(key, value);
  return value;
}
