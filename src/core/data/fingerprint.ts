import { isBinaryArray } from './binary.js';
import { isList } from './each.js';
import { MAX_NESTING } from './limits.js';
import { isDataArray, readValues } from './values.js';

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);
const [MISSING, TEXT, LIST, DATE, OBJECT, OTHER] = [1, 2, 3, 4, 5, 6];
/** Base64 characters for one value of the widest type. */
const CHARACTERS_PER_VALUE = 11;

const SAMPLED_OBJECTS = 32;
const SEED = [0x3c6ef372, 0x510e527f];
/** In variables, words of 32 bits would each be boxed. */
const state = new Int32Array(2);

function mix(word: number): void {
  const a = Math.imul(state[0] ^ word, 0x9e3779b1);
  const b = Math.imul(state[1] + word, 0x85ebca6b);
  state[0] = a ^ (a >>> 15);
  state[1] = b ^ (b >>> 13);
}

/** Mixes in the numbers from `from` on, and gives the index of the first value that is none. */
function mixNumbers(values: ArrayLike<unknown>, from: number): number {
  for (; from < values.length; from++) {
    const value = values[from];
    if (typeof value !== 'number' || value !== value) break;
    float[0] = value + 0;
    mix(halves[0]);
    mix(halves[1]);
  }
  return from;
}

/**
 * A 53-bit hash of an array's values, the same for every form of the array. NaN counts as null, as it does in JSON.
 * Undefined if there are more than `limit` values, or if they cannot be read.
 */
export function fingerprint(source: unknown, limit: number): number | undefined {
  let left = limit;
  state.set(SEED);

  function mixText(text: string, tag: number): void {
    mix(tag + (text.length << 3));
    for (let i = 0; i < text.length; i++) mix(text.charCodeAt(i));
  }

  function mixList(list: unknown, depth: number): void {
    if (Array.isArray(list) && typeof list[0] === 'number') return mixItems(list, depth, list.length);
    const atLeast = isBinaryArray(list) ? String(list.bdata).length / CHARACTERS_PER_VALUE : (list as unknown[]).length;
    if (atLeast > left) throw new RangeError();
    const values = readValues(list);
    const { length } = values;
    if (length * (isList(values[0]) ? values[0].length : 1) > left) throw new RangeError();
    mixItems(values, depth, depth || !isDataArray(values[0]) ? length : 0);
  }

  /** `count` is how many of the items count towards the limit. */
  function mixItems(values: ArrayLike<unknown>, depth: number, count: number): void {
    if ((left -= count) < 0) throw new RangeError();
    mix(LIST + (values.length << 3));
    const before = left;
    for (let i = 0; (i = mixNumbers(values, i)) < values.length; i++) {
      // The size of objects, such as a map's features, is judged from the first of them, which spares reading the rest in vain.
      if (i === SAMPLED_OBJECTS && !isDataArray(values[0]) && ((before - left) * values.length) / i > before)
        throw new RangeError();
      mixValue(values[i], depth + 1);
    }
  }

  function mixValue(value: unknown, depth: number): void {
    if (value == null || value !== value) mix(MISSING);
    else if (typeof value === 'string') mixText(value, TEXT);
    else if (typeof value !== 'object') mixText(String(value), OTHER);
    else if (value instanceof Date) mixText(String(+value), DATE);
    else if (depth > MAX_NESTING) throw new RangeError();
    else if (isDataArray(value)) mixList(value, depth);
    else {
      mix(OBJECT);
      mixList(Object.entries(value).flat(), depth);
    }
  }

  try {
    mixList(source, 0);
  } catch {
    return undefined;
  }
  return (state[0] >>> 0) * 2 ** 21 + (state[1] >>> 11);
}
