// What hover, events, the keyboard and the data table say of a row.
import {
  type Attributes,
  contains,
  type DrawContext,
  type Hit,
  type HoverQuery,
  type PixelPoint,
  type PointRecord,
  textAt,
  toNumber,
} from '../../../entries/plugin.js';
import { fieldNames, rowColor, rowFields } from '../dimensions/columns.js';
import { axesOf, brushedRows, numberLabel, type ParallelAxis } from './axes.js';
import type { Parcoords } from './model.js';

/** A line is hovered from this many pixels away. */
const REACH = 4;
/** A label lists this many dimensions at most: those around the pointer. */
const MOST_LISTED = 16;

const namesOf = ({ trace, calc }: Parcoords): string[] =>
  fieldNames(calc.columns.map(({ index }) => trace.dimensions[index].label));

export function fieldsByRow(series: Parcoords): (row: number) => Attributes {
  const names = namesOf(series);
  return (row) => rowFields(names, (place) => series.calc.columns[place].numbers[row]);
}

function recordOf(
  series: Parcoords,
  axes: ParallelAxis[],
  row: number,
  spot: PixelPoint,
  { locale }: DrawContext,
): PointRecord {
  const names = namesOf(series);
  const labels = axes.map((axis) => {
    const { tickvals = [], ticktext } = axis.settings;
    const tick = Array.from(tickvals, toNumber).indexOf(axis.numbers[row]);
    return (tick >= 0 && textAt(ticktext, tick)) || numberLabel(axis, axis.numbers[row], locale);
  });
  const nearest = axes.findLastIndex(({ x }) => x <= spot.x);
  const first = Math.max(0, Math.min(nearest - MOST_LISTED / 2, axes.length - MOST_LISTED));
  const lines = names.map((name, place) => `${name}: ${labels[place]}`).slice(first, first + MOST_LISTED);
  const note = textAt(series.trace.hovertext || series.trace.text, row);
  return {
    index: row,
    box: { ...spot, width: 0, height: 0 },
    color: rowColor(series, row),
    fields: fieldsByRow(series)(row),
    labels: rowFields(names, (place) => labels[place]) as PointRecord['labels'],
    body: (shows) => [...(shows('text') && note ? [note] : []), ...(shows('y') ? lines : [])].join('<br>'),
  };
}

/** The nearest of the lines that the brushes keep. */
export function hover(series: Parcoords, { x, y }: HoverQuery, context: DrawContext): Hit[] {
  const axes = axesOf(series);
  const gap = Math.max(
    1,
    axes.findIndex((axis) => axis.x >= x),
  );
  if (!axes[gap] || !contains(series.frame.box, x, y)) return [];
  const [left, right] = [axes[gap - 1], axes[gap]];
  const [width, kept] = [right.x - left.x, brushedRows(axes, series.calc.rows)];
  let best = { row: -1, distance: REACH, y };
  for (let row = 0; row < series.calc.rows; row++) {
    if (kept && !kept[row]) continue;
    const from = left.toPixel(left.numbers[row]);
    const slope = (right.toPixel(right.numbers[row]) - from) / width;
    const there = from + slope * (x - left.x);
    const distance = Math.abs(there - y) / Math.sqrt(1 + slope * slope);
    if (distance <= best.distance) best = { row, distance, y: there };
  }
  return best.row < 0
    ? []
    : [{ ...recordOf(series, axes, best.row, { x, y: best.y }, context), distance: best.distance }];
}

export function point(series: Parcoords, row: number, context: DrawContext): PointRecord {
  const axes = axesOf(series);
  const [{ x, toPixel, numbers, ends }] = axes;
  const y = toPixel(numbers[row]);
  return recordOf(series, axes, row, { x, y: Number.isFinite(y) ? y : ends[0] }, context);
}
