// Moves or fades what a canvas shows, in place of painting its layers again.
import { boxPath } from '../core/scene/geometry.js';
import type { Layer } from '../core/scene/marks.js';
import { FADED } from '../engine/draw.js';
import { paintLayers } from './canvas.js';
import { PAGE_GRAPHICS } from './graphics.js';

/** What a canvas showed before its first move, and how the scene's pixels lay on it. */
const originals = new WeakMap<HTMLCanvasElement, { bitmap: HTMLCanvasElement; transform: DOMMatrix }>();

export const hasOriginal = (canvas: HTMLCanvasElement): boolean => originals.has(canvas);

export function forgetOriginal(canvas: HTMLCanvasElement): void {
  const original = originals.get(canvas);
  if (original) original.bitmap.width = 0;
  originals.delete(canvas);
}

/** To be called while the canvas still has its picture. */
export function keepOriginal(canvas: HTMLCanvasElement): void {
  if (originals.has(canvas)) return;
  const copy = PAGE_GRAPHICS.context(canvas.width, canvas.height);
  copy.drawImage(canvas, 0, 0);
  originals.set(canvas, {
    bitmap: copy.canvas,
    transform: (canvas.getContext('2d') as CanvasRenderingContext2D).getTransform(),
  });
}

/** Paints the part of the kept picture that each subplot had. Layers that share a box move as the first of them. */
function paintMoved(context: CanvasRenderingContext2D, layers: Layer[]): void {
  const original = originals.get(context.canvas);
  if (!original) return;
  const { a, d, e, f } = original.transform;
  const done = new Set<string>();
  for (const layer of layers) {
    const { clip, moved } = layer;
    const from = moved?.box ?? clip;
    if (typeof from !== 'object' || typeof clip !== 'object') {
      paintLayers(context, [layer]);
      continue;
    }
    if (done.has(boxPath(from))) continue;
    done.add(boxPath(from));
    const { x, y, across, down } = moved?.by ?? { x: 0, y: 0, across: 1, down: 1 };
    context.save();
    context.clip(new Path2D(boxPath(clip)));
    context.transform(across, 0, 0, down, x, y);
    const source = [a * from.x + e, d * from.y + f, a * from.width, d * from.height] as const;
    context.drawImage(original.bitmap, ...source, from.x, from.y, from.width, from.height);
    context.restore();
  }
}

/** Paints layers from the picture that was kept of their sources. Those that are brought out are painted over it. */
export function paintFromOriginal(context: CanvasRenderingContext2D, layers: Layer[]): void {
  const original = originals.get(context.canvas);
  if (!original || layers.some(({ moved }) => moved)) return paintMoved(context, layers);
  const isFaded = layers.some(({ faded }) => faded);
  context.save();
  context.resetTransform();
  context.globalAlpha = isFaded ? FADED : 1;
  context.drawImage(original.bitmap, 0, 0);
  context.restore();
  if (isFaded)
    paintLayers(
      context,
      layers.filter(({ faded }) => !faded),
    );
}
