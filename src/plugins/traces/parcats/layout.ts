// Where categories, their bands of colour and the paths between them lie.
import { type Box, type DrawContext, round, type Series } from '../../../entries/plugin.js';
import { easedShare } from '../dimensions/curve.js';
import { latest } from '../dimensions/latest.js';
import type { Category, Column, ParcatsCalc, ParcatsTrace, Path } from './model.js';

export type Parcats = Series<ParcatsTrace, ParcatsCalc>;

/** Neighbouring paths of one colour, where they cross a category. */
export interface Band {
  box: Box;
  paths: Path[];
}

export interface Block {
  column: Column;
  category: Category;
  box: Box;
  bands: Band[];
}

export interface Ribbon {
  path: Path;
  /** Its upper edge at each column. */
  tops: number[];
  height: number;
}

export interface Diagram {
  /** The left edge of each column. */
  lefts: number[];
  /** By column, then from the top. */
  blocks: Block[][];
  ribbons: Ribbon[];
}

export const BLOCK_WIDTH = 16;
/** Beside the outer columns, for their labels. */
const SIDE = 40;
const GAP = 8;

export function layOut({ calc: { columns, paths, total }, frame: { box } }: Parcats): Diagram {
  const step = (box.width - 2 * SIDE - BLOCK_WIDTH) / (columns.length - 1 || Infinity);
  const lefts = columns.map((_, i) => box.x + SIDE + i * step);
  const most = Math.max(...columns.map(({ categories }) => categories.length));
  // The gaps shrink where they would take more than half of the height.
  const gap = Math.min(GAP, box.height / 2 / (most - 1));
  const scale = (box.height - gap * (most - 1)) / (total || Infinity);
  const blocks = columns.map((column, i) => {
    let y = box.y + ((most - column.categories.length) * gap) / 2;
    return column.categories.map((category): Block => {
      const block = { x: lefts[i], y, width: BLOCK_WIDTH, height: category.count * scale };
      y += block.height + gap;
      return { column, category, box: block, bands: [] };
    });
  });
  const ribbons = paths.map((path): Ribbon => {
    const height = path.count * scale;
    const tops = path.places.map((place, i) => {
      const { bands, box: block } = blocks[i][place];
      let band = bands.at(-1);
      const top = band ? band.box.y + band.box.height : block.y;
      if (!band || band.paths[0].color !== path.color)
        bands.push((band = { box: { ...block, y: top, height: 0 }, paths: [] }));
      band.paths.push(path);
      band.box.height += height;
      return top;
    });
    return { path, tops, height };
  });
  return { lefts, blocks, ribbons };
}

export const diagramOf = (series: Parcats, context: DrawContext): Diagram =>
  latest(series, context, 'diagram', [series.frame.key], () => layOut(series));

export function ribbonPath({ trace }: Parcats, { lefts }: Diagram, { tops, height }: Ribbon): string {
  const edge = (drop: number, sign: number): string => {
    const stops = lefts.map((left, i) => [round(left + (sign < 0 ? BLOCK_WIDTH : 0)), round(tops[i] + drop)]);
    if (sign < 0) stops.reverse();
    const steps = stops.map(([x, y], i) => {
      const [lastX, lastY] = stops[i - 1] ?? [];
      const middle = round((lastX + sign * BLOCK_WIDTH + x) / 2);
      const command = !i ? '' : trace.line.shape === 'hspline' ? `C${middle},${lastY} ${middle},${y} ` : 'L';
      return `${command}${x},${y}h${sign * BLOCK_WIDTH}`;
    });
    return steps.join('');
  };
  return `M${edge(0, 1)}L${edge(height, -1)}Z`;
}

/** The uppermost of `ribbons` at a pixel between two columns, and the middle of it there. */
export function ribbonAt(
  { trace }: Parcats,
  lefts: number[],
  ribbons: Ribbon[],
  x: number,
  y: number,
): { ribbon: Ribbon; x: number; y: number } | undefined {
  const right = lefts.findIndex((left) => left >= x);
  if (right < 1) return undefined;
  const start = lefts[right - 1] + BLOCK_WIDTH;
  let share = (x - start) / (lefts[right] - start);
  if (share < 0) return undefined;
  if (trace.line.shape === 'hspline') share = easedShare(share);
  const ribbon = ribbons.findLast(({ tops, height }) => {
    const top = tops[right - 1] + share * (tops[right] - tops[right - 1]);
    return y >= top && y <= top + height;
  });
  return (
    ribbon && {
      ribbon,
      x: (start + lefts[right]) / 2,
      y: (ribbon.tops[right - 1] + ribbon.tops[right] + ribbon.height) / 2,
    }
  );
}
