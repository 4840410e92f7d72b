// A Smith chart in its place. An impedance z is drawn at its reflection coefficient, (z − 1) / (z + 1).
import type { Axis, PixelPoint, SubplotFrame } from '../../../entries/plugin.js';

export interface SmithFrame extends SubplotFrame {
  centre: PixelPoint;
  radius: number;
  real: Axis;
  imag: Axis;
  clip: string;
}

export function pixelOf(
  { centre, radius }: Pick<SmithFrame, 'centre' | 'radius'>,
  real: number,
  imag: number,
): PixelPoint {
  const size = (real + 1) ** 2 + imag ** 2;
  return { x: centre.x + radius * (1 - (2 * (real + 1)) / size), y: centre.y - (radius * 2 * imag) / size };
}

export const shows = ({ centre, radius }: SmithFrame, { x, y }: PixelPoint): boolean =>
  Math.hypot(x - centre.x, y - centre.y) <= radius + 1e-6;
