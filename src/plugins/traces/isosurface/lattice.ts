// Points that are the nodes of a grid in three dimensions, given in any order.
import type { Numbers, Report } from '../../../entries/plugin.js';
import { MAX_GRID_NODES } from '../../coordinates/scene/limits.js';
import { byAxis, type Vector } from '../../coordinates/scene/vectors.js';

export interface Lattice {
  /** The rising positions of its planes along each axis. */
  planes: Float64Array[];
  /** How far the next node along each axis is in `points`. */
  strides: Vector;
  /** The index of the point at each node, or −1. */
  points: Int32Array;
}

/** A grid may lack some nodes, but one with this many nodes for each point is no grid. */
const SPARSEST = 4;

/** Undefined, with a problem, for points that are no grid. */
export function latticeOf(positions: Numbers[], report: Report): Lattice | undefined {
  const count = positions[0].length;
  const planes = positions.map((values) =>
    Float64Array.from(new Set(Array.from(values)))
      .filter(Number.isFinite)
      .sort(),
  );
  const sizes = planes.map(({ length }) => length);
  const nodes = sizes[0] * sizes[1] * sizes[2];
  if (nodes > Math.min(MAX_GRID_NODES, SPARSEST * count)) {
    report(
      'x',
      `x, y and z must list the nodes of a grid, but these ${count} points lie on ${sizes.join(' × ')} planes.`,
    );
    return undefined;
  }
  const strides: Vector = [1, sizes[0], sizes[0] * sizes[1]];
  const steps = byAxis((axis) => new Map(Array.from(planes[axis], (value, i) => [value, i * strides[axis]])));
  const points = new Int32Array(nodes).fill(-1);
  for (let i = 0; i < count; i++) {
    let node = 0;
    for (let axis = 0; axis < 3; axis++) node += steps[axis].get(positions[axis][i]) ?? NaN;
    if (node >= 0) points[node] = i;
  }
  return { planes, strides, points };
}

/** The last plane at or before a position, short of the very last, and how far the position is towards the next. */
export function stepAt(planes: Float64Array, position: number): [step: number, share: number] {
  let [low, high] = [0, planes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (planes[middle] <= position) low = middle;
    else high = middle;
  }
  return [low, high > low ? (position - planes[low]) / (planes[high] - planes[low]) : 0];
}
