// Paints a plan without WebGL. It does the arithmetic of shaders.ts.
import { clamp, modulo } from '../../../entries/plugin.js';
import { DepthBuffer } from './depth-buffer.js';
import {
  type Bytes,
  dashEnds,
  type Faces,
  type Item,
  LIFT,
  type Lighting,
  type Lines,
  lineWidthIn,
  type Markers,
  OPEN,
  type Plan,
  type Shape,
  SYMBOL_REACH,
  VIEWER,
} from './shapes.js';
import { byAxis, cross, dot, minus, plus, scaled, unit, type Vector, vertexAt, withItem } from './vectors.js';
import { isInBox, toEye } from './view.js';

/** A vertex, as numbers that are all interpolated. These say where each part of it starts. */
type Corner = number[];
const [PLACE, EYE, COLOR, EXTRA, CORNER_SIZE] = [0, 3, 6, 10, 13];

interface Canvas {
  plan: Plan;
  buffer: DepthBuffer;
  put(pixel: number, z: number, color: Float64Array): void;
}

/** In the picture's pixels. `z` is what the depth buffer holds, and `w` what perspective divides by. */
interface Screened {
  x: number;
  y: number;
  z: number;
  w: number;
}

function cornerOf({ view }: Plan, shape: Shape, vertex: number, extra: number[]): Corner {
  const given = vertexAt(shape.positions, vertex);
  const place = shape.wall === undefined ? given : withItem(given, shape.wall, view.walls[shape.wall]);
  const [eye, at, { colors }] = [toEye(view, place), 4 * vertex, shape];
  const color =
    shape.kind === 'faces' && shape.levels
      ? [shape.levels[vertex], 0, 0, 0]
      : [colors[at], colors[at + 1], colors[at + 2], colors[at + 3]];
  return place.concat(eye, color, extra);
}

function screened({ view, columns, rows, depthMap }: Plan, corner: Corner, lift: number): Screened {
  const depth = -corner[EYE + 2];
  const lifted = depth - lift * view.scale;
  const w = view.perspective ? depth : 1;
  return {
    x: columns * (0.5 + (view.focal * corner[EYE]) / w / view.box.width),
    y: rows * (0.5 - (view.focal * corner[EYE + 1]) / w / view.box.height),
    z: Math.max(-1, (depthMap[0] * lifted + depthMap[1]) / (view.perspective ? Math.max(lifted, 1e-6) : 1)),
    w,
  };
}

/** The part of a triangle or a segment that is beyond the nearest depth. */
function inFront({ view }: Plan, corners: Corner[]): Corner[] {
  const clearance = (corner: Corner): number => -corner[EYE + 2] - view.near;
  if (corners.every((corner) => clearance(corner) >= 0)) return corners;
  return corners.flatMap((from, i) => {
    const to = corners[corners.length > 2 ? (i + 1) % 3 : 1];
    const share = clearance(from) / (clearance(from) - clearance(to));
    const cut =
      clearance(from) < 0 !== clearance(to) < 0 ? [from.map((value, k) => value + share * (to[k] - value))] : [];
    return clearance(from) < 0 ? cut : [from, ...cut];
  });
}

/** Calls `visit` for each pixel whose centre is in the triangle. Of two that share an edge, one has the pixels on it. */
function fillTriangle(
  { plan, buffer }: Canvas,
  corners: Corner[],
  [a, b, c]: Screened[],
  visit: (pixel: number, z: number, at: Float64Array) => void,
  at: Float64Array,
): void {
  const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  if (!area) return;
  const [first, second, third] = corners;
  const top = Math.max(0, Math.ceil(Math.min(a.y, b.y, c.y) - 0.5));
  const bottom = Math.min(plan.rows, Math.max(a.y, b.y, c.y) - 0.5);
  const crossing = (p: Screened, q: Screened, y: number): number =>
    p.y > q.y ? crossing(q, p, y) : y >= p.y && y < q.y ? p.x + ((y - p.y) / (q.y - p.y)) * (q.x - p.x) : NaN;
  for (let row = top; row < bottom; row++) {
    const y = row + 0.5;
    const ends = [crossing(a, b, y), crossing(b, c, y), crossing(c, a, y)].filter((x) => x === x);
    const right = Math.min(plan.columns, Math.max(...ends) - 0.5);
    for (let column = Math.max(0, Math.ceil(Math.min(...ends) - 0.5)); column < right; column++) {
      const x = column + 0.5;
      const ofB = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
      const ofC = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / area;
      const ofA = 1 - ofB - ofC;
      const z = ofA * a.z + ofB * b.z + ofC * c.z;
      const pixel = row * plan.columns + column;
      if (!buffer.shows(pixel, z)) continue;
      const total = ofA / a.w + ofB / b.w + ofC / c.w;
      const towardsB = ofB / b.w / total;
      const towardsC = ofC / c.w / total;
      for (let i = 0; i < CORNER_SIZE; i++)
        at[i] = first[i] + towardsB * (second[i] - first[i]) + towardsC * (third[i] - first[i]);
      if (isInBox(plan.view.half, at[PLACE], at[PLACE + 1], at[PLACE + 2])) visit(pixel, z, at);
    }
  }
}

