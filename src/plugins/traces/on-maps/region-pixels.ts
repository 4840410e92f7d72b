// Writes small filled and outlined polygons straight into pixels, which is faster than a path for each.
import type { Polyline, Rgba } from '../../../entries/plugin.js';
import { Coverage, FULL_COVER, type PixelWindow } from './coverage.js';

/** Colours are mixed in shares of this. */
const WHOLE = 256;
const HALF = FULL_COVER / 2;
/** A pixel is one number, with red in its lowest byte. This picks red and blue, which are then mixed in one step. */
const RED_BLUE = 0xff00ff;
const GREEN = 0xff00;
const OPAQUE = 255 << 24;

/** From an alpha of at most 255 to a share of `WHOLE`. */
const shareOf = (alpha: number): number => alpha + (alpha >> 7);

/** For each alpha, in 65,536ths: what turns a part of it into a share of `WHOLE`. */
const PER_ALPHA = Int32Array.from({ length: WHOLE + 1 }, (_, alpha) => (WHOLE << 16) / (alpha || 1));

const shareOfCover = (cover: number, alpha: number): number =>
  (Math.imul(Math.min(cover, FULL_COVER), alpha) + HALF) >> 16;

/** A pixel with a share of a colour laid over it. */
function over(color: number, share: number, below: number): number {
  const alpha = share + (Math.imul(WHOLE - share, shareOf(below >>> 24)) >> 8);
  const part = (Math.imul(share, PER_ALPHA[alpha]) + HALF) >> 16;
  const redBlue = (Math.imul(part, color & RED_BLUE) + Math.imul(WHOLE - part, below & RED_BLUE)) >> 8;
  const green = (Math.imul(part, color & GREEN) + Math.imul(WHOLE - part, below & GREEN)) >> 8;
  return (redBlue & RED_BLUE) | (green & GREEN) | ((alpha - (alpha >> 8)) << 24);
}

export class RegionPixels {
  readonly #pixels: Int32Array;
  readonly #window: PixelWindow;
  readonly #coverage = new Coverage();
  /** The red, green and blue of the fill and of the outline, packed as a pixel's are. */
  #fill = 0;
  #line = 0;
  /** Shares of `WHOLE`. */
  #fillAlpha = 0;
  #lineAlpha = 0;
  #opacity = 0;

  /** `bytes` are the RGBA pixels of the window, row by row. */
  constructor(bytes: Uint8ClampedArray, window: PixelWindow) {
    this.#pixels = new Int32Array(bytes.buffer);
    this.#window = window;
  }

  /** Takes one colour of a table of RGBA bytes. */
  setFill(table: Uint8ClampedArray, index: number): void {
    this.#fill = table[4 * index] | (table[4 * index + 1] << 8) | (table[4 * index + 2] << 16);
    this.#fillAlpha = shareOf(table[4 * index + 3]);
  }

  setStroke([red, green, blue, alpha]: Rgba): void {
    this.#line = Math.round(red) | (Math.round(green) << 8) | (Math.round(blue) << 16);
    this.#lineAlpha = Math.round(WHOLE * alpha);
  }

  /** Lays a polygon over those so far. Its rings are closed, and its holes run the other way. `width` is its outline's. */
  add(polygon: Polyline, width: number, opacity: number): void {
    const coverage = this.#coverage;
    if (!coverage.take(polygon, this.#window.ratio * width, this.#lineAlpha === WHOLE, this.#window)) return;
    this.#opacity = (WHOLE * Math.min(1, opacity) + 0.5) | 0;
    const { left, top, columns, rows } = coverage;
    const { width: across, height } = this.#window;
    // The last column only closes the row.
    const count = Math.min(columns - 1, across - left);
    for (let row = Math.max(0, -top); row < rows && top + row < height; row++)
      this.#blendRow(row * columns, Math.max(0, -left), count, (top + row) * across + left);
  }

  /**
   * Blends the items from `first` up to `count` of a row, which starts at `from` in the grids and at `to` in the pixels.
   * The engine compiles a function for one row early and whole, where it takes a longer one over only in mid-loop.
   */
  #blendRow(from: number, first: number, count: number, to: number): void {
    const { steps, outline } = this.#coverage;
    const pixels = this.#pixels;
    const fill = this.#fill;
    const line = this.#line;
    const fillAlpha = this.#fillAlpha;
    const lineAlpha = this.#lineAlpha;
    const opacity = this.#opacity;
    let filled = 0;
    for (let i = 0; i < first; i++) filled += steps[from + i];
    for (let i = first; i < count; i++) {
      filled = (filled + steps[from + i]) | 0;
      const stroked = outline[from + i];
      if (!(filled | stroked)) continue;
      let ofFill = filled && shareOfCover(Math.abs(filled), fillAlpha);
      let ofLine = stroked && shareOfCover(stroked, lineAlpha);
      if (opacity < WHOLE) {
        // The fill and the outline fade as one, so no fill shows through the outline.
        ofFill = ((ofFill * (WHOLE - ofLine) * opacity) / (WHOLE * WHOLE - ofLine * opacity)) | 0;
        ofLine = (ofLine * opacity) >> 8;
      }
      let pixel = ofFill === WHOLE ? fill | OPAQUE : pixels[to + i];
      if (ofFill && ofFill < WHOLE) pixel = over(fill, ofFill, pixel);
      pixels[to + i] = ofLine ? over(line, ofLine, pixel) : pixel;
    }
  }
}
