// What lies under the pointer in a scene. It asks no painter, so it is the same with WebGL and without.
import type { PixelPoint } from '../../../entries/plugin.js';
import { type Faces, LIFT, type Markers, type Shape } from './shapes.js';
import { plus } from './vectors.js';
import { isInBox, projectAll, rayAt, type View } from './view.js';

export interface Picked {
  /** The index of the trace, and of its point. */
  trace: number;
  point: number;
  depth: number;
  /** From the pointer to the edge of what it has found, in pixels. */
  distance: number;
}

/** Over a face, a marker is found only this many pixels from its edge. */
const REACH_OVER_FACES = 3;

/** The nearest face on the ray through a pixel, and its vertex that is nearest to the ray. */
function faceAt(view: View, { positions: p, indices }: Faces, pixel: PixelPoint) {
  const { origin, direction } = rayAt(view, pixel);
  const [[ox, oy, oz], [dx, dy, dz]] = [origin, direction];
  let found: { depth: number; face: number; vertex: number } | undefined;
  // This runs over every face on each move of the pointer, so it makes no arrays.
  for (let i = 0; i < indices.length; i += 3) {
    const a = 3 * indices[i];
    const b = 3 * indices[i + 1];
    const c = 3 * indices[i + 2];
    const bx = p[b] - p[a];
    const by = p[b + 1] - p[a + 1];
    const bz = p[b + 2] - p[a + 2];
    const cx = p[c] - p[a];
    const cy = p[c + 1] - p[a + 1];
    const cz = p[c + 2] - p[a + 2];
    const sx = ox - p[a];
    const sy = oy - p[a + 1];
    const sz = oz - p[a + 2];
    const hx = dy * cz - dz * cy;
    const hy = dz * cx - dx * cz;
    const hz = dx * cy - dy * cx;
    const volume = bx * hx + by * hy + bz * hz;
    const ofB = (sx * hx + sy * hy + sz * hz) / volume;
    if (!(ofB >= 0 && ofB <= 1)) continue;
    const qx = sy * bz - sz * by;
    const qy = sz * bx - sx * bz;
    const qz = sx * by - sy * bx;
    const ofC = (dx * qx + dy * qy + dz * qz) / volume;
    const depth = (cx * qx + cy * qy + cz * qz) / volume;
    if (!(ofC >= 0 && ofB + ofC <= 1 && depth >= view.near && depth < (found?.depth ?? Infinity))) continue;
    if (!isInBox(view.half, ...plus(origin, direction, depth))) continue;
    const shares = [1 - ofB - ofC, ofB, ofC];
    found = { depth, face: i / 3, vertex: indices[i + shares.indexOf(Math.max(...shares))] };
  }
  return found;
}

/** Of the markers under the pointer the one in front wins, and otherwise the nearest. */
const isBetter = (distance: number, depth: number, best: Picked | undefined): boolean =>
  !best || distance < best.distance || (distance === best.distance && depth < best.depth);

function markerAt(view: View, shape: Markers, trace: number, { x, y }: PixelPoint, reach: number, deepest: number) {
  const spots = projectAll(view, shape.positions);
  let best: Picked | undefined;
  for (let i = 0; i < shape.sizes.length; i++) {
    const depth = spots[3 * i + 2];
    const distance = Math.max(0, Math.sqrt((spots[3 * i] - x) ** 2 + (spots[3 * i + 1] - y) ** 2) - shape.sizes[i] / 2);
    if (shape.sizes[i] > 0 && distance <= reach && depth <= deepest && isBetter(distance, depth, best))
      best = { trace, point: shape.pointAt?.(i, i) ?? i, depth, distance };
  }
  return best;
}

/** Opaque faces hide what is behind them, also those of a trace that is not `hoverable`. */
export function pick(
  view: View,
  traces: { index: number; hoverable: boolean; shapes(): Shape[] }[],
  pixel: PixelPoint,
  reach: number,
): Picked | undefined {
  const all = traces.flatMap(({ index, hoverable, shapes }) =>
    shapes().flatMap((shape) =>
      shape.wall === undefined ? { index, shape, answers: hoverable && shape.pointAt } : [],
    ),
  );
  let [deepest, face, marker]: [number, Picked?, Picked?] = [Infinity];
  for (const { index, shape, answers } of all) {
    const hit = shape.kind === 'faces' && (answers || !shape.translucent) && faceAt(view, shape, pixel);
    if (!hit) continue;
    if (!shape.translucent) deepest = Math.min(deepest, hit.depth + 4 * LIFT * view.scale);
    if (answers && isBetter(0, hit.depth, face))
      face = { trace: index, point: answers(hit.vertex, hit.face), depth: hit.depth, distance: 0 };
  }
  if (face && face.depth > deepest) face = undefined;
  for (const { index, shape, answers } of all) {
    if (shape.kind !== 'markers' || !answers) continue;
    const hit = markerAt(view, shape, index, pixel, face ? Math.min(reach, REACH_OVER_FACES) : reach, deepest);
    if (hit && isBetter(hit.distance, hit.depth, marker)) marker = hit;
  }
  return marker ?? face;
}
