// A part of a ring, and how text fits in it. Angles are radians clockwise from twelve o'clock.
import { pathRound } from 'd3-path';
import { arc } from 'd3-shape';
import { choice, modulo, RADIANS, style, TEXT_PAD, type TextSize } from '../../../entries/plugin.js';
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

const sectorArc = arc();

function outlineOf({ x, y, inner, outer, from, to }: Sector): string {
  const path = pathRound(2);
  // This moves the outline to the sector's centre. Each arc is drawn in two halves, so that the path has the same
  // commands at any size of angle, and a transition can blend it.
  const pen: Pick<CanvasRenderingContext2D, 'moveTo' | 'lineTo' | 'arc' | 'closePath'> = {
    moveTo: (dx, dy) => path.moveTo(x + dx, y + dy),
    lineTo: (dx, dy) => path.lineTo(x + dx, y + dy),
    arc(dx, dy, radius, start, end, isBackwards) {
      const middle = (start + end) / 2;
      path.arc(x + dx, y + dy, radius, start, middle, isBackwards);
      path.arc(x + dx, y + dy, radius, middle, end, isBackwards);
    },
    closePath: () => path.closePath(),
  };
  sectorArc.context(pen as CanvasRenderingContext2D)({
    innerRadius: inner,
    outerRadius: outer,
    startAngle: from,
    endAngle: to,
  });
  return path.toString();
}

export function sectorPiece(sector: Sector): Pick<Piece, 'd' | 'tip' | 'holds'> {
  const { inner, outer, from, to } = sector;
  const middle = (from + to) / 2;
  return {
    d: outlineOf(sector),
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

/**
 * Text that runs along the radius at `angle`, or across it, as far out as it can go. Its box has its two outer corners
 * on the rim, and grows until its inner corners meet the sector's sides or its inner side meets the hole.
 */
function turned(sector: Sector, size: TextSize, angle: number, across: boolean): Fit {
  const { inner, outer, from, to } = sector;
  const [depth, breadth] = across ? [size.height, size.width] : [size.width, size.height];
  const rim = Math.max(inner, outer - TEXT_PAD);
  const opening = Math.min(angle - from, to - angle, Math.PI / 2);
  const betweenSides = rim / Math.hypot(depth + breadth / 2 / Math.tan(opening), breadth / 2);
  // This is the root of (inner + scale · depth)² + (scale · breadth / 2)² = rim².
  const squared = depth ** 2 + (breadth / 2) ** 2;
  const aroundHole = (Math.sqrt((inner * depth) ** 2 + squared * (rim ** 2 - inner ** 2)) - inner * depth) / squared;
  const fit = Math.min(betweenSides, aroundHole) || 0;
  // Text that has room to spare keeps its size, in the middle of the room that it could fill.
  const radius = Math.sqrt(rim ** 2 - ((fit * breadth) / 2) ** 2) - (fit * depth) / 2;
  const upright = modulo(angle / RADIANS + (across ? 90 : 0) + 1e-9, 180) - 90;
  return { fit, at: { ...along(sector, radius, angle), angle: upright } };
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
