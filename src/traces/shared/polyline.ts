// Lines in pixels: their shapes, their pieces, and cutting them to a region.
import { clamp } from '../../data/number.js';
import type { Box } from '../../scene/marks.js';
import { type Letter, LETTERS, type Numbers, type Pair } from './positions.js';

/** Broken at each NaN. */
export type Polyline = Pair<number[]>;

export const emptyLine = (): Polyline => ({ x: [], y: [] });

export function addPoint(line: Polyline, x: number, y: number): void {
  line.x.push(x);
  line.y.push(y);
}

/** The runs of points between gaps. With `connect`, gaps are passed over. */
export function piecesOf({ x, y }: Pair<Numbers>, connect = false): Polyline[] {
  if (Array.isArray(x) && x.length && x.every((value, i) => Number.isFinite(value + y[i])))
    return [{ x, y } as Polyline];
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

export const reversed = ({ x, y }: Polyline): Polyline => ({ x: [...x].reverse(), y: [...y].reverse() });

/** The part of a piece with one coordinate from `low` to `high`. Where it leaves and comes back, it follows the limit. With `press`, what lies outside is pressed onto the limit instead of left out. */
export function cutTo(piece: Polyline, letter: Letter, low: number, high: number, press = false): Polyline {
  const other = letter === 'x' ? 'y' : 'x';
  const [along, across] = [piece[letter], piece[other]];
  if (along.every((value) => value >= low && value <= high)) return piece;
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
export const FAR = 20_000;

/** Keeps a piece within reach of a box, without changing what shows there, filled or not. */
export function confine(piece: Polyline, box: Box): Polyline {
  return LETTERS.reduce((part, letter) => cutTo(part, letter, box[letter] - FAR, box[letter] + FAR, true), piece);
}

/** The corners of a step, as shares of the way in x and in y. */
const STEPS: Record<string, number[][] | undefined> = {
  hv: [[1, 0]],
  vh: [[0, 1]],
  hvh: [
    [0.5, 0],
    [0.5, 1],
  ],
  vhv: [
    [0, 0.5],
    [1, 0.5],
  ],
};

/** A curve is drawn as straight bits about this long, in pixels, and as no more of them than this between two points. */
const [BIT_LENGTH, MOST_BITS] = [3, 48];

/** A centripetal Catmull–Rom curve. It closes smoothly when it ends where it starts. */
function spline({ x, y }: Polyline, smoothing: number): Polyline {
  const last = x.length - 1;
  const closed = x[0] === x[last] && y[0] === y[last];
  const distance = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b]);
  /** The control point of point `i` on the side of its neighbour `near`. Undefined at an open end. */
  const handle = (values: number[], i: number, near: number): number | undefined => {
    let far = 2 * i - near;
    if (far < 0 || far > last) {
      if (!closed) return undefined;
      far = far < 0 ? last - 1 : 1;
    }
    const [toNear, toFar] = [distance(i, near), distance(i, far)];
    const pull = toFar * (values[near] - values[i]) - toNear * (values[far] - values[i]);
    return values[i] + ((smoothing * pull) / (3 * (toFar + Math.sqrt(toFar * toNear))) || 0);
  };
  const curve = { x: [x[0]], y: [y[0]] };
  for (let i = 1; i <= last; i++) {
    const bits = clamp(Math.ceil(distance(i - 1, i) / BIT_LENGTH), 1, MOST_BITS);
    for (const [values, out] of [
      [x, curve.x],
      [y, curve.y],
    ]) {
      const [from, to] = [values[i - 1], values[i]];
      const [leaving, arriving] = [handle(values, i - 1, i), handle(values, i, i - 1)];
      // An open end has one control point, and is a parabola.
      const only = leaving === undefined ? arriving : arriving === undefined ? leaving : undefined;
      const [a, b] =
        only === undefined ? [leaving as number, arriving as number] : [(from + 2 * only) / 3, (to + 2 * only) / 3];
      for (let bit = 1; bit <= bits; bit++) {
        const [t, s] = [bit / bits, 1 - bit / bits];
        out.push(s * s * (s * from + 3 * t * a) + t * t * (3 * s * b + t * to));
      }
    }
  }
  return curve;
}

export interface LineShape {
  shape?: string;
  smoothing?: number;
}

/** A piece as `line.shape` draws it. */
export function shapePiece(piece: Polyline, { shape = '', smoothing = 1 }: LineShape): Polyline {
  const { x, y } = piece;
  if (shape === 'spline') return x.length > 2 ? spline(piece, smoothing) : piece;
  const corners = STEPS[shape];
  if (!corners) return piece;
  const steps = { x: [x[0]], y: [y[0]] };
  for (let i = 1; i < x.length; i++) {
    for (const [u, v] of corners) addPoint(steps, x[i - 1] * (1 - u) + x[i] * u, y[i - 1] * (1 - v) + y[i] * v);
    addPoint(steps, x[i], y[i]);
  }
  return steps;
}
