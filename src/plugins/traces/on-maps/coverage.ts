// How much of each pixel a small polygon and its outline cover. Places are whole numbers, because the first picture is
// painted before the engine has optimised this code, and until then it takes memory for each fraction.
import { cutTo, type Polyline } from '../../../entries/plugin.js';

/** A place counts in 256ths of a pixel. */
const BITS = 8;
const PIXEL = 1 << BITS;
const HALF_PIXEL = PIXEL / 2;
/** The number that stands for the whole of a pixel. */
export const FULL_COVER = PIXEL * PIXEL;
/** Stands in place of a corner between two rings. */
const BREAK = -1;
/** No part of an outline is further from its polygon's bounds than this many times its width. */
const REACH = 0.75;
/** A polygon that runs more than this many device pixels past the window is cut. */
const OVERHANG = 16;

/** The device pixels of a picture that are painted. */
export interface PixelWindow {
  left: number;
  top: number;
  width: number;
  height: number;
  /** Device pixels for one of the picture's. */
  ratio: number;
}

/** Presses what lies well outside a window onto a line around it, which is too far away for its outline to show. */
function pressed(polygon: Polyline, { left, top, width, height, ratio }: PixelWindow, margin: number): Polyline {
  const across = cutTo(polygon, 'x', (left - margin) / ratio, (left + width + margin) / ratio, true);
  return cutTo(across, 'y', (top - margin) / ratio, (top + height + margin) / ratio, true);
}

/** It holds one polygon at a time, on a grid around it that may run past the window's edges. */
export class Coverage {
  /** From the window's corner. */
  left = 0;
  top = 0;
  columns = 0;
  rows = 0;
  /** Along each row, by how much the share that is filled changes at each pixel. */
  steps = new Int32Array(0);
  /** The share of each pixel under the outline. Where it crosses itself, that may be more than all. */
  outline = new Int32Array(0);
  /** The x and y of each corner, from the grid's own corner. */
  #corners = new Int32Array(0);

  /** False when none of the polygon shows. `width` is that of its outline, in device pixels, and `isOpaque` is said of that too. */
  take(whole: Polyline, width: number, isOpaque: boolean, window: PixelWindow): boolean {
    const reach = REACH * width;
    this.#surround(whole, reach, window);
    const { left, top, columns, rows } = this;
    if (!(columns > 0 && left < window.width && top < window.height && left + columns > 0 && top + rows > 0))
      return false;
    const isCut = Math.max(-left, -top, left + columns - window.width, top + rows - window.height) > OVERHANG;
    const polygon = isCut ? pressed(whole, window, reach + 1) : whole;
    if (isCut) this.#surround(polygon, reach, window);
    this.#place(polygon, window);
    // What an opaque outline as wide as a pixel leaves of one lies all on the same side of it as the pixel's middle.
    if (isOpaque && width >= 1) this.#addCrossings(polygon.x.length);
    else this.#addAreas(polygon.x.length);
    if (width) this.#addOutline(polygon.x.length, (width * PIXEL + 0.5) | 0);
    return true;
  }

