// A drawing surface is an element that a plugin paints by itself, such as a WebGL canvas or a base map.
import type { Box, Layer, Mark } from './marks.js';

/** What a layer asks of its surface. The layer's marks are shown instead where no surface can be had, as in Node. */
export interface SurfaceContent<D = unknown> {
  /** The name under which a plugin lists the surface's type. */
  type: string;
  box: Box;
  data: D;
}

/** It lives for as long as scenes have a layer with its key. */
export interface Surface<D = unknown> {
  /**
   * The painter puts it among the picture's layers, and gives it the content's box. It is hidden from screen readers
   * unless it has a `role`. With `data-own-input` and `pointer-events: auto`, it scrolls and its text can be selected,
   * and a part of it whose `data-control` is the id of a control is that control.
   */
  element: HTMLElement;
  /** Called whenever the content or the pixel ratio is another. `updateComplete` waits for a promise that it gives. */
  paint(content: SurfaceContent<D>, pixelRatio: number): Promise<unknown> | void;
  /** What lies at a pixel of the picture. */
  pick?(x: number, y: number): unknown;
  /** What it shows, as marks for an exported picture. Without this, the layer's own marks are exported. */
  snapshot?(): Mark[] | Promise<Mark[]>;
  free(): void;
}

export interface SurfaceType<D = unknown> {
  /** Makes a surface, or gives undefined where this browser cannot have one. */
  (): Surface<D> | undefined;
  /**
   * The content as marks, for a stand-in that costs too much to put in every layer's `marks`. It uses no DOM, and is
   * called only for a picture that has no surface.
   */
  marks?(content: SurfaceContent<D>, pixelRatio: number): Mark[];
}

const standIns = new WeakMap<Layer, { pixelRatio: number; layer: Layer }>();

/** The layer as it is painted without its surface. It is worked out once for each layer and pixel ratio. */
export function withStandIn(layer: Layer, types: ReadonlyMap<string, SurfaceType>, pixelRatio: number): Layer {
  const { surface: content } = layer;
  const type = content && types.get(content.type);
  if (!type?.marks || !content) return layer;
  let known = standIns.get(layer);
  if (known?.pixelRatio !== pixelRatio) {
    known = { pixelRatio, layer: { ...layer, surface: undefined, marks: type.marks(content, pixelRatio) } };
    standIns.set(layer, known);
  }
  return known.layer;
}
