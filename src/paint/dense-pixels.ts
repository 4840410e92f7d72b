// Scratch canvases for the painters that write pixels.
import { parseColor } from '../data/color.js';

export function scratchContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** Lays device pixels over a canvas, within its clip and at its opacity. */
export function layPixels(context: CanvasRenderingContext2D, image: ImageData): void {
  const sheet = scratchContext(image.width, image.height);
  sheet.putImageData(image, 0, 0);
  context.save();
  context.resetTransform();
  context.drawImage(sheet.canvas, 0, 0);
  context.restore();
}

/** Lays one colour over a canvas. `cover` plus `offset` is each pixel's share of it, row by row, with either sign. */
export function layCover(
  context: CanvasRenderingContext2D,
  cover: ArrayLike<number>,
  color: unknown,
  offset = 0,
): void {
  const [red, green, blue, alpha] = parseColor(color) ?? [0, 0, 0, 0];
  const image = new ImageData(context.canvas.width, context.canvas.height);
  const pixels = new Int32Array(image.data.buffer);
  const [base, alphaUnit] = new Int32Array(Uint8ClampedArray.of(red, green, blue, 0, 0, 0, 0, 1).buffer);
  for (let i = 0; i < pixels.length; i++) {
    const share = Math.abs(cover[i] + offset);
    if (share) pixels[i] = base | Math.imul(255 * alpha * (share < 1 ? share : 1) + 0.5, alphaUnit);
  }
  layPixels(context, image);
}
