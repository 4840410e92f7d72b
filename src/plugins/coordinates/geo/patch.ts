// Over a small part of the globe a projection is all but a polynomial, so a few places say where the corners of all the
// shapes there are.
import type { Position } from 'geojson';
import { type Box, emptyLine, type Polyline } from '../../../entries/plugin.js';
import { type LineOf, newLine } from '../earth/frame.js';
import type { Shape } from '../earth/shapes.js';
import { type Pen, PRECISION } from './pen.js';
import type { IsHidden } from './sight.js';

/** In degrees. The globe is cut into squares of the first size, and those that do not fit into ever smaller ones. */
const LARGEST_SQUARE = 8;
const SMALLEST_SQUARE = 1 / 8;
/** The middle of every square is on a grid that is this fine. */
const MIDDLES_PER_DEGREE = 2 / SMALLEST_SQUARE;
/** A patch reaches this many sides of its square from the middle, so it holds any shape of half a side that lies there. */
const REACH = 0.75;
/** Between −1 and 1, a parabola through the ends and the middle is furthest from a smooth curve here. */
const WORST = 1 / Math.sqrt(3);
/** A shape this many pixels outside the box has no outline wide enough to show in it. */
const MARGIN = 50;

/** The factors of 1, t and t² in the parabola through three values at −1, 0 and 1. */
const parabola = (before: number, at: number, after: number): number[] => [
  at,
  (after - before) / 2,
  (after + before) / 2 - at,
];

/** From the values at three rows of three places, the factors of each power of `east` for each power of `north`. */
function factorsOf(values: number[]): Float64Array {
  const rows = [0, 3, 6].map((i) => parabola(values[i], values[i + 1], values[i + 2]));
  const factors = new Float64Array(9);
  for (let i = 0; i < 3; i++) factors.set(parabola(rows[0][i], rows[1][i], rows[2][i]), 3 * i);
  return factors;
}

/** Pixels as polynomials of a place, which is counted from −1 to 1 across the patch. */
interface Patch {
  /** Its middle. */
  lon: number;
  lat: number;
  perDegree: number;
  x: Float64Array;
  y: Float64Array;
}

/** Writes one coordinate of the pixels of corners. */
function evaluate(
  pixels: number[],
  corners: Float64Array,
  factors: Float64Array,
  { lon, lat, perDegree }: Patch,
): void {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h, 8: k } = factors;
  for (let i = 0; i < pixels.length; i++) {
    const east = (corners[2 * i] - lon) * perDegree;
    const north = (corners[2 * i + 1] - lat) * perDegree;
    pixels[i] =
      a + north * (b + north * c) + east * (d + north * (e + north * f) + east * (g + north * (h + north * k)));
  }
}

function pixelsOf(corners: Float64Array, patch: Patch, lineOf: LineOf): Polyline {
  const line = lineOf(corners.length >> 1);
  evaluate(line.x, corners, patch.x, patch);
  evaluate(line.y, corners, patch.y, patch);
  return line;
}

/** Undefined where the patch would not be right: across a cut, a pole or the horizon, or where it bends too much. */
function fit(pen: Pen, lon: number, lat: number, reach: number): Patch | undefined {
  if (Math.abs(lat) + reach > 90) return undefined;
  const [xs, ys]: number[][] = [[], []];
  for (let i = 0; i < 9; i++) {
    if (!pen.moveTo(lon + reach * ((i % 3) - 1), lat + reach * (Math.floor(i / 3) - 1))) return undefined;
    xs.push(pen.x);
    ys.push(pen.y);
  }
  const patch = { lon, lat, perDegree: 1 / reach, x: factorsOf(xs), y: factorsOf(ys) };
  const checks = [-WORST, WORST].flatMap((east) =>
    [-WORST, WORST].map((north) => [lon + reach * east, lat + reach * north]),
  );
  const { x, y } = pixelsOf(Float64Array.from(checks.flat()), patch, newLine);
  const isRight = ([east, north]: Position, i: number): boolean =>
    pen.moveTo(east, north) && Math.hypot(pen.x - x[i], pen.y - y[i]) <= PRECISION / 2;
  return checks.every(isRight) ? patch : undefined;
}

/** How far a coordinate can be from its value in the middle of the patch. */
const swingOf = (factors: Float64Array): number => factors.reduce((sum, each, i) => sum + (i && Math.abs(each)), 0);

const liesOutside = (factors: Float64Array, start: number, length: number): boolean =>
  Math.abs(factors[0] - start - length / 2) > length / 2 + MARGIN + swingOf(factors);

/** What a square of the globe is to the shapes in it. */
type Square = Patch | 'unseen' | 'unfit';

/** The patches of one view, each made when a shape first needs it. */
export class Patches {
  readonly #pen: Pen;
  readonly #box: Box;
  readonly #isHidden: IsHidden;
  /** By their middles, which no two squares share. */
  readonly #squares = new Map<number, Square>();

  /** The pen is not cut to the box. */
  constructor(pen: Pen, box: Box, isHidden: IsHidden) {
    this.#pen = pen;
    this.#box = box;
    this.#isHidden = isHidden;
  }

  /** The pixels of a shape's corners, which are not cut to the box. Undefined for a shape that no patch holds. */
  trace({ corners, west, east, south, north }: Shape, lineOf: LineOf): Polyline | undefined {
    const least = Math.max(2 * (east - west), 2 * (north - south), SMALLEST_SQUARE);
    for (let side = LARGEST_SQUARE; side >= least && west <= east; side /= 2) {
      const lon = side * (Math.floor((west + east) / 2 / side) + 0.5);
      const lat = side * (Math.floor((south + north) / 2 / side) + 0.5);
      const key = (lon * MIDDLES_PER_DEGREE * 200 + lat) * MIDDLES_PER_DEGREE;
      let square = this.#squares.get(key);
      if (!square) this.#squares.set(key, (square = this.#survey(lon, lat, REACH * side)));
      if (square !== 'unfit') return square === 'unseen' ? emptyLine() : pixelsOf(corners, square, lineOf);
    }
    return undefined;
  }

  #survey(lon: number, lat: number, reach: number): Square {
    if (this.#isHidden(lon, lat, Math.SQRT2 * reach)) return 'unseen';
    const patch = fit(this.#pen, lon, lat, reach);
    if (!patch) return 'unfit';
    const { x, y, width, height } = this.#box;
    if (liesOutside(patch.x, x, width) || liesOutside(patch.y, y, height)) return 'unseen';
    // In a patch far larger than the box, most shapes would be worked out only to lie outside it.
    return swingOf(patch.x) + swingOf(patch.y) > width + height ? 'unfit' : patch;
  }
}
