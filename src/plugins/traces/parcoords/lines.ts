// The lines of parallel coordinates. Few are paths; many are painted pixel by pixel, each distinct one once.
import {
  type Box,
  clamp,
  groupBy,
  type Mark,
  parseColor,
  type RasterMark,
  round,
  withOpacity,
} from '../../../entries/plugin.js';
import type { ParallelAxis } from './axes.js';

/** In CSS pixels. */
const LINE_WIDTH = 0.5;
/** Up to this many pieces of line between two axes, over all axes, are paths. */
const MOST_AS_PATHS = 200;
/** Up to this many rows, a bitmap has two pixels for each of the page's, so that its lines are as thin as paths. */
const MOST_FINE_ROWS = 10_000;
/** Along one side of a bitmap. */
const MOST_PIXELS = 3000;
/** Under this many other lines, a line is painted only where its middle is not covered yet. */
const CROWD = 3000;

/** The distinct pieces of line between two axes, from the uppermost down. Heights are pixels from the box's top. */
interface Pieces {
  length: number;
  from: Float32Array;
  to: Float32Array;
  /** The uppermost of the rows that take each, and how many do. */
  row: Uint32Array;
  count: Uint32Array;
}

/** Gives the pieces of any gap, in arrays that the next call writes over. `rows` is in painting order. */
function pieceFinder(rows: Uint32Array, box: Box, scale: number): (left: ParallelAxis, right: ParallelAxis) => Pieces {
  const height = Math.ceil(box.height * scale);
  const [from, to] = [new Float32Array(rows.length), new Float32Array(rows.length)];
  const [row, count, keys] = [0, 1, 2].map(() => new Uint32Array(rows.length));
  /** One more than the number of the piece that joins two pixels. */
  const seen = new Uint32Array(height * height);
  const mapping = ({ range, ends }: ParallelAxis): number[] => [
    range[0],
    (ends[0] - box.y) * scale,
    ((ends[1] - ends[0]) * scale) / (range[1] - range[0]),
  ];
  return (left, right) => {
    const [[leftOrigin, leftOffset, leftSlope], [rightOrigin, rightOffset, rightSlope]] = [left, right].map(mapping);
    const [starts, ends] = [left.numbers, right.numbers];
    let length = 0;
    for (let i = rows.length; i--;) {
      const start = leftOffset + leftSlope * (starts[rows[i]] - leftOrigin);
      const end = rightOffset + rightSlope * (ends[rows[i]] - rightOrigin);
      if (!(Math.abs(start) + Math.abs(end) < 1e9)) continue;
      const isInside = start >= 0 && start < height && end >= 0 && end < height;
      const key = isInside ? (start | 0) * height + (end | 0) : 0;
      if (isInside && seen[key]) {
        count[seen[key] - 1]++;
        continue;
      }
      from[length] = start;
      to[length] = end;
      row[length] = rows[i];
      count[length] = 1;
      keys[length++] = key;
      if (isInside) seen[key] = length;
    }
    for (let i = 0; i < length; i++) seen[keys[i]] = 0;
    return { length, from, to, row, count };
  };
}

export interface Lines {
  axes: ParallelAxis[];
  box: Box;
  /** In painting order. */
  rows: Uint32Array;
  pixelRatio: number;
}

const isFew = ({ rows, axes }: Lines): boolean => rows.length * (axes.length - 1) <= MOST_AS_PATHS;

function scaleOf({ rows, box, pixelRatio }: Lines): number {
  const wanted = rows.length <= MOST_FINE_ROWS ? Math.max(pixelRatio, 1 / LINE_WIDTH) : pixelRatio;
  return Math.min(wanted, MOST_PIXELS / Math.max(box.width, box.height));
}

function paths(lines: Lines, colorOf: (row: number, count: number) => string): Mark[] {
  const { axes, box, rows } = lines;
  const scale = scaleOf(lines);
  const piecesBetween = pieceFinder(rows, box, scale);
  const ranks = new Map(Array.from(rows, (row, rank) => [row, rank]));
  const all = axes.slice(1).flatMap((right, gap) => {
    const { length, from, to, row, count } = piecesBetween(axes[gap], right);
    return Array.from({ length }, (_, i) => ({
      d: `M${round(axes[gap].x)},${round(box.y + from[i] / scale)}L${round(right.x)},${round(box.y + to[i] / scale)}`,
      stroke: colorOf(row[i], count[i]),
      rank: ranks.get(row[i]) as number,
    }));
  });
  all.sort((a, b) => a.rank - b.rank);
  return [...groupBy(all, ({ stroke }) => stroke)].map(([stroke, pieces]) => ({
    kind: 'path',
    d: pieces.map(({ d }) => d).join(''),
    stroke,
    width: LINE_WIDTH,
  }));
}

