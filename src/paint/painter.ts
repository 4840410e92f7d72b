import { LazyCode } from '../data/lazy-code.js';
import type { Layer, Scene } from '../scene/marks.js';
import { has, itemsIn } from './density.js';
import { layerNode } from './svg-nodes.js';
import { createSheet, patch, type SvgNode } from './svg-patch.js';

export const canvasCode = new LazyCode(() => import('./stack.js'));

/** Beyond this many markers, bars and line points a canvas is the faster surface. */
const MOST_ITEMS_IN_SVG = 1000;

let layerCount = 0;

/** Keeps an `<svg>`, or a stack of them and of canvases, in a positioned container, showing one scene after another. */
export class Painter {
  readonly #container: HTMLElement;
  readonly #mostInSvg: number;
  /** By the key of each layer on show. */
  #nodes = new Map<string, { layer: Layer; node: SvgNode; prefix: string }>();

  constructor(container: HTMLElement, mostInSvg = MOST_ITEMS_IN_SVG) {
    this.#container = container;
    this.#mostInSvg = mostInSvg;
  }

  /** The code that stacks canvases, if the scene may need one or the picture has one. */
  stackFor({ layers }: Scene): ReturnType<typeof canvasCode.get> {
    const needed =
      this.#container.childElementCount > 1 ||
      layers.some((layer) => has(layer, 'raster')) ||
      itemsIn(layers.filter(({ trace }) => trace !== undefined)) > this.#mostInSvg;
    return needed ? canvasCode.get() : undefined;
  }

  /** Layers that are the same objects as last time are left alone. The container takes the scene's size. */
  paint(scene: Scene, pixelRatio: number): void {
    const container = this.#container;
    const { width, height } = scene;
    const before = this.#nodes;
    this.#nodes = new Map();
    const nodeOf = (layer: Layer): SvgNode => {
      const { key, trace } = layer;
      const old = before.get(key);
      const prefix = old?.prefix ?? `layer${layerCount++}`;
      const node = old?.layer === layer ? old.node : { ...layerNode(layer, prefix), key };
      node.attributes['data-trace'] = trace;
      this.#nodes.set(key, { layer, node, prefix });
      return node;
    };
    const paintSvg = (svg: Element, layers: Layer[]): void =>
      void patch(svg as SVGElement, { tag: 'svg', attributes: { width, height }, content: layers.map(nodeOf) });

    container.style.width = `${width}px`;
    container.style.height = `${height}px`;
    const stack = this.stackFor(scene);
    if (stack) stack.paintStack(container, scene, pixelRatio, this.#mostInSvg, paintSvg);
    else paintSvg(container.firstElementChild ?? container.appendChild(createSheet()), scene.layers);
  }

  /** Frees the picture. */
  clear(): void {
    for (const canvas of this.#container.querySelectorAll('canvas')) canvas.width = 0;
    this.#container.replaceChildren();
    this.#nodes.clear();
  }
}
