// Steps and curves through the points of a line.
import { clamp } from '../../core/data/number.js';
import { type Polyline, addPoint } from './polyline.js';

/** The corners of a step, as shares of the way in x and in y. */
const STEPS: Record<string, number[][] | undefined> = {
  hv: [[1, 0]],
  vh: [[0, 1]],
  hvh: [
    [0.5, 0],
    [0.5, 1],
  ],
  vhv: [
    [0, 0.5],
    [1, 0.5],
  ],
};

/** A curve is drawn as straight bits about this long, in pixels, and as no more of them than this between two points. */
const [BIT_LENGTH, MOST_BITS] = [3, 48];

/** A centripetal Catmull–Rom curve. It closes smoothly when it ends where it starts. */
function spline({ x, y }: Polyline, smoothing: number): Polyline {
  const last = x.length - 1;
  const closed = x[0] === x[last] && y[0] === y[last];
  const distance = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b]);
  /** The control point of point `i` on the side of its neighbour `near`. Undefined at an open end. */
  const handle = (values: number[], i: number, near: number): number | undefined => {
    let far = 2 * i - near;
    if (far < 0 || far > last) {
      if (!closed) return undefined;
      far = far < 0 ? last - 1 : 1;
    }
    const [toNear, toFar] = [distance(i, near), distance(i, far)];
    const pull = toFar * (values[near] - values[i]) - toNear * (values[far] - values[i]);
    return values[i] + ((smoothing * pull) / (3 * (toFar + Math.sqrt(toFar * toNear))) || 0);
  };
  const curve = { x: [x[0]], y: [y[0]] };
  for (let i = 1; i <= last; i++) {
    const bits = clamp(Math.ceil(distance(i - 1, i) / BIT_LENGTH), 1, MOST_BITS);
    for (const [values, out] of [
      [x, curve.x],
      [y, curve.y],
    ]) {
      const [from, to] = [values[i - 1], values[i]];
      const [leaving, arriving] = [handle(values, i - 1, i), handle(values, i, i - 1)];
      // An open end has one control point, and is a parabola.
      const only = leaving === undefined ? arriving : arriving === undefined ? leaving : undefined;
      const [a, b] =
        only === undefined ? [leaving as number, arriving as number] : [(from + 2 * only) / 3, (to + 2 * only) / 3];
      for (let bit = 1; bit <= bits; bit++) {
        const [t, s] = [bit / bits, 1 - bit / bits];
        out.push(s * s * (s * from + 3 * t * a) + t * t * (3 * s * b + t * to));
      }
    }
  }
  return curve;
}

export interface LineShape {
  shape?: string;
  smoothing?: number;
}

/** A piece as `line.shape` draws it. */
export function shapePiece(piece: Polyline, { shape = '', smoothing = 1 }: LineShape): Polyline {
  const { x, y } = piece;
  if (shape === 'spline') return x.length > 2 ? spline(piece, smoothing) : piece;
  const corners = STEPS[shape];
  if (!corners) return piece;
  const steps = { x: [x[0]], y: [y[0]] };
  for (let i = 1; i < x.length; i++) {
    for (const [u, v] of corners) addPoint(steps, x[i - 1] * (1 - u) + x[i] * u, y[i - 1] * (1 - v) + y[i] * v);
    addPoint(steps, x[i], y[i]);
  }
  return steps;
}
