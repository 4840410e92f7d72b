// Apache Arrow vectors, known by their shape so that Arrow is no dependency.

export interface ArrowVector extends Iterable<unknown> {
  length: number;
  nullCount: number;
  type: { typeId: number; precision?: number; scale?: number };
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

/** Numbers come as a typed array with NaN for null, and times as ISO text in UTC. */
export function readArrow(vector: ArrowVector): ArrayLike<unknown> {
  const { typeId, precision, scale = 0 } = vector.type;
  const plain = typeId === INT || (typeId === FLOAT && precision !== HALF_PRECISION);
  if (plain && !vector.nullCount) return vector.toArray();
  if (typeId === INT || typeId === FLOAT || typeId === DECIMAL) {
    return Float64Array.from(vector, (value) =>
      value == null ? NaN : typeId === DECIMAL ? Number(String(value)) / 10 ** scale : Number(value),
    );
  }
  if (typeId !== DATE && typeId !== TIMESTAMP) return Array.from(vector);
  return Array.from(vector, (time) => (time == null ? null : (new Date(Number(time)).toJSON()?.slice(0, -1) ?? null)));
}
