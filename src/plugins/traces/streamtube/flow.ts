// The paths that a vector field carries points along.
import { clamp } from '../../../entries/plugin.js';
import { byAxis, lengthOf, plus, scaled, type Vector, withItem } from '../../coordinates/scene/vectors.js';
import type { Field } from '../cone/field.js';
import { type Lattice, stepAt } from '../isosurface/lattice.js';

export interface Sample {
  position: Vector;
  /** The nearest place to it in the grid. */
  inGrid: Vector;
  vector: Vector;
  divergence: number;
}

/** A path takes this many steps to cross the grid, along the axis that it follows. */
const STEPS_ACROSS = 60;
/** As in Plotly, the vectors on the grid's sides hold this far outside it. */
const CELLS_BEYOND = 1;

/** Follows a field between the nodes of its grid. */
export class Flow {
  readonly #spans: Vector;

  constructor(
    private readonly field: Field,
    private readonly lattice: Lattice,
  ) {
    this.#spans = byAxis((axis) => (lattice.planes[axis].at(-1) as number) - lattice.planes[axis][0] || 1);
  }

  /** Interpolated in the cell. Outside the grid it is the vector at the nearest place in it. */
  vectorAt(position: Vector): Vector {
    const { planes, strides, points } = this.lattice;
    const steps = byAxis((axis) => stepAt(planes[axis], position[axis]));
    const sum: Vector = [0, 0, 0];
    for (let bits = 0; bits < 8; bits++) {
      let [node, weight] = [0, 1];
      for (let axis = 0; axis < 3; axis++) {
        const [isUpper, share] = [(bits >> axis) & 1, clamp(steps[axis][1], 0, 1)];
        node += (steps[axis][0] + isUpper) * strides[axis];
        weight *= isUpper ? share : 1 - share;
      }
      if (weight) for (let axis = 0; axis < 3; axis++) sum[axis] += weight * this.field.vectors[axis][points[node]];
    }
    return sum;
  }

  /** The nearest place in the grid, or with `cells` in one that is longer by so many of its outer cells at each end. */
  #within(position: Vector, cells = 0): Vector {
    return byAxis((axis) => {
      const planes = this.lattice.planes[axis];
      const [first, last] = [planes[0], planes[planes.length - 1]];
      const [before, after] = planes.length > 1 ? [planes[1] - first, last - planes[planes.length - 2]] : [0, 0];
      return clamp(position[axis], first - cells * before, last + cells * after);
    });
  }

  #sampleAt(position: Vector): Sample {
    const slopes = byAxis((axis) => {
      const [before, after] = [-1e-4, 1e-4].map((by) =>
        this.#within(withItem(position, axis, position[axis] + by * this.#spans[axis])),
      );
      return (this.vectorAt(after)[axis] - this.vectorAt(before)[axis]) / (after[axis] - before[axis]) || 0;
    });
    return {
      position,
      inGrid: this.#within(position),
      vector: this.vectorAt(position),
      divergence: slopes[0] + slopes[1] + slopes[2],
    };
  }

  /** One step's worth of the flow at a place. */
  #stride(position: Vector): Vector {
    const vector = this.vectorAt(position);
    return scaled(vector, 1 / STEPS_ACROSS / lengthOf(byAxis((axis) => vector[axis] / this.#spans[axis])));
  }

  /** By the Runge–Kutta method, until the path is a cell beyond the grid, comes to rest or has `most` samples. */
  pathFrom(start: Vector, most: number): Sample[] {
    const path: Sample[] = [];
    const isNear = (a: Vector, b: Vector, share: number): boolean =>
      a.every((value, axis) => Math.abs(value - b[axis]) <= share * this.#spans[axis]);
    let [position, hasLeft] = [start, false];
    while (path.length < most && isNear(position, this.#within(position, CELLS_BEYOND), 1e-9)) {
      const sample = this.#sampleAt(position);
      if (!sample.vector.every(Number.isFinite)) break;
      path.push(sample);
      if (hasLeft) break;
      const a = this.#stride(position);
      const b = this.#stride(plus(position, a, 0.5));
      const c = this.#stride(plus(position, b, 0.5));
      const d = this.#stride(plus(position, c));
      const reached = plus(position, plus(plus(a, d), plus(b, c), 2), 1 / 6);
      const next = this.#within(reached, CELLS_BEYOND);
      if (isNear(next, position, 0.4 / STEPS_ACROSS)) break;
      // A path that runs along a side stays in, but one that the flow carries out must not slide along it.
      hasLeft = !isNear(next, reached, 0.01 / STEPS_ACROSS);
      position = next;
    }
    return path;
  }
}
