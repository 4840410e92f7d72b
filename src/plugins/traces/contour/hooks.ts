// What contour plots and contoured histograms share.
import {
  type Attributes,
  boxMark,
  type CalculatedSeries,
  type CartesianFrame,
  type ColorUse,
  type FieldRule,
  inkOn,
  type LegendItem,
  LEVEL,
  type ListedSeries,
  type Mark,
  type TraceDefaults,
  type TraceType,
  withOpacity,
} from '../../../entries/plugin.js';
import { cellHooks, GRID_RULES } from '../heatmap/cells.js';
import { type Grid, gridExtents } from '../heatmap/grid.js';
import { gridCategoryValues, gridColors } from '../heatmap/tiles.js';
import { bandsOf, type ContourTrace, levelsOf } from './levels.js';
import { contourMarks } from './marks.js';

export function levelDefaults(trace: ContourTrace, { color, layout }: TraceDefaults): void {
  const { contours, line } = trace;
  const constraint = contours.type === 'constraint';
  trace.autocontour = contours.start === undefined || contours.end === undefined || !!trace.autocontour;
  if (constraint) {
    contours.coloring = 'none';
    trace.fillcolor ??= withOpacity(line.color ?? color, 0.5);
  }
  if (constraint ? contours.operation === '=' : contours.coloring !== 'fill') contours.showlines = true;
  line.color ??= constraint
    ? withOpacity(trace.fillcolor, 1)
    : contours.coloring === 'none'
      ? inkOn(layout, '#000')
      : '#000';
  line.width ??= constraint ? 2 : 0.5;
  trace.showlegend ??= contours.coloring === 'none';
}

/** All that the hooks of levels need of a `calc`. */
type Spanned = Pick<Grid, 'extent'>;

export function automaticLevels({ trace, calc: { extent } }: CalculatedSeries<ContourTrace, Spanned>): Attributes {
  const { start, end, size } = levelsOf(trace, trace.zmin ?? extent[0], trace.zmax ?? extent[1]);
  return trace.autocontour ? { contours: { start, end, size } } : {};
}

export const levelColorUses = (series: CalculatedSeries<ContourTrace, Spanned | undefined>): ColorUse[] =>
  series.trace.contours.coloring === 'none'
    ? []
    : gridColors(series).map((use) => ({ ...use, bands: (scale) => bandsOf(series.trace, scale) }));

export function levelLegend(
  { trace, colors: { '': scale } }: ListedSeries<ContourTrace>,
  length: number,
): LegendItem[] {
  const { contours, line, fillcolor } = trace;
  const gradient = scale && ({ kind: 'gradient', direction: 'horizontal', stops: scale.stops } as const);
  const bar = (y: number, height: number): Mark =>
    boxMark({ x: -length / 2, y, width: length, height }, { fill: gradient ?? fillcolor });
  const filled = contours.type === 'constraint' ? contours.operation !== '=' : /fill|heatmap/.test(contours.coloring);
  const stroke: Mark = {
    kind: 'path',
    d: `M${-length / 2},0h${length}`,
    stroke: line.color,
    width: line.width,
    dash: line.dash,
  };
  const lines =
    contours.coloring === 'lines'
      ? [bar(-line.width / 2, line.width)]
      : contours.showlines && contours.coloring !== 'heatmap'
        ? [stroke]
        : [];
  return [{ swatch: [...(filled ? [bar(lines.length ? 0 : -2, 6)] : []), ...lines] }];
}

export const contoured = {
  ...cellHooks,
  coordinates: 'cartesian',
  level: LEVEL.contour,
  categoryValues: gridCategoryValues,
  extents: ({ calc, units }) => gridExtents(calc, units, 'centres'),
  automatic: automaticLevels,
  colors: levelColorUses,
  marks: contourMarks,
  legend: levelLegend,
} satisfies Partial<TraceType<ContourTrace, Grid, CartesianFrame>>;

export const CONTOUR_RULES: FieldRule[] = [
  ...GRID_RULES,
  [/^texttemplate/, ({ get }) => get('contours.coloring') === 'heatmap'],
  [/^fillcolor/, () => false],
  [/^contours\.(start|end|size)/, ({ get }) => !get('autocontour')],
  [/^ncontours/, ({ get }) => get('autocontour')],
  [/^label(font|format)/, ({ get }) => get('showlabels')],
];
