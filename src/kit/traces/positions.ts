// Where the points of a trace with `x` and `y` lie on its axes.
import type { DataCache } from '../../core/data/cache.js';
import { type Column, faultless, lowestPositive, numbersOf, tabulate } from '../../core/data/column.js';
import { addMonths, DAY, HOUR, MONTH, parseDate, WEEK } from '../../core/data/dates.js';
import { doubtAbout } from '../../core/data/doubts.js';
import { isList } from '../../core/data/each.js';
import { meantItem, toNumber } from '../../core/data/number.js';
import { sliceValues } from '../../core/data/splice.js';
import type { Values } from '../../core/data/values.js';
import { anything, choice, data, number, type Resolved, string } from '../../core/schema/attribute.js';
import type { Axis, Extent, Units } from '../../engine/axis-types.js';
import type { PointRecord } from '../../engine/points.js';
import type { TraceContext } from '../../engine/trace-type.js';
import type { cartesianAttributes, CartesianFrame } from '../axes/cartesian-frame.js';
import { extentOf, type Room } from '../axes/extent.js';
import { positionsOnAxis } from '../axes/positions.js';
import { fromClock, infiniteValues, strayValues, toClock } from '../axes/units.js';

export type Letter = 'x' | 'y';
export const LETTERS = ['x', 'y'] as const;
export type Pair<T> = Record<Letter, T>;
export type Numbers = ArrayLike<number>;

export const byLetter = <T>(make: (letter: Letter) => T): Pair<T> => ({ x: make('x'), y: make('y') });

/** The letter of the axis that a trace's items stand along, then that of their values. */
export const lettersOf = ({ orientation }: { orientation?: string }): [Letter, Letter] =>
  orientation === 'h' ? ['y', 'x'] : ['x', 'y'];

const alignment = choice('middle|start|end');
export const xyAttributes = {
  x: data(),
  x0: anything(0),
  dx: number(1),
  y: data(),
  y0: anything(0),
  dy: number(1),
  xperiod: anything(),
  yperiod: anything(),
  xperiod0: anything(),
  yperiod0: anything(),
  xperiodalignment: alignment,
  yperiodalignment: alignment,
};
export const slotAttributes = { offsetgroup: string(''), alignmentgroup: string('') };
export type CartesianTrace = Resolved<typeof cartesianAttributes>;
export type XyTrace = Resolved<typeof xyAttributes> & CartesianTrace;

/** Arrays that are known to hold values and not rows, so that a new style need not look again. */
const flat = new WeakSet<Values>();

/** The two rows of multicategory data count as one array. */
export function pointCountOf(values: Values): number {
  if (!flat.has(values) && isList(values[0]) && isList(values[1])) return Math.min(values[0].length, values[1].length);
  if (values.length > 1) flat.add(values);
  return values.length;
}

/** How many points have both coordinates. One that is not given is counted from `x0` or `y0`. */
export function pointCount({ x, y }: Partial<Pair<Values>>): number {
  return x && y ? Math.min(pointCountOf(x), pointCountOf(y)) : pointCountOf(x ?? y ?? []);
}

export function xyAxisData(trace: XyTrace, letter: string): (Values | undefined)[] {
  const start = trace[`${letter as Letter}0`];
  return [trace[letter as Letter] ?? (start === 0 ? undefined : [start])];
}

/** The positions of one array, cut to the number of points. */
export function placeCut(units: Units, values: Values, letter: string, count: number, context: TraceContext): Numbers {
  const positions = positionsOnAxis(units, values, letter, context);
  if (positions.length <= count) return positions;
  context.report(
    letter,
    `This has ${positions.length} values, but the other coordinate has ${count}. The rest are not drawn.`,
  );
  return sliceValues(positions, 0, count) as Numbers;
}

/** The numbers of an array that is on no axis. Values that are none are reported at `path`. */
export function readNumbers(values: Values, path: string, { data, report }: TraceContext): Numbers {
  const numbers = numbersOf(values, data);
  if (faultless.has(numbers)) return numbers;
  const problem = data.memo(
    values,
    readNumbers,
    () => (numbers !== values && (strayValues(values, numbers) ?? doubtAbout(values))) || infiniteValues(values),
  );
  if (problem) report(path, problem);
  return numbers;
}

/** The number of months in `M3`, or else NaN. */
export const monthsIn = (step: unknown): number => Number(/^M([1-9]\d{0,5})$/.exec(`${step as string}`)?.[1]);

const PERIOD_SHARES = { start: 0, middle: 0.5, end: 1 };

