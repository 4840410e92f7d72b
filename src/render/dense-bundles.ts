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

/** Adds the round corner at each point, and the two sides of the stroke from there to the next. */
function addStroke({ tops, bottoms }: Spans, { x, y }: LineMark, radius: number, { a, d, e, f }: DOMMatrix): void {
  for (let i = 0; i < x.length; i++) {
    const left = a * x[i] + e;
    const top = d * y[i] + f;
    const next = i + 1 < x.length ? i + 1 : i;
    const dx = a * (x[next] - x[i]);
    const dy = d * (y[next] - y[i]);
    const length = Math.sqrt(dx * dx + dy * dy);
    const slope = dy / dx;
    // The upper side lies this far to the right of the line's ends and this far above the line, and the lower side the other way.
    const shift = (radius * dy) / length;
    const lift = (radius * length) / dx;
    const end = Math.min(tops.length, 2 * (left + dx + radius) - 0.5);
    for (let half = Math.max(0, Math.ceil(2 * (left - radius) - 0.5)) | 0; half < end; half++) {
      const away = half / 2 + 0.25 - left;
      const reach = Math.sqrt(radius * radius - away * away);
      const upper = away >= shift && away < shift + dx ? top + slope * away - lift : top - reach;
      const lower = away >= -shift && away < dx - shift ? top + slope * away + lift : top + reach;
      if (upper < tops[half]) tops[half] = upper;
      if (lower > bottoms[half]) bottoms[half] = lower;
    }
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
    const top = tops[half] < tops[half + 1] ? tops[half] : tops[half + 1];
    const bottom = bottoms[half] > bottoms[half + 1] ? bottoms[half] : bottoms[half + 1];
    if (!(top < height)) continue;
    for (let row = top > 0 ? top | 0 : 0; row < bottom && row < height; row++) {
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
