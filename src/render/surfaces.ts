// The drawing surfaces that plugins own.
import { sameItems } from '../core/data/each.js';
import { MAX_ASSET_WAIT } from '../core/data/limits.js';
import { withinTime } from '../core/data/time-limit.js';
import type { Layer, Scene } from '../core/scene/marks.js';
import type { Surface, SurfaceType } from '../core/scene/surface.js';
import { isTelling, surfaceStatus } from '../core/scene/surface-status.js';

export type SurfaceTypes = ReadonlyMap<string, SurfaceType>;

interface Held {
  type: SurfaceType;
  /** Undefined where the browser cannot have one, so that it is not asked again for each paint. */
  surface?: Surface;
  /** What it last painted. */
  shown?: unknown[];
  painting?: Promise<unknown> | void;
}

/** A surface that fails leaves its layer to the marks that stand in for it. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** Keeps one surface for each layer that asks for one, for as long as the scenes have that layer. */
export class Surfaces {
  /** Hears what a surface tells, with the entry of the view that it belongs in. */
  onStatus?: (key: string, status: unknown) => void;
  readonly #held = new Map<string, Held>();

  /** Makes and frees surfaces so that they are those of these layers. */
  match(layers: readonly Layer[], types: SurfaceTypes): void {
    const wanted = new Map(layers.flatMap(({ key, surface }) => (surface ? [[key, types.get(surface.type)]] : [])));
    for (const [key, { type, surface }] of this.#held) {
      if (wanted.get(key) === type) continue;
      attempt(() => surface?.free());
      this.#held.delete(key);
    }
    for (const [key, type] of wanted) {
      if (!type || this.#held.has(key)) continue;
      const surface = attempt(type);
      this.#held.set(key, { type, surface });
      if (isTelling(surface)) surface.onStatus = (status) => this.onStatus?.(surfaceStatus(key), status);
    }
  }

  of(key: string): Surface | undefined {
    return this.#held.get(key)?.surface;
  }

  /** Paints those whose content is another. Their elements must be in place by now. */
  paint(layers: readonly Layer[], pixelRatio: number): void {
    for (const { key, surface: content, opacity = 1 } of layers) {
      const held = this.#held.get(key);
      if (!content || !held?.surface) continue;
      const { surface } = held;
      const { x: left, y: top, width, height } = content.box;
      for (const [name, size] of Object.entries({ left, top, width, height }))
        surface.element.style.setProperty(name, `${size}px`);
      surface.element.style.opacity = `${opacity}`;
      const shown = [content.data, left, top, width, height, pixelRatio];
      if (sameItems(shown, held.shown ?? [])) continue;
      held.shown = shown;
      held.painting = attempt(() => surface.paint(content, pixelRatio))?.catch(reportError);
    }
  }

  /** Resolves when all have painted. Undefined when none takes time. */
  get painted(): Promise<unknown> | undefined {
    const paintings = [...this.#held.values()].flatMap(({ painting }) => painting ?? []);
    return paintings.length ? Promise.all(paintings) : undefined;
  }

  free(): void {
    this.match([], new Map());
  }
}

/** The scene with the marks of a snapshot in the place of each surface. The surfaces on show are left alone. */
export async function withSnapshots(scene: Scene, types: SurfaceTypes, pixelRatio: number): Promise<Scene> {
  if (!scene.layers.some(({ surface }) => surface)) return scene;
  const surfaces = new Surfaces();
  // A base map has a size only while it is in a document.
  const stage = document.body.appendChild(document.createElement('div'));
  Object.assign(stage.style, { position: 'fixed', left: '-100000px', top: '0' });
  try {
    surfaces.match(scene.layers, types);
    stage.append(...scene.layers.flatMap(({ key }) => surfaces.of(key)?.element ?? []));
    surfaces.paint(scene.layers, pixelRatio);
    await withinTime(surfaces.painted, MAX_ASSET_WAIT);
    const layers = scene.layers.map(async (layer): Promise<Layer> => ({
      ...layer,
      surface: undefined,
      marks: (await surfaces.of(layer.key)?.snapshot?.()) ?? layer.marks,
    }));
    return { ...scene, layers: await Promise.all(layers) };
  } finally {
    surfaces.free();
    stage.remove();
  }
}
