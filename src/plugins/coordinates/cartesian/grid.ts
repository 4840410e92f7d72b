// Where `layout.grid` puts x and y axes.
import type { Grid, ResolvedPlot } from '../../../entries/plugin.js';
import type { AxisSettings } from './attributes.js';
import { counterOf, type ResolvedAxis } from './model.js';

export type GridPlot = Pick<ResolvedPlot, 'layout' | 'grid'>;
export type GridPlace = Partial<Pick<AxisSettings, 'domain' | 'anchor' | 'side' | 'position'>>;

/** The column of an x axis, or the row of a y axis. */
function cellOf(grid: Grid, { id, letter, subplots }: ResolvedAxis): number {
  const number = (+id.slice(1) || 1) - 1;
  const listed = grid[`${letter}axes`];
  if (grid.subplots) {
    for (const [row, cells] of grid.subplots.entries()) {
      const column = Array.isArray(cells)
        ? cells.findIndex((cell) => subplots.some((subplot) => subplot.id === cell))
        : -1;
      if (column >= 0) return letter === 'x' ? column : row;
    }
    return -1;
  }
  if (grid.pattern === 'coupled' || grid.xaxes || grid.yaxes) return listed ? listed.indexOf(id) : number;
  if (number >= grid.rows * grid.columns || !subplots.some(({ x, y }) => x.id.slice(1) === y.id.slice(1))) return -1;
  return letter === 'x' ? number % grid.columns : Math.floor(number / grid.columns);
}

export function placeInGrid({ layout: { grid }, grid: spans }: GridPlot, axis: ResolvedAxis): GridPlace | undefined {
  const spanOf = (each: ResolvedAxis): number[] | undefined => spans?.[each.letter][cellOf(grid, each)];
  const domain = spanOf(axis);
  if (!domain) return undefined;
  const [side, onPlot] = grid[`${axis.letter}side`].split(' ') as [GridPlace['side'], string?];
  const far = side === 'top' || side === 'right';
  if (!onPlot) return { domain, side, anchor: 'free', position: grid.domain[axis.letter === 'x' ? 'y' : 'x'][+far] };
  const counters = axis.subplots.map((subplot) => counterOf(axis, subplot)).filter(spanOf);
  counters.sort((a, b) => (spanOf(a) as number[])[0] - (spanOf(b) as number[])[0]);
  return { domain, side, anchor: counters.at(far ? -1 : 0)?.id };
}
