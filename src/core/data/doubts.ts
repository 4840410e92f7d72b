// Arrays whose values can be read, but perhaps not as they were meant.
import { commaIn, toNumber } from './number.js';
import type { Values } from './values.js';

/** For an array of floats that was made from whole numbers, the first that did not fit. */
const rounded = new WeakMap<object, bigint>();

const isInexact = (value: unknown): value is bigint => typeof value === 'bigint' && BigInt(Number(value)) !== value;

/** The whole numbers as floats, with NaN for null. If one has to be rounded, `roundingIn` says so of the result. */
export function floatsOf(values: Iterable<unknown>): Float64Array {
  let first: bigint | undefined;
  const floats = Float64Array.from(values, (value) => {
    const float = value === null || value === undefined ? NaN : Number(value);
    if (Math.abs(float) > Number.MAX_SAFE_INTEGER && isInexact(value)) first ??= value;
    return float;
  });
  if (first !== undefined) rounded.set(floats, first);
  return floats;
}

const tooLong = (value: unknown): string =>
  `${value} has more digits than a number holds, so it is rounded. To keep them, give it as text on a category axis.`;

/** A sentence on whole numbers that were rounded when this array was decoded. */
export const roundingIn = (values: unknown): string | undefined =>
  typeof values === 'object' && values && rounded.has(values) ? tooLong(rounded.get(values)) : undefined;

/** Only so many values are looked at, so that large data stays quick. */
const MOST_INSPECTED = 10_000;

/** A sentence on values that are read as numbers although they seem to be in two notations or units, or lose digits. */
export function doubtAbout(values: Values): string | undefined {
  const seen: Partial<Record<'thousands' | 'decimal' | 'percent' | 'plain', unknown>> = {};
  for (let i = 0; i < Math.min(values.length, MOST_INSPECTED); i++) {
    const value = values[i];
    // One number says as much as all the others.
    if (typeof value === 'number' && seen.plain) continue;
    if (isInexact(value) || (typeof value === 'string' && /^-?\d{16,40}$/.test(value) && isInexact(BigInt(value))))
      return tooLong(value);
    if (typeof value === 'object' || !toNumber(value)) continue;
    const comma = typeof value === 'string' && commaIn(value);
    if (comma) seen[comma] ??= value;
    seen[typeof value === 'string' && value.includes('%') ? 'percent' : 'plain'] ??= value;
  }
  const { thousands, decimal, percent, plain } = seen;
  if (thousands && decimal)
    return `'${decimal}' has a decimal comma, so it is unclear what '${thousands}' is. It is read as ${toNumber(thousands)}.`;
  return percent && plain
    ? `'${percent}' is read as ${toNumber(percent)}, beside values such as ${plain} that have no percent sign.`
    : undefined;
}
