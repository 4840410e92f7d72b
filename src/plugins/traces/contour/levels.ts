// Which levels a contour plot has, and their colours.
import {
  anything,
  boolean,
  choice,
  color,
  colorAlong,
  type ColorBands,
  type ColorScale,
  dash,
  derived,
  font,
  formatColor,
  integer,
  isList,
  MAX_LEVELS,
  number,
  type Resolved,
  roundStep,
  string,
  style,
  toNumber,
} from '../../../entries/plugin.js';
import { cellAttributes, type CellTrace } from '../heatmap/cells.js';

const own = style({
  autocontour: boolean(derived),
  ncontours: integer(15, 1),
  fillcolor: color(derived),
  contours: {
    type: choice('levels|constraint'),
    start: number(),
    end: number(),
    size: number(undefined, 0),
    coloring: choice('fill|heatmap|lines|none'),
    showlines: boolean(true),
    showlabels: boolean(false),
    labelfont: font,
    labelformat: string(''),
    operation: choice('=|<|<=|>|>=|[]|()|[)|(]|][|)(|](|)['),
    value: anything(0),
  },
  line: { color: color(derived), width: number(derived as number, 0), dash: dash(), smoothing: number(1, 0, 1.3) },
});
export const levelAttributes = { ...cellAttributes, ...own };
export type ContourTrace = CellTrace & Resolved<typeof own>;

export interface Levels {
  start: number;
  end: number;
  size: number;
  values: number[];
  /** Whether the figure asks for more than there may be, and gets automatic ones. */
  refused?: boolean;
}

export function levelsOf({ autocontour, ncontours, contours }: ContourTrace, min: number, max: number): Levels {
  if (contours.type === 'constraint') {
    const given = (isList(contours.value) ? Array.from(contours.value) : [contours.value]).map(
      (value) => toNumber(value) || 0,
    );
    const values = /[[\]()]/.test(contours.operation)
      ? [given[0], given[1] ?? given[0] + 1].sort((a, b) => a - b)
      : [given[0] ?? 0];
    return { start: values[0], end: values[values.length - 1], size: values[1] - values[0] || 1, values };
  }
  let [start, end] = autocontour
    ? [min, max]
    : [contours.start as number, contours.end as number].sort((a, b) => a - b);
  const size = (!autocontour && contours.size) || (end > start ? roundStep(end / ncontours - start / ncontours) : 1);
  if (autocontour)
    [start, end] = [(Math.floor(min / size + 1e-9) + 1) * size, (Math.ceil(max / size - 1e-9) - 1) * size];
  if (start > end) start = end = (start + end) / 2;
  const count = Math.floor((end / 2 - start / 2) / (size / 2) + 1e-6) + 1;
  if (count > MAX_LEVELS && (!autocontour || ncontours > 15))
    return { ...levelsOf({ autocontour: true, ncontours: 15, contours } as ContourTrace, min, max), refused: true };
  const values = Array.from(
    { length: count <= MAX_LEVELS ? count : 0 },
    (_, i) => +(start + i * size).toPrecision(15) * +(Math.abs(start + i * size) > size * 1e-9),
  );
  return { start, end, size, values };
}

/** The scale runs over the levels, not over the data: from the first line to the last, or the first band to the last. */
export function levelColors(
  { contours }: ContourTrace,
  { start, size, values }: Levels,
  scale: ColorScale,
): { range: [number, number]; color(value: number): string } {
  const rim = contours.coloring === 'lines' ? 0 : size / 2;
  const range: [number, number] =
    contours.coloring === 'heatmap' ? [scale.min, scale.max] : [start - rim, start + (values.length - 1) * size + rim];
  const colorAt = colorAlong(scale.stops);
  return { range, color: (value) => formatColor(colorAt((value - range[0]) / (range[1] - range[0]) || 0)) };
}

export function bandsOf(trace: ContourTrace, scale: ColorScale): ColorBands {
  const levels = levelsOf(trace, scale.min, scale.max);
  const { range, color } = levelColors(trace, levels, scale);
  const { values, size } = levels;
  const { contours, line } = trace;
  // Levels that the figure gives set the bar's ends, unless it also gives the limits.
  const reaches = trace.autocontour || scale.settings.zauto === false || range[0] === range[1];
  const ends: [number, number] = reaches ? [Math.min(range[0], scale.min), Math.max(range[1], scale.max)] : range;
  const bounds = [ends[0], ...values, ends[1]];
  const fills = bounds.slice(1).map((to, i) => ({ from: bounds[i], to, color: color(range[0] + i * size) }));
  return {
    range: ends,
    levels,
    fills: contours.coloring === 'fill' ? fills : contours.coloring === 'lines' ? [] : undefined,
    lines: contours.showlines
      ? values.map((value) => ({ ...line, value, color: contours.coloring === 'lines' ? color(value) : line.color }))
      : [],
  };
}
