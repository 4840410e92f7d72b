// Adds up a bell of heat around each point, and colours the sum.
import {
  at,
  type Box,
  colorAlong,
  type ColorStops,
  type Each,
  parseColor,
  type RasterMark,
} from '../../../entries/plugin.js';
import type { Pixels } from '../../coordinates/earth/frame.js';

/** A point's radius is this many standard deviations of its bell, whose height is that of the normal distribution. */
const DEVIATIONS = 3;
const PEAK = 1 / Math.sqrt(2 * Math.PI);
/** The usual bell reaches across at least this many cells. */
const USUAL_REACH = 14;
/** Beyond this many radii, a bell adds nothing that shows. */
const TAIL = 1.3;
const MOST_CELLS = 1_000_000;
const SHADES = 256;
/** With more points than this, those of one radius in one cell are merged first. */
const MANY = 5000;

export interface Heat {
  box: Box;
  columns: number;
  rows: number;
  values: Float32Array;
}

/** `weights` run from 0 to 1, and `radii` are in pixels. */
export function heatOf(box: Box, copies: Pixels[], weights: Each<number>, radii: Each<number>, usual: number): Heat {
  const cell = Math.max(1, Math.floor(usual / USUAL_REACH), Math.sqrt((box.width * box.height) / MOST_CELLS));
  const [columns, rows] = [box.width, box.height].map((length) => Math.ceil(length / cell));
  const values = new Float32Array(columns * rows);
  const across = new Float32Array(columns);

  /** In cells, counted from the middle of the first. */
  function addBell(x: number, y: number, weight: number, radius: number): void {
    const reach = radius * TAIL;
    const steepness = -0.5 * (DEVIATIONS / radius) ** 2;
    const [left, right] = [Math.max(0, Math.ceil(x - reach)), Math.min(columns - 1, x + reach)];
    for (let column = left; column <= right; column++) across[column] = Math.exp(steepness * (column - x) ** 2);
    for (let row = Math.max(0, Math.ceil(y - reach)); left <= right && row <= y + reach && row < rows; row++) {
      const height = weight * PEAK * Math.exp(steepness * (row - y) ** 2);
      for (let column = left, i = row * columns + left; column <= right; column++)
        values[i++] += height * across[column];
    }
  }

  for (const { x, y } of copies) {
    const merged = x.length > MANY && typeof radii === 'number' ? new Float32Array(columns * rows) : undefined;
    for (let i = 0; i < x.length; i++) {
      const column = (x[i] - box.x) / cell - 0.5;
      const row = (y[i] - box.y) / cell - 0.5;
      const [weight, radius] = [at(weights, i), at(radii, i) / cell];
      if (!(weight > 0 && radius > 0) || Number.isNaN(column + row)) continue;
      const isInside = column >= 0 && row >= 0 && column <= columns - 1 && row <= rows - 1;
      if (merged && isInside) merged[Math.round(row) * columns + Math.round(column)] += weight;
      else addBell(column, row, weight, radius);
    }
    merged?.forEach(
      (weight, i) => weight && addBell(i % columns, Math.floor(i / columns), weight, (radii as number) / cell),
    );
  }
  return { box: { ...box, width: columns * cell, height: rows * cell }, columns, rows, values };
}

/** The first colour of the scale is made clear, so that the map shows where there is no heat. */
export function heatMark({ box, columns, rows, values }: Heat, stops: ColorStops): RasterMark {
  const colorAt = colorAlong(stops);
  const opaqueFrom = stops[1][0];
  const table = new Uint8ClampedArray(4 * SHADES);
  for (let shade = 0; shade < SHADES; shade++) {
    const share = shade / (SHADES - 1);
    const [red, green, blue, alpha] = colorAt(share);
    const opacity = share < opaqueFrom ? (share / opaqueFrom) * (parseColor(stops[1][1])?.[3] ?? 1) : alpha;
    table.set([red, green, blue, shade && 255 * opacity], 4 * shade);
  }
  const pixels = new Uint8ClampedArray(4 * values.length);
  const [shades, words] = [new Uint32Array(table.buffer), new Uint32Array(pixels.buffer)];
  for (let i = 0; i < values.length; i++) words[i] = shades[Math.round(Math.min(values[i], 1) * (SHADES - 1))];
  return { kind: 'raster', box, columns, rows, pixels, smooth: true };
}
