// The cells of `layout.grid`, which every coordinate system may place its subplots in.
import { MAX_GRID_SIZE } from '../core/data/limits.js';
import type { Grid } from '../core/schema/grid.js';

/** The spans of the grid's columns and rows, in shares of the plot area. */
export interface GridSpans {
  x: number[][];
  y: number[][];
}

/** A span that rises within 0 to 1, with `fallback` for what is missing or unusable. */
export function spanOr(span: (number | null)[] | undefined, fallback: number[] = [0, 1]): number[] {
  const result = fallback.map((end, i) => span?.[i] ?? end);
  return result[0] < result[1] ? result : fallback;
}

function divide(span: number[], count: number, gap: number): number[][] {
  const [from, to] = spanOr(span);
  const step = (to - from) / (count - gap);
  return Array.from({ length: count }, (_, i) => [from + i * step, from + (i + 1 - gap) * step]);
}

/** Fills in the grid's defaults. A grid of one cell places nothing, and has no spans. */
export function resolveGrid(grid: Grid): GridSpans | undefined {
  const [firstRow] = grid.subplots ?? [];
  const count = (list: unknown): number => (Array.isArray(list) && Math.min(list.length, MAX_GRID_SIZE)) || 1;
  grid.rows ??= count(grid.subplots ?? grid.yaxes);
  grid.columns ??= count(firstRow ?? grid.xaxes);
  if (grid.rows * grid.columns < 2) return undefined;
  const apart = !!firstRow || (grid.pattern === 'independent' && !grid.xaxes && !grid.yaxes);
  const x = divide(grid.domain.x, grid.columns, (grid.xgap ??= apart ? 0.2 : 0.1));
  const y = divide(grid.domain.y, grid.rows, (grid.ygap ??= apart ? 0.3 : 0.1));
  return { x, y: grid.roworder === 'top to bottom' ? y.reverse() : y };
}
