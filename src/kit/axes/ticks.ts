// The ticks of an axis, with their labels.
import { DAY, HOUR, MONTH, WEEK, YEAR } from '../../core/data/dates.js';
import { isList } from '../../core/data/each.js';
import { MAX_TICKS } from '../../core/data/limits.js';
import { toNumber } from '../../core/data/number.js';
import type { MarkSettings } from './attributes.js';
import { categoryKey } from './categories.js';
import { labelTicks, type Tick } from './labels.js';
import { openLength } from './range.js';
import { formatFor, givenStep, labelsPeriods, periodOf, type TickScale, stepOf } from './tick-scale.js';
import { autoStep, stepIndexAt, stepLength, type Step, valueAtStep, valuesBetween } from './steps.js';
import { hasCategories, toLinear } from './units.js';

export interface Ticks {
  step: Step;
  /** From the start of the range to its end. */
  major: Tick[];
  /** Linear. */
  minor: number[];
}

type Stop = ReturnType<typeof valuesBetween>[number];

/** A tick counts as inside when it is this share of the range beyond an end. */
const TOLERANCE = 1e-4;
const MINOR_TICKS = 5;

function boundsOf({ range, units }: TickScale): [number, number] {
  const margin = Math.abs(range[1] * TOLERANCE - range[0] * TOLERANCE);
  return [Math.min(...range) - margin, Math.max(...range) + margin].map((end, i) =>
    !hasCategories(units) ? end : i ? Math.min(end, units.categories.length - 0.5) : Math.max(end, -0.5),
  ) as [number, number];
}

/** In a time zone, ticks follow its clocks: an hour that comes twice has them twice, and a day has one. */
function stopsBetween({ units: { zone } }: TickScale, step: Step, low: number, high: number): Stop[] {
  if (!zone) return valuesBetween(step, low, high);
  if (stepLength(step) > HOUR) {
    return valuesBetween(step, low + zone.offsetAt(low) - HOUR, high + zone.offsetAt(high) + HOUR)
      .map(({ index, value }) => ({ index, value: zone.instantOf(value) }))
      .filter(({ value }) => value >= low && value <= high);
  }
  return [...new Set([low, (low + high) / 2, high].map(zone.offsetAt))]
    .flatMap((offset) =>
      valuesBetween(step, low + offset, high + offset)
        .map(({ index, value }) => ({ index, value: value - offset }))
        .filter(({ value }) => zone.offsetAt(value) === offset),
    )
    .sort((a, b) => a.value - b.value);
}

function listedStops(ruler: TickScale, { tickvals = [] }: MarkSettings): Stop[] {
  const { units, range, breaks } = ruler;
  const [low, high] = boundsOf({ ...ruler, units: { ...units, type: 'linear' }, range });
  const stops = Array.from(tickvals, (value, index) => ({
    index,
    value: toLinear(units, units.position(value)),
  })).filter(({ value }) => value >= low && value <= high && !breaks?.hides(value));
  if (stops.length > MAX_TICKS) ruler.report?.('tickvals', `Only the first ${MAX_TICKS} ticks are drawn.`, 'error');
  return stops.slice(0, MAX_TICKS);
}

/** A tick in a break moves to its end, and gives way to a later one that is then too near. */
function avoidBreaks(ruler: TickScale, stops: Stop[], reach: number): Stop[] {
  const [low, high] = [Math.min(...ruler.range), Math.max(...ruler.range)];
  const gaps = ruler.breaks?.within(low - reach, high + reach) ?? [];
  if (!gaps.length) return stops;
  let [next, removed] = [0, 0];
  const placed = stops.map(({ index, value }) => {
    for (; next < gaps.length && gaps[next][0] <= value; next++) {
      removed += gaps[next][1] - gaps[next][0];
    }
    const moved = Math.max(value, gaps[next - 1]?.[1] ?? value);
    return { index, value: moved, open: moved - removed };
  });
  const least = (openLength(ruler.breaks, low, high) / ruler.length) * ruler.settings.tickfont.size;
  let last = Infinity;
  return placed
    .reverse()
    .filter(({ open }) => last - open >= least && ((last = open), true))
    .reverse();
}

/** A step that divides the major one. */
function minorStep(ruler: TickScale, minor: MarkSettings, major: Step): Step {
  const given = minor.tickmode === 'linear' && givenStep(ruler, minor, 'minor.');
  if (given) return minor.tick0 === undefined && given.kind !== 'L' ? { ...given, start: major.start } : given;
  const { type } = ruler.units;
  const first = Math.ceil(stepIndexAt(major, Math.min(...ruler.range)));
  const span = [valueAtStep(major, first), valueAtStep(major, first + 1)];
  const rough = (0.99 * (span[1] - span[0])) / Math.min(100, minor.nticks || MINOR_TICKS);
  let { kind, size } = autoStep(type, rough * (type === 'log' ? 1.5 : 1), [
    span[0],
    span[0] + 0.99 * (span[1] - span[0]),
  ]);
  const ratio = major.size / size;
  if (major.kind === 'M' && !kind) [kind, size] = ['M', 1];
  else if (kind === 'L' && major.kind !== 'L') [kind, size] = ['D', 1];
  else if (kind === 'D') [kind, size] = major.size > 1 && !major.kind && size > 1 ? ['', 1] : [kind, size];
  else if (kind === 'M' && major.size >= 12 && size === 2) size = 3;
  else if (type === 'date' && major.size === 2 * WEEK && size === 3 * DAY) size = WEEK;
  else if (type === 'date' && major.size === WEEK && !minor.nticks) size = DAY;
  else if (Math.abs(ratio - Math.round(ratio)) > 1e-3)
    size = Math.abs(ratio - 2.5) < 1e-3 && kind !== 'M' ? major.size / 2 : major.size;
  return { kind, size, start: kind === major.kind || type === 'date' ? major.start : 0 };
}

