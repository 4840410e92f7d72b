// The range of an axis, from its settings and from what is drawn on it. All of it is in linear units.
import { DAY, HOUR, MINUTE, SECOND, startOfDay } from '../../core/data/dates.js';
import { isList } from '../../core/data/each.js';
import type { RangeSettings } from './attributes.js';
import type { Breaks, Extent, Units } from '../../engine/axis-types.js';
import { rangeToLinear, toLinear } from './units.js';

export type LinearRange = [number, number];

/** What is drawn along one axis. */
export interface RangeDemand {
  extents: Extent[];
  /** The axis's length, and the room that `spare` stands for, in pixels. */
  length: number;
  spare: number;
  /** The least room at the start and at the end, as for labels inside the plot. */
  inset?: readonly number[];
}

/** A linear value with room beyond it, as a share of the axis's length. */
export interface RangeEnd {
  value: number;
  room: number;
}

export const SPARE_SHARE = 0.05;
/** Room is given up when it would leave less than this share of the axis for the data. */
const LEAST_DATA_SHARE = 0.1;
/** A range narrower than this share of its ends has no numbers left inside it. */
const NARROWEST = 2 ** -50;
/** Pixels for a unit would overflow in a narrower one. */
const SMALLEST = 1e-300;

/** The ends that could decide the range, the outermost first. */
export function rangeEndsOf(units: Units, demands: RangeDemand[], side: 'low' | 'high', reversed: boolean): RangeEnd[] {
  const ends: RangeEnd[] = [];
  for (const { extents, length, spare, inset } of demands) {
    const least = inset?.[+((side === 'high') !== reversed)] ?? 0;
    for (const extent of extents) {
      for (const extreme of extent[side]) {
        const pad = (reversed ? extreme.reversedPad : undefined) ?? extreme.pad;
        const value = toLinear(units, extreme.position);
        if (Number.isFinite(value))
          ends.push({ value, room: (pad + Math.max(least, extreme.spare ? spare : 0)) / length });
      }
    }
  }
  ends.sort((a, b) => (side === 'low' ? a.value - b.value : b.value - a.value) || b.room - a.room);
  let most = -Infinity;
  return ends.filter(({ room }) => room > most && ((most = room), true));
}

function aroundOneValue(value: number, room: number, mode: string, units: Units): LinearRange {
  if (mode === 'tozero') {
    const end = value / (1 - Math.min(0.5, room));
    return value < 0 ? [end, 0] : [0, end || 1];
  }
  const unit = units.type === 'date' && [DAY, HOUR, MINUTE, SECOND].find((size) => value % size === 0);
  const reach = Math.max(unit || 1, Math.abs(value) * 1e-12);
  return mode === 'nonnegative'
    ? [Math.max(0, value - reach), Math.max(1, value + reach)]
    : [value - reach, value + reach];
}

/** The distance between two values, less the breaks between them. */
export function openLength(breaks: Breaks | undefined, low: number, high: number): number {
  return (breaks?.within(low, high) ?? []).reduce((rest, [from, to]) => rest - (to - from), high - low);
}

/** The narrowest rising range that gives every end its room. */
function fit(lows: RangeEnd[], highs: RangeEnd[], mode: string, units: Units, breaks?: Breaks): LinearRange {
  let [low, high] = [lows[0], highs[0]];
  if (low.value >= high.value) return aroundOneValue(low.value, (low.value > 0 ? high : low).room, mode, units);
  const open = (from: RangeEnd, to: RangeEnd): number => openLength(breaks, from.value, to.value);
  let span = 0;
  for (const from of lows) {
    for (const to of highs) {
      const share = 1 - from.room - to.room;
      const roomy = share > LEAST_DATA_SHARE;
      const needed = open(from, to) / (roomy ? share : 1);
      if (needed > span)
        [span, low, high] = roomy ? [needed, from, to] : [needed, { ...from, room: 0 }, { ...to, room: 0 }];
    }
  }
  if (mode === 'tozero' ? low.value >= 0 : mode === 'nonnegative' && low.value < span * low.room)
    low = { value: 0, room: 0 };
  if (mode !== 'normal' && high.value <= 0) high = { value: +(mode === 'nonnegative'), room: 0 };
  span = open(low, high) / (1 - low.room - high.room);
  return Number.isFinite(span) ? [low.value - span * low.room, high.value + span * high.room] : [low.value, high.value];
}

