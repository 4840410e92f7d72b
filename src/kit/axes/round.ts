// Arcs, and the ticks of an axis that runs along one. Angles are degrees counterclockwise from three o'clock.
import { modulo, RADIANS } from '../../core/data/number.js';
import { polylinePath } from '../../core/scene/geometry.js';
import type { Mark, PathMark } from '../../core/scene/marks.js';
import { LINE_HEIGHT, type Measure, MID_HEIGHT } from '../../core/text/metrics.js';
import type { TickSettings } from './attributes.js';
import type { Tick } from './labels.js';

export interface PixelPoint {
  x: number;
  y: number;
}

export const spotAt = ({ x, y }: PixelPoint, radius: number, angle: number): PixelPoint => ({
  x: x + radius * Math.cos(angle * RADIANS),
  y: y - radius * Math.sin(angle * RADIANS),
});

export const pathThrough = (spots: PixelPoint[], closed?: boolean): string =>
  polylinePath(
    spots.map(({ x }) => x),
    spots.map(({ y }) => y),
    closed,
  );

/** The angles of the two corners of a polygon that an angle lies between. `corners` rise within one turn. */
export function cornersAround(corners: number[], angle: number): number[] {
  const turned = corners[0] + modulo(angle - corners[0], 360);
  const next = corners.findIndex((corner) => corner > turned);
  const pair = next < 0 ? [corners.at(-1) as number, corners[0] + 360] : corners.slice(next - 1, next + 1);
  return pair.map((corner) => corner + angle - turned);
}

/** How far a polygon's side is from the centre at an angle, as a share of its corners' distance. */
export function reachAt(corners: number[] | undefined, angle: number): number {
  if (!corners) return 1;
  const [from, to] = cornersAround(corners, angle);
  return Math.cos(((to - from) / 2) * RADIANS) / Math.cos((angle - (from + to) / 2) * RADIANS);
}

/** An arc is drawn as straight bits of at most this many degrees. */
const BIT = 1.5;

/** From one angle up to another, along a circle or along the polygon with these corners. */
export function arcPoints(
  centre: PixelPoint,
  radius: number,
  from: number,
  to: number,
  corners?: number[],
): PixelPoint[] {
  const span = Math.min(360, to - from);
  const bits = Math.ceil(span / BIT);
  const between = corners?.map((corner) => modulo(corner - from, 360)).sort((a, b) => a - b);
  return [0, ...(between ?? Array.from({ length: bits }, (_, i) => (span * i) / bits)), span]
    .filter((turn) => turn <= span)
    .map((turn) => spotAt(centre, radius * reachAt(corners, from + turn), from + turn));
}

/** The part of a ring between two radii and two rising angles. */
export function ringPath(centre: PixelPoint, radii: number[], [from, to]: number[], corners?: number[]): string {
  const [inner, outer] = radii.map((radius) => arcPoints(centre, radius, from, to, corners));
  if (to - from < 360) return pathThrough([...outer, ...inner.reverse()], true);
  return pathThrough(outer, true) + (radii[0] ? pathThrough(inner.reverse(), true) : '');
}

export const stroked = (d: string, stroke: string, width: number, dash?: string): PathMark[] =>
  d && width ? [{ kind: 'path', d, stroke, width, dash }] : [];

/** The marks and labels of ticks whose `value` is their angle. `line` is the width of the axis's line. */
export function roundTicks(
  centre: PixelPoint,
  radius: number,
  settings: TickSettings,
  ticks: Tick[],
  line: number,
  measure: Measure,
): Mark[] {
  const { tickfont: font, ticklen, tickangle } = settings;
  const sign = settings.ticks === 'inside' ? -1 : 1;
  const gap = (line || 1) / 2;
  const marks = ticks.map(({ value }) =>
    pathThrough([gap, gap + ticklen].map((out) => spotAt(centre, radius + sign * out, value))),
  );
  const outside = settings.ticks === 'outside';
  const standoff = gap + (outside ? ticklen : 0) + (outside || line ? 0.2 * font.size : 0);
  const labels = ticks.flatMap(({ value, text }): Mark | [] => {
    if (!text || !settings.showticklabels) return [];
    const [cos, sin] = [Math.cos(value * RADIANS), Math.sin(value * RADIANS)];
    const { x, y } = spotAt(centre, radius + standoff, value);
    const drop = MID_HEIGHT * Math.abs(cos) + 0.4 * Math.abs(sin) - 0.6 * sin;
    const lift = ((1 + sin) / 2) * (measure(text, font).lines - 1) * LINE_HEIGHT;
    return {
      kind: 'text',
      text,
      font,
      x,
      y: y + (drop - 0.5) * font.size,
      dy: (0.5 - lift) * font.size,
      angle: +tickangle || 0,
      align: Math.abs(cos) < 0.1 ? 'middle' : cos > 0 ? 'start' : 'end',
    };
  });
  return [...stroked(settings.ticks && marks.join(''), settings.tickcolor, settings.tickwidth), ...labels];
}
