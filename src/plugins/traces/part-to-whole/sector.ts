// A part of a ring, and how text fits in it. Angles are radians clockwise from twelve o'clock.
import { choice, modulo, RADIANS, round, style, TEXT_PAD, type TextSize } from '../../../entries/plugin.js';
import type { Label, Piece } from './pieces.js';

export const insidetextorientation = style(choice('auto|horizontal|radial|tangential'));
export const TURN = 2 * Math.PI;

export interface Sector {
  x: number;
  y: number;
  inner: number;
  outer: number;
  /** `from` is the lesser. */
  from: number;
  to: number;
}

export const along = ({ x, y }: Pick<Sector, 'x' | 'y'>, radius: number, angle: number): { x: number; y: number } => ({
  x: x + radius * Math.sin(angle),
  y: y - radius * Math.cos(angle),
});

const isWhole = ({ from, to }: Sector): boolean => to - from > TURN - 1e-9;

/** The radius of the largest circle in the sector. */
function inscribed(sector: Sector): number {
  const { inner, outer, from, to } = sector;
  if (!inner && isWhole(sector)) return outer;
  return Math.min(outer / (1 + 1 / Math.sin(Math.min(to - from, Math.PI) / 2)), (outer - inner) / 2);
}

export function sectorPiece(sector: Sector): Pick<Piece, 'd' | 'tip' | 'holds'> {
  const { inner, outer, from, to } = sector;
  const middle = (from + to) / 2;
  const point = (radius: number, angle: number): string =>
    Object.values(along(sector, radius, angle))
      .map(round)
      .join();
  // In two halves, since one arc cannot be a whole circle.
  const arc = (radius: number, start: number, end: number): string =>
    point(radius, start) +
    [middle, end]
      .map((angle) => `A${round(radius)},${round(radius)} 0 0 ${+(end > start)} ${point(radius, angle)}`)
      .join('');
  return {
    d: `M${arc(outer, from, to)}${isWhole(sector) ? (inner ? `ZM${arc(inner, to, from)}` : '') : `L${arc(inner, to, from)}`}Z`,
    tip: along(sector, outer - inscribed(sector), middle),
    holds(x, y) {
      const distance = Math.hypot(x - sector.x, y - sector.y);
      return (
        distance >= inner &&
        distance <= outer &&
        modulo(Math.atan2(x - sector.x, sector.y - y) - from, TURN) <= to - from
      );
    },
  };
}

type Fit = Pick<Label, 'fit' | 'at'>;

/** Text that runs along the radius at `angle`, or across it, as far out as it can go. */
function turned(sector: Sector, size: TextSize, angle: number, across: boolean): Fit {
  const { inner, outer, from, to } = sector;
  const [length, breadth] = across ? [size.height, size.width] : [size.width, size.height];
  const [shape, ring, radius] = [length / breadth, 1 - inner / outer, Math.max(0, outer - 2 * TEXT_PAD)];
  const wedge = shape + 0.5 / Math.tan(Math.min(angle - from, to - angle, Math.PI / 2));
  // Half of the text's breadth, as a share of the radius: limited by the wedge's sides, and by the ring's depth.
  const half = Math.min(
    1 / (Math.hypot(wedge, Math.SQRT1_2) + wedge),
    ring / (Math.sqrt(shape ** 2 + ring / 2) + shape),
  );
  return {
    fit: (2 * half * radius) / breadth,
    at: {
      ...along(sector, outer * (Math.cos(half) - shape * half), angle),
      angle: modulo(angle / RADIANS + (across ? 90 : 0) + 1e-9, 180) - 90,
    },
  };
}

export function fitInSector(sector: Sector, size: TextSize, orientation: string): Fit {
  const { from, to, inner, outer } = sector;
  const [middle, radius] = [(from + to) / 2, inscribed(sector)];
  const level = { fit: (2 * radius) / Math.hypot(size.width, size.height), at: along(sector, outer - radius, middle) };
  const mayBeLevel = (!inner && isWhole(sector)) || orientation === 'auto' || orientation === 'horizontal';
  if (mayBeLevel && level.fit >= 1) return level;
  const choices: Fit[] = [];
  // Where the sector crosses a quarter hour, turned text is level too.
  for (let quarter = Math.ceil(from / (TURN / 4)); orientation !== 'auto' && quarter * (TURN / 4) < to; quarter++) {
    const across = quarter % 2 === 0;
    if (orientation !== (across ? 'radial' : 'tangential'))
      choices.push(turned(sector, size, quarter * (TURN / 4), across));
  }
  if (mayBeLevel) choices.push(level);
  if (/auto|radial/.test(orientation)) choices.push(turned(sector, size, middle, false));
  if (/auto|tangential/.test(orientation)) choices.push(turned(sector, size, middle, true));
  return choices.reduce((best, next) =>
    next.fit > best.fit && (orientation === 'auto' || best.fit < 1) ? next : best,
  );
}
