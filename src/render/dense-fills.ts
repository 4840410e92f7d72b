// Fills an outline of thousands of steep edges, which takes a canvas seconds, by adding up the area below each edge.
import { clamp, isBounded } from '../core/data/number.js';
import type { LineMark } from '../core/scene/marks.js';
import { layCover } from './dense-pixels.js';

export function paintJaggedFill(context: CanvasRenderingContext2D, { x, y, fill }: LineMark): void {
  const { a, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  /** Down each column, by how much the rate at which the cover changes itself changes. */
  const bends = new Float64Array(width * (height + 3));
  const bend = (column: number, level: number, amount: number): void => {
    const row = Math.floor(level);
    bends[row * width + column] += amount * (1 - level + row);
    bends[(row + 1) * width + column] += amount * (level - row);
  };
  const addEdge = (from: number, to: number): void => {
    const [x0, y0, x1] = [a * x[from] + e, d * y[from] + f, a * x[to] + e];
    const slope = (d * y[to] + f - y0) / (x1 - x0);
    const last = Math.min(width, Math.max(x0, x1));
    for (let column = Math.max(0, Math.floor(Math.min(x0, x1))); column < last && x0 !== x1; column++) {
      const [enters, leaves] = [clamp(x0, column, column + 1), clamp(x1, column, column + 1)];
      const [p, q] = [y0 + slope * (enters - x0), y0 + slope * (leaves - x0)];
      // The cover grows evenly from the edge's top to its bottom, over a pixel at least.
      const reach = Math.max(1, Math.abs(p - q)) / 2;
      const [top, bottom] = [(p + q) / 2 - reach - 0.5, (p + q) / 2 + reach - 0.5];
      const rate = (leaves - enters) / (2 * reach);
      // What lies above the canvas counts all at once in its first row.
      const above = rate * (Math.min(bottom, -1) - Math.min(top, -1));
      bends[column] += above;
      bends[width + column] -= above;
      bend(column, clamp(top + 1, 0, height), rate);
      bend(column, clamp(bottom + 1, 0, height), -rate);
    }
  };
  for (let i = 0, first = 0; i < x.length; i++) {
    if (!isBounded(x[i] + y[i])) first = i + 1;
    else addEdge(i, isBounded(x[i + 1] + y[i + 1]) ? i + 1 : first);
  }
  for (let pass = 0; pass < 2; pass++) for (let i = width; i < bends.length; i++) bends[i] += bends[i - width];
  layCover(context, new Float32Array(bends), fill);
}