/** `paint` is given the pieces of each gap, the first and the last column of pixels that they span, and the bitmap. */
function bitmap(lines: Lines, paint: (pieces: Pieces, first: number, end: number, raster: RasterMark) => void): Mark[] {
  const { axes, box, rows } = lines;
  const scale = scaleOf(lines);
  const [columns, height] = [box.width, box.height].map((size) => Math.ceil(size * scale));
  const raster: RasterMark = {
    kind: 'raster',
    box: { ...box, width: columns / scale, height: height / scale },
    columns,
    rows: height,
    pixels: new Uint8ClampedArray(4 * columns * height),
    smooth: true,
  };
  const piecesBetween = pieceFinder(rows, box, scale);
  const columnOf = ({ x }: ParallelAxis): number => clamp(Math.round((x - box.x) * scale), 0, columns);
  axes
    .slice(1)
    .forEach((right, gap) => paint(piecesBetween(axes[gap], right), columnOf(axes[gap]), columnOf(right), raster));
  return [raster];
}

/** An opaque colour as one item of a `Uint32Array` over RGBA bytes. */
function packed(color: string): number {
  const [r, g, b] = parseColor(color) ?? [0, 0, 0];
  return new Uint32Array(Uint8ClampedArray.of(r, g, b, 255).buffer)[0];
}

/** Lines that cover each other. */
export function solidLines(lines: Lines, colorOf: (row: number) => string): Mark[] {
  if (isFew(lines)) return paths(lines, (row) => withOpacity(colorOf(row), 1));
  const known = new Map<string, number>();
  const inkOf = (row: number): number => {
    const color = colorOf(row);
    if (!known.has(color)) known.set(color, packed(color));
    return known.get(color) as number;
  };
  return bitmap(lines, ({ length, from, to, row }, first, end, { pixels, columns, rows: height }) => {
    const cells = new Uint32Array(pixels.buffer);
    for (let i = 0; i < length; i++) {
      const step = (to[i] - from[i]) / (end - first);
      const reach = Math.max(0, Math.abs(step) - 1) / 2;
      const isBuried = i > CROWD;
      let ink = 0;
      for (let x = first, y = from[i] + step / 2; x < end; x++, y += step) {
        if (isBuried && y >= 0 && y < height && cells[(y | 0) * columns + x]) continue;
        const last = Math.min(height - 1, Math.floor(y + reach)) * columns + x;
        for (let cell = Math.max(0, Math.floor(y - reach)) * columns + x; cell <= last; cell += columns)
          cells[cell] ||= ink ||= inkOf(row[i]);
      }
    }
  });
}

/** Lines of one colour, whose opacities add up where they meet. */
export function faintLines(lines: Lines, color: string, opacity: number): Mark[] {
  if (isFew(lines)) return paths(lines, (_, count) => withOpacity(color, Math.min(1, count * opacity)));
  const ink = packed(color);
  return bitmap(lines, ({ length, from, to, count }, first, end, { pixels, columns, rows: height }) => {
    const cells = new Uint32Array(pixels.buffer);
    /** How many more lines cross each pixel of a column than the pixel above it. */
    const steps = new Int32Array(height + 1);
    for (let x = first; x < end; x++) {
      steps.fill(0);
      const width = end - first;
      const share = (x + 0.5 - first) / width;
      for (let i = 0; i < length; i++) {
        const rise = to[i] - from[i];
        const y = from[i] + share * rise;
        const reach = Math.max(0, Math.abs(rise) / width - 1) / 2;
        if (y + reach < 0 || y - reach >= height) continue;
        steps[Math.max(0, y - reach) | 0] += count[i];
        steps[Math.min(height, y + reach + 1) | 0] -= count[i];
      }
      for (let y = 0, crossing = 0; y < height; y++) {
        if (!(crossing += steps[y])) continue;
        cells[y * columns + x] = ink;
        pixels[4 * (y * columns + x) + 3] = 255 * crossing * opacity;
      }
    }
  });
}
