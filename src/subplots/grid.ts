// `layout.grid`: rows and columns that give axes and traces their domains.
import { MAX_GRID_SIZE } from '../data/limits.js';
import { defineComponent } from '../pipeline/component.js';
import { anything, choice, derived, fraction, integer, type Resolved, tuple } from '../schema/attribute.js';
import { type AxisModel, counterOf, type GridPlace, modelOf } from './cartesian/model.js';
import { gridSpans, spanOr } from './domain.js';

const attributes = {
  rows: integer(derived as number, 1, MAX_GRID_SIZE),
  columns: integer(derived as number, 1, MAX_GRID_SIZE),
  roworder: choice('top to bottom|bottom to top'),
  pattern: choice('coupled|independent'),
  subplots: tuple(anything()),
  xaxes: tuple(anything()),
  yaxes: tuple(anything()),
  xgap: fraction(derived),
  ygap: fraction(derived),
  domain: { x: tuple(fraction(0), [0, 1]), y: tuple(fraction(0), [0, 1]) },
  xside: choice('bottom plot|bottom|top plot|top'),
  yside: choice('left plot|left|right plot|right'),
};
type Grid = Resolved<typeof attributes>;

function divide(span: number[], count: number, gap: number): number[][] {
  const [from, to] = spanOr(span);
  const step = (to - from) / (count - gap);
  return Array.from({ length: count }, (_, i) => [from + i * step, from + (i + 1 - gap) * step]);
}

/** The column of an x axis, or the row of a y axis. */
function cellOf(grid: Grid, { id, letter, subplots }: AxisModel): number {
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

export const grid = defineComponent({
  name: 'grid',
  rank: -20,
  attributes: { grid: attributes },
  defaults(plot) {
    const { grid } = plot.layout;
    const [firstRow] = grid.subplots ?? [];
    const count = (list: unknown): number => (Array.isArray(list) && Math.min(list.length, MAX_GRID_SIZE)) || 1;
    grid.rows ??= count(grid.subplots ?? grid.yaxes);
    grid.columns ??= count(firstRow ?? grid.xaxes);
    if (grid.rows * grid.columns < 2) return;
    const apart = !!firstRow || (grid.pattern === 'independent' && !grid.xaxes && !grid.yaxes);
    const spans = {
      x: divide(grid.domain.x, grid.columns, (grid.xgap ??= apart ? 0.2 : 0.1)),
      y: divide(grid.domain.y, grid.rows, (grid.ygap ??= apart ? 0.3 : 0.1)),
    };
    if (grid.roworder === 'top to bottom') spans.y.reverse();
    gridSpans.set(plot, spans);
    const spanOf = (axis: AxisModel): number[] | undefined => spans[axis.letter][cellOf(grid, axis)];

    modelOf(plot).placeInGrid = (axis): GridPlace | undefined => {
      const domain = spanOf(axis);
      if (!domain) return undefined;
      const [side, onPlot] = grid[`${axis.letter}side`].split(' ') as [GridPlace['side'], string?];
      const far = side === 'top' || side === 'right';
      if (!onPlot)
        return { domain, side, anchor: 'free', position: grid.domain[axis.letter === 'x' ? 'y' : 'x'][+far] };
      const counters = axis.subplots.map((subplot) => counterOf(axis, subplot)).filter(spanOf);
      counters.sort((a, b) => (spanOf(a) as number[])[0] - (spanOf(b) as number[])[0]);
      return { domain, side, anchor: counters.at(far ? -1 : 0)?.id };
    };
  },
});
