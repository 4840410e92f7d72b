// The size of an image in a data URL, read before a browser decodes it.
import { MAX_CANVAS_PIXELS, MAX_SIDE } from './limits.js';
import { clamp } from './number.js';

/** The bytes of a base64 data URL, as text. Empty for any other. */
export function bytesIn(url: string): string {
  try {
    return atob(/^\s*data:[^,]*base64,([^]*)/i.exec(url)?.[1] ?? '');
  } catch {
    return '';
  }
}

/** The width and height from the header of a PNG, GIF, JPEG or WebP file. Empty for any other. */
export function imageSize(bytes: string): number[] {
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
  return [];
}

export const isTooLarge = ([width, height]: number[]): boolean =>
  width * height > MAX_CANVAS_PIXELS || Math.max(width, height) > MAX_SIDE;
