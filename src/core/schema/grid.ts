import { MAX_GRID_SIZE } from '../data/limits.js';
import { anything, choice, derived, fraction, integer, type Resolved, tuple } from './attribute.js';

/** `layout.grid`: rows and columns that give axes and traces their domains. */
export const gridAttributes = {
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

export type Grid = Resolved<typeof gridAttributes>;