  #surround({ x, y }: Polyline, reach: number, { left, top, ratio }: PixelWindow): void {
    let west = Infinity;
    let east = -Infinity;
    let north = Infinity;
    let south = -Infinity;
    for (let i = 0; i < x.length; i++) {
      const across = x[i];
      const down = y[i];
      if (across < west) west = across;
      if (across > east) east = across;
      if (down < north) north = down;
      if (down > south) south = down;
    }
    this.columns = 0;
    if (west > east) return;
    this.left = Math.floor(ratio * west - left - reach) | 0;
    this.top = Math.floor(ratio * north - top - reach) | 0;
    // An edge also writes into the pixel after its own.
    this.columns = (Math.floor(ratio * east - left + reach) - this.left + 2) | 0;
    this.rows = (Math.floor(ratio * south - top + reach) - this.top + 1) | 0;
  }

  /** Clears the grid, and puts the polygon's corners on it. */
  #place({ x, y }: Polyline, window: PixelWindow): void {
    const size = this.columns * this.rows;
    if (2 * x.length > this.#corners.length) this.#corners = new Int32Array(4 * x.length);
    if (size > this.steps.length) [this.steps, this.outline] = [new Int32Array(2 * size), new Int32Array(2 * size)];
    this.steps.fill(0, 0, size);
    this.outline.fill(0, 0, size);
    const corners = this.#corners;
    const scale = window.ratio * PIXEL;
    const left = (window.left + this.left) * PIXEL;
    const top = (window.top + this.top) * PIXEL;
    for (let i = 0; i < x.length; i++) {
      const across = scale * x[i] - left;
      corners[2 * i] = across === across ? across : BREAK;
      corners[2 * i + 1] = scale * y[i] - top;
    }
  }

  /** Each edge adds the area to its right, or takes it away if it runs upwards. */
  #addAreas(count: number): void {
    const { steps, columns } = this;
    const corners = this.#corners;
    for (let i = 0; i < 2 * count - 2; i += 2) {
      if (corners[i] === BREAK || corners[i + 2] === BREAK || corners[i + 1] === corners[i + 3]) continue;
      const isDown = corners[i + 1] < corners[i + 3];
      const x0 = corners[isDown ? i : i + 2];
      const y0 = corners[isDown ? i + 1 : i + 3];
      const y1 = corners[isDown ? i + 3 : i + 1];
      const slope = (corners[isDown ? i + 2 : i] - x0) / (y1 - y0);
      for (let y = y0, enters = x0, row = y0 >> BITS; y < y1; row++) {
        const next = Math.min(y1, (row + 1) << BITS);
        const leaves = x0 + ((slope * (next - y0)) | 0);
        const right = Math.max(enters, leaves);
        let x = Math.min(enters, leaves);
        let rest = (isDown ? next - y : y - next) << BITS;
        // The edge's height in this row is shared out among the columns that it crosses.
        for (let column = x >> BITS; rest; column++) {
          const start = column << BITS;
          const until = Math.min(right, start + PIXEL);
          const height = until < right ? ((rest * (until - x)) / (right - x)) | 0 : rest;
          const later = Math.imul(height, x + until - 2 * start) >> (BITS + 1);
          steps[row * columns + column] += height - later;
          steps[row * columns + column + 1] += later;
          rest -= height;
          x = until;
        }
        y = next;
        enters = leaves;
      }
    }
  }

  /** Fills the whole of each pixel whose middle is inside. */
  #addCrossings(count: number): void {
    const { steps, columns } = this;
    const corners = this.#corners;
    for (let i = 0; i < 2 * count - 2; i += 2) {
      const x0 = corners[i];
      const y0 = corners[i + 1];
      const x1 = corners[i + 2];
      const y1 = corners[i + 3];
      if (x0 === BREAK || x1 === BREAK) continue;
      const end = (Math.max(y0, y1) + HALF_PIXEL) >> BITS;
      for (let row = (Math.min(y0, y1) + HALF_PIXEL) >> BITS; row < end; row++) {
        const x = x0 + ((((x1 - x0) * ((row << BITS) + HALF_PIXEL - y0)) / (y1 - y0)) | 0);
        steps[row * columns + ((x + HALF_PIXEL) >> BITS)] += y1 > y0 ? FULL_COVER : -FULL_COVER;
      }
    }
  }

  /** Each edge adds a span across itself in every line of pixels that it runs through. It runs mostly along `u`. */
  #addOutline(count: number, width: number): void {
    const { outline, columns } = this;
    const corners = this.#corners;
    for (let i = 0, wasSteep = -1; i < 2 * count - 2; i += 2) {
      const steep = Math.abs(corners[i + 3] - corners[i + 1]) > Math.abs(corners[i + 2] - corners[i]) ? 1 : 0;
      const u0 = corners[i + steep];
      const u1 = corners[i + 2 + steep];
      if (corners[i] === BREAK || corners[i + 2] === BREAK || u0 === u1) continue;
      const v0 = corners[i + 1 - steep];
      const slope = (corners[i + 3 - steep] - v0) / (u1 - u0);
      const thickness = (width * Math.sqrt(1 + slope * slope) + 0.5) | 0;
      const along = steep ? columns : 1;
      const across = columns + 1 - along;
      // Where the outline turns between level and upright, an edge starts early to fill the corner.
      const early = steep === wasSteep ? 0 : (width * (1 - Math.abs(slope))) >> 1;
      wasSteep = steep;
      const end = u1 > u0 ? u1 : u0 + early;
      for (let u = u1 > u0 ? u0 - early : u1, line = u >> BITS; u < end; line++) {
        const next = Math.min(end, (line + 1) << BITS);
        const first = v0 + ((slope * (u + next - 2 * u0) - thickness) >> 1);
        const last = first + thickness;
        for (let v = first, cell = first >> BITS; v < last; cell++) {
          const until = Math.min(last, (cell + 1) << BITS);
          outline[line * along + cell * across] += (next - u) * (until - v);
          v = until;
        }
        u = next;
      }
    }
  }
}
