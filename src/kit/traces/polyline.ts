// Lines in pixels: their shapes, their pieces, and cutting them to a region.
import { listOf } from '../../core/data/each.js';
import { clamp } from '../../core/data/number.js';
import type { Box } from '../../core/scene/marks.js';
import { type Letter, LETTERS, type Numbers, type Pair } from './positions.js';

/** Broken at each NaN. */
export type Polyline = Pair<number[]>;

export const emptyLine = (): Polyline => ({ x: [], y: [] });

export function addPoint(line: Polyline, x: number, y: number): void {
  line.x.push(x);
  line.y.push(y);
}

const asList = (numbers: Numbers): number[] =>
  Array.isArray(numbers) ? numbers : listOf(numbers.length, (i) => numbers[i]);

/** Whether all values lie from `low` to `high`, which NaN does not. */
function allWithin(values: Numbers, low: number, high: number): boolean {
  for (let i = 0; i < values.length; i++) if (!(values[i] >= low && values[i] <= high)) return false;
  return true;
}

/** The runs of points between gaps. With `connect`, gaps are passed over. */
export function piecesOf({ x, y }: Pair<Numbers>, connect = false): Polyline[] {
  const isWhole = (values: Numbers): boolean => allWithin(values, -Number.MAX_VALUE, Number.MAX_VALUE);
  if (x.length && isWhole(x) && isWhole(y)) return [{ x: asList(x), y: asList(y) }];
  const pieces: Polyline[] = [];
  let piece: Polyline | undefined;
  for (let i = 0; i < x.length; i++) {
    if (Number.isFinite(x[i] + y[i])) {
      if (!piece) pieces.push((piece = emptyLine()));
      addPoint(piece, x[i], y[i]);
    } else if (!connect) piece = undefined;
  }
  return pieces;
}

/** One line of all the pieces, with gaps between them unless `connect` is set. */
export function joinPieces(pieces: Polyline[], connect = false): Polyline {
  if (pieces.length === 1) return pieces[0];
  const line = emptyLine();
  for (const { x, y } of pieces) {
    if (line.x.length && !connect) addPoint(line, NaN, NaN);
    x.forEach((value, i) => addPoint(line, value, y[i]));
  }
  return line;
}

export const reversedLine = ({ x, y }: Polyline): Polyline => ({ x: [...x].reverse(), y: [...y].reverse() });

/** The part of a piece with one coordinate from `low` to `high`. Where it leaves and comes back, it follows the limit. With `press`, what lies outside is pressed onto the limit instead of left out. */
export function cutTo(piece: Polyline, letter: Letter, low: number, high: number, press = false): Polyline {
  const other = letter === 'x' ? 'y' : 'x';
  const [along, across] = [piece[letter], piece[other]];
  if (allWithin(along, low, high)) return piece;
  const cut = emptyLine();
  const add = (value: number, partner: number): void => {
    cut[letter].push(value);
    cut[other].push(partner);
  };
  along.forEach((value, i) => {
    const before = along[i - 1];
    for (const limit of before < value ? [low, high] : [high, low]) {
      if ((before - limit) * (value - limit) < 0)
        add(limit, across[i - 1] + ((across[i] - across[i - 1]) * (limit - before)) / (value - before));
    }
    if (press || (value >= low && value <= high)) add(clamp(value, low, high), across[i]);
  });
  return cut;
}

/** Browsers misplace lines whose ends lie much further outside the picture than this. */
export const FAR_PIXELS = 20_000;

/** Keeps a piece within reach of a box, without changing what shows there, filled or not. */
export function confine(piece: Polyline, box: Box): Polyline {
  return LETTERS.reduce(
    (part, letter) => cutTo(part, letter, box[letter] - FAR_PIXELS, box[letter] + FAR_PIXELS, true),
    piece,
  );
}