/** Fills in `autorange`: true without a range, and `min` or `max` when the range leaves that end open. */
export function rangeDefaults(settings: RangeSettings, units: Units): void {
  const [start, end] = [0, 1].map((i) => !isNaN(rangeToLinear(units, settings.range?.[i])));
  const open = (i: number): boolean => settings.range?.[i] === null;
  settings.autorange ??= start && end ? false : start && open(1) ? 'max' : end && open(0) ? 'min' : true;
  if (!settings.autorange && !(start && end)) settings.autorange = true;
}

export const isReversed = ({ autorange, range }: RangeSettings, units: Units): boolean =>
  `${autorange}`.includes('reversed') || rangeToLinear(units, range?.[0]) > rangeToLinear(units, range?.[1]);

/** `empty` is the range of a number axis with nothing on it. */
export function rangeOf(
  settings: RangeSettings,
  units: Units,
  demands: RangeDemand[],
  empty: LinearRange,
  breaks?: Breaks,
): LinearRange {
  const { autorange, autorangeoptions: options } = settings;
  const limit = (value: unknown): number => toLinear(units, units.position(value));
  const given = [0, 1].map((i) => rangeToLinear(units, settings.range?.[i]));
  const reversed = isReversed(settings, units);
  let [low, high] = reversed ? [given[1], given[0]] : given;
  if (autorange) {
    const mode = units.type === 'linear' ? settings.rangemode : 'normal';
    const [lows, highs] = [rangeEndsOf(units, demands, 'low', reversed), rangeEndsOf(units, demands, 'high', reversed)];
    // `min` keeps the upper end of the given range, and `max` the lower.
    const keptLow = /^max/.test(`${autorange}`) ? low : NaN;
    const keptHigh = /^min/.test(`${autorange}`) ? high : NaN;
    if (lows.length && highs.length) [low, high] = fit(lows, highs, mode, units, breaks);
    else if (isNaN(low + high)) {
      [low, high] = units.type === 'date' ? [startOfDay(2000, 0), startOfDay(2001, 0)] : empty;
      if (mode !== 'normal') low = 0;
    }
    const included = Array.from(isList(options.include) ? options.include : [options.include], limit);
    for (const value of included) [low, high] = [value < low ? value : low, value > high ? value : high];
    const [clipLow, clipHigh] = [limit(options.clipmin), limit(options.clipmax)];
    if (!(clipLow >= clipHigh)) [low, high] = [clipLow > low ? clipLow : low, clipHigh < high ? clipHigh : high];
    const fixedLow = isNaN(limit(options.minallowed)) ? keptLow : limit(options.minallowed);
    const fixedHigh = isNaN(limit(options.maxallowed)) ? keptHigh : limit(options.maxallowed);
    if (!(fixedLow >= fixedHigh)) [low, high] = [isNaN(fixedLow) ? low : fixedLow, isNaN(fixedHigh) ? high : fixedHigh];
  }
  const [floor, ceiling] = [rangeToLinear(units, settings.minallowed), rangeToLinear(units, settings.maxallowed)];
  if (!(floor >= ceiling)) {
    if (low < floor) [low, high] = [floor, high > floor ? high : floor + 1];
    if (high > ceiling) [low, high] = [low < ceiling ? low : ceiling - 1, ceiling];
  }
  if (Math.abs(high - low) < SMALLEST) high = low;
  if (Math.abs(high - low) <= Math.abs(low) * NARROWEST) {
    const reach =
      low === high ? (units.type === 'date' ? SECOND : Math.max(1, Math.abs(low) * 1e-6)) : Math.abs(low) * NARROWEST;
    [low, high] = [low - reach, high + reach];
  }
  [low, high] = [Math.max(low, -Number.MAX_VALUE), Math.min(high, Number.MAX_VALUE)];
  return reversed ? [high, low] : [low, high];
}
