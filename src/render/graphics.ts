// What the canvas painters need beside a context. A page has its own, and Node brings others.
import { remembering } from '../core/data/each.js';
import type { Box } from '../core/scene/marks.js';
import { createSvg } from './svg-patch.js';

type Context = CanvasRenderingContext2D;

export interface Graphics {
  /** `isRead` says that its pixels will be read or written one by one. */
  context(width: number, height: number, isRead?: boolean): Context;
  path(d: string): Path2D;
  pixels(data: Uint8ClampedArray<ArrayBuffer>, width: number, height: number): ImageData;
  bounds(d: string): Box;
  /** Has shapes end on whole pixels until the context is restored, where a canvas can do that. */
  sharpen?(context: Context): void;
}

/** Only SVG can tell a path's bounds. */
function boundsOf(d: string): Box {
  const [svg, path] = [createSvg('svg'), createSvg('path') as SVGPathElement];
  path.setAttribute('d', d);
  document.body.appendChild(svg).append(path);
  const box = path.getBBox();
  svg.remove();
  return box;
}

/** Markers repeat a few short paths thousands of times. */
const LONGEST_KEPT_PATH = 200;
const shortPath = remembering((d) => new Path2D(d), 500);

export const PAGE_GRAPHICS: Graphics = {
  context: (width, height, willReadFrequently) =>
    Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
      willReadFrequently,
    }) as Context,
  path: (d) => (d.length > LONGEST_KEPT_PATH ? new Path2D(d) : shortPath(d)),
  pixels: (data, width, height) => new ImageData(data, width, height),
  bounds: remembering(boundsOf, 500),
};

const owners = new WeakMap<Context, Graphics>();

/** Makes it known that a context, which must be of these graphics, is not the page's. */
export function ownedBy(graphics: Graphics, context: Context): Context {
  owners.set(context, graphics);
  return context;
}

export const graphicsOf = (context: Context): Graphics => owners.get(context) ?? PAGE_GRAPHICS;

/** A new canvas that can be drawn on this one. */
export function contextLike(context: Context, width: number, height: number, isRead?: boolean): Context {
  const graphics = graphicsOf(context);
  return ownedBy(graphics, graphics.context(width, height, isRead));
}
