// Paints marks on a canvas whose transform takes the scene's pixels.
import { cssColor } from '../core/data/color.js';
import { clamp, RADIANS } from '../core/data/number.js';
import { equal } from '../core/figure/equal.js';
import { boxPath, dashLengths, mirroring } from '../core/scene/geometry.js';
import type { GroupMark, Layer, Mark, Paint, PathMark, Placement, RasterMark } from '../core/scene/marks.js';
import { pathsOf } from '../core/scene/paths.js';
import { isStrand, paintBundle } from './dense-bundles.js';
import { paintDense } from './dense.js';
import { itemsIn } from './density.js';
import { contextLike, graphicsOf, PAGE_GRAPHICS } from './graphics.js';

type Context = CanvasRenderingContext2D;
/** Paints text and images, which on screen are SVG's. */
export type PaintOther = (context: Context, mark: Mark) => void;

export const createContext = (width: number, height: number): Context => PAGE_GRAPHICS.context(width, height);

/** Every browser has canvases of this many pixels, and of sides this long. */
const [SAFE_PIXELS, SAFE_SIDE] = [4096 * 4096, 8192];

export const isSafeSize = (width: number, height: number): boolean =>
  width * height <= SAFE_PIXELS && Math.max(width, height) <= SAFE_SIDE;

/** Whether a new canvas keeps what is painted. One that is larger than the browser allows stays blank, with no error. */
export function holdsPixels(context: Context): boolean {
  const { width, height } = context.canvas;
  if (isSafeSize(width, height)) return true;
  try {
    context.fillRect(width - 1, height - 1, 1, 1);
    const holds = context.getImageData(width - 1, height - 1, 1, 1).data[3] > 0;
    context.clearRect(width - 1, height - 1, 1, 1);
    return holds;
  } catch {
    return false;
  }
}

export function applyPlacement(context: Context, { x = 0, y = 0, angle = 0, scale = 1 }: Placement): void {
  context.translate(x, y);
  if (angle) context.rotate(angle * RADIANS);
  if (scale !== 1) context.scale(scale, scale);
}

const patterns = new WeakMap<object, CanvasPattern>();
/** Tiles are painted larger than they show, so that they stay sharp on any screen. */
const TILE_DETAIL = 3;

function fillStyle(context: Context, paint: Paint, d: string): string | CanvasGradient | CanvasPattern {
  if (typeof paint !== 'object' || !paint.kind) return cssColor(paint).replace('none', 'transparent');
  if (paint.kind === 'pattern') {
    if (!patterns.has(paint)) {
      const side = clamp(Math.round(paint.size * TILE_DETAIL), 1, 2048);
      const tile = contextLike(context, side, side);
      const background: PathMark = {
        kind: 'path',
        d: boxPath({ x: 0, y: 0, width: side, height: side }),
        fill: paint.background,
      };
      paintPath(tile, background);
      paintGroup(tile, { marks: paint.marks, scale: side / paint.size });
      const pattern = context.createPattern(tile.canvas, 'repeat') as CanvasPattern;
      pattern.setTransform({ a: paint.size / side, d: paint.size / side, e: paint.x ?? 0, f: paint.y ?? 0 });
      patterns.set(paint, pattern);
    }
    return patterns.get(paint) as CanvasPattern;
  }
  const { x, y, width, height } = paint.box ?? graphicsOf(context).bounds(d);
  const [cx, cy] = [x + width / 2, y + height / 2];
  const gradient =
    paint.direction === 'radial'
      ? context.createRadialGradient(cx, cy, 0, cx, cy, Math.max(width, height) / 2)
      : paint.direction === 'horizontal'
        ? context.createLinearGradient(x, y, x + width, y)
        : context.createLinearGradient(x, y + height, x, y);
  for (const [offset, color] of paint.stops)
    gradient.addColorStop(clamp(offset, 0, 1), fillStyle(context, color, d) as string);
  return gradient;
}

