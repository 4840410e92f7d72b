// The faces of an isosurface: surfaces of one value by marching tetrahedra, and cuts through the range of values.
import { hasFlag, type Numbers } from '../../../entries/plugin.js';
import { MAX_ISO_FACES } from '../../coordinates/scene/limits.js';
import { othersOf, XYZ } from '../../coordinates/scene/vectors.js';
import type { IsoTrace } from './attributes.js';
import { type Lattice, stepAt } from './lattice.js';

/** A position, the value there, and the index of the nearest point. */
type Corner = [x: number, y: number, z: number, value: number, point: number];
const [VALUE, POINT] = [3, 4];

/**
 * The five tetrahedra of a cell, A to E, by corners whose bits are x, y and z. Every other cell is mirrored in its centre, so that
 * neighbours divide the face between them alike.
 */
const TETRAHEDRA = [
  [0, 1, 2, 4],
  [6, 2, 4, 7],
  [5, 1, 4, 7],
  [3, 1, 2, 7],
  [1, 2, 4, 7],
];

function between(a: Corner, b: Corner, share: number): Corner {
  const mixed = (i: number): number => a[i] + share * (b[i] - a[i]);
  return [mixed(0), mixed(1), mixed(2), mixed(VALUE), (share < 0.5 ? a : b)[POINT]];
}

/** The same corner from whichever end it is asked for, so that faces meet exactly. */
const cutAt = (a: Corner, b: Corner, value: number): Corner =>
  a[VALUE] > b[VALUE] ? cutAt(b, a, value) : between(a, b, (value - a[VALUE]) / (b[VALUE] - a[VALUE]));

/** The part of a polygon where the value is at least `limit`, or with a `sign` of −1, at most. */
function clipped(polygon: Corner[], limit: number, sign: number): Corner[] {
  const isKept = (corner: Corner): boolean => sign * corner[VALUE] >= sign * limit;
  return polygon.flatMap((corner, i) => {
    const next = polygon[(i + 1) % polygon.length];
    return [
      ...(isKept(corner) ? [corner] : []),
      ...(isKept(corner) === isKept(next) ? [] : [cutAt(corner, next, limit)]),
    ];
  });
}

/** Three corners for each face, as five columns. */
export class Soup {
  readonly columns: number[][] = [[], [], [], [], []];
  isFull = false;

  /** With a `fill` below 1, each triangle has a hole that leaves that share of it. */
  add(polygon: Corner[], fill: number): void {
    for (let i = 2; i < polygon.length && fill > 0; i++) {
      const outer = [polygon[0], polygon[i - 1], polygon[i]];
      if (fill === 1) this.#push(outer);
      else {
        const middle = between(between(outer[0], outer[1], 1 / 2), outer[2], 1 / 3);
        const inner = outer.map((corner) => between(corner, middle, 1 - Math.sqrt(1 - fill)));
        for (const [a, b] of [0, 1, 2].map((side) => [side, (side + 1) % 3]))
          this.#push([outer[a], outer[b], inner[b], outer[a], inner[b], inner[a]]);
      }
    }
  }

  #push(corners: Corner[]): void {
    this.isFull ||= this.columns[0].length + corners.length > 3 * MAX_ISO_FACES;
    if (!this.isFull) for (const corner of corners) for (let i = 0; i <= POINT; i++) this.columns[i].push(corner[i]);
  }
}

/** The polygon in which a tetrahedron has a value. A corner that has just that value counts as `ties` says. */
function sectionOf(corners: Corner[], value: number, ties: 'above' | 'below'): Corner[] {
  const isAbove = (corner: Corner): boolean => corner[VALUE] > value || (corner[VALUE] === value && ties === 'above');
  const [above, below] = [corners.filter(isAbove), corners.filter((corner) => !isAbove(corner))];
  const cuts = above.flatMap((a) => below.map((b) => cutAt(a, b, value)));
  return cuts.length === 4 ? [cuts[0], cuts[1], cuts[3], cuts[2]] : cuts;
}

