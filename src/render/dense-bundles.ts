// Paints many lines that run from left to right into one image. Each covers one span of each column of pixels.
import { parseColor, type Rgba } from '../core/data/color.js';
import { isBounded } from '../core/data/number.js';
import { dashLengths } from '../core/scene/geometry.js';
import type { Layer, LineMark } from '../core/scene/marks.js';
import { layPixels } from './dense-pixels.js';

/** Whether a layer is one solid line with no gap, which never turns back. */
export function isStrand({ marks }: Layer): boolean {
  const [mark] = marks;
  if (marks.length !== 1 || mark.kind !== 'line' || mark.fill || dashLengths(mark.dash, 1).length) return false;
  const { x, y } = mark;
  for (let i = 1; i < x.length; i++) if (!(x[i] >= x[i - 1]) || !isBounded(y[i])) return false;
  return x.length > 1;
}

/** The top and the bottom of a stroke, at the middle of each half of a column. */
interface Spans {
  tops: Float32Array;
  bottoms: Float32Array;
}

function include({ tops, bottoms }: Spans, half: number, top: number, bottom: number): void {
  if (top < tops[half]) tops[half] = top;
  if (bottom > bottoms[half]) bottoms[half] = bottom;
}

const firstHalf = (x: number): number => Math.max(0, Math.ceil(2 * x - 0.5)) | 0;

function addEdge(spans: Spans, x: number, y: number, dx: number, slope: number): void {
  const end = Math.min(spans.tops.length, 2 * (x + dx) - 0.5);
  for (let half = firstHalf(x); half < end; half++) {
    const level = y + slope * (half / 2 + 0.25 - x);
    include(spans, half, level, level);
  }
}

function addCorner(spans: Spans, x: number, y: number, radius: number): void {
  const end = Math.min(spans.tops.length, 2 * (x + radius) - 0.5);
  for (let half = firstHalf(x - radius); half < end; half++) {
    const reach = Math.sqrt(radius * radius - (half / 2 + 0.25 - x) ** 2);
    include(spans, half, y - reach, y + reach);
  }
}

function addStroke(spans: Spans, { x, y }: LineMark, radius: number, { a, d, e, f }: DOMMatrix): void {
  for (let i = 0; i < x.length; i++) {
    const left = a * x[i] + e;
    const top = d * y[i] + f;
    addCorner(spans, left, top, radius);
    if (i + 1 === x.length) break;
    const dx = a * (x[i + 1] - x[i]);
    const dy = d * (y[i + 1] - y[i]);
    const scale = radius / Math.sqrt(dx * dx + dy * dy);
    addEdge(spans, left + scale * dy, top - scale * dx, dx, dy / dx);
    addEdge(spans, left - scale * dy, top + scale * dx, dx, dy / dx);
  }
}

/** The share of a row that lies in a span. */
function coverOf(row: number, top: number, bottom: number): number {
  const cover = (bottom < row + 1 ? bottom : row + 1) - (top > row ? top : row);
  return cover > 0 ? cover : 0;
}

/** Lays the stroke under what the image has. `alphas` are the image's own, column by column, as they are read here. */
function underlay(
  { data, width, height }: ImageData,
  alphas: Uint8Array,
  { tops, bottoms }: Spans,
  { 0: red, 1: green, 2: blue }: Rgba,
  strength: number,
): void {
  for (let column = 0; column < width; column++) {
    const half = 2 * column;
    const end = Math.ceil(Math.min(height, Math.max(0, bottoms[half], bottoms[half + 1]))) | 0;
    for (let row = Math.max(0, Math.min(tops[half], tops[half + 1], height)) | 0; row < end; row++) {
      const above = alphas[column * height + row];
      if (above === 255) continue;
      const at = 4 * (row * width + column);
      const cover = coverOf(row, tops[half], bottoms[half]) + coverOf(row, tops[half + 1], bottoms[half + 1]);
      const added = ((255 - above) * strength * cover) / 2;
      const share = added / (above + added) || 0;
      data[at] += share * (red - data[at]);
      data[at + 1] += share * (green - data[at + 1]);
      data[at + 2] += share * (blue - data[at + 2]);
      data[at + 3] = above + added;
      alphas[column * height + row] = data[at + 3];
    }
  }
}

/** From the last to the first, so that what is covered costs next to nothing. */
export function paintBundle(context: CanvasRenderingContext2D, strands: Layer[]): void {
  const { width, height } = context.canvas;
  const transform = context.getTransform();
  const image = context.createImageData(width, height);
  const alphas = new Uint8Array(width * height);
  const spans = { tops: new Float32Array(2 * width), bottoms: new Float32Array(2 * width) };
  for (const { marks, opacity = 1 } of [...strands].reverse()) {
    const mark = marks[0] as LineMark;
    const color = parseColor(mark.stroke) ?? [0, 0, 0, 0];
    const thickness = transform.a * (mark.width ?? 1);
    spans.tops.fill(Infinity);
    spans.bottoms.fill(-Infinity);
    // A stroke thinner than a pixel is drawn a pixel wide, and fainter.
    addStroke(spans, mark, Math.max(1, thickness) / 2, transform);
    underlay(image, alphas, spans, color, color[3] * opacity * (mark.opacity ?? 1) * Math.min(1, thickness));
  }
  layPixels(context, image);
}
