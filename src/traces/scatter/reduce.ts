// A line of any length, reduced to what each column of device pixels shows of it.
import type { Axis } from '../../axes/types.js';
import { type Column, eachBlock, tabulate } from '../../data/column.js';
import { clamp } from '../../data/number.js';
import { extremesOf, indexFrom } from '../../data/search.js';
import { byLetter, type Letter, type Numbers, type Pair } from '../shared/positions.js';
import type { Scatter } from './attributes.js';

/** Past the ends of the axis by this many pixels, all points count as one column. */
const MARGIN = 32;
/** A column with no more points than this keeps them as they are. */
const FEW = 4;
/** A gap inside a column does not show when the line goes on this near, in pixels, to what is drawn there. */
const TOUCHING = 0.5;

/**
 * The pixels along and across of the first, lowest, highest and last point of each run of points in one column,
 * with NaN at gaps unless `connect` is set. That holds for points in any order. A block of points that lies in one
 * column is not read, and among points in order each column's end is looked up.
 */
function reduceLine(
  along: Column,
  across: Column,
  axis: Axis,
  other: Axis,
  pixelRatio: number,
  connect: boolean,
): [number[], number[]] {
  const [positions, values] = [along.values, across.values];
  const start = Math.floor((Math.min(axis.from, axis.to) - MARGIN) * pixelRatio);
  const columns = Math.ceil((Math.abs(axis.to - axis.from) + 2 * MARGIN) * pixelRatio);
  const edges = tabulate(columns + 3, (i) => axis.toPosition((start + i - 1) / pixelRatio));
  edges[0] = edges[1] < edges[columns + 1] ? -Infinity : Infinity;
  edges[columns + 2] = -edges[0];

  const line: [number[], number[]] = [[], []];
  const add = (pixel: number, value: number): void => {
    line[0].push(pixel);
    line[1].push(other.toPixel(value, true));
  };
  /** The points from `first` to `last`, whose positions lie from `left` to `right`. */
  const run = { first: 0, last: -1, left: NaN, right: NaN, low: NaN, high: NaN, broken: false };

  const startRun = (first: number): void => {
    const column = clamp(Math.floor(axis.toPixel(positions[first], true) * pixelRatio) - start + 1, 0, columns + 1);
    run.left = Math.min(edges[column], edges[column + 1]);
    run.right = Math.max(edges[column], edges[column + 1]);
    run.first = first;
  };
  const finishRun = (): void => {
    const { first, last, low, high } = run;
    if (last - first < FEW) {
      for (let i = first; i <= last; i++)
        if (!connect || Number.isFinite(positions[i] + values[i])) add(axis.toPixel(positions[i], true), values[i]);
      return;
    }
    const from = axis.toPixel(positions[first], true);
    const to = axis.toPixel(positions[last], true);
    const rises = values[first] <= values[last];
    add(from, values[first]);
    add((from + to) / 2, rises ? low : high);
    add((from + to) / 2, rises ? high : low);
    add(to, values[last]);
  };

  if (along.order && !across.gaps) {
    for (let first = 0; first < values.length; first = run.last + 1) {
      startRun(first);
      run.last = Math.max(first, indexFrom(along, along.order > 0 ? run.right : run.left) - 1);
      const { low, high } = extremesOf(across, first, run.last + 1);
      run.low = low;
      run.high = high;
      finishRun();
    }
    return line;
  }

  const gapIsHidden = (value: number): boolean =>
    (value >= run.low && value <= run.high) ||
    !Number.isFinite(run.left + run.right) ||
    Math.abs(other.toPixel(value, true) - other.toPixel(clamp(value, run.low, run.high), true)) < TOUCHING;

  const readPoints = (from: number, to: number): void => {
    for (let i = from; i < to; i++) {
      const position = positions[i];
      const value = values[i];
      if (position * 0 + value * 0 !== 0) {
        run.broken = !connect;
        continue;
      }
      if (position >= run.left && position < run.right && (!run.broken || gapIsHidden(value))) {
        if (value < run.low) run.low = value;
        if (value > run.high) run.high = value;
      } else {
        finishRun();
        if (run.broken) add(NaN, NaN);
        startRun(i);
        run.low = run.high = value;
      }
      run.last = i;
      run.broken = false;
    }
  };

  eachBlock(along, across, ({ from, to, left, right, low, high, gaps }) => {
    if (gaps || run.broken || !(left >= run.left && right < run.right)) return readPoints(from, to);
    if (low < run.low) run.low = low;
    if (high > run.high) run.high = high;
    run.last = to - 1;
  });
  finishRun();
  return line;
}

const last = new WeakMap<Pair<Column>, { key: string; pixels: Pair<Numbers> }>();

/** The last result for each line is kept, so that a new style reads no data. */
export function reducedPixels({ calc: { line }, frame, trace }: Scatter, pixelRatio: number): Pair<Numbers> {
  const key = `${frame.key} ${pixelRatio} ${trace.connectgaps}`;
  let known = last.get(line);
  if (known?.key !== key) {
    const [along, across]: Letter[] = line.y.order && !line.x.order ? ['y', 'x'] : ['x', 'y'];
    const reduced = reduceLine(line[along], line[across], frame[along], frame[across], pixelRatio, trace.connectgaps);
    last.set(line, (known = { key, pixels: byLetter((letter) => reduced[+(letter === across)]) }));
  }
  return known.pixels;
}
