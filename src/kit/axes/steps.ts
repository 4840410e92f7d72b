// How far apart ticks are, and the values that a step gives.
import { addMonths, DAY, HOUR, MINUTE, MONTH, SECOND, startOfDay, YEAR } from '../../core/data/dates.js';
import { MAX_TICKS } from '../../core/data/limits.js';
import { clamp, toNumber } from '../../core/data/number.js';
import type { AxisType } from '../../engine/axis-types.js';

/**
 * Ticks from `start`, in linear units. `size` counts linear units, or months under the kind `M`. On a log axis, it
 * counts plain numbers under `L`; and `D` marks every digit of a decade with size 1, or 1, 2 and 5 with size 2.
 */
export interface Step {
  kind: '' | 'M' | 'L' | 'D';
  size: number;
  start: number;
}

export const FIRST_DAY = startOfDay(2000, 0);
export const FIRST_SUNDAY = FIRST_DAY + DAY;

/** The first of `choices` that is greater, else the last. */
export const roundUp = (value: number, choices: number[]): number =>
  choices.find((choice) => choice > value) ?? choices[choices.length - 1];

/** 2, 5 or 10 times a power of ten. */
export function roundStep(rough: number): number {
  const power = Math.floor(Math.log10(rough));
  return Number(`${roundUp(rough / 10 ** power, [2, 5, 10])}e${power}`) || 1;
}

const TWELFTHS = [1, 2, 3, 6, 12];
const SIXTIETHS = [1, 2, 5, 10, 15, 30];

function dateStep(rough: number, weekly?: boolean): Step {
  const step = (size: number, kind: Step['kind'] = '', start = FIRST_DAY): Step => ({ kind, size, start });
  const whole = (unit: number, choices: number[]): number => unit * roundUp(rough / unit, choices);
  if (2 * rough > YEAR) return step(12 * roundStep(rough / YEAR), 'M');
  if (2 * rough > MONTH) return step(roundUp(rough / MONTH, TWELFTHS), 'M');
  if (2 * rough > DAY) return step(whole(DAY, weekly ? [1, 2, 7, 14] : [1, 2, 3, 7, 14]), '', FIRST_SUNDAY);
  if (2 * rough > HOUR) return step(whole(HOUR, TWELFTHS));
  if (2 * rough > SECOND) return step(whole(2 * rough > MINUTE ? MINUTE : SECOND, SIXTIETHS));
  return step(Math.max(0.1, roundStep(rough)));
}

/** A round step a little longer than `rough`. `weekly` keeps to steps that fit a week with days left out. */
export function autoStep(type: AxisType, rough: number, [from, to]: readonly number[], weekly?: boolean): Step {
  if (type === 'date') return dateStep(rough, weekly);
  if (type === 'linear') return { kind: '', size: roundStep(rough), start: 0 };
  if (type !== 'log' || rough > 0.7) return { kind: '', size: Math.max(1, Math.ceil(rough)), start: 0 };
  const decades = Math.abs(to - from);
  if (decades >= 1) return { kind: 'D', size: rough > 0.3 ? 2 : 1, start: 0 };
  return { kind: 'L', size: roundStep((Math.abs(10 ** to - 10 ** from) * rough) / (1.5 * decades)), start: 0 };
}

/** Reads a `dtick`. Undefined when it means nothing on this type of axis. */
export function readStep(dtick: unknown, type: AxisType): Omit<Step, 'start'> | undefined {
  const kind = (typeof dtick === 'string' && /^[MLD]/.exec(dtick)?.[0]) || '';
  const size = toNumber(kind ? (dtick as string).slice(1) : dtick);
  const fits =
    kind === 'M' ? type === 'date' && size % 1 === 0 : !kind || (type === 'log' && (kind === 'L' || size < 3));
  if (!(fits && size > 0)) return undefined;
  return { kind: kind as Step['kind'], size: type.endsWith('category') ? Math.max(1, Math.round(size)) : size };
}

/** As `dtick` holds it. */
export const writeStep = ({ kind, size }: Step): number | string => (kind ? kind + size : size);

/** About how long a step is, in linear units or, under `L`, in plain numbers. */
export const stepLength = ({ kind, size }: Omit<Step, 'start'>): number =>
  kind === 'M' ? size * MONTH : kind === 'D' ? (size > 1 ? 1 / 3 : 1 / 9) : size;

/** The value of the tick with this number, counted from the start, free of rounding error. */
export function valueAtStep({ kind, size, start }: Step, index: number): number {
  if (kind === 'M') return addMonths(start, index * size);
  if (kind === 'D') {
    const count = size > 1 ? 3 : 9;
    const [decade, place] = [Math.floor(index / count), ((index % count) + count) % count];
    return decade + Math.log10(size > 1 ? [1, 2, 5][place] : place + 1);
  }
  let value = start + index * size;
  if (value % 1) value = size < 1e-80 ? value : +value.toFixed(clamp(10 - Math.floor(Math.log10(size)), 0, 100)) || 0;
  return kind ? Math.log10(value) : value;
}

/** About which number a tick at this value would have. */
export function stepIndexAt(step: Step, linear: number): number {
  return ((step.kind === 'L' ? 10 ** linear : linear) - (step.kind === 'D' ? 0 : step.start)) / stepLength(step);
}

/** How far `stepIndexAt` may be off, where steps are uneven. */
const SLACK = 3;

/** The number and the value of each tick between two values. */
export function valuesBetween(step: Step, low: number, high: number): { index: number; value: number }[] {
  const slack = step.kind ? SLACK : 0;
  const first = Math.floor(stepIndexAt(step, low)) - slack;
  const count = Math.min(4 * MAX_TICKS, Math.ceil(stepIndexAt(step, high)) + slack - first);
  const found = [];
  for (let i = 0, last = NaN; i <= count; i++) {
    const value = valueAtStep(step, first + i);
    if (value >= low && value <= high && value !== last) found.push({ index: first + i, value: (last = value) });
  }
  return found;
}
