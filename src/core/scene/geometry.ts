import { listOf } from '../data/each.js';
import type { Box, PathMark } from './marks.js';

/** To a hundredth of a pixel, which keeps paths short. */
export const round = (value: number): number => (Math.abs(value) > 1e300 ? value : Math.round(value * 100) / 100);

export function boxBetween(x0: number, y0: number, x1: number, y1: number): Box {
  return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
}

export function grow({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function boxPath({ x, y, width, height }: Box, radius = 0): string {
  const r = round(Math.min(radius, width / 2, height / 2));
  const [w, h] = [round(width - 2 * r), round(height - 2 * r)];
  const corner = (dx: number, dy: number): string => (r > 0 ? `a${r},${r} 0 0 1 ${dx * r},${dy * r}` : '');
  return `M${round(x + r)},${round(y)}h${w}${corner(1, 1)}v${h}${corner(-1, 1)}h${-w}${corner(-1, -1)}${r > 0 ? `v${-h}` : ''}${corner(1, -1)}Z`;
}

export function boxMark(box: Box, look: Partial<PathMark>, radius?: number): PathMark {
  return { kind: 'path', d: boxPath(box, radius), ...look };
}

const HUNDREDTHS = /* @__PURE__ */ listOf(100, (i) => `${i / 100}`.slice(1));

/** `round(value)` as text. The engine writes whole numbers several times as fast as others. */
function written(value: number): string {
  const hundredths = Math.round(value * 100);
  return hundredths >= 0 && hundredths < 1e9
    ? ((hundredths / 100) | 0) + HUNDREDTHS[hundredths % 100]
    : `${round(value)}`;
}

/** A path through the points, broken at each NaN. */
export function polylinePath(x: ArrayLike<number>, y: ArrayLike<number>, closed = false): string {
  let d = '';
  let open = false;
  for (let i = 0; i <= x.length; i++) {
    const present = Number.isFinite(x[i] + y[i]);
    if (present) d += `${open ? 'L' : 'M'}${written(x[i])},${written(y[i])}`;
    else if (open && closed) d += 'Z';
    open = present;
  }
  return d;
}

/** By the even-odd rule. */
export function insidePolygon(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = xs.length - 1; i < xs.length; j = i++) {
    if (ys[i] > y !== ys[j] > y && x < xs[i] + ((xs[j] - xs[i]) * (y - ys[i])) / (ys[j] - ys[i])) inside = !inside;
  }
  return inside;
}

/** How far along a box its anchor lies, from the left or from the top. */
export function anchorShare(anchor: string): number {
  return /^(left|top|start)$/.test(anchor) ? 0 : /^(right|bottom|end)$/.test(anchor) ? 1 : 0.5;
}

/** As `anchorShare`, where `auto` picks the nearest side. `position` is a share of the area, from the left or the top. */
export function autoAnchorShare(anchor: string, position: number): number {
  if (anchor !== 'auto') return anchorShare(anchor);
  return position <= 1 / 3 + 1e-9 ? 0 : position >= 2 / 3 - 1e-9 ? 1 : 0.5;
}

/** Dash and gap lengths in units of the line's width. */
const DASHES = new Map([
  ['dot', [1, 1]],
  ['dash', [3, 3]],
  ['longdash', [5, 5]],
  ['dashdot', [3, 1, 1, 1]],
  ['longdashdot', [5, 2, 1, 2]],
]);
const THINNEST_DASH_UNIT = 3;

export function dashLengths(dash: unknown, width = 1): number[] {
  if (typeof dash !== 'string') return [];
  const named = DASHES.get(dash)?.map((length) => length * Math.max(width, THINNEST_DASH_UNIT));
  return named ?? (dash.match(/\d*\.?\d+/g) ?? []).map(Number);
}

/** The matrix that mirrors a box within itself. */
export function mirroring(
  { x, y, width, height }: Box,
  [across, down]: boolean[] = [],
): [number, number, number, number, number, number] {
  return [across ? -1 : 1, 0, 0, down ? -1 : 1, across ? 2 * x + width : 0, down ? 2 * y + height : 0];
}

export const sameBox = (a: Box, b: Box): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

export const centreOf = ({ x, y, width, height }: Box): { x: number; y: number } => ({
  x: x + width / 2,
  y: y + height / 2,
});