/** `slices` are the positions of the slices along each axis. */
export function march(
  trace: IsoTrace,
  lattice: Lattice,
  values: Numbers,
  [low, high]: number[],
  slices: number[][],
): Soup {
  const { planes, strides, points } = lattice;
  const { surface, spaceframe } = trace;
  const soup = new Soup();
  const valueAt = (node: number): number => (Number.isFinite(values[points[node]]) ? values[points[node]] : NaN);
  const cornerAt = (node: number): Corner => {
    const along = (axis: number): number => planes[axis][Math.floor(node / strides[axis]) % planes[axis].length];
    return [along(0), along(1), along(2), valueAt(node), points[node]];
  };
  const addInRange = (triangle: Corner[], fill: number): void => {
    if (!triangle.some((corner) => isNaN(corner[VALUE]))) soup.add(clipped(clipped(triangle, low, 1), high, -1), fill);
  };

  function addPlane(axis: number, position: number, fill: number): void {
    const [step, share] = stepAt(planes[axis], position);
    const [u, v] = othersOf(axis);
    const at = (i: number, j: number): Corner => {
      const node = step * strides[axis] + i * strides[u] + j * strides[v];
      return share % 1
        ? between(cornerAt(node), cornerAt(node + strides[axis]), share)
        : cornerAt(node + share * strides[axis]);
    };
    for (let i = 0; i < planes[u].length - 1 && share >= 0 && share <= 1 && !soup.isFull; i++) {
      for (let j = 0; j < planes[v].length - 1; j++) {
        const square = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
        // The diagonal is the one that the tetrahedra have.
        const first = (i + j + step + Math.round(share) + 1) % 2;
        for (const side of [1, 3])
          addInRange(
            [0, side, 2].map((corner) => square[(first + corner) % 4]),
            fill,
          );
      }
    }
  }

  const count = surface.show ? surface.count : 0;
  const levels = Array.from({ length: count }, (_, i) =>
    count === 1 ? (low + high) / 2 : i === count - 1 ? high : low + ((high - low) * i) / (count - 1),
  );
  const offsets = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
    strides.reduce((sum, stride, axis) => sum + stride * ((bits >> axis) & 1), 0),
  );

  function addCell(node: number, parity: number): void {
    let [least, most] = [Infinity, -Infinity];
    for (const offset of offsets) {
      least = Math.min(least, valueAt(node + offset));
      most = Math.max(most, valueAt(node + offset));
    }
    const crossing = levels.filter((level) => level >= least && level <= most);
    if (!crossing.length && !(spaceframe.show && least <= high && most >= low)) return;
    const cell = offsets.map((_, bits) => cornerAt(node + offsets[bits ^ (7 * parity)]));
    TETRAHEDRA.forEach((indices, i) => {
      const corners = indices.map((corner) => cell[corner]);
      if (
        surface.pattern === 'all' ||
        surface.pattern === (parity ? 'odd' : 'even') ||
        hasFlag(surface.pattern, 'ABCDE'[i])
      )
        for (const level of crossing)
          soup.add(sectionOf(corners, level, level === high ? 'below' : 'above'), surface.fill);
      if (spaceframe.show && i === TETRAHEDRA.length - 1)
        for (const apart of corners)
          addInRange(
            corners.filter((corner) => corner !== apart),
            spaceframe.fill,
          );
    });
  }

  for (let k = 0; k < planes[2].length - 1; k++)
    for (let j = 0; j < planes[1].length - 1 && !soup.isFull; j++)
      for (let i = 0; i < planes[0].length - 1; i++) addCell(i + j * strides[1] + k * strides[2], (i + j + k) % 2);
  XYZ.forEach((letter, axis) => {
    const ends = new Set([planes[axis][0], planes[axis][planes[axis].length - 1]]);
    if (trace.caps[letter].show) for (const end of ends) addPlane(axis, end, trace.caps[letter].fill);
    for (const position of slices[axis]) addPlane(axis, position, trace.slices[letter].fill);
  });
  return soup;
}
