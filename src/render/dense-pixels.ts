// Puts the pixels that a painter has written on a canvas.
import { parseColor } from '../core/data/color.js';
import { clamp } from '../core/data/number.js';
import { contextLike, graphicsOf } from './graphics.js';

/** Lays device pixels over a canvas, within its clip and at its opacity. */
export function layPixels(context: CanvasRenderingContext2D, image: ImageData): void {
  const sheet = contextLike(context, image.width, image.height, true);
  sheet.putImageData(image, 0, 0);
  context.save();
  context.resetTransform();
  context.drawImage(sheet.canvas, 0, 0);
  context.restore();
}

/** Turns a row of shares into pixels. `channels` are a pixel of the colour with no alpha, and one of the least alpha alone. */
function tint(
  pixels: Int32Array,
  cover: Float32Array,
  from: number,
  to: number,
  offset: number,
  alpha: number,
  channels: Int32Array,
): void {
  for (let i = from; i < to; i++) {
    const share = Math.abs(cover[i] + offset);
    pixels[i] = channels[0] | Math.imul(alpha * (share < 1 ? share : 1) + 0.5, channels[1]);
  }
}

/**
 * Lays one colour over a canvas. `cover` plus `offset` is each pixel's share of it, row by row, with either sign.
 * The pixels take the place of `cover`, which is of no use afterwards.
 */
export function layCover(
  context: CanvasRenderingContext2D,
  cover: Float32Array<ArrayBuffer>,
  color: unknown,
  offset = 0,
): void {
  const { width, height } = context.canvas;
  const pixels = new Int32Array(cover.buffer);
  const [red, green, blue, alpha] = parseColor(color) ?? [0, 0, 0, 0];
  const channels = new Int32Array(Uint8ClampedArray.of(red, green, blue, 0, 0, 0, 0, 1).buffer);
  for (let row = 0; row < height; row++)
    tint(pixels, cover, row * width, (row + 1) * width, offset, 255 * alpha, channels);
  layPixels(
    context,
    graphicsOf(context).pixels(new Uint8ClampedArray(cover.buffer, 0, 4 * width * height), width, height),
  );
}

/** Marks with more points than this are taken to cover the canvas, which spares a pass over them. */
const MOST_BOUNDED = 50_000;

/**
 * Has a painter that writes every pixel of its canvas paint on one that holds just these points, and `reach` pixels
 * around them, where that is much smaller.
 */
export function paintWithin<T>(
  context: CanvasRenderingContext2D,
  { x, y }: { x: ArrayLike<number>; y: ArrayLike<number> },
  reach: number,
  paint: (context: CanvasRenderingContext2D) => T,
): T {
  const { a, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  if (x.length > MOST_BOUNDED) return paint(context);
  const span = (values: ArrayLike<number>, scale: number, offset: number, size: number): number[] => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < values.length; i++) {
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
    const start = clamp(Math.floor(scale * low + offset - reach) - 2, 0, size - 1);
    return [start, clamp(Math.ceil(scale * high + offset + reach) + 2, start + 1, size) - start];
  };
  const [[left, across], [top, down]] = [span(x, a, e, width), span(y, d, f, height)];
  if (!(across * down < (width * height) / 2)) return paint(context);
  const part = contextLike(context, across, down, true);
  part.setTransform(a, 0, 0, d, e - left, f - top);
  const result = paint(part);
  context.save();
  context.resetTransform();
  context.drawImage(part.canvas, left, top);
  context.restore();
  return result;
}
