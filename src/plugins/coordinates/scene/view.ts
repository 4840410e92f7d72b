// What a camera sees. A place in a scene is given in box coordinates: the box of the axes is centred on the origin,
// and its longest side is 1. Eye coordinates run right, up and towards the viewer, from the eye.
import { type Box, centreOf, type PixelPoint } from '../../../entries/plugin.js';
import { acrossOf, between, byAxis, cross, dot, lengthOf, minus, plus, scaled, unit, type Vector } from './vectors.js';

export interface Camera {
  eye: Vector;
  center: Vector;
  up: Vector;
}

export interface View {
  box: Box;
  perspective: boolean;
  /** Unit vectors: right, up, and towards the viewer. */
  basis: Vector[];
  /** The length of the box's longest side, in the camera's units. */
  scale: number;
  /** The box's centre in eye coordinates. */
  offset: Vector;
  /** Pixels for each unit of eye coordinates: at a depth of 1, in perspective. */
  focal: number;
  /** Pixels for each unit of box coordinates, at the point that the camera looks at. */
  pixelsPerUnit: number;
  /** The depths between which anything is drawn. */
  near: number;
  far: number;
  /** Half the box's sides. */
  half: Vector;
  /** Along each axis, the coordinate of the wall that lies behind the data. */
  walls: Vector;
}

export interface Spot extends PixelPoint {
  depth: number;
}

/** The tangent of half the vertical field of view, which is 45°. */
export const HALF_FIELD = Math.tan(Math.PI / 8);
const NEAREST = 0.01;

export function basisOf({ eye, center, up }: Camera): Vector[] {
  const back = unit(minus(eye, center));
  const side = cross(unit(up), back);
  // Seen from straight above or below, x runs to the right.
  const right = lengthOf(side) > 1e-9 ? unit(side) : Math.abs(back[2]) > 0.9 ? ([1, 0, 0] as Vector) : acrossOf(back);
  return [right, cross(back, right), back];
}

/** `sides` are those of the box in the camera's units. */
export function viewOf(camera: Camera, perspective: boolean, sides: Vector, box: Box): View {
  const basis = basisOf(camera);
  const scale = Math.max(...sides);
  const half = scaled(sides, 0.5 / scale);
  const offset = byAxis((i) => -dot(basis[i], camera.eye));
  const focal = box.height / 2 / (perspective ? HALF_FIELD : 1);
  const radius = 0.55 * lengthOf(sides);
  // With or without perspective, an eye inside the box sees it cut open.
  const near = Math.max(NEAREST, -offset[2] - radius);
  // From between two opposite walls both lie behind the data, and the one that the camera faces is taken.
  const towards = byAxis((i) => (perspective && Math.abs(camera.eye[i]) > sides[i] / 2 ? camera.eye[i] : basis[2][i]));
  return {
    box,
    perspective,
    basis,
    scale,
    offset,
    focal,
    pixelsPerUnit: (focal * scale) / (perspective ? lengthOf(minus(camera.eye, camera.center)) : 1),
    near,
    far: Math.max(near + NEAREST, radius - offset[2]),
    half,
    walls: byAxis((i) => (towards[i] < 0 ? half[i] : -half[i])),
  };
}

export const toEye = ({ basis, scale, offset }: View, place: Vector): Vector =>
  byAxis((i) => scale * dot(basis[i], place) + offset[i]);

/** The pixel of a place. What lies behind the eye has none, and gives NaN. */
export function project(view: View, place: Vector): Spot {
  const [right, up, back] = toEye(view, place);
  const { x, y } = centreOf(view.box);
  const zoom = !view.perspective ? view.focal : back < 0 ? view.focal / -back : NaN;
  return { x: x + zoom * right, y: y - zoom * up, depth: -back };
}

/** The x, y and depth of each of many places, as `project` gives them. */
export function projectAll(view: View, positions: ArrayLike<number>): Float64Array {
  const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = view.basis.map((row) => scaled(row, view.scale));
  const { offset, focal, perspective } = view;
  const centre = centreOf(view.box);
  const spots = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i += 3) {
    const x = positions[i];
    const y = positions[i + 1];
    const z = positions[i + 2];
    const depth = -(cx * x + cy * y + cz * z + offset[2]);
    const zoom = !perspective ? focal : depth > 0 ? focal / depth : NaN;
    spots[i] = centre.x + zoom * (ax * x + ay * y + az * z + offset[0]);
    spots[i + 1] = centre.y - zoom * (bx * x + by * y + bz * z + offset[1]);
    spots[i + 2] = depth;
  }
  return spots;
}

/** The places that a pixel shows: `origin + depth * direction`. */
export function rayAt(view: View, pixel: PixelPoint): { origin: Vector; direction: Vector } {
  const { x, y } = centreOf(view.box);
  const [right, up] = [(pixel.x - x) / view.focal, (y - pixel.y) / view.focal];
  const toBox = (eye: Vector): Vector =>
    byAxis(
      (i) =>
        dot(
          byAxis((row) => view.basis[row][i]),
          eye,
        ) / view.scale,
    );
  return view.perspective
    ? { origin: toBox(scaled(view.offset, -1)), direction: toBox([right, up, -1]) }
    : { origin: toBox(plus([right, up, 0], view.offset, -1)), direction: toBox([0, 0, -1]) };
}

const SLACK = 1.0001;
export const isInBox = (half: Vector, x: number, y: number, z: number): boolean =>
  Math.abs(x) <= SLACK * half[0] && Math.abs(y) <= SLACK * half[1] && Math.abs(z) <= SLACK * half[2];

/** The path through some places, less what is behind the eye. Three or more places make a closed one. */
export function pathOf(view: View, places: Vector[]): string {
  const clearance = places.map((place) => -toEye(view, place)[2] - view.near);
  const closed = places.length > 2;
  const seen = places.flatMap((place, i) => {
    const next = closed ? (i + 1) % places.length : 1;
    const crosses = clearance[i] < 0 !== clearance[next] < 0;
    const cut = crosses ? [between(place, places[next], clearance[i] / (clearance[i] - clearance[next]))] : [];
    return clearance[i] < 0 ? cut : [place, ...cut];
  });
  const corners = seen.map((place) => project(view, place)).map(({ x, y }) => `${x.toFixed(2)},${y.toFixed(2)}`);
  return corners.length > 1 ? `M${corners.join('L')}${closed ? 'Z' : ''}` : '';
}
