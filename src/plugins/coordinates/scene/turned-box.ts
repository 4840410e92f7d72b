// The room that a label takes at any angle.
import { type PixelPoint, RADIANS } from '../../../entries/plugin.js';

interface TurnedSize {
  width: number;
  height: number;
  /** In degrees. */
  angle: number;
}

/** `x` and `y` are its middle. */
export type TurnedBox = TurnedSize & PixelPoint;

/** Unit vectors along its width and its height. */
function sidesOf({ angle }: TurnedSize): PixelPoint[] {
  const [cos, sin] = [Math.cos(angle * RADIANS), Math.sin(angle * RADIANS)];
  return [
    { x: cos, y: sin },
    { x: -sin, y: cos },
  ];
}

const lengthAlong = (a: PixelPoint, way: PixelPoint): number => Math.abs(a.x * way.x + a.y * way.y);

/** How far it reaches from its middle along a unit vector. */
export function reachOf(size: TurnedSize, way: PixelPoint): number {
  const [along, across] = sidesOf(size);
  return (size.width * lengthAlong(along, way) + size.height * lengthAlong(across, way)) / 2;
}

/** Two opposite corners of the upright box around it. */
export function cornersOf(box: TurnedBox): PixelPoint[] {
  const [x, y] = [reachOf(box, { x: 1, y: 0 }), reachOf(box, { x: 0, y: 1 })];
  return [-1, 1].map((sign) => ({ x: box.x + sign * x, y: box.y + sign * y }));
}

/** Two boxes are apart exactly when they are so along one of their sides. */
export const overlap = (a: TurnedBox, b: TurnedBox): boolean =>
  [...sidesOf(a), ...sidesOf(b)].every(
    (way) => lengthAlong({ x: b.x - a.x, y: b.y - a.y }, way) < reachOf(a, way) + reachOf(b, way),
  );
