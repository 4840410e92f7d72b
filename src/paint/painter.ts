import { select } from 'd3-selection';
import { sameItems } from '../data/each.js';
import { MAX_CANVAS_PIXELS } from '../data/limits.js';
import type { Box, Layer, Scene } from '../scene/marks.js';
import { paintLayers } from './canvas.js';
import { type Sheet, sheetsOf } from './sheets.js';
import { layerNode } from './svg-nodes.js';
import { createSvg, patch } from './svg-patch.js';

/** Beyond this many markers, bars and line points a canvas is the faster surface. */
const MOST_ITEMS_IN_SVG = 1000;

let layerCount = 0;

/** Keeps a stack of `<svg>` and `<canvas>` elements in a positioned container, showing one scene after another. */
export class Painter {
  readonly #container: HTMLElement;
  readonly #mostInSvg: number;
  readonly #groups = new WeakMap<Element, { layer?: Layer; prefix: string }>();
  readonly #canvases = new WeakMap<Element, unknown[]>();

  constructor(container: HTMLElement, mostInSvg = MOST_ITEMS_IN_SVG) {
    this.#container = container;
    this.#mostInSvg = mostInSvg;
  }

  /** Layers that are the same objects as last time are left alone. The container takes the scene's size. */
  paint(scene: Scene, pixelRatio: number): void {
    const sheets = sheetsOf(scene, this.#mostInSvg);
    const counts = { svg: 0, canvas: 0 };
    // Counted from the top, so that the sheet with the legend and the controls stays when a canvas comes or goes.
    const keys = new Map(
      [...sheets].reverse().map((sheet) => [sheet, sheet.box ? `canvas ${counts.canvas++}` : `svg ${counts.svg++}`]),
    );
    select(this.#container)
      .style('width', `${scene.width}px`)
      .style('height', `${scene.height}px`)
      .selectChildren<HTMLElement | SVGElement, unknown>()
      .data(
        sheets.map((sheet) => ({ ...sheet, key: keys.get(sheet) as string })),
        (sheet) => (sheet as { key: string }).key,
      )
      .join((enter) => enter.append(({ box }) => this.#createSheet(box)))
      .each((sheet, i, elements) => {
        if (sheet.box) this.#paintCanvas(elements[i] as HTMLCanvasElement, sheet.layers, sheet.box, pixelRatio);
        else this.#paintSvg(elements[i] as SVGElement, sheet, scene);
      });
  }

  /** Frees the picture. */
  clear(): void {
    for (const canvas of this.#container.querySelectorAll('canvas')) canvas.width = 0;
    this.#container.replaceChildren();
  }

  #createSheet(box?: Box): HTMLElement | SVGElement {
    const element = box ? document.createElement('canvas') : createSvg('svg');
    element.style.cssText = 'position:absolute;left:0;top:0;pointer-events:none;direction:ltr';
    element.setAttribute(box ? 'aria-hidden' : 'role', box ? 'true' : 'none');
    return element;
  }

  #paintSvg(svg: SVGElement, { layers }: Sheet, { width, height }: Scene): void {
    for (const [name, size] of Object.entries({ width, height })) {
      if (svg.getAttribute(name) !== `${size}`) svg.setAttribute(name, `${size}`);
    }
    select(svg)
      .selectChildren<SVGElement, Layer>()
      .data(layers, ({ key }) => key)
      .join((enter) => enter.append(() => createSvg('g')))
      .each((layer, i, groups) => {
        const state = this.#groups.get(groups[i]) ?? { prefix: `layer${layerCount++}` };
        if (state.layer === layer) return;
        const node = layerNode(layer, state.prefix);
        node.attributes['data-trace'] = layer.trace;
        patch(groups[i], node);
        this.#groups.set(groups[i], { ...state, layer });
      });
  }

  #paintCanvas(canvas: HTMLCanvasElement, layers: Layer[], box: Box, pixelRatio: number): void {
    const inputs = [pixelRatio, box.x, box.y, box.width, box.height, ...layers];
    if (sameItems(inputs, this.#canvases.get(canvas) ?? [])) return;
    this.#canvases.set(canvas, inputs);
    const ratio = Math.min(pixelRatio, Math.sqrt(MAX_CANVAS_PIXELS / (box.width * box.height)));
    // The canvas lies on whole device pixels, so that it is not resampled.
    const [left, top] = [box.x, box.y].map((edge) => Math.floor(edge * ratio));
    const [width, height] = [
      Math.ceil((box.x + box.width) * ratio) - left,
      Math.ceil((box.y + box.height) * ratio) - top,
    ];
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    if (canvas.width === width && canvas.height === height) context.reset();
    else Object.assign(canvas, { width, height });
    for (const [name, size] of Object.entries({ left, top, width, height }))
      canvas.style.setProperty(name, `${size / ratio}px`);
    context.setTransform(ratio, 0, 0, ratio, -left, -top);
    paintLayers(context, layers);
  }
}