/** A vector in eye coordinates as a unit vector in the space that is lit. A normal is stretched, and a direction shrunk. */
function inLight({ view: { basis }, stretch }: Plan, [x, y, z]: Vector, isNormal = false): Vector {
  const along = (i: number): number => basis[0][i] * x + basis[1][i] * y + basis[2][i] * z;
  return unit(byAxis((i) => (isNormal ? along(i) * stretch[i] : along(i) / stretch[i])));
}

/** `n`, `l` and `v` are unit vectors: the normal, and those towards the light and the viewer. */
function shade(color: Float64Array, n: Vector, l: Vector, v: Vector, look: Lighting): void {
  const h = unit(plus(l, v));
  const c = Math.max(dot(n, h), 1e-3);
  const [c2, r2] = [c * c, Math.max(look.roughness ** 2, 1e-4)];
  let shine = Math.exp((c2 - 1) / (c2 * r2)) / (Math.PI * r2 * c2 * c2);
  if (look.isMatt) {
    const seen = clamp(dot(n, v), 1e-3, 0.999999);
    const unmasked = clamp((2 * c * Math.min(seen, dot(n, l))) / dot(v, h), 0, 1);
    shine *= (unmasked * (1 - seen) ** look.fresnel) / (Math.PI * seen);
  }
  const lit = Math.min(look.ambient + look.diffuse * Math.max(dot(n, l), 0), 1);
  for (let i = 0; i < 3; i++) color[i] = Math.min(color[i] * lit + 255 * look.specular * shine, 255);
}

const partOf = (corner: ArrayLike<number>, start: number): Vector => [
  corner[start],
  corner[start + 1],
  corner[start + 2],
];

function paintFaces(canvas: Canvas, shape: Faces): void {
  const { plan } = canvas;
  const { indices, normals, levels, colors, lighting } = shape;
  const [light, viewer] = [lighting && plan.lightOf(lighting), inLight(plan, VIEWER)];
  const [color, scratch] = [new Float64Array(4), new Float64Array(CORNER_SIZE)];
  let flat: Vector;
  /** −1 while a face is seen from behind. */
  let side: number;
  const visit = (pixel: number, z: number, at: Float64Array): void => {
    const entry = levels ? 4 * Math.round(clamp(at[COLOR], 0, 1) * (colors.length / 4 - 1)) : 0;
    for (let i = 0; i < 4; i++) color[i] = levels ? colors[entry + i] : at[COLOR + i];
    if (light && lighting) {
      const normal = partOf(at, EXTRA);
      const facing = inLight(plan, scaled(dot(normal, normal) > 1e-12 ? normal : flat, side), true);
      shade(color, facing, inLight(plan, minus(light, partOf(at, EYE))), viewer, lighting);
    }
    canvas.put(pixel, z, color);
  };
  for (let first = 0; first < indices.length; first += 3) {
    const whole = byAxis((i) => {
      const vertex = indices[first + i];
      const normal: Vector = normals ? vertexAt(normals, vertex) : [0, 0, 0];
      return cornerOf(
        plan,
        shape,
        vertex,
        plan.view.basis.map((row) => dot(row, normal)),
      );
    });
    const [a, b, c] = whole.map((corner) => partOf(corner, EYE));
    flat = cross(minus(b, a), minus(c, a));
    side = (plan.view.perspective ? -dot(flat, a) : flat[2]) < 0 ? -1 : 1;
    const corners = inFront(plan, whole);
    for (let i = 2; i < corners.length; i++) {
      const triangle = [corners[0], corners[i - 1], corners[i]];
      fillTriangle(
        canvas,
        triangle,
        triangle.map((corner) => screened(plan, corner, 0)),
        visit,
        scratch,
      );
    }
  }
}

