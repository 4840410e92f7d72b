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

/** Lays one colour over a canvas. `cover` has each pixel's share of it, row by row, with either sign. */
export function layCover(context: CanvasRenderingContext2D, cover: ArrayLike<number>, color: unknown): void {
  const [red, green, blue, alpha] = parseColor(color) ?? [0, 0, 0, 0];
  const image = new ImageData(context.canvas.width, context.canvas.height);
  const { data } = image;
  new Uint32Array(data.buffer).fill(new Uint32Array(Uint8ClampedArray.of(red, green, blue, 0).buffer)[0]);
  for (let i = 0; 4 * i < data.length; i++) data[4 * i + 3] = 255 * alpha * Math.min(1, Math.abs(cover[i]));
  layPixels(context, image);
}
