// The numbers of a heatmap or a contour plot, and where their rows and columns lie.
import {
  alignToPeriods,
  boolean,
  byLetter,
  choice,
  data,
  derived,
  type Extent,
  extentOf,
  isBounded,
  isList,
  isTypedArray,
  type Letter,
  MAX_CELLS,
  MAX_DERIVED_CELLS,
  type Numbers,
  type Pair,
  positionsOnAxis,
  readNumbers,
  type Resolved,
  tabulate,
  toNumber,
  type TraceContext,
  type Units,
  type Values,
  xyAttributes,
  type XyTrace,
} from '../../../entries/plugin.js';
import { fillGaps } from './gaps.js';

export const gridAttributes = {
  ...xyAttributes,
  z: data(),
  transpose: boolean(false),
  xtype: choice('array|scaled'),
  ytype: choice('array|scaled'),
  connectgaps: boolean(derived),
};
export type GridTrace = Resolved<typeof gridAttributes> & XyTrace;

export interface Lines {
  centres: Numbers;
  /** One more than there are centres. */
  edges: Numbers;
  /** The lowest position that must show on a log axis, where the first edge may have no place. */
  lowest?: number;
  /** What hover says of each, where that is not its centre: a position, or the first and last of a bin. */
  named?(index: number): number[];
}

export interface Grid extends Pair<Lines> {
  /** A row may be short. */
  rows: Numbers[];
  /** The rows before their gaps were filled in, if there were any. */
  gappy?: Numbers[];
  extent: [number, number];
  /** Whether every cell was given a finite number. */
  isWhole: boolean;
  /** Where a cell is in `z`, `text` and the like. */
  sourceOf(row: number, column: number): number | [number, number];
}

export function checkCells(columns: number, rows: number, most = MAX_CELLS): void {
  if (columns * rows > most) throw new Error(`A grid of ${columns} × ${rows} has more than ${most} cells.`);
}

/** The lowest and highest number, and how many there are. */
export function summaryOf(row: Numbers): [number, number, number] {
  let min = Infinity;
  let max = -Infinity;
  let count = 0;
  for (let i = 0; i < row.length; i++) {
    const value = row[i];
    if (!isBounded(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    count++;
  }
  return [min, max, count];
}

/** Completes a grid. `connect` fills in its gaps. */
export function gridOf(rows: Numbers[], lines: Pair<Lines>, connect: boolean, sourceOf: Grid['sourceOf']): Grid {
  const [min, max, count] = rows
    .map(summaryOf)
    .reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1]), a[2] + b[2]], summaryOf([]));
  const width = lines.x.centres.length;
  const grid: Grid = { ...lines, rows, extent: [min, max], isWhole: count === width * rows.length, sourceOf };
  if (!connect || !count || grid.isWhole) return grid;
  checkCells(width, rows.length, MAX_DERIVED_CELLS);
  return { ...grid, rows: fillGaps(rows, width, max - min), gappy: rows };
}

/** Edges halfway between centres, and as far again beyond the first and the last. */
function linesThrough(centres: Numbers, log: boolean, step = 1): Lines {
  const last = centres.length - 1;
  const between = (a: number, b: number, share: number): number =>
    log ? a ** (1 - share) * b ** share : a + (b - a) * share;
  const edges = tabulate(last + 2, (i) => {
    if (!last) return centres[0] + (i - 0.5) * step;
    return i === 0
      ? between(centres[0], centres[1], -0.5)
      : between(centres[Math.min(i, last) - 1], centres[Math.min(i, last)], i > last ? 1.5 : 0.5);
  });
  return { centres, edges };
}

/** `asEdges` lets an array with one value too many give the edges. */
function linesOf(
  trace: GridTrace,
  letter: Letter,
  given: Numbers | undefined,
  count: number,
  units: Units,
  asEdges: boolean,
): Lines {
  const step = trace[`d${letter}`] || 1;
  if (!given || given.length < 2) {
    const start = trace[`${letter}0`];
    const first = given?.[0] ?? (start === 0 ? 0 : units.position(start) || toNumber(start) || 0);
    return linesThrough(
      tabulate(count, (i) => first + i * step),
      false,
      step,
    );
  }
  if (asEdges && given.length > count)
    return {
      centres: tabulate(count, (i) => (given[i] + given[i + 1]) / 2),
      edges: tabulate(count + 1, (i) => given[i]),
    };
  const last = given.length - 1;
  return linesThrough(
    tabulate(count, (i) => (i <= last ? given[i] : given[last] + (i - last) * (given[last] - given[last - 1]))),
    units.type === 'log',
  );
}

/** The distinct positions in order, or every category from the first to the last. */
function distinct(positions: Numbers, units: Units): Float64Array {
  const sorted = Float64Array.from(new Set(Array.from(positions).filter(Number.isFinite))).sort();
  return units.categories.length && sorted.length
    ? tabulate(sorted[sorted.length - 1] - sorted[0] + 1, (i) => sorted[0] + i)
    : sorted;
}

const indexOf = (positions: Numbers): Map<number, number> =>
  new Map(Array.from(positions, (position, i) => [position, i]));

