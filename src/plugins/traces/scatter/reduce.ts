// A line of any length, reduced to what each column of device pixels shows of it.
import {
  type Axis,
  byLetter,
  clamp,
  type Column,
  eachBlock,
  extremesOf,
  indexFrom,
  isBounded,
  type Letter,
  listOf,
  type Numbers,
  type Pair,
  tabulate,
  toPixels,
} from '../../../entries/plugin.js';
import type { Scatter } from './attributes.js';

/** Past the ends of the axis by this many pixels, all points count as one column. */
const MARGIN = 32;
/** A column with no more points than this keeps them as they are. */
const FEW = 4;
/** A gap inside a column does not show when the line goes on this near, in pixels, to what is drawn there. */
const TOUCHING = 0.5;

/** How many pairs of neighbours are looked at, to tell whether a line has runs at all. */
const SAMPLES = 64;

/** Positions along, and values across. */
type Reduced = [number[], number[]];

/** Adds the first, lowest, highest and last of the points from `from` up to `to`, which lie in one column. */
function addRun(
  line: Reduced,
  positions: Numbers,
  values: Numbers,
  from: number,
  to: number,
  low: number,
  high: number,
): void {
  if (to - from <= FEW) {
    for (let i = from; i < to; i++) {
      if (!isBounded(positions[i]) || !isBounded(values[i])) continue;
      line[0].push(positions[i]);
      line[1].push(values[i]);
    }
    return;
  }
  const middle = positions[from] / 2 + positions[to - 1] / 2;
  const rises = values[from] <= values[to - 1];
  line[0].push(positions[from], middle, middle, positions[to - 1]);
  line[1].push(values[from], rises ? low : high, rises ? high : low, values[to - 1]);
}

/** For points in order with no gap, each column's end is looked up. `edges` run in the order of the points. */
function reduceInOrder(along: Column, across: Column, edges: Float64Array): Reduced {
  const line: Reduced = [[], []];
  const { length } = across.values;
  for (let i = 1, from = 0; from < length; i++) {
    // To a quarter of a pixel.
    const grain = Math.min(Math.abs(edges[i] - edges[i - 1]), Math.abs(edges[i + 1] - edges[i])) / 2;
    const to = i < edges.length - 1 ? indexFrom(along, edges[i], grain) : length;
    if (to <= from) continue;
    const { low, high } = extremesOf(across, from, to);
    addRun(line, along.values, across.values, from, to, low, high);
    from = to;
  }
  return line;
}

/** For any points, with NaN at gaps unless `connect` is set. A block of points that lies in one column is not read. */
function reduceRuns(
  along: Column,
  across: Column,
  edges: Float64Array,
  columnAt: (index: number) => number,
  other: Axis,
  connect: boolean,
): Reduced {
  const [positions, values] = [along.values, across.values];
  const line: Reduced = [[], []];
  /** The points from `from` up to `to`, whose positions lie from `left` to `right`. */
  const run = { from: 0, to: 0, left: NaN, right: NaN, low: NaN, high: NaN, broken: false };
  const finishRun = (): void => addRun(line, positions, values, run.from, run.to, run.low, run.high);
  const gapIsHidden = (value: number): boolean =>
    (value >= run.low && value <= run.high) ||
    !isBounded(run.left + run.right) ||
    Math.abs(other.toPixel(value, true) - other.toPixel(clamp(value, run.low, run.high), true)) < TOUCHING;
  const readPoints = (from: number, to: number): void => {
    for (let i = from; i < to; i++) {
      const position = positions[i];
      const value = values[i];
      if (!isBounded(position) || !isBounded(value)) {
        run.broken = !connect;
        continue;
      }
      if (position >= run.left && position < run.right && (!run.broken || gapIsHidden(value))) {
        if (value < run.low) run.low = value;
        if (value > run.high) run.high = value;
      } else {
        finishRun();
        if (run.broken) for (const list of line) list.push(NaN);
        const column = columnAt(i);
        run.left = Math.min(edges[column], edges[column + 1]);
        run.right = Math.max(edges[column], edges[column + 1]);
        run.from = i;
        run.low = run.high = value;
      }
      run.to = i + 1;
      run.broken = false;
    }
  };
  eachBlock(along, across, ({ from, to, left, right, low, high, gaps }) => {
    if (gaps || run.broken || !(left >= run.left && right < run.right)) return readPoints(from, to);
    if (low < run.low) run.low = low;
    if (high > run.high) run.high = high;
    run.to = to;
  });
  finishRun();
  return line;
}

/** Each run of points in one column comes down to four. That holds for points in any order. */
function reduceLine(
  along: Column,
  across: Column,
  axis: Axis,
  other: Axis,
  pixelRatio: number,
  connect: boolean,
): Numbers[] {
  const start = Math.floor((Math.min(axis.from, axis.to) - MARGIN) * pixelRatio);
  const columns = Math.ceil((Math.abs(axis.to - axis.from) + 2 * MARGIN) * pixelRatio);
  const { origin = NaN, offset = NaN, slope = NaN } = axis.affine ?? {};
  const edges = tabulate(columns + 3, (i) => {
    const pixel = (start + i - 1) / pixelRatio;
    return origin + (pixel - offset) / slope || axis.toPosition(pixel);
  });
  const rises = edges[1] < edges[columns + 1];
  edges[0] = rises ? -Infinity : Infinity;
  edges[columns + 2] = -edges[0];
  if (along.order && !across.gaps)
    return reduceInOrder(along, across, along.order > 0 === rises ? edges : edges.reverse());

  const columnAt = (index: number): number =>
    clamp(Math.floor(axis.toPixel(along.values[index], true) * pixelRatio) - start + 1, 0, columns + 1);
  const stride = Math.floor(along.values.length / SAMPLES);
  const jumps = listOf(SAMPLES, (i) => Math.abs(columnAt(i * stride) - columnAt(i * stride + 1)) > 1).filter(Boolean);
  return jumps.length > 0.8 * SAMPLES
    ? [along.values, across.values]
    : reduceRuns(along, across, edges, columnAt, other, connect);
}

const last = new WeakMap<Pair<Column>, { key: string; pixels: Pair<Numbers> }>();

/** The last result for each line is kept, so that a new style reads no data. */
export function reducedPixels({ calc: { line }, frame, trace }: Scatter, pixelRatio: number): Pair<Numbers> {
  const key = `${frame.key} ${pixelRatio} ${trace.connectgaps}`;
  let known = last.get(line);
  if (known?.key !== key) {
    const [along, across]: Letter[] = line.y.order && !line.x.order ? ['y', 'x'] : ['x', 'y'];
    const reduced = reduceLine(line[along], line[across], frame[along], frame[across], pixelRatio, trace.connectgaps);
    last.set(
      line,
      (known = { key, pixels: byLetter((letter) => toPixels(reduced[+(letter === across)], frame[letter], true)) }),
    );
  }
  return known.pixels;
}
