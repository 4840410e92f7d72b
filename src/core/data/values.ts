// Data arrays, in every form that people pass them.
import { isArrowVector, readArrow } from './arrow.js';
import { decodeBinary, isBinaryArray, isTypedArray, withoutBigInts } from './binary.js';
import { MAX_COPIED_VALUES } from './limits.js';

/** Values that can be read by index. Those of a matrix are its rows. */
export type Values = ArrayLike<unknown>;

/** An iterator gives its values only once, so they are kept for as long as it lives. */
const drained = new WeakMap<object, Values>();

function isArrayLike(value: object): value is Values {
  const { length } = value as Values;
  // A plain object with a `length` alone is a group of attributes.
  return Number.isInteger(length) && (length ? 0 in value : Object.keys(value).length < 2);
}

export function isDataArray(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof String) return false;
  return Array.isArray(value) || Symbol.iterator in value || isBinaryArray(value) || isArrayLike(value);
}

function copyValues(source: object): Values {
  const tooMany = `There are more than ${MAX_COPIED_VALUES} values.`;
  if ((source as Values).length > MAX_COPIED_VALUES) throw new Error(tooMany);
  if (!(Symbol.iterator in source)) return Array.from(source as Values);
  const values: unknown[] = [];
  for (const value of source as Iterable<unknown>) if (values.push(value) > MAX_COPIED_VALUES) throw new Error(tooMany);
  if ('next' in source) drained.set(source, values);
  return values;
}

const needsReading = (row: unknown): boolean =>
  isDataArray(row) && !Array.isArray(row) && !(isTypedArray(row) && typeof row[0] !== 'bigint');

/**
 * Arrays and numeric typed arrays come back as they are; only the first and last items are looked at, to find rows
 * in another form. Anything else is converted, each time. Throws if the source cannot be read.
 */
export function readValues(source: unknown): Values {
  if (Array.isArray(source)) {
    const convert = needsReading(source[0]) || needsReading(source.at(-1));
    return convert ? source.map((row) => (needsReading(row) ? readValues(row) : row)) : source;
  }
  if (isTypedArray(source)) return withoutBigInts(source);
  if (isBinaryArray(source)) return decodeBinary(source);
  if (!isDataArray(source)) throw new Error('This is not an array.');
  const other = source as object;
  return readValues(isArrowVector(other) ? readArrow(other) : (drained.get(other) ?? copyValues(other)));
}