function paintPath(context: Context, mark: PathMark): void {
  const { d, fill, stroke, width = 1 } = mark;
  const path = graphicsOf(context).path(d);
  context.save();
  applyPlacement(context, mark);
  if (mark.crisp) graphicsOf(context).sharpen?.(context);
  context.globalAlpha *= mark.opacity ?? 1;
  if (fill) {
    context.fillStyle = fillStyle(context, fill, d);
    context.fill(path, mark.evenOdd ? 'evenodd' : 'nonzero');
  }
  if (stroke && width > 0) {
    context.strokeStyle = fillStyle(context, stroke, d);
    context.lineWidth = width;
    context.miterLimit = mark.miter ?? 4;
    if (mark.round) context.lineCap = context.lineJoin = 'round';
    context.setLineDash(dashLengths(mark.dash, width));
    context.stroke(path);
  }
  context.restore();
}

function paintRaster(context: Context, { box, columns, rows, pixels, smooth, flip }: RasterMark): void {
  if (!(columns * rows)) return;
  const source = contextLike(context, columns, rows);
  source.putImageData(graphicsOf(context).pixels(pixels, columns, rows), 0, 0);
  context.save();
  context.transform(...mirroring(box, flip));
  context.imageSmoothingEnabled = !!smooth;
  context.drawImage(source.canvas, box.x, box.y, box.width, box.height);
  context.restore();
}

function paintMark(context: Context, mark: Mark, other?: PaintOther): void {
  if (mark.kind === 'path') paintPath(context, mark);
  else if (mark.kind === 'group') paintGroup(context, mark, other);
  else if (mark.kind === 'raster') paintRaster(context, mark);
  else if (mark.kind === 'text' || mark.kind === 'image') other?.(context, mark);
  else if (!paintDense(context, mark)) for (const path of pathsOf(mark)) paintPath(context, path);
}

function clipTo(context: Context, clip: Layer['clip']): void {
  if (clip) context.clip(graphicsOf(context).path(typeof clip === 'string' ? clip : boxPath(clip)));
}

/** Also paints a layer. A translucent group fades as a whole, as in SVG, so marks that overlap do not add up. */
export function paintGroup(context: Context, group: Omit<GroupMark, 'kind'>, other?: PaintOther, whole = true): void {
  const { marks, clip, opacity = 1 } = group;
  context.save();
  applyPlacement(context, group);
  clipTo(context, clip);
  context.globalAlpha *= opacity;
  if (whole && opacity < 1 && (marks.length > 1 || /symbols|rects|group/.test(marks[0]?.kind))) {
    const sheet = contextLike(context, context.canvas.width, context.canvas.height);
    sheet.setTransform(context.getTransform());
    for (const mark of marks) paintMark(sheet, mark, other);
    context.resetTransform();
    context.drawImage(sheet.canvas, 0, 0);
  } else for (const mark of marks) paintMark(context, mark, other);
  context.restore();
}

/** Fading as a whole costs a canvas each time, so of more translucent layers than this each mark fades by itself. */
const MOST_FADED_WHOLE = 12;
/** Neighbouring lines with this many points between them are written pixel by pixel. */
const BUNDLE = 20_000;

export function paintLayers(context: Context, layers: Layer[], other?: PaintOther): void {
  const whole = layers.filter(({ opacity = 1 }) => opacity < 1).length <= MOST_FADED_WHOLE;
  for (let start = 0; start < layers.length;) {
    const { clip } = layers[start];
    let end = start;
    while (layers[1] && end < layers.length && equal(layers[end].clip, clip) && isStrand(layers[end])) end++;
    const run = layers.slice(start, Math.max(end, start + 1));
    if (itemsIn(run) >= BUNDLE && run.length > 1) {
      context.save();
      clipTo(context, clip);
      paintBundle(context, run);
      context.restore();
    } else for (const layer of run) paintGroup(context, layer, other, whole);
    start += run.length;
  }
}