function paintLines(canvas: Canvas, shape: Lines): void {
  const { plan } = canvas;
  const [radius, dashes, cap] = [lineWidthIn(plan, shape) / 2, dashEnds(shape), +!shape.translucent];
  const [color, scratch] = [new Float64Array(4), new Float64Array(CORNER_SIZE)];
  for (let first = 0; first < shape.positions.length / 3; first += 2) {
    const ends = inFront(
      plan,
      [first, first + 1].map((vertex) => cornerOf(plan, shape, vertex, [shape.dashes?.distances[vertex] ?? 0, 0, 0])),
    );
    if (ends.length < 2) continue;
    const [a, b] = ends.map((end) => screened(plan, end, LIFT));
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
    const visit = (pixel: number, z: number, at: Float64Array): void => {
      const x = (pixel % plan.columns) + 0.5 - a.x;
      const y = Math.floor(pixel / plan.columns) + 0.5 - a.y;
      const along = x * dx + y * dy;
      const nearest = clamp(along, 0, length);
      if (along !== nearest && Math.hypot(x - nearest * dx, y - nearest * dy) > radius) return;
      const phase = modulo(at[EXTRA] * plan.view.pixelsPerUnit, dashes[3]);
      if (phase > dashes[2] || (phase > dashes[0] && phase < dashes[1])) return;
      for (let i = 0; i < 4; i++) color[i] = at[COLOR + i];
      canvas.put(pixel, z, color);
    };
    const quad = [0, 1, 2, 3].map((corner) => {
      const [end, forward, side] = [corner < 2 ? a : b, corner < 2 ? -cap : cap, corner % 2 ? 1 : -1];
      return { ...end, x: end.x + radius * (forward * dx - side * dy), y: end.y + radius * (forward * dy + side * dx) };
    });
    fillTriangle(canvas, [ends[0], ends[0], ends[1]], quad.slice(0, 3), visit, scratch);
    fillTriangle(canvas, [ends[0], ends[1], ends[1]], quad.slice(1), visit, scratch);
  }
}

/** How far outside a symbol of radius `r` a point is, given by its distances from the centre along x and y. */
function outsideSymbol(form: number, r: number, x: number, y: number): number {
  if (form === 0) return Math.sqrt(x * x + y * y) - r;
  if (form === 1) return Math.max(x, y) - 1.1 * r;
  if (form === 2) return (x + y - 1.75 * r) * Math.SQRT1_2;
  if (form === 3) return Math.max(Math.max(x, y) - 1.1 * r, Math.min(x, y) - 0.2 * r);
  return outsideSymbol(3, r, (x + y) * Math.SQRT1_2, Math.abs(x - y) * Math.SQRT1_2);
}

function paintMarkers({ plan, buffer, put }: Canvas, shape: Markers): void {
  const { columns, rows, ratio } = plan;
  const color = new Float64Array(4);
  shape.sizes.forEach((size, index) => {
    const corner = cornerOf(plan, shape, index, []);
    if (!(size > 0 && -corner[EYE + 2] >= plan.view.near)) return;
    const { x, y, z } = screened(plan, corner, LIFT);
    const [r, symbol] = [(size * ratio) / 2, shape.symbols[index]];
    const reach = r * SYMBOL_REACH[symbol % OPEN];
    for (let row = Math.max(0, Math.floor(y - reach)); row < Math.min(rows, y + reach); row++) {
      for (let column = Math.max(0, Math.floor(x - reach)); column < Math.min(columns, x + reach); column++) {
        const pixel = row * columns + column;
        if (!buffer.shows(pixel, z)) continue;
        let outside = outsideSymbol(symbol % OPEN, r, Math.abs(column + 0.5 - x), Math.abs(row + 0.5 - y));
        if (symbol >= OPEN) outside = Math.max(outside, -outside - Math.max(0.2 * r, ratio));
        if (outside > 0) continue;
        const colors = outside > -shape.outlineWidth * ratio ? shape.outlineColors : shape.colors;
        for (let i = 0; i < 4; i++) color[i] = colors[4 * index + i];
        put(pixel, z, color);
      }
    }
  });
}

/** RGBA pixels, row by row from the top. */
export function paintInSoftware(plan: Plan): Bytes {
  const buffer = new DepthBuffer(plan);
  const paint = ({ shape }: Item, put: Canvas['put']): void => {
    const canvas = { plan, buffer, put };
    if (shape.kind === 'faces') paintFaces(canvas, shape);
    else if (shape.kind === 'lines') paintLines(canvas, shape);
    else paintMarkers(canvas, shape);
  };
  for (const item of plan.opaque) paint(item, (pixel, z, color) => buffer.addOpaque(pixel, z, color));
  for (const item of plan.translucent) {
    paint(item, (pixel, z, color) => {
      color[3] *= item.opacity;
      buffer.addTranslucent(pixel, z, color);
    });
  }
  return buffer.finish();
}
