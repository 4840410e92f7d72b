// How much of each pixel a small polygon and its outline cover. Places are whole numbers, because the first picture is
// painted before the engine has optimised this code, and until then it takes memory for each fraction.
import { cutTo, type Polyline } from '../../../entries/plugin.js';

/** A place counts in 256ths of a pixel. */
const BITS = 8;
const PIXEL = 1 << BITS;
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

  /** False when none of the polygon shows. `width` is that of its outline, in device pixels. */
  take(whole: Polyline, width: number, window: PixelWindow): boolean {
    const reach = REACH * width;
    this.#surround(whole, reach, window);
    const { left, top, columns, rows } = this;
    if (!(columns > 0 && left < window.width && top < window.height && left + columns > 0 && top + rows > 0))
      return false;
    const isCut = Math.max(-left, -top, left + columns - window.width, top + rows - window.height) > OVERHANG;
    const polygon = isCut ? pressed(whole, window, reach + 1) : whole;
    if (isCut) this.#surround(polygon, reach, window);
    this.#place(polygon, window);
    this.#addRings(polygon.x.length, (width * PIXEL + 0.5) | 0);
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

  #addRings(count: number, width: number): void {
    const corners = this.#corners;
    for (let i = 0, wasSteep: boolean | undefined; i < 2 * count - 2; i += 2) {
      const x0 = corners[i];
      const y0 = corners[i + 1];
      const x1 = corners[i + 2];
      const y1 = corners[i + 3];
      if (x0 === BREAK || x1 === BREAK || (x0 === x1 && y0 === y1)) continue;
      if (y0 < y1) this.#addEdge(x0, y0, x1, y1, PIXEL);
      else if (y1 < y0) this.#addEdge(x1, y1, x0, y0, -PIXEL);
      if (!width) continue;
      const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
      if (isSteep) this.#addStroke(y0, x0, y1, x1, width, isSteep !== wasSteep, this.columns, 1);
      else this.#addStroke(x0, y0, x1, y1, width, isSteep !== wasSteep, 1, this.columns);
      wasSteep = isSteep;
    }
  }

  /** An edge, from its upper end, adds the area to its right. `weight` is negative for one that runs upwards. */
  #addEdge(x0: number, y0: number, x1: number, y1: number, weight: number): void {
    const { steps, columns } = this;
    const slope = (x1 - x0) / (y1 - y0);
    for (let y = y0, enters = x0, row = y0 >> BITS; y < y1; row++) {
      const next = Math.min(y1, (row + 1) << BITS);
      const leaves = x0 + ((slope * (next - y0)) | 0);
      const right = Math.max(enters, leaves);
      let x = Math.min(enters, leaves);
      let rest = weight * (next - y);
      // The edge's height in this row is shared out among the columns that it crosses.
      for (let column = x >> BITS; ; column++) {
        const start = column << BITS;
        const isLast = right <= start + PIXEL;
        const until = isLast ? right : start + PIXEL;
        const height = isLast ? rest : ((rest * (until - x)) / (right - x)) | 0;
        const later = Math.imul(height, x + until - 2 * start) >> (BITS + 1);
        steps[row * columns + column] += height - later;
        steps[row * columns + column + 1] += later;
        if (isLast) break;
        rest -= height;
        x = until;
      }
      y = next;
      enters = leaves;
    }
  }

  /**
   * An edge of the outline adds a span across itself in every line of pixels that it runs through. It runs mostly along
   * `u`, and `along` and `across` are the steps in the grid for a pixel of `u` and of `v`. Where the outline `turns`
   * between level and upright, the edge starts early to fill the corner.
   */
  #addStroke(
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    width: number,
    turns: boolean,
    along: number,
    across: number,
  ): void {
    const { outline } = this;
    const slope = (v1 - v0) / (u1 - u0);
    const thickness = (width * Math.sqrt(1 + slope * slope) + 0.5) | 0;
    const early = turns ? (width * (1 - Math.abs(slope))) >> 1 : 0;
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
