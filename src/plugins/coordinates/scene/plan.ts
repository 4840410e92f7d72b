// Chooses the size and the passes of a scene's picture.
import { MAX_SCENE_PIXELS } from './limits.js';
import type { Faces, Item, Plan, SceneContent, Shape } from './shapes.js';
import { byAxis, cross, lengthOf, minus, vertexAt } from './vectors.js';
import { HALF_FIELD } from './view.js';

/** Up to this much work, edges are smoothed by drawing at twice the size, and translucent layers are sorted deeply. */
const LIGHT_WORK = 150_000;
/** A marker is as much work as this many faces. */
const MARKER_WORK = 5;
/** So is a translucent area as large as a side of the box, since all its pixels are shaded for every layer. */
const AREA_WORK = 20_000;
const [MOST_LAYERS, FEWEST_LAYERS] = [4, 2];
/** Every WebGL 2 device in use has textures of this side. */
const LONGEST_SIDE = 4096;
/** The depth at which `lightposition` is read as a place in the picture. */
const LIGHT_DEPTH = 0.02;

/** How many faces are measured to estimate the area of all. */
const SAMPLES = 500;

/** In sides of the box. */
function areaOf({ positions, indices }: Faces): number {
  const count = indices.length / 3;
  const taken = Math.min(count, SAMPLES);
  let sum = 0;
  for (let i = 0; i < taken; i++) {
    // Even steps could fall in with a pattern of the faces.
    const face = count > SAMPLES ? Math.floor(((i * 0.618034) % 1) * count) : i;
    const [a, b, c] = byAxis((corner) => vertexAt(positions, indices[3 * face + corner]));
    sum += Math.min(1, lengthOf(cross(minus(b, a), minus(c, a))) / 2) || 0;
  }
  return taken && (sum * count) / taken;
}

/** It does not depend on the camera, so that a picture keeps its look while it is turned. */
function workIn(shape: Shape): number {
  if (shape.kind !== 'faces') return (shape.positions.length / 3) * (shape.kind === 'lines' ? 1 : MARKER_WORK);
  return shape.indices.length / 3 + (shape.translucent ? AREA_WORK * areaOf(shape) : 0);
}

const workOf = (items: Item[]): number => items.reduce((sum, { shape }) => sum + workIn(shape), 0);

export function planOf({ view, stretch, traces }: SceneContent, pixelRatio: number): Plan {
  const items = traces
    .flatMap(({ shapes, opacity }) => shapes().map((shape) => ({ shape, opacity })))
    .filter(({ shape }) => shape.positions.length && !(shape.kind === 'markers' && shape.unseen));
  const isTranslucent = ({ shape, opacity }: Item): boolean => shape.translucent || opacity < 1;
  const translucent = items.filter(isTranslucent);
  const { box, near, far, perspective } = view;
  const [width, height] = [box.width, box.height].map((side) => Math.max(1, side));
  const ratio = Math.min(
    pixelRatio < 2 && workOf(items) <= LIGHT_WORK ? 2 * pixelRatio : pixelRatio,
    Math.sqrt(MAX_SCENE_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  return {
    view,
    stretch,
    opaque: items.filter((item) => !isTranslucent(item)),
    translucent,
    layers: workOf(translucent) <= LIGHT_WORK ? MOST_LAYERS : FEWEST_LAYERS,
    columns: Math.max(1, Math.round(width * ratio)),
    rows: Math.max(1, Math.round(height * ratio)),
    ratio,
    depthMap: perspective
      ? [(far + near) / (far - near), (-2 * far * near) / (far - near)]
      : [2 / (far - near), -(far + near) / (far - near)],
    lightOf({ position: { x, y, z } }) {
      const reach = perspective ? (HALF_FIELD * LIGHT_DEPTH) / (1 - z || 1e-6) : 1;
      return [(reach * x * width) / height, reach * y, 0];
    },
  };
}
