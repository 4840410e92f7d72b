// What is on show but is no part of the figure, such as the active shape. An entry that names a trace or an item by its
// index follows it when it moves, and goes when it does.
import { equal } from '../core/figure/equal.js';
import type { Locate } from '../core/figure/items.js';
import { parsePath } from '../core/figure/path.js';
import type { FigureStore } from '../core/figure/store.js';
import type { Figure } from '../core/figure/types.js';
import { HIGHLIGHT } from '../engine/draw.js';
import { ACTIVE_SHAPE } from '../engine/gestures.js';
import { RETYPE, type Retyping } from '../kit/layout/retype.js';

const movedIndex = (locate: Locate, list: string, index: number): number | undefined => {
  const path = locate(`${list}[${index}]`);
  return path === undefined ? undefined : (parsePath(path).at(-1) as number);
};

function followed(key: string, value: unknown, locate: Locate): unknown {
  if (key === ACTIVE_SHAPE) return movedIndex(locate, 'layout.shapes', value as number);
  if (key === HIGHLIGHT) return (value as number[]).flatMap((index) => movedIndex(locate, 'data', index) ?? []);
  if (key !== RETYPE) return value;
  // The text field covers a control whose id has the old index, so it closes.
  return locate((value as Retyping).path) === (value as Retyping).path ? value : undefined;
}

export class ViewEntries {
  readonly #store: FigureStore;
  #entries: ReadonlyMap<string, unknown> = new Map();
  /** From the figure that the entries' indices count in. Without entries there is none, and no old figure is kept. */
  #since?: { shown: Figure; locate: Locate };

  constructor(store: FigureStore) {
    this.#store = store;
  }

  /** It is another map whenever an entry has changed. */
  get current(): ReadonlyMap<string, unknown> {
    const since = this.#since;
    if (since && since.shown !== this.#store.shown)
      for (const [key, value] of this.#entries) this.#write(key, followed(key, value, since.locate));
    return this.#entries;
  }

  /** Undefined clears the entry. It tells whether that is a change. */
  set(key: string, value: unknown): boolean {
    const before = this.current;
    this.#write(key, value);
    return before !== this.#entries;
  }

  #write(key: string, value: unknown): void {
    if (!equal(this.#entries.get(key), value)) {
      const entries = new Map(this.#entries).set(key, value);
      if (value === undefined) entries.delete(key);
      this.#entries = entries;
    }
    this.#since = this.#entries.size ? { shown: this.#store.shown, locate: this.#store.locator() } : undefined;
  }

  clear(): void {
    this.#entries = new Map();
    this.#since = undefined;
  }
}
