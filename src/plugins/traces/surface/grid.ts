// The grid of a surface.
import {
  columnOf,
  isList,
  type Numbers,
  numbersOf,
  type ScaledSeries,
  type TraceContext,
  type Values,
} from '../../../entries/plugin.js';
import type { SceneCalc } from '../../coordinates/scene/frame.js';
import { MAX_VERTICES } from '../../coordinates/scene/limits.js';
import { fillGaps } from '../heatmap/gaps.js';
import type { SurfaceTrace } from './attributes.js';

/** Its vertices run row by row. */
export interface Sheet extends SceneCalc {
  rows: number;
  columns: number;
  /** What the colour scale reads: `surfacecolor`, or else the positions along z. */
  values: Numbers;
}

export const isMatrix = (values: Values | undefined): values is Values[] => isList(values?.[0]);
export const rowsOf = (matrix: Values): Values[] => Array.from(matrix, (row) => (isList(row) ? row : []));

export function sheetOf({ trace, units }: ScaledSeries<SurfaceTrace>, { report, data }: TraceContext): Sheet {
  const heights = rowsOf(trace.z as Values);
  const columns = heights.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = Math.min(heights.length, Math.floor(MAX_VERTICES / columns));
  if (rows < heights.length)
    report('z', `A surface has at most ${MAX_VERTICES} vertices, so only ${rows} rows are drawn.`, 'error');
  else if (rows < 2 || columns < 2) report('z', 'A surface needs two rows and two columns at least.');

  function flatten(
    name: string,
    matrix: Values[],
    read: (row: Values) => Numbers,
    problemWith?: (row: Values) => string | undefined,
  ) {
    const flat = new Float64Array(rows * columns).fill(NaN);
    matrix
      .slice(0, rows)
      .forEach((row, i) => flat.set(read(row.length > columns ? Array.from(row).slice(0, columns) : row), i * columns));
    const short = matrix.slice(0, rows).findIndex(({ length }) => length < columns);
    if (short >= 0)
      report(
        `${name}[${short}]`,
        `This row has ${matrix[short].length} values and the grid has ${columns} columns, so the rest are gaps.`,
      );
    else if (matrix.length < rows)
      report(name, `This has ${matrix.length} rows and z has ${rows}, so the rest are gaps.`);
    const faulty = problemWith && columnOf(flat, data).gaps ? matrix.findIndex(problemWith) : -1;
    if (faulty >= 0) report(`${name}[${faulty}]`, problemWith?.(matrix[faulty]) as string);
    return flat;
  }

  function coordinate(letter: 'x' | 'y'): Float64Array {
    const [given, { positions, problemWith }, count] = [trace[letter], units[letter], letter === 'x' ? columns : rows];
    if (isMatrix(given)) return flatten(letter, rowsOf(given), positions, problemWith);
    const line = given?.length ? positions(given) : Array.from({ length: count }, (_, i) => i);
    const problem =
      line.length < count
        ? `This has ${line.length} values and z needs ${count}, so the rest are gaps.`
        : given && problemWith?.(given);
    if (problem) report(letter, problem);
    const flat = new Float64Array(rows * columns);
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++)
        flat[row * columns + column] = line[letter === 'x' ? column : row];
    return flat;
  }

  let z = flatten('z', heights, units.z.positions, units.z.problemWith);
  const { gaps, min, max } = columnOf(z, data);
  if (trace.connectgaps && gaps && min <= max) {
    const known = Array.from({ length: rows }, (_, row) => z.subarray(row * columns, (row + 1) * columns));
    const filled = fillGaps(known, columns, max - min);
    z = new Float64Array(z.length);
    filled.forEach((row, i) => z.set(row, i * columns));
  }
  const { surfacecolor } = trace;
  const values = isMatrix(surfacecolor)
    ? flatten('surfacecolor', rowsOf(surfacecolor), (row) => numbersOf(row, data))
    : z;
  return { rows, columns, values, positions: [coordinate('x'), coordinate('y'), z] };
}
