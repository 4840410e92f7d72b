// Arrow vectors from apache-arrow and from flechette, known by their shape so that neither is a dependency.
import { floatsOf } from './doubts.js';

interface ArrowType {
  typeId: number;
  precision?: number;
  scale?: number;
  timezone?: string | null;
  /** The type of a dictionary's values. */
  dictionary?: ArrowType;
}

export interface ArrowVector extends Iterable<unknown> {
  length: number;
  nullCount: number;
  type: ArrowType;
  toArray(): ArrayLike<unknown>;
}

const INT = 2;
const FLOAT = 3;
const DECIMAL = 7;
const DATE = 8;
const TIMESTAMP = 10;
const HALF_PRECISION = 0;

export function isArrowVector(value: object): value is ArrowVector {
  const vector = value as Partial<ArrowVector>;
  return typeof vector.toArray === 'function' && typeof vector.type?.typeId === 'number';
}

/** apache-arrow gives a decimal as the words of its digits, lowest first. flechette gives a number, or its digits. */
function decimalOf(value: unknown, scale: number): unknown {
  if (value === null || value === undefined || typeof value === 'number') return value;
  const words = ArrayBuffer.isView(value)
    ? new Uint32Array(value.buffer, value.byteOffset, value.byteLength / 4)
    : undefined;
  const digits = words
    ? BigInt.asIntN(
        32 * words.length,
        words.reduceRight((sum, word) => (sum << 32n) + BigInt(word), 0n),
      )
    : value;
  return scale ? Number(`${digits}e${-scale}`) : digits;
}

/** ISO text to the microsecond. It ends in `Z` when it is an instant, and not only what a clock showed. */
function timeOf(value: unknown, isInstant: boolean): string | null {
  const ms = value === null || value === undefined ? NaN : Number(value);
  const whole = Math.floor(ms + 0.0005);
  const text = new Date(whole).toJSON()?.slice(0, -1);
  if (!text) return null;
  const micros = Math.max(0, Math.round((ms - whole) * 1000));
  return text + (micros ? `${micros}`.padStart(3, '0') : '') + (isInstant ? 'Z' : '');
}

/** Numbers come as a typed array with NaN for null, and times as ISO text. */
export function readArrow(vector: ArrowVector): ArrayLike<unknown> {
  const { typeId, precision, scale = 0, timezone } = vector.type.dictionary ?? vector.type;
  const isNumber = typeId === INT || typeId === FLOAT;
  const isPlain =
    isNumber && !vector.type.dictionary && !vector.nullCount && !(typeId === FLOAT && precision === HALF_PRECISION);
  if (isPlain) return vector.toArray();
  if (isNumber) return floatsOf(vector);
  if (typeId === DECIMAL) return floatsOf(Array.from(vector, (value) => decimalOf(value, scale)));
  return typeId === DATE || typeId === TIMESTAMP
    ? Array.from(vector, (time) => timeOf(time, !!timezone))
    : Array.from(vector);
}
