// A grid as a bitmap of the screen's own pixels, so that its cost follows them and not the cells.
import {
  type Axis,
  byLetter,
  type CartesianFrame,
  clamp,
  type ColorScale,
  isBounded,
  MAX_CANVAS_PIXELS,
  type Numbers,
  type Pair,
  type RasterMark,
} from '../../../entries/plugin.js';
import { type Grid, type Lines, summaryOf } from './grid.js';

/** Along one direction, the cell under each device pixel, or −1, and the share of the way to the next cell's centre. */
interface Samples {
  start: number;
  cells: Int32Array;
  shares: Float32Array;
}

function samplesOf({ edges, centres }: Lines, axis: Axis, gap: number, smooth: boolean, ratio: number): Samples {
  const pixelsOf = (positions: Numbers): number[] =>
    Array.from(positions, (position) => axis.toPixel(position, true) * ratio);
  const middles = pixelsOf(centres);
  const sides = pixelsOf(edges);
  const view = [axis.from, axis.to].map((end) => end * ratio).sort((a, b) => a - b);
  const [first, last] = summaryOf(sides).map((side) => Math.round(clamp(side, view[0], view[1])));
  const start = Math.min(first, last);
  const cells = new Int32Array(Math.max(0, last - first)).fill(-1);
  const shares = new Float32Array(cells.length);
  middles.forEach((middle, cell) => {
    const low = Math.round(Math.min(sides[cell], sides[cell + 1]));
    const high = Math.round(Math.max(sides[cell], sides[cell + 1]));
    const from = Math.max(0, low + Math.floor((gap * ratio) / 2) - start);
    const to = Math.min(cells.length, high - Math.ceil((gap * ratio) / 2) - start);
    for (let pixel = from; pixel < to; pixel++) {
      cells[pixel] = cell;
      if (!smooth) continue;
      const towards = (other: number): number => (start + pixel + 0.5 - middle) / (middles[other] - middle);
      shares[pixel] = towards(cell + 1) > 0 ? towards(cell + 1) : towards(cell - 1) > 0 ? -towards(cell - 1) : 0;
    }
  });
  return { start, cells, shares };
}

/** The nearest index in a table of colours. */
const stepIn = ({ length }: Uint32Array, place: number): number =>
  place < 0 ? 0 : place > length - 1 ? length - 1 : (place + 0.5) | 0;

/** Gives each pixel of a row the colour of its cell. */
function colorRow(
  pixels: Uint32Array,
  row: Numbers,
  cells: Int32Array,
  table: Uint32Array,
  min: number,
  slope: number,
): void {
  for (let i = 0; i < cells.length; i++) {
    if (cells[i] < 0) continue;
    const value = row[cells[i]];
    if (isBounded(value)) pixels[i] = table[stepIn(table, (value - min) * slope)];
  }
}

/** `smooth` blends the numbers (`best`) or the colours (`fast`) of neighbouring cells. */
export function rasterOf(
  grid: Grid,
  scale: ColorScale,
  frame: CartesianFrame,
  ratio: number,
  smooth: string | false,
  gaps?: Pair<number>,
): RasterMark {
  ratio = Math.min(ratio, Math.sqrt(MAX_CANVAS_PIXELS / frame.box.width / frame.box.height));
  const { x, y } = byLetter((letter) =>
    samplesOf(grid[letter], frame[letter], (!smooth && gaps?.[letter]) || 0, !!smooth, ratio),
  );
  const [columns, rows] = [x.cells.length, y.cells.length];
  const pixels = new Uint8ClampedArray(4 * columns * rows);
  const [words, table] = [pixels, scale.table()].map(({ buffer }) => new Uint32Array(buffer));
  // The colours of four cells, and room for one more, each as a word and as bytes.
  const around = new Uint32Array(5);
  const bytes = new Uint8ClampedArray(around.buffer);
  const [{ min, max, exact }, last] = [scale, table.length - 1];
  const slope = last / (max - min);
  const pixelOf = (value: number): number => {
    const color = exact?.(value);
    if (!color) return table[stepIn(table, (value - min) * slope)];
    bytes.set(color, 16);
    bytes[19] = 255 * color[3];
    return around[4];
  };
  const { cells, shares } = x;
  for (let j = 0, at = 0; j < rows; j++, at += columns) {
    const row = grid.rows[y.cells[j]];
    if (!row) continue;
    if (!smooth && y.cells[j] === y.cells[j - 1]) words.copyWithin(at, at - columns, at);
    else if (!smooth && !exact) colorRow(words.subarray(at), row, cells, table, min, slope);
    else if (!smooth)
      cells.forEach((cell, i) => {
        if (cell >= 0 && isBounded(row[cell]))
          words[at + i] = cell === cells[i - 1] ? words[at + i - 1] : pixelOf(row[cell]);
      });
    else {
      const [other, v] = [grid.rows[y.cells[j] + Math.sign(y.shares[j])], Math.abs(y.shares[j])];
      for (let i = 0; i < columns; i++) {
        const [cell, u, a] = [cells[i], Math.abs(shares[i]), row[cells[i]]];
        if (!isBounded(a)) continue;
        const next = cell + Math.sign(shares[i]);
        // A missing neighbour does not pull the blend.
        const b = isBounded(row[next]) ? row[next] : a;
        const c = isBounded(other[cell]) ? other[cell] : a;
        const d = isBounded(other[next]) ? other[next] : b + c - a;
        if (smooth === 'best') words[at + i] = pixelOf(blend(a, b, c, d, u, v));
        else {
          around[0] = pixelOf(a);
          around[1] = pixelOf(b);
          around[2] = pixelOf(c);
          around[3] = pixelOf(d);
          for (let k = 0; k < 4; k++)
            pixels[4 * (at + i) + k] = blend(bytes[k], bytes[4 + k], bytes[8 + k], bytes[12 + k], u, v);
        }
      }
    }
  }
  return {
    kind: 'raster',
    box: { x: x.start / ratio, y: y.start / ratio, width: columns / ratio, height: rows / ratio },
    columns,
    rows,
    pixels,
  };
}

function blend(a: number, b: number, c: number, d: number, u: number, v: number): number {
  return (a + (b - a) * u) * (1 - v) + (c + (d - c) * u) * v;
}