/** Moves each date to the start, the middle or the end of its period. */
export function alignToPeriods(
  dates: Numbers,
  trace: Partial<Pick<XyTrace, `${Letter}period${'' | '0' | 'alignment'}`>>,
  letter: Letter,
  units: Units,
  { report }: TraceContext,
): Numbers {
  const period = trace[`${letter}period`];
  const months = monthsIn(period);
  const length = months * MONTH || toNumber(period);
  if (!(length > 0)) {
    report(`${letter}period`, "Expected milliseconds above zero, or months such as 'M3'.", 'error');
    return dates;
  }
  // Weeks start on a Sunday.
  const given = trace[`${letter}period0`];
  const origin =
    given === undefined
      ? parseDate(months || length % WEEK ? '2000-01-01' : '2000-01-02')
      : toClock(units, units.position(given));
  const start = (count: number): number => (months ? addMonths(origin, count * months) : origin + count * length);
  const share = PERIOD_SHARES[trace[`${letter}periodalignment`] ?? 'middle'];
  return tabulate(dates.length, (i) => {
    const clock = toClock(units, dates[i]);
    let count = Math.floor((clock - origin) / length);
    if (start(count) > clock) count--;
    else if (start(count + 1) <= clock) count++;
    // An hour that the clocks show twice is two periods, each at its own instant.
    const [from, to] = [start(count), start(count + 1)].map((edge) =>
      length <= HOUR ? edge - clock + dates[i] : fromClock(units, edge),
    );
    return from + share * (to - from);
  });
}

const listSteps = (count: number, start: number, step: number, _cache: DataCache): Numbers =>
  tabulate(count, (i) => start + i * step);

export interface PlacedPositions {
  /** Where each point is drawn. */
  at: Numbers;
  /** What hover says of it, which a period does not move. */
  own: Numbers;
}

/** `stepsOf` makes the positions of a coordinate that is given as a start and a step. */
export function placePoints(
  trace: XyTrace,
  units: Record<string, Units>,
  context: TraceContext,
  stepsOf = listSteps,
): Pair<PlacedPositions> {
  const count = pointCount(trace);
  return byLetter((letter) => {
    const [values, first, step] = [trace[letter], trace[`${letter}0`], trace[`d${letter}`]];
    const start = values || first === 0 ? 0 : units[letter].position(first) || toNumber(first) || 0;
    const own = values
      ? placeCut(units[letter], values, letter, count, context)
      : units[letter].zone && step % DAY === 0
        ? tabulate(count, (i) => fromClock(units[letter], toClock(units[letter], start) + i * step))
        : stepsOf(count, start, step, context.data);
    const periodic = trace[`${letter}period`] && units[letter].type === 'date';
    return { own, at: periodic ? alignToPeriods(own, trace, letter, units[letter], context) : own };
  });
}

/** No axis is long enough to leave more room than this, in pixels. */
const WIDEST_PAD = 10_000;

/** For each half pixel of pad, the lowest and the highest position that has it: all that can decide a range. */
function extremesByPad(positions: Numbers, pads: Numbers, log: boolean): [positions: number[], pads: number[]] {
  const [lows, highs]: number[][] = [[], []];
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (!Number.isFinite(position) || (log && position <= 0)) continue;
    const halves = Math.min(WIDEST_PAD * 2, Math.ceil(2 * pads[i]) || 0);
    if (!(position >= lows[halves])) lows[halves] = position;
    if (!(position <= highs[halves])) highs[halves] = position;
  }
  return [lows.flatMap((low, halves) => [low, highs[halves]]), lows.flatMap((_, halves) => [halves / 2, halves / 2])];
}

/** As `extentOf`, from the column's summary when all points need the same room. */
export function columnExtent(column: Column, units: Units, room: Room): Extent {
  const log = units.type === 'log';
  const [positions, pad] =
    typeof room.pad === 'object'
      ? extremesByPad(column.values, room.pad, log)
      : [[log ? lowestPositive(column) : column.min, column.max], room.pad];
  return extentOf(positions, { ...room, pad, log, toZero: room.toZero && units.type === 'linear' });
}

/** From this many points on, single precision is worth its saving in memory. */
const MANY_PIXELS = 10_000;

export function toPixels(positions: Numbers, axis: Axis, clip?: boolean): Float32Array | Float64Array {
  const count = positions.length;
  const pixels = count < MANY_PIXELS ? new Float64Array(count) : new Float32Array(count);
  if (axis.affine) {
    const { origin, offset, slope } = axis.affine;
    for (let i = 0; i < count; i++) pixels[i] = offset + slope * (positions[i] - origin);
  } else for (let i = 0; i < count; i++) pixels[i] = axis.toPixel(positions[i], clip);
  return pixels;
}

/** A point's value as the figure gives it, or as the axis writes its position when no array holds it. */
export function givenValueAt(values: Values | undefined, index: number, units: Units, position: number): unknown {
  return values && units.type !== 'multicategory' ? meantItem(values, index) : units.value(position);
}

/** The `x` and `y` of a point that has these positions, for events and as text. Before layout, there is no frame. */
export function describeXy(
  {
    trace,
    units,
    frame,
  }: { trace: Partial<Pair<Values>> & CartesianTrace; units: Record<string, Units>; frame?: CartesianFrame },
  index: number,
  positions: Pair<number>,
): Pick<PointRecord, 'index' | 'fields' | 'labels'> {
  const fields = byLetter((letter) => givenValueAt(trace[letter], index, units[letter], positions[letter]));
  const labels = byLetter(
    (letter) =>
      frame?.[letter].label(positions[letter], trace[`${letter}hoverformat`]) ?? `${fields[letter] as string}`,
  );
  return { index, fields, labels };
}
