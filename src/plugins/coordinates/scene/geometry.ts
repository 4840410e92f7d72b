// Building blocks for the shapes of traces.
import { clamp, type Mark, type Numbers, stroked } from '../../../entries/plugin.js';
import { colorBytes, isTranslucent } from './colors.js';
import type { Space } from './frame.js';
import type { Faces, Lines } from './shapes.js';
import { vertexAt } from './vectors.js';
import { isInBox, pathOf, type View } from './view.js';
import { LINE_SCALE } from './walls.js';

/** A place further from the box than this is brought in, so that single precision can hold it. */
const FARTHEST = 1e4;

/**
 * The box coordinates of points. They are worked out in double precision from the middle of the range, so large values
 * that lie close together keep their places. A point that lacks any coordinate has NaN for x.
 */
export function placesOf(positions: Numbers[], { axes }: Space): Float32Array {
  const count = positions[0].length;
  const places = new Float32Array(3 * count);
  axes.forEach(({ affine, toPixel }, axis) => {
    const values = positions[axis];
    for (let i = 0; i < count; i++) {
      const place = affine ? affine.offset + affine.slope * (values[i] - affine.origin) : toPixel(values[i]);
      places[3 * i + axis] = clamp(place, -FARTHEST, FARTHEST);
      if (!Number.isFinite(place)) places[3 * i] = NaN;
    }
  });
  return places;
}

export const isPlaced = (places: Float32Array, index: number): boolean => !isNaN(places[3 * index]);

/** At each vertex, the mean direction of the faces around it. */
export function normalsOf(p: Float32Array, indices: Uint32Array): Float32Array {
  const normals = new Float32Array(p.length);
  for (let i = 0; i < indices.length; i += 3) {
    const a = 3 * indices[i];
    const b = 3 * indices[i + 1];
    const c = 3 * indices[i + 2];
    for (let axis = 0; axis < 3; axis++) {
      const u = axis === 2 ? 0 : axis + 1;
      const v = axis ? axis - 1 : 2;
      const part = (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
      normals[a + axis] += part;
      normals[b + axis] += part;
      normals[c + axis] += part;
    }
  }
  for (let i = 0; i < normals.length; i += 3) {
    const length = Math.sqrt(normals[i] ** 2 + normals[i + 1] ** 2 + normals[i + 2] ** 2) || 1;
    for (let axis = 0; axis < 3; axis++) normals[i + axis] /= length;
  }
  return normals;
}

/** The indices of faces that share no vertices. */
export const inOrder = (count: number): Uint32Array => new Uint32Array(count).map((_, i) => i);

/** For each index, its `size` items of `source`, written to `target`. */
export function gathered<T extends Float32Array | Uint8ClampedArray>(
  source: Numbers,
  indices: Numbers,
  size: number,
  target: T,
): T {
  for (let i = 0; i < indices.length; i++)
    for (let k = 0; k < size; k++) target[size * i + k] = source[size * indices[i] + k];
  return target;
}

export interface Contours {
  /** Each two places are a segment. */
  places: number[];
  /** The mesh's `levels` at each place. */
  levels: number[];
}

/** Where a number that each vertex has takes these values, which rise. */
export function contoursOf(
  { positions, indices, levels }: Faces,
  numberAt: (vertex: number) => number,
  values: number[],
): Contours {
  const contours: Contours = { places: [], levels: [] };
  const cut = (from: number, to: number, value: number): void => {
    if (numberAt(from) < value === numberAt(to) < value) return;
    const share = (value - numberAt(from)) / (numberAt(to) - numberAt(from));
    for (let axis = 0; axis < 3; axis++)
      contours.places.push(positions[3 * from + axis] * (1 - share) + positions[3 * to + axis] * share);
    if (levels) contours.levels.push(levels[from] * (1 - share) + levels[to] * share);
  };
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    const low = Math.min(numberAt(a), numberAt(b), numberAt(c));
    const high = Math.max(numberAt(a), numberAt(b), numberAt(c));
    for (let k = 0; values[k] <= high; k++) {
      if (values[k] <= low) continue;
      cut(a, b, values[k]);
      cut(b, c, values[k]);
      cut(c, a, values[k]);
    }
  }
  return contours;
}

/** A mesh of more faces has no contours under the pointer, which are worked out on each move. */
const MOST_HOVERED_FACES = 200_000;

/** The contour of one value, as marks to show over the picture. */
export function contourMarks(
  view: View,
  mesh: Faces,
  numberAt: (vertex: number) => number,
  value: number,
  { color, width }: { color: string; width: number },
): Mark[] {
  if (mesh.indices.length > 3 * MOST_HOVERED_FACES) return [];
  const { places } = contoursOf(mesh, numberAt, [value]);
  let d = '';
  for (let i = 0; i < places.length / 3; i += 2) {
    const ends = [vertexAt(places, i), vertexAt(places, i + 1)];
    if (ends.every((end) => isInBox(view.half, ...end))) d += pathOf(view, ends);
  }
  return [{ kind: 'group', clip: view.box, marks: stroked(d, color, LINE_SCALE * width) }];
}

/** Segments of one colour. `width` is as the figure gives it. */
export function plainLines(places: number[], color: string, width: number, opacity: number): Lines {
  const colors = colorBytes(color, places.length / 3, opacity);
  const positions = Float32Array.from(places);
  return { kind: 'lines', positions, colors, width: LINE_SCALE * width, translucent: isTranslucent(colors) };
}