/** How long the period is that a label stands in the middle of, where the next tick is `gap` away. */
function periodLength(ruler: TickScale, step: Step, value: number, gap: number): number {
  const named = periodOf(formatFor(ruler, step));
  const unit = named ? stepLength(named) : ([YEAR, MONTH, DAY].find((size) => gap >= 0.9 * size) ?? 0);
  const length = gap < 1.1 * unit || (!named && ruler.settings.ticklabelindex) ? gap : unit;
  return length < gap || gap <= WEEK ? openLength(ruler.breaks, value, value + length) : length;
}

/** `at` gives the major ticks' values in place of the step, as under `tickmode: 'sync'`. */
export function ticksOf(ruler: TickScale, at?: number[]): Ticks {
  const { settings, range } = ruler;
  const { minor: minorSettings, ticktext, ticklabelstep } = settings;
  const step = stepOf(ruler);
  const [low, high] = boundsOf(ruler);
  const listed = settings.tickmode === 'array';
  const periods = labelsPeriods(ruler) && !listed;
  const inside = (value: number): boolean => value >= low && value <= high;
  const shifts = Array.from(
    isList(settings.ticklabelindex) ? settings.ticklabelindex : [settings.ticklabelindex],
    toNumber,
  );
  let shifted = !listed && shifts.some((shift) => shift) && /date|linear/.test(ruler.units.type);
  // A label may stand inside the range although its tick does not.
  const reach = periods || shifted || (ruler.breaks && !listed && step.size >= DAY) ? 1.1 * stepLength(step) : 0;
  const stops = listed
    ? listedStops(ruler, settings)
    : (at?.map((value, index) => ({ index, value })) ?? stopsBetween(ruler, step, low - reach, high + reach));

  let small: Stop[] = [];
  if (minorSettings && (minorSettings.ticks || minorSettings.showgrid || shifted) && !hasCategories(ruler.units)) {
    const fine =
      minorSettings.tickmode !== 'array' &&
      minorStep(
        ruler,
        minorSettings,
        listed ? stepOf({ ...ruler, settings: { ...settings, tickmode: 'auto' } }) : step,
      );
    // A label cannot name a period that is shorter than its format tells apart.
    const period = periods && periodOf(formatFor(ruler, step));
    if (fine && period && stepLength(period) > stepLength(fine)) shifted = false;
    if (!fine) small = listedStops(ruler, minorSettings);
    else if (Math.abs(stepIndexAt(fine, high + reach) - stepIndexAt(fine, low - reach)) < 3 * MAX_TICKS)
      small = stopsBetween(ruler, fine, low - reach, high + reach);
  }

  const kept = listed ? stops : avoidBreaks(ruler, stops, reach);
  const major: Tick[] = kept.map(({ value }) => ({ value, text: '', bare: !inside(value) }));
  let named = major.filter((_, i) => listed || kept[i].index % ticklabelstep === 0);
  let sequence = kept.map(({ value }) => value);
  if (shifted) {
    sequence = [...new Set([...sequence, ...small.map(({ value }) => value)])].sort((a, b) => a - b);
    const places = new Map(sequence.map((value, i) => [value, i]));
    const values = named.flatMap(({ value }) =>
      shifts.map((shift) => sequence[(places.get(value) as number) + (shift || 0)] ?? []).flat(),
    );
    named = [...new Set(values)].sort((a, b) => a - b).map((value) => ({ value, text: '', bare: true }));
    major.push(...named);
  }
  if (periods) {
    const gaps = new Map(sequence.map((value, i) => [value, sequence[i + 1] - value || stepLength(step)]));
    for (const tick of named)
      tick.labelAt = tick.value + periodLength(ruler, step, tick.value, gaps.get(tick.value) as number) / 2;
  }
  if (reach) named = named.filter(({ value, labelAt = value }) => inside(labelAt));
  if (range[0] > range[1] && !listed) for (const list of [major, named]) list.reverse();
  labelTicks(ruler, step, named);
  if (listed && ticktext) {
    kept.forEach(({ index }, i) => index < ticktext.length && (major[i].text = categoryKey(ticktext[index] ?? '')));
  }
  // A minor mark shows beside a major one only when they point in opposite ways.
  const opposite = settings.ticks && minorSettings?.ticks && settings.ticks !== minorSettings.ticks;
  const taken = new Set(small.length && !opposite ? kept.map(({ value }) => value.toPrecision(13)) : []);
  const minor = small
    .map(({ value }) => value)
    .filter((value) => inside(value) && !taken.has(value.toPrecision(13)) && !ruler.breaks?.hides(value));
  return { step, major: major.filter(({ bare, text }) => !bare || text), minor };
}
