// Plotly's binary arrays: `{dtype, bdata, shape}`.
import { floatsOf } from './doubts.js';

export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

export interface BinaryArray {
  dtype: unknown;
  bdata: unknown;
  shape?: unknown;
}

interface ArrayType {
  BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): NumberArray | BigInt64Array | BigUint64Array;
}

const TYPES: [short: string, long: string, type: ArrayType][] = [
  ['f8', 'float64', Float64Array],
  ['f4', 'float32', Float32Array],
  ['i8', 'int64', BigInt64Array],
  ['u8', 'uint64', BigUint64Array],
  ['i4', 'int32', Int32Array],
  ['u4', 'uint32', Uint32Array],
  ['i2', 'int16', Int16Array],
  ['u2', 'uint16', Uint16Array],
  ['i1', 'int8', Int8Array],
  ['u1', 'uint8', Uint8Array],
  ['u1c', 'uint8c', Uint8ClampedArray],
];
const MAX_DIMENSIONS = 3;

export function isBinaryArray(value: unknown): value is BinaryArray {
  return typeof value === 'object' && value !== null && 'bdata' in value && 'dtype' in value;
}

export function isTypedArray(value: unknown): value is NumberArray | BigInt64Array | BigUint64Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/** The array itself, or a copy as floats if it holds BigInts. */
export function withoutBigInts(array: NumberArray | BigInt64Array | BigUint64Array): NumberArray {
  const big = array instanceof BigInt64Array || array instanceof BigUint64Array;
  return big ? floatsOf(array) : array;
}

function readBytes(bdata: unknown): ArrayBuffer {
  if (bdata instanceof ArrayBuffer) return bdata;
  if (ArrayBuffer.isView(bdata)) return new Uint8Array(bdata.buffer, bdata.byteOffset, bdata.byteLength).slice().buffer;
  let text: string;
  try {
    text = atob((bdata as string).replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    throw new Error('bdata is not base64 text.');
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

function split(flat: NumberArray, [rows, ...rest]: number[]): ArrayLike<unknown> {
  if (!rest.length) return flat;
  const size = flat.length / rows;
  return Array.from({ length: rows }, (_, row) => split(flat.subarray(row * size, (row + 1) * size), rest));
}

/** A typed array, or for two or three dimensions an array of rows that share one buffer. */
export function decodeBinary({ dtype, bdata, shape }: BinaryArray): ArrayLike<unknown> {
  const name = String(dtype).replace(/^[<|=]/, '');
  const Type = TYPES.find(([short, long]) => name === short || name === long)?.[2];
  if (!Type) throw new Error(`dtype "${name}" is not one of ${TYPES.map(([short]) => short).join(', ')}.`);
  const bytes = readBytes(bdata);
  if (bytes.byteLength % Type.BYTES_PER_ELEMENT) {
    throw new Error(`bdata has ${bytes.byteLength} bytes, which is not a whole number of ${name} values.`);
  }
  const flat = withoutBigInts(new Type(bytes));
  if (shape == null || shape === '') return flat;
  const sizes = (String(shape).match(/[^\s,x()[\]]+/g) ?? []).map(Number);
  if (!sizes.length || sizes.length > MAX_DIMENSIONS || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    throw new Error(`shape "${shape}" is not one to three whole numbers.`);
  }
  const count = sizes.reduce((product, size) => product * size);
  if (count !== flat.length) throw new Error(`shape "${shape}" needs ${count} values, but bdata has ${flat.length}.`);
  return count ? split(flat, sizes) : flat;
}
