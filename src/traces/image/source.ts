// An image that is given as a data URL.
import { clamp } from '../../data/number.js';

export interface Source {
  width: number;
  height: number;
  /** A pixel's red, green, blue and alpha. The first call starts decoding, so there is none until that is done. */
  pixel(index: number): number[] | undefined;
}

/** The width and height from the header of a PNG, GIF, JPEG or WebP file. */
function sizeOf(bytes: string): number[] {
  const read = (at: number, ...shifts: number[]): number =>
    shifts.reduce((sum, shift, i) => sum + bytes.charCodeAt(at + i) * 2 ** shift, 0);
  if (bytes.startsWith('\x89PNG')) return [16, 20].map((at) => read(at, 24, 16, 8, 0));
  if (bytes.startsWith('GIF')) return [6, 8].map((at) => read(at, 0, 8));
  if (bytes.startsWith('WEBPVP8X', 8)) return [24, 27].map((at) => read(at, 0, 8, 16) + 1);
  if (bytes.startsWith('WEBPVP8L', 8)) return [0, 14].map((shift) => ((read(21, 0, 8, 16, 24) >> shift) & 0x3fff) + 1);
  if (bytes.startsWith('WEBPVP8', 8)) return [26, 28].map((at) => read(at, 0, 8) & 0x3fff);
  for (let at = 2; bytes[at] === '\xff'; at += 2 + read(at + 2, 8, 0)) {
    if (read(at + 1, 0) === clamp(read(at + 1, 0), 0xc0, 0xc3)) return [7, 5].map((offset) => read(at + offset, 8, 0));
  }
  throw new Error('Its source is no PNG, GIF, JPEG or WebP image in a base64 data URL.');
}

export function readSource(url: string): Source {
  const bytes = atob(/^data:image\/\w+;base64,([^]*)/.exec(url)?.[1] ?? '');
  const [width, height] = sizeOf(bytes);
  let pixels: Uint8ClampedArray | undefined;
  let decoding: Promise<unknown> | undefined;
  async function decode(): Promise<void> {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context?.drawImage(bitmap, 0, 0);
    pixels = context?.getImageData(0, 0, width, height).data;
  }
  return {
    width,
    height,
    pixel(index) {
      // An image that cannot be decoded is not drawn either, and hover then names only the place.
      decoding ??= decode().catch(() => {});
      return pixels && [...pixels.subarray(4 * index, 4 * index + 4)];
    },
  };
}
