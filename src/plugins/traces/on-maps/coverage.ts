// How much of each pixel a small polygon and its outline cover.
import type { Polyline } from '../../../entries/plugin.js';

/** The number that stands for the whole of a pixel. */
export const FULL_COVER = 1 << 16;

/** The device pixels of a picture that are painted. */
export interface PixelWindow {
  left: number;
  top: number;
  width: number;
  height: number;
  /** Device pixels for one of the picture's. */
  ratio: number;
}

// The first picture is painted before the engine has optimised this code, when these cost far less than Math's.
const lesser = (a: number, b: number): number => (a < b ? a : b);
const greater = (a: number, b: number): number => (a > b ? a : b);

/** It holds one polygon at a time, on the part of a window that lies around it. */
export class Coverage {
  /** From the window's corner. */
  left = 0;
  top = 0;
  columns = 0;
  rows = 0;
  /** The items of a row in the two grids. It has two to spare. */
  stride = 0;
  /** Along each row, by how much the share that is filled changes at each pixel. */
  steps = new Int32Array(0);
  /** The share of each pixel under the outline. Where it crosses itself, that may be more than all. */
  outline = new Int32Array(0);
  /** The x and y of each corner, in this part's pixels. */
  #corners = new Float64Array(0);

  /** False when none of the polygon shows. `width` is that of its outline, in device pixels. */
  take(polygon: Polyline, width: number, window: PixelWindow): boolean {
    if (!this.#surround(polygon, width * Math.SQRT1_2, window)) return false;
    this.#addEdges(polygon.x.length);
    if (width) this.#addOutline(polygon.x.length, width);
    return true;
  }

  #surround({ x, y }: Polyline, reach: number, window: PixelWindow): boolean {
    const { ratio } = window;
    let west = Infinity;
    let east = -Infinity;
    let north = Infinity;
    let south = -Infinity;
    for (let i = 0; i < x.length; i++) {
      if (x[i] < west) west = x[i];
      if (x[i] > east) east = x[i];
      if (y[i] < north) north = y[i];
      if (y[i] > south) south = y[i];
    }
    const left = greater(0, Math.floor(ratio * west - window.left - reach));
    const top = greater(0, Math.floor(ratio * north - window.top - reach));
    const columns = lesser(window.width, Math.ceil(ratio * east - window.left + reach)) - left;
    const rows = lesser(window.height, Math.ceil(ratio * south - window.top + reach)) - top;
    if (!(columns > 0 && rows > 0)) return false;
    this.left = left | 0;
    this.top = top | 0;
    this.columns = columns | 0;
    this.rows = rows | 0;
    this.stride = this.columns + 2;
    this.#clear(this.stride * this.rows, x.length);
    const corners = this.#corners;
    for (let i = 0; i < x.length; i++) {
      corners[2 * i] = ratio * x[i] - window.left - left;
      corners[2 * i + 1] = ratio * y[i] - window.top - top;
    }
    return true;
  }

  #clear(size: number, cornerCount: number): void {
    if (2 * cornerCount > this.#corners.length) this.#corners = new Float64Array(4 * cornerCount);
    if (size > this.steps.length) [this.steps, this.outline] = [new Int32Array(2 * size), new Int32Array(2 * size)];
    this.steps.fill(0, 0, size);
    this.outline.fill(0, 0, size);
  }

  /** Each edge adds the area to its right, or takes it away if it runs upwards. */
  #addEdges(count: number): void {
    const { steps, columns, rows, stride } = this;
    const corners = this.#corners;
    for (let i = 0; i < 2 * count - 2; i += 2) {
      const x0 = corners[i];
      const y0 = corners[i + 1];
      const y1 = corners[i + 3];
      const slope = (corners[i + 2] - x0) / (y1 - y0);
      if (slope !== slope) continue;
      const sign = y1 > y0 ? FULL_COVER : -FULL_COVER;
      const end = lesser(rows, greater(y0, y1));
      for (let y = greater(0, lesser(y0, y1)); y < end;) {
        const row = y | 0;
        const next = lesser(end, row + 1);
        const enters = x0 + slope * (y - y0);
        const leaves = x0 + slope * (next - y0);
        const right = greater(enters, leaves);
        // The edge's height in this row is shared out among the columns that it crosses.
        for (let x = lesser(enters, leaves), rest = (sign * (next - y)) | 0; rest && x < columns;) {
          const column = x < 0 ? 0 : x | 0;
          const until = lesser(right, x < 0 ? 0 : column + 1);
          const height = until < right ? ((rest * (until - x)) / (right - x)) | 0 : rest;
          const later = x < 0 ? 0 : (height * ((x + until) / 2 - column)) | 0;
          steps[row * stride + column] += height - later;
          steps[row * stride + column + 1] += later;
          rest -= height;
          x = until;
        }
        y = next;
      }
    }
  }

  /** Each edge adds a span across itself in every line of pixels that it runs through. It runs mostly along `u`. */
  #addOutline(count: number, width: number): void {
    const { outline, columns, rows, stride } = this;
    const corners = this.#corners;
    for (let i = 0, wasSteep = -1; i < 2 * count - 2; i += 2) {
      const steep = +(Math.abs(corners[i + 3] - corners[i + 1]) > Math.abs(corners[i + 2] - corners[i]));
      const u0 = corners[i + steep];
      const u1 = corners[i + 2 + steep];
      const v0 = corners[i + 1 - steep];
      const slope = (corners[i + 3 - steep] - v0) / (u1 - u0);
      if (slope !== slope) continue;
      const half = (width * Math.sqrt(1 + slope * slope)) / 2;
      const along = steep ? stride : 1;
      const across = steep ? 1 : stride;
      const breadth = steep ? columns : rows;
      // Where the outline turns from level to upright, an edge starts early to fill the corner.
      const start = steep === wasSteep ? u0 : u0 - ((u1 > u0 ? width : -width) * (1 - Math.abs(slope))) / 2;
      wasSteep = steep;
      const end = lesser(steep ? rows : columns, greater(start, u1));
      for (let u = greater(0, lesser(start, u1)); u < end;) {
        const line = u | 0;
        const next = lesser(end, line + 1);
        const middle = v0 + slope * ((u + next) / 2 - u0);
        const last = lesser(breadth, middle + half);
        for (let v = greater(0, middle - half); v < last;) {
          const until = lesser(last, (v | 0) + 1);
          outline[line * along + (v | 0) * across] += (FULL_COVER * (next - u) * (until - v)) | 0;
          v = until;
        }
        u = next;
      }
    }
  }
}
