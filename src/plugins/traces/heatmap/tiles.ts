// What heatmaps and two-dimensional histograms share: a grid drawn as coloured tiles.
import {
  type CalculatedSeries,
  type CartesianFrame,
  choice,
  type ColorScale,
  type ColorUse,
  LEVEL,
  number,
  or,
  type Resolved,
  style,
  type TraceDefaults,
  type TraceType,
  xyAxisData,
} from '../../../entries/plugin.js';
import { cellAttributes, cellHooks, cellLabels, type CellTrace } from './cells.js';
import { type Grid, gridExtents, type GridTrace, isGrid } from './grid.js';
import { rasterOf } from './raster.js';
import { scaleSwatch } from './swatch.js';

const own = style({ zsmooth: or(choice('fast|best'), [false], 'default'), xgap: number(0, 0), ygap: number(0, 0) });
export const tileAttributes = { ...cellAttributes, ...own };
export type TileTrace = CellTrace & Resolved<typeof own>;

export const gridColors = ({ calc }: CalculatedSeries<unknown, Pick<Grid, 'extent'> | undefined>): ColorUse[] => [
  { path: '', extent: calc?.extent ?? [0, 1], showscale: true, autocolorscale: false },
];

/** Hides a trace whose `z` holds no grid. `smooth` says whether the gaps between scattered values are filled in. */
export function gridDefaults(trace: GridTrace & CellTrace, smooth: boolean, { report }: TraceDefaults): void {
  const { x, y, z } = trace;
  const scattered = !!z?.length && !isGrid(z);
  if (scattered && !(x?.length && y?.length))
    report('z', 'Expected a list of rows, or x and y with one value for each z.', 'error');
  if (!z?.length || (scattered && !(x?.length && y?.length))) trace.visible = false;
  trace.connectgaps ??= scattered && smooth;
}

export const gridAxisData: TraceType<GridTrace>['axisData'] = (trace, letter) =>
  xyAxisData(trace[`${letter as 'x'}type`] === 'scaled' ? { ...trace, [letter]: undefined } : trace, letter);

/** For an order such as `total descending`: every cell, with the position of its row or column. */
export function gridCategoryValues(
  { calc }: CalculatedSeries<unknown, Grid>,
  letter: string,
): { positions: number[]; values: number[] } {
  const positions = calc.rows.flatMap((row, j) =>
    Array.from(row, (_, i) => (letter === 'x' ? calc.x.centres[i] : calc.y.centres[j])),
  );
  return { positions, values: calc.rows.flatMap((row) => Array.from(row)) };
}

export const tiles = {
  ...cellHooks,
  coordinates: 'cartesian',
  level: LEVEL.heatmap,
  categoryValues: gridCategoryValues,
  extents: ({ calc, units }) => gridExtents(calc, units, 'edges'),
  colors: gridColors,
  marks(series, context) {
    const { trace, calc, frame, colors } = series;
    const gaps = { x: trace.xgap, y: trace.ygap };
    return [
      rasterOf(calc, colors[''] as ColorScale, frame, context.pixelRatio, trace.zsmooth, gaps),
      ...cellLabels(series, context, 0, gaps),
    ];
  },
  legend: ({ colors }) => [scaleSwatch(colors[''] as ColorScale)],
} satisfies Partial<TraceType<TileTrace, Grid, CartesianFrame>>;
