// An image that is given as a data URL.
import { bytesIn, imageSize, isTooLarge } from '../../../entries/plugin.js';

export interface Source {
  width: number;
  height: number;
  /** A pixel's red, green, blue and alpha. The first call starts decoding, so there is none until that is done. */
  pixel(index: number): number[] | undefined;
  /** Resolves when the pixels can be read, or when it is clear that they cannot. */
  decode(): Promise<unknown>;
}

export function readSource(url: string): Source {
  const bytes = bytesIn(url);
  const [width, height] = imageSize(bytes);
  if (!width || !height) throw new Error('Its source is no PNG, GIF, JPEG or WebP image in a base64 data URL.');
  if (isTooLarge([width, height])) throw new Error(`An image of ${width} × ${height} pixels is too large.`);
  let pixels: Uint8ClampedArray | undefined;
  let decoding: Promise<unknown> | undefined;
  async function decode(): Promise<void> {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context?.drawImage(bitmap, 0, 0);
    pixels = context?.getImageData(0, 0, width, height).data;
  }
  // An image that cannot be decoded is not drawn either, and hover then names only the place.
  const decodeOnce = (): Promise<unknown> => (decoding ??= decode().catch(() => {}));
  return {
    decode: decodeOnce,
    width,
    height,
    pixel(index) {
      void decodeOnce();
      return pixels && [...pixels.subarray(4 * index, 4 * index + 4)];
    },
  };
}
