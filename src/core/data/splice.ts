// Splices that leave the old array as it was, and that append to a typed array without copying it.
import { isTypedArray, type NumberArray } from './binary.js';
import type { Values } from './values.js';

type NumberArrayType = new (source: number | ArrayBufferLike, byteOffset?: number, length?: number) => NumberArray;

/** The span of each buffer of ours that has been written, in values. What is written never changes. */
const written = new WeakMap<ArrayBufferLike, { start: number; end: number }>();
const MIN_SPARE = 256;

/** Whether the values of this array, and of every other view of its buffer, are known never to change. */
export function isAppendOnly(values: Values): values is NumberArray {
  return isTypedArray(values) && written.has(values.buffer);
}

export function sliceValues(values: Values, start: number, end?: number): Values {
  return isTypedArray(values) ? values.slice(start, end) : Array.prototype.slice.call(values, start, end);
}

/** The array's own type if that holds the items, else floats, else nothing. */
function typeFor(array: NumberArray, items: Values): NumberArrayType | undefined {
  let Type = array.constructor as NumberArrayType;
  const probe = new Type(1);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== 'number') return undefined;
    probe[0] = item;
    if (!Object.is(probe[0], item)) Type = Float64Array as NumberArrayType;
  }
  return Type;
}

/** Another view of the array's buffer, if the splice only drops from an end or writes to spare room beside one. */
function spliceAsView(array: NumberArray, index: number, count: number, items: ArrayLike<number>): Values | undefined {
  const span = written.get(array.buffer);
  if (!span) return undefined;
  const whole = new (array.constructor as NumberArrayType)(array.buffer);
  const start = array.byteOffset / array.BYTES_PER_ELEMENT;
  const end = start + array.length;
  const atEnd = index + count === array.length;
  if (!items.length) return atEnd ? array.subarray(0, index) : index ? undefined : array.subarray(count);
  if (count) return undefined;
  if (atEnd && end === span.end && end + items.length <= whole.length) {
    whole.set(items, end);
    return whole.subarray(start, (span.end += items.length));
  }
  if (index || start !== span.start || start < items.length) return undefined;
  whole.set(items, (span.start -= items.length));
  return whole.subarray(span.start, end);
}

/** For a plain array, its values as numbers, while a chart holds them. They are spliced along with it. */
const twins = new WeakMap<Values, { convert: Convert; numbers: WeakRef<Values> }>();

type Convert = (values: Values) => Float64Array;

/** `convert(values)`, where `convert` treats each value by itself. After a splice, the old values are not read again. */
export function convertOnce(values: Values, convert: Convert): Float64Array {
  const twin = twins.get(values);
  const numbers = (twin?.convert === convert && twin.numbers.deref()) || convert(values);
  twins.set(values, { convert, numbers: new WeakRef(numbers) });
  return numbers as Float64Array;
}

function spliceList(values: Values, index: number, count: number, items: Values): Values {
  const list = Array.isArray(values) ? values : Array.from(values);
  const added = Array.from(items);
  const result =
    index === list.length
      ? list.concat(added)
      : index || added.length
        ? list.slice(0, index).concat(added, list.slice(index + count))
        : list.slice(count);
  const twin = twins.get(values);
  const numbers = twin?.numbers.deref();
  if (twin && numbers?.length === list.length) {
    twins.set(result, { ...twin, numbers: new WeakRef(spliceValues(numbers, index, count, twin.convert(added))) });
  }
  return result;
}

/** A new array with `count` values at `index` replaced by `items`. */
export function spliceValues(values: Values, index: number, count: number, items: Values): Values {
  const Type = isTypedArray(values) && typeFor(values as NumberArray, items);
  if (!Type) return spliceList(values, index, count, items);
  const array = values as NumberArray;
  const numbers = items as ArrayLike<number>;
  const view = Type === array.constructor && spliceAsView(array, index, count, numbers);
  if (view) return view;

  const length = array.length - count + items.length;
  const spare = count && items.length ? 0 : Math.max(MIN_SPARE, length >> 1);
  const start = !index && !count && array.length ? spare : 0;
  const result = new Type(length + spare).subarray(start, start + length);
  result.set(array.subarray(0, index));
  result.set(numbers, index);
  result.set(array.subarray(index + count), index + items.length);
  written.set(result.buffer, { start, end: start + length });
  return result;
}
