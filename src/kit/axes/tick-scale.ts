// What ticks and labels depend on, and the step that suits it. Nothing here knows where the axis is drawn.
import { DAY, HOUR, WEEK } from '../../core/data/dates.js';
import { MAX_TICKS } from '../../core/data/limits.js';
import { clamp, toNumber } from '../../core/data/number.js';
import type { Report } from '../../core/figure/types.js';
import type { Locale } from '../../core/i18n/locale.js';
import { quote } from '../../core/schema/spelling.js';
import type { MarkSettings, TickSettings } from './attributes.js';
import { autoStep, FIRST_DAY, FIRST_SUNDAY, stepIndexAt, stepLength, readStep, type Step } from './steps.js';
import type { Breaks, Extent, Units } from '../../engine/axis-types.js';
import { datePosition, hasCategories } from './units.js';

export interface TickScale {
  settings: TickSettings;
  units: Units;
  /** Linear. */
  range: readonly [number, number];
  /** In pixels. */
  length: number;
  vertical?: boolean;
  locale: Locale;
  /** The path is one under the axis, such as `dtick`. */
  report?: Report;
  breaks?: Breaks;
  spacing?: Extent['spacing'];
  /** How many times as many automatic ticks it has as a straight axis of its length. */
  density?: number;
  /** Rounds an automatic step on a linear axis in its own way, as an axis of degrees does. */
  roundStep?(rough: number): number;
}

/** Labels of `tickvals` are as precise as those of an axis with this many times the ticks. */
const LISTED_PRECISION = 100;

/** The periods that a date format can name, the shortest first. */
const PERIODS: [RegExp, Omit<Step, 'start'>?][] = [
  [/%[-_0]?[\dfLQsSMX]/],
  [/%[-_0]?[HI]/, { kind: '', size: HOUR }],
  [/%p/, { kind: '', size: 12 * HOUR }],
  [/%[-_0]?[Aadejuwx]/, { kind: '', size: DAY }],
  [/%[-_0]?[UVW]/, { kind: '', size: WEEK }],
  [/%[-_0]?[Bbm]/, { kind: 'M', size: 1 }],
  [/%q/, { kind: 'M', size: 3 }],
  [/%[-_0]?[Yy]/, { kind: 'M', size: 12 }],
];

export const periodOf = (format: string): Omit<Step, 'start'> | undefined =>
  PERIODS.find(([pattern]) => pattern.test(format))?.[1];

export const labelsPeriods = ({ settings, units }: TickScale): boolean =>
  settings.ticklabelmode === 'period' && units.type === 'date';

/** The d3 format for ticks that are this far apart, if there is one. */
export function formatFor({ settings, units }: TickScale, step: Step): string {
  const rank = (of: Omit<Step, 'start'>): number =>
    units.type !== 'log' ? stepLength(of) : of.kind === 'L' ? -1 / of.size : of.kind ? of.size * 1e-9 : of.size;
  const beyond = (dtick: unknown, sign: number): boolean => {
    const bound = readStep(dtick, units.type);
    return !!bound && sign * (rank(step) - rank(bound)) > 0;
  };
  const stop = settings.tickformatstops.find(
    ({ enabled, dtickrange }) => enabled && !beyond(dtickrange?.[0], -1) && !beyond(dtickrange?.[1], 1),
  );
  return stop?.value || (typeof settings.tickformat === 'string' ? settings.tickformat : '');
}

/** The step that `dtick` and `tick0` ask for, unless it is unusable. `prefix` leads their paths. */
export function givenStep(ruler: TickScale, { dtick, tick0 }: MarkSettings, prefix = ''): Step | undefined {
  const { units, range, report } = ruler;
  const date = units.type === 'date';
  const read = readStep(dtick, units.type);
  if (dtick && !read) report?.(`${prefix}dtick`, `${quote(dtick)} is no step for a ${units.type} axis.`, 'error');
  const { kind, size } = read ?? { kind: '', size: date ? DAY : 1 };
  let start = date ? datePosition(tick0) : toNumber(tick0);
  if (isNaN(start)) start = !date ? 0 : !kind && size % WEEK === 0 ? FIRST_SUNDAY : FIRST_DAY;
  const step = { kind, size, start };
  if (Math.abs(stepIndexAt(step, range[1]) - stepIndexAt(step, range[0])) <= MAX_TICKS) return step;
  report?.(`${prefix}dtick`, `This gives more than ${MAX_TICKS} ticks, so automatic ones are drawn.`, 'error');
  return undefined;
}

/** The least difference that a number format can show, or 0. */
function resolutionOf(format: string): number {
  const [, digits = 0, type] = /(?:\.(\d+))?~?([df%])$/.exec(format) ?? [];
  return type === 'd' ? 1 : digits ? Number(`1e-${+digits + (type === '%' ? 2 : 0)}`) : 0;
}

export function stepOf(ruler: TickScale): Step {
  const { settings, units, range, length, spacing } = ruler;
  const given = settings.tickmode === 'linear' && givenStep(ruler, settings);
  if (given) return given;
  const fitting = hasCategories(units)
    ? length / Math.round(1.2 * settings.tickfont.size)
    : clamp(length / (ruler.vertical ? 40 : 80), 4, 9) + 1;
  const count = Math.min(MAX_TICKS, settings.nticks || fitting * (ruler.density ?? 1));
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const rough = Math.max(
    Math.min(Number.MAX_VALUE, high - low) / count / (settings.tickmode === 'array' ? LISTED_PRECISION : 1),
    Math.max(-low, high) * Number.EPSILON,
  );
  let step = autoStep(units.type, rough, range, ruler.breaks?.weekly);
  if (units.type === 'linear' && ruler.roundStep) step.size = ruler.roundStep(rough);
  if (spacing?.size && !step.kind && step.size < 2 * spacing.size && /linear|date/.test(units.type)) {
    if (high - low < MAX_TICKS * spacing.size) step = { kind: '', size: spacing.size, start: spacing.first };
  }
  const format = formatFor(ruler, step);
  if (units.type === 'date') {
    const period = labelsPeriods(ruler) && periodOf(format);
    if (period && stepLength(step) < stepLength(period))
      step = { ...period, start: period.size === WEEK ? FIRST_SUNDAY : FIRST_DAY };
    // These formats count weeks from Monday.
    if (step.start === FIRST_SUNDAY && /%[uVW]/.test(format)) step.start += DAY;
  } else if (units.type === 'linear' && format) {
    // Ticks that the format would round to the same label move apart, as long as one is left.
    const least = resolutionOf(format);
    if (step.size < least && Math.floor(high / least) >= Math.ceil(low / least))
      step = { kind: '', size: least, start: 0 };
  }
  return step;
}

/** Joins the spacings of several traces: the finest, if all have one and the others fall on it. */
export function commonSpacing(spacings: Extent['spacing'][]): Extent['spacing'] {
  if (!spacings.every((spacing) => !!spacing)) return undefined;
  const all = [...spacings].sort((a, b) => a.size - b.size);
  const fits = (length: number): boolean => Math.abs(length / all[0].size - Math.round(length / all[0].size)) < 1e-6;
  return all.every(({ size, first }) => fits(size) && fits(first - all[0].first)) ? all[0] : undefined;
}
