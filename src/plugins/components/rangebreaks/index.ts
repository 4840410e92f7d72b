// Leaves spans out of date axes: nights, weekends, holidays.
import { bisectRight } from 'd3-array';
import {
  type BreakableAxis,
  type Breaks,
  byArray,
  DAY,
  defineComponent,
  droppedValues,
  fromClock,
  HOUR,
  mapPositions,
  MAX_BREAKS,
  modulo,
  own,
  type Report,
  type ResolvedPlot,
  toClock,
  toNumber,
  type Units,
  WEEK,
} from '../../../entries/plugin.js';
import type { AxisSettings } from '../../coordinates/cartesian/attributes.js';

type Span = [number, number];

/** A span of clock time that comes again after each `period`. */
interface Repeat {
  period: number;
  start: number;
  length: number;
}

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
/** The first Sunday after time 0. */
const SUNDAY = 3 * DAY;

const namedDay = (value: unknown): number =>
  typeof value === 'string' ? WEEKDAYS.indexOf(value.slice(0, 3).toLowerCase()) : -1;

function repeatOf(bounds: unknown[], weekly: boolean): Repeat | undefined {
  const [unit, period] = weekly ? [DAY, WEEK] : [HOUR, DAY];
  const [from, to] = bounds.map((bound) => unit * (weekly && namedDay(bound) >= 0 ? namedDay(bound) : toNumber(bound)));
  if (!(Math.min(from, to) >= 0 && Math.max(from, to) <= period)) return undefined;
  return { period, start: from + (weekly ? SUNDAY : 0), length: modulo(to - from, period) };
}

/** In order, with those that touch made one. */
function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else if (from < to) merged.push([from, to]);
  }
  return merged;
}

function breaksOf(
  { rangebreaks: items, autorange }: AxisSettings,
  { position, zone }: Units,
  report: Report,
): Breaks | undefined {
  const repeats: Repeat[] = [];
  const spans: Span[] = [];
  items.forEach(({ enabled, bounds, pattern, values, dvalue }, i) => {
    if (!enabled) return;
    const weekly = pattern ? pattern === 'day of week' : !!bounds?.some((bound) => namedDay(bound) >= 0);
    const repeat = bounds && (pattern || weekly) && repeatOf(bounds, weekly);
    const own =
      repeat || (bounds && (pattern || weekly))
        ? []
        : bounds
          ? [[position(bounds[0]), position(bounds[1])].sort((a, b) => a - b)]
          : Array.from(values ?? [], (value) => [
              position(value),
              fromClock({ zone }, toClock({ zone }, position(value)) + dvalue),
            ]);
    const usable = own.filter(([from, to]) => !isNaN(from + to)) as Span[];
    if (repeat) repeats.push(repeat);
    else if (bounds && !usable.length)
      report(`[${i}].bounds`, 'Expected two dates, two days of the week, or two hours from 0 to 24.', 'error');
    else if (usable.length < own.length)
      report(`[${i}].values`, 'Some of these are not dates, and make no break.', 'error');
    for (const span of usable) spans.push(span);
  });
  const fixed = merge(spans);
  if (!fixed.length && !repeats.length) return undefined;

  const ends = fixed.map(([, to]) => to);
  const inFixed = (at: number): boolean => fixed[bisectRight(ends, at)]?.[0] <= at;
  const instant = (clock: number): number => fromClock({ zone }, clock);

  return {
    key: `${!autorange} ${fixed} ${repeats.map(Object.values)}`,
    weekly: repeats.some(({ period }) => period === WEEK),
    hides: (at) =>
      inFixed(at) ||
      repeats.some(({ period, start, length }) => modulo(toClock({ zone }, at) - start, period) < length),
    within(low, high) {
      const all = fixed.filter(([from, to]) => to > low && from < high);
      for (const { period, start, length } of repeats) {
        if ((high - low) / period > MAX_BREAKS) {
          report('', `This range has more than ${MAX_BREAKS} breaks, so they are left open.`, 'error');
          continue;
        }
        // An automatic range keeps its room before the first point, when that lies in the night or weekend before.
        const since = modulo(low - (period === WEEK ? SUNDAY : 0), period);
        const first = low - since + (start - (period === WEEK ? SUNDAY : 0)) - (autorange && !zone ? 0 : 2 * period);
        for (let i = 0; i < (high - low) / period + 4; i++)
          all.push([instant(first + i * period), instant(first + i * period + length)]);
      }
      return merge(all.map(([from, to]) => [Math.max(low, from), Math.min(high, to)]));
    },
  };
}

/** The same units, in which data that lies in a break is missing. */
function withoutHidden(units: Units, { hides }: Breaks): Units {
  const shown = (at: unknown): number => (hides(at as number) ? NaN : (at as number));
  const positions = byArray((values) => mapPositions(units.positions(values), shown));
  const problemWith = byArray((values) => {
    const [all, kept] = [units.positions(values), positions(values)];
    return (
      units.problemWith?.(values) ?? droppedValues(values, (i) => isNaN(kept[i]) && !isNaN(all[i]), 'in a range break')
    );
  });
  return { ...units, positions, problemWith };
}

/** An axis's breaks, with units that leave out the data in them. Undefined when it has none. */
function brokenUnits(
  plot: ResolvedPlot,
  { name, leader, hasTraces }: BreakableAxis,
  units: Units,
): { units: Units; breaks: Breaks } | undefined {
  const settings = own(plot.layout, name) as AxisSettings;
  if (!settings.rangebreaks.length) return undefined;
  const report: Report = (path, ...rest) => plot.report(`layout.${name}.rangebreaks${path}`, ...rest);
  if (units.type !== 'date') {
    if (hasTraces) report('', `Only a date axis has breaks, and this is a ${units.type} axis.`);
    return undefined;
  }
  const breaks = breaksOf(settings, units, report);
  if (!breaks) return undefined;
  // Zooming changes the start of the key, but not what is hidden.
  const inputs = [units, breaks.key.replace(/\w+/, '')];
  return { breaks, units: plot.memo(`breaks ${leader}`, inputs, () => withoutHidden(units, breaks)) };
}

export const rangebreaks = defineComponent({
  name: 'rangebreaks',
  loadedBy: { layout: ['xaxis.rangebreaks', 'yaxis.rangebreaks'] },
  breakAxis: brokenUnits,
});

export const bundling = 'script';
