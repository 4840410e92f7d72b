// Vectors of three numbers, as values that are never changed.
import { quat, vec3 } from 'gl-matrix';

export type Vector = [number, number, number];

export const XYZ = ['x', 'y', 'z'] as const;
export type Xyz<T = number> = Record<(typeof XYZ)[number], T>;

export const byAxis = <T>(make: (axis: number) => T): [T, T, T] => [make(0), make(1), make(2)];
export const vectorOf = ({ x, y, z }: Xyz): Vector => [x, y, z];
export const xyzOf = <T>([x, y, z]: readonly T[]): Xyz<T> => ({ x, y, z });
export const vertexAt = (positions: ArrayLike<number>, index: number): Vector =>
  byAxis((axis) => positions[3 * index + axis]);
export const withItem = (vector: Vector, axis: number, value: number): Vector =>
  byAxis((i) => (i === axis ? value : vector[i]));
/** The two axes other than this one. */
export const othersOf = (axis: number): [number, number] => [(axis + 1) % 3, (axis + 2) % 3];

export const { dot } = vec3;
export const lengthOf = (vector: Vector): number => Math.hypot(...vector);
/** `a + times * b`. */
export const plus = (a: Vector, b: Vector, times = 1): Vector => vec3.scaleAndAdd([0, 0, 0], a, b, times) as Vector;
export const minus = (a: Vector, b: Vector): Vector => plus(a, b, -1);
export const scaled = (a: Vector, factor: number): Vector => vec3.scale([0, 0, 0], a, factor) as Vector;
export const between = (a: Vector, b: Vector, share: number): Vector => vec3.lerp([0, 0, 0], a, b, share) as Vector;
export const cross = (a: Vector, b: Vector): Vector => vec3.cross([0, 0, 0], a, b) as Vector;
/** A vector of no length stays as it is. */
export const unit = (a: Vector): Vector => vec3.normalize([0, 0, 0], a) as Vector;

/** Turned anticlockwise about a unit vector, by radians. */
export const turned = (a: Vector, about: Vector, angle: number): Vector =>
  vec3.transformQuat([0, 0, 0], a, quat.setAxisAngle([0, 0, 0, 1], about, angle)) as Vector;

/** A unit vector at a right angle to a unit vector. */
export const acrossOf = (a: Vector): Vector => unit(cross(a, Math.abs(a[2]) < 0.9 ? [0, 0, 1] : [0, 1, 0]));
