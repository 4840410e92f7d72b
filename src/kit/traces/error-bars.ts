// Error bars, for points and for bars.
import type { DataCache } from '../../core/data/cache.js';
import { columnOf, numbersOf, tabulate } from '../../core/data/column.js';
import type { Mark } from '../../core/scene/marks.js';
import type { Extent, Units } from '../../engine/axis-types.js';
import type { PointRecord } from '../../engine/points.js';
import type { CartesianFrame } from '../axes/cartesian-frame.js';
import { joinExtents } from '../axes/extent.js';
import type { ErrorTrace } from './error-attributes.js';
import { addPoint, emptyLine } from './polyline.js';
import { byLetter, type CartesianTrace, columnExtent, LETTERS, type Numbers, type Pair } from './positions.js';

/** The lower and the upper end of each error bar, on each axis that has them. */
export type Errors = Pair<[Numbers, Numbers] | undefined>;

/** The values of points that are drawn somewhere else, as in a stack, and the same after any scaling to a total. */
export interface OwnValues {
  given: Partial<Pair<Numbers>>;
  scaled?: Partial<Pair<Numbers>>;
}

/** An error is a length that follows from a point's own value, and is scaled with it. */
export function errorsAround(
  trace: ErrorTrace,
  centres: Pair<Numbers>,
  cache: DataCache,
  ownValues?: OwnValues,
): Errors {
  return byLetter((letter) => {
    const { visible, type, symmetric, array, arrayminus, value, valueminus } = trace[`error_${letter}`];
    if (!visible) return undefined;
    const centre = centres[letter];
    const [plus, minus] = [array, symmetric ? array : arrayminus].map((values) => numbersOf(values ?? [], cache));
    const [given = centre, scaled = given] = [ownValues?.given[letter], ownValues?.scaled?.[letter]];
    const length = (i: number, amount: number, own: Numbers, other: Numbers): number => {
      // A bar that has only one of its two lengths is drawn to that side.
      if (type === 'data') return Number.isFinite(own[i]) ? own[i] : Number.isFinite(other[i]) ? 0 : NaN;
      if (type === 'sqrt') return Math.sqrt(Math.abs(given[i]));
      return type === 'percent' ? Math.abs((given[i] * amount) / 100) : amount;
    };
    const size: typeof length = (i, ...rest) => length(i, ...rest) * (given[i] ? Math.abs(scaled[i] / given[i]) : 1);
    const present = (i: number): number =>
      Number.isFinite(centres.x[i]) && Number.isFinite(centres.y[i]) ? centre[i] : NaN;
    return [
      tabulate(centre.length, (i) => present(i) - size(i, symmetric ? value : valueminus, minus, plus)),
      tabulate(centre.length, (i) => present(i) + size(i, value, plus, minus)),
    ];
  });
}

export function errorExtent(ends: Errors['x'], units: Units, toZero: boolean, cache: DataCache): Extent {
  return joinExtents(...(ends ?? []).map((end) => columnExtent(columnOf(end, cache), units, { spare: true, toZero })));
}

/** How far past the plot area an error bar is followed, in pixels. */
const OVERHANG = 1000;

/** `pixels` are those of the points, with NaN for one that is not shown. */
export function errorMarks(trace: ErrorTrace, errors: Errors, pixels: Pair<Numbers>, frame: CartesianFrame): Mark[] {
  return (['y', 'x'] as const).flatMap((letter) => {
    const ends = errors[letter];
    if (!ends) return [];
    const { color: stroke, thickness, width: cap } = trace[`error_${letter}`];
    const axis = frame[letter];
    const [least, most] = [Math.min(axis.from, axis.to) - OVERHANG, Math.max(axis.from, axis.to) + OVERHANG];
    const line = emptyLine();
    const addStroke = (from: number, to: number, side: number, otherSide: number): void => {
      addPoint(line, from, side);
      addPoint(line, to, otherSide);
      addPoint(line, NaN, NaN);
    };
    const sides = pixels[letter === 'x' ? 'y' : 'x'];
    for (let i = 0; i < ends[0].length; i++) {
      const [from, to] = ends.map((end) => Math.max(least, Math.min(most, axis.toPixel(end[i], true))));
      if (!Number.isFinite(from + to + sides[i])) continue;
      addStroke(from, to, sides[i], sides[i]);
      if (cap) for (const end of [from, to]) addStroke(end, end, sides[i] - cap, sides[i] + cap);
    }
    const [x, y] = letter === 'x' ? [line.x, line.y] : [line.y, line.x];
    return { kind: 'line', x, y, stroke, width: thickness };
  });
}

/** Adds a point's errors to its fields, as lengths, and to its labels: `4 ± 1`, or `4 +2 / −1`. */
export function labelErrors(
  { labels, fields }: Pick<PointRecord, 'labels' | 'fields'>,
  { trace, frame }: { trace: CartesianTrace; frame: CartesianFrame },
  errors: Errors,
  centres: Pair<number>,
  index: number,
): void {
  for (const letter of LETTERS) {
    const axis = frame[letter];
    const sizes = errors[letter]?.map((end) => +Math.abs(end[index] - centres[letter]).toPrecision(12));
    if (!sizes || isNaN(sizes[0] + sizes[1])) continue;
    Object.assign(fields, { [`error_${letter}.arrayminus`]: sizes[0], [`error_${letter}.array`]: sizes[1] });
    if (!/linear|log/.test(axis.units.type)) continue;
    const [minus, plus] = sizes.map((size) => (size ? axis.lengthLabel(size, trace[`${letter}hoverformat`]) : '0'));
    labels[letter] += minus === plus ? ` ± ${plus}` : ` +${plus} / −${minus}`;
  }
}
