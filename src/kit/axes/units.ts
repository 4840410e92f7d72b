// The units of number and date axes.
import { faultless, toNumbers } from '../../core/data/column.js';
import { formatDate, offsetOf, parseDate } from '../../core/data/dates.js';
import { doubtAbout } from '../../core/data/doubts.js';
import { toNumber } from '../../core/data/number.js';
import { convertOnce } from '../../core/data/splice.js';
import type { Values } from '../../core/data/values.js';
import type { Locale } from '../../core/i18n/locale.js';
import { quote } from '../../core/schema/spelling.js';
import type { AxisType, Units } from '../../engine/axis-types.js';

/** Remembers a result for as long as its array lives. */
export function byArray<T>(compute: (values: Values) => T): (values: Values) => T {
  const known = new WeakMap<Values, T>();
  return (values) => {
    if (!known.has(values)) known.set(values, compute(values));
    return known.get(values) as T;
  };
}

export function mapPositions(values: Values, position: (value: unknown) => number): Float64Array {
  const positions = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) positions[i] = position(values[i]);
  return positions;
}

/** The ways in which people and their tools write "no value". */
const MISSING = /^(|nan|nat|n\/?a|null|none|undefined)$/i;

/** A sentence on the values that `isDropped` holds for, if there are any. `why` follows "is". */
export function droppedValues(values: Values, isDropped: (index: number) => unknown, why: string): string | undefined {
  let [count, first] = [0, 0];
  for (let i = 0; i < values.length; i++) if (isDropped(i) && !count++) first = i;
  const others = count > 1 ? ` Nor are ${count - 1} more.` : '';
  return count ? `${quote(values[first])}, at index ${first}, is ${why}, so it is not drawn.${others}` : undefined;
}

/** A sentence on the values that are neither missing nor what `kind` names. */
export function strayValues(values: Values, positions: ArrayLike<number>, kind = 'number'): string | undefined {
  const isMissing = (value: unknown): boolean =>
    typeof value === 'string' ? MISSING.test(value.trim()) : !value || typeof value === 'number';
  if (positions instanceof Float64Array && !positions.includes(NaN)) return undefined;
  return droppedValues(values, (i) => isNaN(positions[i] ?? 0) && !isMissing(values[i]), `not a ${kind}`);
}

/** A sentence on the infinite values, which have no place although they are not missing. */
export function infiniteValues(values: Values): string | undefined {
  const numbers = values as Partial<number[]>;
  if (!numbers.includes?.(Infinity) && !numbers.includes?.(-Infinity)) return undefined;
  return droppedValues(values, (i) => values[i] === Infinity || values[i] === -Infinity, 'not finite');
}

function mixedOffsets(values: Values, name: string): string | undefined {
  const first = offsetOf(values[0]);
  if (first === undefined) return undefined;
  const ending = (values[0] as string).slice(first ? -5 : -1);
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'string' || value.endsWith(ending) || (offsetOf(value) ?? first) === first) continue;
    return `The UTC offsets of ${quote(values[0])} and ${quote(value)} differ, and times are drawn as written. To place true instants, set ${name}.timezone.`;
  }
  return undefined;
}

/** A number that is no year counts milliseconds. */
export function datePosition(value: unknown): number {
  const ms = parseDate(value);
  return isNaN(ms) ? toNumber(value) : ms;
}

/** One array has one unit: its numbers are years only if they all can be. Otherwise they all count milliseconds. */
function countsMilliseconds(values: Values): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'string') return false;
    if (Number.isFinite(value) && isNaN(parseDate(value))) return true;
  }
  return false;
}

/** The time that an axis's clocks show at a position, as the milliseconds at which UTC shows it. */
export const toClock = ({ zone }: Pick<Units, 'zone'>, position: number): number =>
  position + (zone?.offsetAt(position) ?? 0);

export const fromClock = ({ zone }: Pick<Units, 'zone'>, clock: number): number => zone?.instantOf(clock) ?? clock;

/** A position on a date axis, in a d3 time format. */
export const writeDate = (units: Units, locale: Locale, position: number, format: string): string =>
  locale.date(toClock(units, position), format, units.zone?.offsetAt(position));

/** `name` is the axis's path under the layout, for messages. `own` replaces how values are read and written. */
export function continuousUnits(type: AxisType, name: string, own?: Pick<Units, 'position' | 'value' | 'zone'>): Units {
  const date = type === 'date';
  const position = own?.position ?? (date ? datePosition : toNumber);
  const convert = (values: Values): Float64Array =>
    position === toNumber ? toNumbers(values) : mapPositions(values, position);
  const convertCounts = (values: Values): Float64Array =>
    mapPositions(values, (value) => (typeof value === 'number' ? toNumber(value) : position(value)));
  const converted = byArray((values) =>
    convertOnce(values, date && countsMilliseconds(values) ? convertCounts : convert),
  );
  const ready = (values: Values): boolean =>
    ArrayBuffer.isView(values) && (!date || !values.length || countsMilliseconds(values));
  const positions = (values: Values): ArrayLike<number> =>
    ready(values) ? (values as ArrayLike<number>) : converted(values);
  return {
    type,
    categories: [],
    position,
    positions,
    problemWith: byArray((values) => {
      const at = positions(values);
      const mayHaveFaults = at !== values && !faultless.has(at);
      const stray = mayHaveFaults && strayValues(values, at, date ? type : undefined);
      if (stray) return `${stray} To show every value as a label, set ${name}.type: 'category'.`;
      const doubt = mayHaveFaults && !date && doubtAbout(values);
      if (doubt) return doubt;
      if (type === 'log') return droppedValues(values, (i) => at[i] <= 0, 'below every number on a log axis');
      return date && !own ? mixedOffsets(values, name) : undefined;
    }),
    value: (at) => (!Number.isFinite(at) ? null : date ? formatDate(at) : at),
    ...own,
  };
}

export const hasCategories = ({ type }: Units): boolean => type.endsWith('category');

export const toLinear = ({ type }: Units, position: number): number =>
  type !== 'log' ? position : position > 0 ? Math.log10(position) : NaN;

export const fromLinear = ({ type }: Units, linear: number): number => (type === 'log' ? 10 ** linear : linear);

/** In a range, a number on a category axis is always an index. */
export function rangeToLinear(units: Units, value: unknown): number {
  return typeof value === 'number' && units.type !== 'date' ? toNumber(value) : units.position(value);
}

export function linearToRange(units: Units, linear: number): number | string {
  return units.type === 'date' ? (units.value(linear) as string) : linear;
}