/** `z` is a list of rows, or one value for each `x` and `y`. A contour plot has no edges, and no gaps to its lines. */
export function readGrid(
  trace: GridTrace,
  units: Record<string, Units>,
  context: TraceContext,
  isContour: boolean,
): Grid {
  const z = trace.z as Values;
  const own = byLetter((letter) => {
    const values = trace[`${letter}type`] === 'array' && trace[letter];
    return values && values.length ? positionsOnAxis(units[letter], values, letter, context) : undefined;
  });
  const given = byLetter((letter) => {
    const positions = own[letter];
    return positions && trace[`${letter}period`] && units[letter].type === 'date'
      ? alignToPeriods(positions, trace, letter, units[letter], context)
      : positions;
  });
  const connect = isContour || trace.connectgaps;

  if (!isGrid(z)) {
    const [xs, ys, values] = [given.x ?? [], given.y ?? [], readNumbers(z, 'z', context)];
    const centres = { x: distinct(xs, units.x), y: distinct(ys, units.y) };
    const [columns, rowsAt, width] = [indexOf(centres.x), indexOf(centres.y), centres.x.length];
    checkCells(width, centres.y.length, Math.max(MAX_DERIVED_CELLS, 2 * z.length));
    const sources = new Int32Array(width * centres.y.length).fill(-1);
    for (let i = 0; i < values.length; i++)
      sources[(rowsAt.get(ys[i]) ?? NaN) * width + (columns.get(xs[i]) ?? NaN)] = i;
    const unplaced = sources.reduce((rest, source) => rest - +(source >= 0), z.length);
    if (unplaced) context.report('z', `${unplaced} of the values have no x and y of their own, and are not drawn.`);
    const rows = Array.from(centres.y, (_, row) => tabulate(width, (column) => values[sources[row * width + column]]));
    return gridOf(
      rows,
      byLetter((letter) => linesThrough(centres[letter], units[letter].type === 'log')),
      connect,
      (row, column) => sources[row * width + column],
    );
  }

  const readRow = (row: unknown, i: number): Numbers => (isList(row) ? readNumbers(row, `z[${i}]`, context) : []);
  let rows = Array.from(z, (row, i) => (isTypedArray(row) ? (row as Numbers) : readRow(row, i)));
  const size = { x: rows.reduce((most, row) => Math.max(most, row.length), 0), y: rows.length };
  checkCells(size.x, size.y);
  if (rows.some((row) => row.length < size.x))
    context.report('z', 'Its rows differ in length. The missing cells are gaps.');
  if (trace.transpose) [size.x, size.y] = [size.y, size.x];
  // Categories may stand on their axis in another order than in the trace, and range breaks hide some dates.
  const moved = byLetter((letter) => {
    const positions = given[letter];
    if (!positions) return undefined;
    const isLabelled = units[letter].categories.length > 0;
    // One number more than the cells gives their edges, and a single one gives the first.
    const isMisfit = isLabelled
      ? positions.length !== size[letter]
      : positions.length > size[letter] + 1 || (positions.length > 1 && positions.length < size[letter]);
    const isTurned = positions.length === size[letter === 'x' ? 'y' : 'x'];
    if (isMisfit)
      context.report(
        letter,
        `This has ${positions.length} values, but z has cells for ${size[letter]}.${isTurned ? ' If z is listed by column, set transpose: true.' : ''}`,
      );
    const direction = Math.sign(positions[1] - positions[0]);
    const inPlace = (position: number, i: number): boolean =>
      isLabelled
        ? position === positions[0] + i
        : !isNaN(position) && (!i || direction * (position - positions[i - 1]) >= 0);
    if (Array.from(positions).every(inPlace)) return undefined;
    const [centres, sources] = [distinct(positions, units[letter]), indexOf(positions)];
    if (sources.size < Array.from(positions).filter(Number.isFinite).length)
      context.report(letter, 'A label that comes twice shows only its last cells.');
    [given[letter], size[letter]] = [centres, centres.length];
    return centres.map((position) => sources.get(position) ?? -1);
  });
  const sourceOf = (row: number, column: number): [number, number] => {
    const [j, i] = [moved.y?.[row] ?? row, moved.x?.[column] ?? column];
    return trace.transpose ? [i, j] : [j, i];
  };
  if (trace.transpose || moved.x || moved.y) {
    const source = rows;
    checkCells(size.x, size.y);
    rows = Array.from({ length: size.y }, (_, row) =>
      tabulate(size.x, (column) => {
        const [j, i] = sourceOf(row, column);
        return source[j]?.[i];
      }),
    );
  }
  const lines = byLetter((letter) => {
    const lines = linesOf(
      trace,
      letter,
      given[letter],
      size[letter],
      units[letter],
      !isContour && !units[letter].categories.length,
    );
    const dates = trace[`${letter}period`] ? own[letter] : undefined;
    return dates ? { ...lines, named: (i: number) => [dates[moved[letter]?.[i] ?? i]] } : lines;
  });
  const grid = gridOf(rows, lines, connect, sourceOf);
  // All that can be wrong in a typed row is an infinite value, which leaves a gap.
  if (!grid.isWhole) Array.from(z, readRow);
  return grid;
}

const grids = new WeakMap<Values, boolean>();

/** Whether `z` is a list of rows. It is remembered, so that a new style reads no data. */
export function isGrid(z: Values): boolean {
  if (!grids.has(z) || z.length < 2) grids.set(z, Array.isArray(z) && z.some(isList));
  return grids.get(z) as boolean;
}

/** A range that ends exactly at the grid's outer `edges` or `centres`. */
export function gridExtents(grid: Pair<Lines>, units: Record<string, Units>, part: 'edges' | 'centres'): Pair<Extent> {
  return byLetter((letter) => {
    const { [part]: positions, lowest = NaN } = grid[letter];
    const log = units[letter].type === 'log';
    const [min, max] = summaryOf(log ? Array.from(positions).filter((position) => position > 0) : positions);
    return extentOf([min, max, lowest], { log });
  });
}
