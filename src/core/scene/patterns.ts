// Hatching, as tiles that the painters repeat.
import { contrast, opacityOf, withOpacity } from '../data/color.js';
import { at } from '../data/each.js';
import { clamp, toNumber } from '../data/number.js';
import type { PatternSettings } from '../schema/common.js';
import type { Box, Paint, PathMark } from './marks.js';
import { symbolOf } from './symbols.js';

export const PATTERN_SHAPES = ['', '/', '\\', 'x', '-', '|', '+', '.'];

/** Lines across a tile of side 2. Diagonals come with their neighbours, which reach into its corners. */
const RISING = 'M-1,1L1,-1M-1,3L3,-1M1,3L3,1';
const FALLING = 'M1,-1L3,1M-1,-1L3,3M-1,1L1,3';
const [LEVEL, UPRIGHT] = ['M0,1H2', 'M1,0V2'];
const LINES = new Map<unknown, string>([
  ['/', RISING],
  ['\\', FALLING],
  ['x', RISING + FALLING],
  ['-', LEVEL],
  ['|', UPRIGHT],
  ['+', LEVEL + UPRIGHT],
]);

const LEGEND_SCALE = 0.8;
const LARGEST_IN_LEGEND = 8;
const TOUCHING_DOTS = Math.PI / 4;

/** The radius of a dot that covers this share of a unit tile. Past touching, it grows evenly to the corners. */
const dotRadius = (solidity: number): number =>
  solidity < TOUCHING_DOTS
    ? Math.sqrt(solidity / Math.PI)
    : 0.5 + ((Math.SQRT1_2 - 0.5) * (solidity - TOUCHING_DOTS)) / (1 - TOUCHING_DOTS);

export const hasPattern = (pattern?: PatternSettings): boolean => !!(pattern?.shape || pattern?.path);

/** The paint of one item whose colour is `color`: that colour itself when the item has no pattern. Tiles start at the corner of `area`; without one, they are a legend's smaller ones. */
export function patternPaint(pattern: PatternSettings, index: number, color: string, area?: Box): Paint {
  const inLegend = !area;
  const [shape, path] = [at(pattern.shape, index), at(pattern.path, index)];
  const lines = LINES.get(shape);
  if (!lines && shape !== '.' && !(path && typeof path === 'string')) return color;
  const overlay = pattern.fillmode === 'overlay';
  const background = at(pattern.bgcolor, index) ?? (overlay ? color : undefined);
  const front = at(pattern.fgcolor, index) ?? (overlay ? contrast(background) : color);
  const ink = withOpacity(front, opacityOf(front) * (pattern.fgopacity ?? (overlay ? 0.5 : 1)));
  const solidity = clamp(toNumber(at(pattern.solidity, index)) || 0, 0, 1);
  const given = Math.max(0, toNumber(at(pattern.size, index))) || 0;
  const scale = inLegend ? LEGEND_SCALE : 1;
  const spacing = scale * (inLegend ? Math.min(given, LARGEST_IN_LEGEND) : given);
  const size = lines?.includes('L') ? spacing * Math.SQRT2 : spacing;
  let mark: Omit<PathMark, 'kind'> = { d: path as string, fill: ink, scale };
  if (lines) {
    const share = shape === 'x' || shape === '+' ? 1 - Math.sqrt(1 - solidity) : solidity;
    mark = { d: lines.replace(/\d/g, (digit) => `${(+digit * size) / 2}`), stroke: ink, width: share * spacing };
  } else if (shape === '.')
    mark = { d: symbolOf(0).path(size * dotRadius(solidity)), x: size / 2, y: size / 2, fill: ink };
  return size
    ? { kind: 'pattern', x: area?.x, y: area?.y, size, background, marks: [{ kind: 'path', ...mark }] }
    : (background ?? color);
}
