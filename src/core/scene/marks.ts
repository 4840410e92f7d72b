// A scene is plain data, in CSS pixels from the picture's top left corner. Both painters and export read it.
import type { Each } from '../data/each.js';
import type { ColorStops } from '../schema/attribute.js';
import type { Font } from '../schema/font.js';
import type { SurfaceContent } from './surface.js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Gradient {
  kind: 'gradient';
  stops: ColorStops;
  /** Horizontal runs from left to right, vertical from bottom to top, radial from the centre. */
  direction: 'horizontal' | 'vertical' | 'radial';
  /** What the gradient spans. Without it, the mark's own bounds. */
  box?: Box;
}

/** A square tile, repeated from `(x, y)`, or else from the picture's origin. */
export interface Pattern {
  kind: 'pattern';
  x?: number;
  y?: number;
  size: number;
  background?: string;
  marks: PathMark[];
}

/** A colour may be anything that a user wrote: the painters make it safe. */
export type Paint = string | Gradient | Pattern;

export interface Stroke {
  stroke?: string;
  /** 1 unless given. */
  width?: number;
  /** One of Plotly's names, or a list of lengths. */
  dash?: string;
  opacity?: number;
}

/** Moves the origin to (x, y), then turns by `angle` degrees clockwise, then scales. */
export interface Placement {
  x?: number;
  y?: number;
  angle?: number;
  scale?: number;
}

export interface PathMark extends Stroke, Placement {
  kind: 'path';
  d: string;
  fill?: Paint;
  evenOdd?: boolean;
  /** Round ends and corners. */
  round?: boolean;
  /** The miter limit: 4 unless given. */
  miter?: number;
  /** Edges on whole pixels. */
  crisp?: boolean;
}

/** A polyline, broken at each NaN. With `fill`, each piece is closed. */
export interface LineMark extends Stroke {
  kind: 'line';
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  fill?: Paint;
}

interface Columns {
  fill?: Each<Paint | undefined>;
  stroke?: Each<string | undefined>;
  /** No outline unless given. */
  width?: Each<number>;
  opacity?: Each<number>;
  /** What each item stands for, so that a transition can follow it. Without them, its place counts. */
  ids?: ArrayLike<unknown>;
}

/** Rectangles between two corners. One with a NaN is skipped. */
export interface RectsMark extends Columns {
  kind: 'rects';
  x0: ArrayLike<number>;
  x1: ArrayLike<number>;
  y0: ArrayLike<number>;
  y1: ArrayLike<number>;
  crisp?: boolean;
}

/** Markers. One with a NaN is skipped. */
export interface SymbolsMark extends Columns {
  kind: 'symbols';
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** The diameter. */
  size: Each<number>;
  /** Plotly's name or number: a circle unless given. */
  symbol?: Each<string | number>;
  angle?: Each<number>;
  dash?: Each<string>;
}

/** One label. Its first baseline starts, centres or ends at (dx, dy) from its placed origin. */
export interface TextMark extends Placement {
  kind: 'text';
  /** With Plotly's tags. */
  text: string;
  font: Font;
  align?: 'start' | 'middle' | 'end';
  dx?: number;
  dy?: number;
  opacity?: number;
}

/** The label of a point. A transition follows it by `id`: the point's item of `ids`, or else its index. */
export type PointLabel = TextMark & { id?: unknown };

export interface ImageMark {
  kind: 'image';
  box: Box;
  source: string;
  /** As SVG's `preserveAspectRatio`: stretched unless given. */
  fit?: string;
  opacity?: number;
  pixelated?: boolean;
  /** Mirrored across, and down. */
  flip?: boolean[];
}

/** RGBA pixels, row by row from the top, stretched over a box. Its layer is painted on a canvas. */
export interface RasterMark {
  kind: 'raster';
  box: Box;
  columns: number;
  rows: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
  smooth?: boolean;
  flip?: boolean[];
}

/** Makes a group answer the pointer and the keyboard. `Plot.control` makes one and keeps its behaviour. */
export interface Control {
  id: string;
  role?: string;
  /** The accessible name. */
  label?: string;
  cursor?: string;
  /** 0 puts it in the tab order; −1 lets it take the focus otherwise. */
  tabindex?: number;
  /** Without the `aria-` prefix. */
  aria?: Record<string, string | number | boolean>;
  part?: string;
}

export interface GroupMark extends Placement {
  kind: 'group';
  marks: Mark[];
  /** A box or a path, in the group's own coordinates. */
  clip?: Box | string;
  opacity?: number;
  /** What a screen reader says for a group that is a picture of words, such as a formula. */
  label?: string;
  /** Everything painted in the group is a target, transparent paint included. */
  control?: Control;
}

export type Mark = PathMark | LineMark | RectsMark | SymbolsMark | TextMark | ImageMark | RasterMark | GroupMark;

/** The first number of a layer's `order`. */
export const BAND = { paper: 0, below: 1, cartesian: 2, polar: 3, domain: 4, above: 5, info: 6, controls: 7 };

/** Takes a pixel to `x + across * its x` and `y + down * its y`. */
export interface PixelMap {
  x: number;
  y: number;
  across: number;
  down: number;
}

export interface Layer {
  /** The same for the same thing from one scene to the next. */
  key: string;
  /** Layers are painted in this order, compared number by number. Ties keep the order they were made in. */
  order: readonly number[];
  marks: Mark[];
  clip?: Box | string;
  opacity?: number;
  /** The index of the trace that it shows. Only such layers go to a canvas when they are dense. */
  trace?: number;
  /** In the middle of a drag: an earlier layer whose picture in `box` is moved into this one's clip, in place of painting again. */
  moved?: { from: Layer; box: Box; by: PixelMap };
  /** The layer that this is a fainter copy of, while others are brought out. */
  faded?: Layer;
  surface?: SurfaceContent;
}

/** The layer whose picture stands in for this one's. */
export const sourceOf = (layer: Layer): Layer => layer.moved?.from ?? layer.faded ?? layer;

export interface Scene {
  width: number;
  height: number;
  /** In painting order. A layer that is the same object as in the last scene is not painted again. */
  layers: Layer[];
}
