import { OnDemand } from '../core/data/on-demand.js';
import { type Box, type Layer, type Scene, sourceOf } from '../core/scene/marks.js';
import { hasMark, itemsIn, MOST_ITEMS_ON_SCREEN } from './density.js';
import type { Surfaces, SurfaceTypes } from './surfaces.js';
import { layerNode } from './svg-nodes.js';
import { createSheet, patchSvg, type SvgNode } from './svg-patch.js';

let layerCount = 0;

/** The canvas painters. Without them everything is SVG, which is slower and shows no grid of cells. */
export const STACK = new OnDemand(() => import('./stack.js'));

/** Keeps an `<svg>`, or a stack of them and of canvases, in a positioned container, showing one scene after another. */
export class Painter {
  /** There are some from the first stacked picture on. */
  surfaces?: Surfaces;
  onSurfaceStatus?: Surfaces['onStatus'];
  readonly #container: HTMLElement;
  readonly #mostInSvg: number;
  /** By the key of each layer on show. */
  #nodes = new Map<string, { layer: Layer; node: SvgNode; prefix: string }>();

  constructor(container: HTMLElement, mostInSvg = MOST_ITEMS_ON_SCREEN) {
    this.#container = container;
    this.#mostInSvg = mostInSvg;
  }

  /** Whether the scene may need more than one `<svg>`, or the picture has more. */
  #isStacked({ layers }: Scene): boolean {
    return (
      this.#container.childElementCount > 1 ||
      layers.some((layer) => layer.surface || hasMark(layer, 'raster')) ||
      itemsIn(layers.filter(({ trace }) => trace !== undefined)) > this.#mostInSvg
    );
  }

  /** Undefined when the code that a scene needs is there. */
  loadFor(scene: Scene): Promise<void> | undefined {
    return !STACK.code && (this.#isStacked(scene) || scene.layers.some(({ moved }) => moved))
      ? STACK.needed()
      : undefined;
  }

  /** Layers that are the same objects as last time are left alone. The container takes the scene's size. */
  paint(scene: Scene, pixelRatio: number, surfaceTypes: SurfaceTypes = new Map()): void {
    const container = this.#container;
    const { width, height } = scene;
    const before = this.#nodes;
    this.#nodes = new Map();
    const nodeOf = (shown: Layer): SvgNode => {
      const { key, trace, moved, faded, clip, opacity } = shown;
      const layer = sourceOf(shown);
      const old = before.get(key);
      const prefix = old?.prefix ?? `layer${layerCount++}`;
      const node = old?.layer === layer ? old.node : { ...layerNode(layer, prefix), key };
      node.attributes['data-trace'] = trace;
      this.#nodes.set(key, { layer, node, prefix });
      if (faded) return { ...node, attributes: { ...node.attributes, opacity } };
      return (moved && STACK.code?.movedNode(node, moved.by, clip as Box)) || node;
    };
    const paintSvg = (svg: Element, layers: Layer[]): void =>
      void patchSvg(svg as SVGElement, { tag: 'svg', attributes: { width, height }, content: layers.map(nodeOf) });

    container.style.width = `${width}px`;
    container.style.height = `${height}px`;
    if (!STACK.code || !this.#isStacked(scene))
      return paintSvg(container.firstElementChild ?? container.appendChild(createSheet()), scene.layers);
    const surfaces = (this.surfaces ??= new STACK.code.Surfaces());
    surfaces.onStatus = this.onSurfaceStatus;
    surfaces.match(scene.layers, surfaceTypes);
    STACK.code.paintStack(
      container,
      scene,
      this.#mostInSvg,
      ({ key }) => surfaces.of(key)?.element,
      pixelRatio,
      paintSvg,
    );
    surfaces.paint(scene.layers, pixelRatio);
  }

  /** Frees the picture. */
  clear(): void {
    this.surfaces?.free();
    for (const canvas of this.#container.querySelectorAll('canvas')) canvas.width = 0;
    this.#container.replaceChildren();
    this.#nodes.clear();
  }
}
