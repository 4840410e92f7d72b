// Convex and alpha hulls, from the Delaunay tetrahedra of the points.
import { insphere, orient3d } from 'robust-predicates';
import { cross, dot, lengthOf, minus, plus, scaled, type Vector, vertexAt } from '../../coordinates/scene/vectors.js';

interface Tetrahedron {
  corners: number[];
  /** The one across the face that is opposite each corner. */
  neighbours: (Tetrahedron | undefined)[];
  /** The point that it was last tested against, and whether that removed it. */
  testedFor: number;
  isRemoved: boolean;
}

/** The corners of the face opposite each corner. Seen from outside, all run the same way round. */
const FACES = [
  [1, 3, 2],
  [0, 2, 3],
  [0, 3, 1],
  [0, 1, 2],
];
/** The corners of the tetrahedron that all start in. Points lie within a unit cube, and the tests are exact. */
const FAR = 1e30;
const OUTER: Vector[] = [
  [FAR, FAR, FAR],
  [FAR, -FAR, -FAR],
  [-FAR, FAR, -FAR],
  [-FAR, -FAR, FAR],
];
/** Points along a few curves make very many tetrahedra. The work stops at this many. */
const MOST_TETRAHEDRA = 4_000_000;

/** In an order in which each point is near the one before it, in rounds that grow, so that each is found quickly. */
function insertionOrder(points: Vector[], indices: number[]): number[] {
  const keys = points.map((point, i) => {
    let cell = 0;
    for (let bit = 5; bit >= 0; bit--)
      for (const value of point) cell = 2 * cell + ((Math.min(63, 64 * value) >> bit) & 1);
    return cell - 2 ** 18 * (Math.clz32(Math.imul(i + 1, 0x9e3779b1)) >> 1);
  });
  return indices.sort((a, b) => keys[a] - keys[b]);
}

/** The Bowyer–Watson algorithm: each point replaces the tetrahedra whose spheres hold it. Undefined if it is too much work. */
function tetrahedraOf(given: Vector[], indices: number[]): Tetrahedron[] | undefined {
  const points = [...given, ...OUTER];
  const sideOf = ({ corners }: Tetrahedron, face: number, point: Vector): number => {
    const [a, b, c] = FACES[face].map((corner) => points[corners[corner]]);
    return orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], point[0], point[1], point[2]);
  };
  const encloses = ({ corners }: Tetrahedron, [x, y, z]: Vector): boolean => {
    const [a, b, c, d] = corners.map((corner) => points[corner]);
    return insphere(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], d[0], d[1], d[2], x, y, z) < 0;
  };
  const make = (corners: number[]): Tetrahedron => ({ corners, neighbours: [], testedFor: -1, isRemoved: false });
  let last = make(OUTER.map((_, i) => given.length + i));
  let made = 0;
  for (const index of insertionOrder(given, indices)) {
    const point = points[index];
    for (let face = 0; face < 4; face++)
      if (sideOf(last, face, point) < 0) [last, face] = [last.neighbours[face] as Tetrahedron, -1];
    // Only a point that is there already lies on the sphere of the tetrahedron that holds it.
    if (!encloses(last, point)) continue;
    const cavity = [Object.assign(last, { testedFor: index, isRemoved: true })];
    const openEdges = new Map<number, [Tetrahedron, number]>();
    for (const old of cavity) {
      for (let face = 0; face < 4; face++) {
        const next = old.neighbours[face];
        if (next && next.testedFor !== index) {
          next.testedFor = index;
          if ((next.isRemoved = encloses(next, point))) cavity.push(next);
        }
        if (next?.isRemoved) continue;
        last = make([...FACES[face].map((corner) => old.corners[corner]), index]);
        last.neighbours[3] = next;
        if (next) next.neighbours[next.neighbours.indexOf(old)] = last;
        for (let side = 0; side < 3; side++) {
          const [a, b] = [last.corners[(side + 1) % 3], last.corners[(side + 2) % 3]];
          const edge = Math.min(a, b) * points.length + Math.max(a, b);
          const open = openEdges.get(edge);
          if (open) [open[0].neighbours[open[1]], last.neighbours[side]] = [last, open[0]];
          else openEdges.set(edge, [last, side]);
        }
        if (++made > MOST_TETRAHEDRA) return undefined;
      }
    }
  }
  const all = new Set([last]);
  for (const { neighbours } of all) for (const next of neighbours) if (next) all.add(next);
  return [...all].filter(({ corners }) => corners.every((corner) => corner < given.length));
}

function circumradius([origin, ...others]: Vector[]): number {
  const [a, b, c] = others.map((corner) => minus(corner, origin));
  const sum = plus(plus(scaled(cross(b, c), dot(a, a)), cross(c, a), dot(b, b)), cross(a, b), dot(c, c));
  return lengthOf(sum) / Math.abs(2 * dot(a, cross(b, c)));
}

/**
 * The outer faces of the tetrahedra whose spheres are smaller than `1 / alpha`: with 0, the convex hull. Places lie within
 * a unit cube, and one with NaN for x is left out. A string says why there is no hull.
 */
export function hullOf(places: Float64Array, alpha: number): Uint32Array | string {
  const points = Array.from({ length: places.length / 3 }, (_, i) => vertexAt(places, i));
  const all = tetrahedraOf(
    points,
    points.flatMap(([x], i) => (isNaN(x) ? [] : i)),
  );
  if (!all) return 'These points take too much work to make a hull of. Give the faces as i, j and k.';
  const volumeOf = ({ corners }: Tetrahedron): number => {
    const [a, b, c] = corners.slice(1).map((corner) => minus(points[corner], points[corners[0]]));
    return Math.abs(dot(a, cross(b, c)));
  };
  if (!all.some((each) => volumeOf(each) > 1e-13))
    return 'The points lie in one plane, so they have no hull. With alphahull: -1 they make a flat mesh.';
  const kept = new Set(
    alpha ? all.filter(({ corners }) => circumradius(corners.map((i) => points[i])) < 1 / alpha) : all,
  );
  if (!kept.size) return 'No points are near enough to each other to make a hull. Try a smaller value.';
  return Uint32Array.from(
    [...kept].flatMap(({ corners, neighbours }) =>
      FACES.flatMap((face, i) => (kept.has(neighbours[i] as Tetrahedron) ? [] : face.map((corner) => corners[corner]))),
    ),
  );
}
