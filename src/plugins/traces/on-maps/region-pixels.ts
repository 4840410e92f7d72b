// Writes small filled and outlined polygons straight into pixels, which is faster than a path for each.
import type { Polyline, Rgba } from '../../../entries/plugin.js';
import { Coverage, FULL_COVER, type PixelWindow } from './coverage.js';

/** Colours are mixed in shares of this. */
const WHOLE = 256;
const HALF = FULL_COVER / 2;

/** From an alpha of at most 255 to a share of `WHOLE`. */
const shareOf = (alpha: number): number => alpha + (alpha >> 7);

export class RegionPixels {
  readonly #bytes: Uint8Array;
  readonly #window: PixelWindow;
  readonly #coverage = new Coverage();
  /** Red, green and blue of the fill, and then of the outline. */
  readonly #inks = new Uint8ClampedArray(6);
  #fillAlpha = 0;
  #lineAlpha = 0;

  /** `bytes` are the RGBA pixels of the window, row by row. */
  constructor(bytes: Uint8ClampedArray, window: PixelWindow) {
    this.#bytes = new Uint8Array(bytes.buffer);
    this.#window = window;
  }

  /** Takes one colour of a table of RGBA bytes. */
  setFill(table: Uint8ClampedArray, index: number): void {
    for (let i = 0; i < 3; i++) this.#inks[i] = table[4 * index + i];
    this.#fillAlpha = shareOf(table[4 * index + 3]);
  }

  setStroke(color: Rgba): void {
    this.#inks.set(color.slice(0, 3), 3);
    this.#lineAlpha = Math.round(WHOLE * color[3]);
  }

  /** Lays a polygon over those so far. Its rings are closed, and its holes run the other way. `width` is its outline's. */
  add(polygon: Polyline, width: number, opacity: number): void {
    if (this.#coverage.take(polygon, this.#window.ratio * width, this.#window))
      this.#blend((WHOLE * Math.min(1, opacity) + 0.5) | 0);
  }

  #blend(opacity: number): void {
    const { steps, outline, left, top, columns, rows, stride } = this.#coverage;
    const { width } = this.#window;
    const bytes = this.#bytes;
    const fillAlpha = this.#fillAlpha;
    const lineAlpha = this.#lineAlpha;
    const { 0: fillRed, 1: fillGreen, 2: fillBlue, 3: lineRed, 4: lineGreen, 5: lineBlue } = this.#inks;
    for (let row = 0; row < rows; row++) {
      let filled = 0;
      for (let at = row * stride, end = at + columns, to = 4 * ((top + row) * width + left); at < end; at++, to += 4) {
        filled += steps[at];
        const cover = filled < 0 ? -filled : filled;
        const inside = ((cover < FULL_COVER ? cover : FULL_COVER) * fillAlpha + HALF) >> 16;
        const line = ((outline[at] < FULL_COVER ? outline[at] : FULL_COVER) * lineAlpha + HALF) >> 16;
        if (!line && !inside) continue;
        let ofLine = (line * opacity) >> 8;
        let ofFill = (inside * (WHOLE - line) * opacity) >> 16;
        const alpha = ofLine + ofFill + (((WHOLE - ofLine - ofFill) * shareOf(bytes[to + 3])) >> 8);
        if (!alpha) continue;
        if (alpha < WHOLE) {
          ofLine = ((ofLine << 8) / alpha) | 0;
          ofFill = ((ofFill << 8) / alpha) | 0;
        }
        const rest = WHOLE - ofLine - ofFill;
        bytes[to] = (ofLine * lineRed + ofFill * fillRed + rest * bytes[to]) >> 8;
        bytes[to + 1] = (ofLine * lineGreen + ofFill * fillGreen + rest * bytes[to + 1]) >> 8;
        bytes[to + 2] = (ofLine * lineBlue + ofFill * fillBlue + rest * bytes[to + 2]) >> 8;
        bytes[to + 3] = alpha - (alpha >> 8);
      }
    }
  }
}
