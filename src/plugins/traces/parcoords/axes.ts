// The axes of parallel coordinates: their places, their ticks, and the ranges that are brushed on them.
import {
  decimalsFor,
  exponentFor,
  formatNumber,
  isList,
  listOf,
  type Locale,
  PLAIN_STYLE,
  textAt,
  toNumber,
} from '../../../entries/plugin.js';
import { type Column, type Dimension, type Parcoords, spread } from './model.js';

/** Rising. */
export type Interval = [number, number];

export interface ParallelAxis extends Column {
  settings: Dimension;
  x: number;
  /** The values at the bottom and at the top. */
  range: [number, number];
  /** The pixels of the bottom and of the top. */
  ends: [number, number];
  toPixel(value: number): number;
  toValue(pixel: number): number;
  /** The values of `tickvals`, rising. An axis that has them is brushed from tick to tick. */
  stops?: number[];
  brushed: Interval[];
}

/** Between the ends of an axis and the edges of the trace's box. */
const INSET = 2;
const PIXELS_PER_TICK = 50;
const MOST_TICKS = 1000;
/** A brush on listed ticks reaches this share of the way to the next tick. */
const OVERSHOOT = 0.25;

/** The intervals in rising order, with those that overlap joined. */
export function merged(intervals: Interval[]): Interval[] {
  const result: Interval[] = [];
  for (const [low, high] of [...intervals].sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && low <= last[1]) last[1] = Math.max(last[1], high);
    else result.push([low, high]);
  }
  return result;
}

/** The interval around the stops that lie in one. With none in it, there is none. */
export function snapped(stops: number[] | undefined, [low, high]: Interval): Interval[] {
  if (!stops) return [[low, high]];
  const [first, last] = [stops.findIndex((stop) => stop >= low), stops.findLastIndex((stop) => stop <= high)];
  if (first < 0 || first > last) return [];
  const beyond = (i: number, next: number): number => stops[i] + OVERSHOOT * ((stops[next] ?? stops[i]) - stops[i]);
  return [[beyond(first, first - 1), beyond(last, last + 1)]];
}

/** `constraintrange` is one pair of numbers or a list of pairs. Undefined when it is anything else. */
export function readIntervals(given: unknown): Interval[] | undefined {
  if (given === undefined || (isList(given) && !given.length)) return [];
  if (!isList(given)) return undefined;
  const pairs = Array.from(isList(given[0]) ? given : [given], (pair) =>
    (isList(pair) ? [pair[0], pair[1]] : []).map(toNumber),
  );
  const isSound = pairs.every(([a, b]) => !isNaN(a) && !isNaN(b));
  return isSound ? pairs.map(([a, b]) => [Math.min(a, b), Math.max(a, b)]) : undefined;
}

export function axesOf({ trace, calc: { columns }, frame: { box } }: Parcoords): ParallelAxis[] {
  const ends: [number, number] = [box.y + box.height - INSET, box.y + INSET];
  return columns.map((column, place) => {
    const settings = trace.dimensions[column.index];
    const range = spread(column.extent.map((end, i) => settings.range?.[i] ?? end));
    const slope = (ends[1] - ends[0]) / (range[1] - range[0]);
    const listed = Array.from(settings.tickvals ?? [], toNumber).filter(Number.isFinite);
    const stops = listed.length ? listed.sort((a, b) => a - b) : undefined;
    const given = (readIntervals(settings.constraintrange) ?? []).slice(0, settings.multiselect ? MOST_TICKS : 1);
    return {
      ...column,
      settings,
      x: box.x + (place * box.width) / Math.max(1, columns.length - 1),
      range,
      ends,
      toPixel: (value) => ends[0] + slope * (value - range[0]),
      toValue: (pixel) => range[0] + (pixel - ends[0]) / slope,
      stops,
      brushed: merged(given.map((interval) => snapped(stops, interval)[0] ?? interval)),
    };
  });
}

/** 1 for each row that lies in a brushed range of every axis that has one. Undefined when none has. */
export function brushedRows(axes: Pick<ParallelAxis, 'numbers' | 'brushed'>[], rows: number): Uint8Array | undefined {
  let kept: Uint8Array | undefined;
  for (const { numbers, brushed } of axes) {
    if (!brushed.length) continue;
    const inside = new Uint8Array(rows);
    for (const [low, high] of brushed)
      for (let row = 0; row < rows; row++)
        if (numbers[row] >= low && numbers[row] <= high) inside[row] = kept?.[row] ?? 1;
    kept = inside;
  }
  return kept;
}

/** A number with as many digits as tell it from others on its axis. */
export function numberLabel({ settings, range }: ParallelAxis, value: number, locale: Locale): string {
  if (!Number.isFinite(value)) return '';
  if (settings.tickformat) return locale.number(value, settings.tickformat);
  const exponent = exponentFor(Math.max(...range.map(Math.abs)), PLAIN_STYLE);
  return formatNumber(value, decimalsFor(Math.abs(range[1] - range[0]) / 100), exponent, PLAIN_STYLE, locale.formats);
}

/** About `count` round values in a range. A step is rounded up sooner than on an x or y axis, as in Plotly. */
function roundValues(from: number, to: number, count: number): number[] {
  const rough = Math.abs(to - from) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * (power / rough <= 0.15 ? 10 : power / rough <= 0.35 ? 5 : power / rough <= 0.75 ? 2 : 1);
  const [first, last] = [Math.ceil(Math.min(from, to) / step - 1e-9), Math.floor(Math.max(from, to) / step + 1e-9)];
  return last - first < 2 * MOST_TICKS ? listOf(Math.max(0, last - first + 1), (i) => (first + i) * step) : [];
}

export function ticksOn(axis: ParallelAxis, locale: Locale): { value: number; text: string }[] {
  const { settings, range, ends, stops } = axis;
  const { tickvals = [], ticktext } = settings;
  const values = stops
    ? Array.from(tickvals, toNumber).slice(0, Math.min(MOST_TICKS, ticktext?.length || Infinity))
    : roundValues(range[0], range[1], Math.min(MOST_TICKS, (ends[0] - ends[1]) / PIXELS_PER_TICK));
  return values
    .map((value, i) => ({
      value,
      text: stops && ticktext?.length ? textAt(ticktext, i) : numberLabel(axis, value, locale),
    }))
    .filter(({ value }) => Number.isFinite(axis.toPixel(value)));
}
