// What a scatter trace asks of automatic ranges.
import { extentOf, joinExtents, type Room } from '../../axes/extent.js';
import type { Extent } from '../../axes/types.js';
import { eachBlock, tabulate } from '../../data/column.js';
import type { TraceContext } from '../../pipeline/trace-type.js';
import { ALIGN_SHARE } from '../../scene/text.js';
import { errorExtent } from '../shared/error-bars.js';
import { markerDiameters, markerPads } from '../shared/markers.js';
import { pointTextMarks } from '../shared/point-text.js';
import { draws } from '../shared/points.js';
import { byLetter, columnExtent, type Letter, type Pair } from '../shared/positions.js';
import { fillOf, type Scatter } from './attributes.js';
import { describe } from './hover.js';

type Calculated = Scatter<undefined>;

function roomOf(series: Calculated, letter: Letter, { data }: TraceContext): Room {
  const { trace, calc } = series;
  const fill = fillOf(series);
  const { x, y } = calc.line;
  const isOpen = [x, y].some(({ values }) => values[0] !== values[values.length - 1]);
  const fromZero = calc.fillsTo === undefined || !!trace.stackgroup;
  const toZero = isOpen && (fill === `tozero${letter}` || (fill === `tonext${letter}` && fromZero));
  const pad = draws(trace, 'markers') ? markerPads(trace.marker, data) : 0;
  if (letter === 'y') return { pad, toZero, spare: toZero || !fill.endsWith('x') };
  // Lines and areas run from edge to edge.
  const tight = !toZero && !trace.error_y.visible && (fill.endsWith('y') || !(pad || draws(trace, 'text')));
  return tight ? {} : { pad, toZero, spare: true };
}

/** More labels than this are not measured. */
const MOST_MEASURED = 2000;
/** How far letters reach above and below their baseline, in units of the font's size. */
const [INK_ABOVE, INK_BELOW] = [0.75, 0.2];

/** Just the room that keeps labels from being cut, so that it counts only where the usual room is too little. */
function textExtents(series: Calculated, context: TraceContext): Pair<Extent> | undefined {
  const { trace, calc, units } = series;
  if (!draws(trace, 'text') || !trace.cliponaxis || calc.count > MOST_MEASURED) return undefined;
  const positions = byLetter((letter) => tabulate(calc.count, (i) => calc.points[letter].values[i]));
  const diameters = draws(trace, 'markers') ? markerDiameters(trace.marker, context.data) : 0;
  const marks = pointTextMarks(series, positions, diameters, (index) => describe(series, index), context);
  const reaches = marks.map(({ text, font, align = 'middle', dx = 0, dy = 0 }) => {
    const { width, height, lines } = context.measure(text, font);
    const left = ALIGN_SHARE[align] * width - dx;
    const lastBaseline = dy + (height * (lines - 1)) / lines;
    return { x: [left, width - left], y: [lastBaseline + INK_BELOW * font.size, INK_ABOVE * font.size - dy] };
  });
  return byLetter((letter) => {
    const [padBefore, padAfter] = [0, 1].map((side) => reaches.map((reach) => Math.max(0, reach[letter][side])));
    return extentOf(
      marks.map((mark) => mark[letter] as number),
      { padBefore, padAfter, log: units[letter].type === 'log' },
    );
  });
}

export function extents(series: Calculated, context: TraceContext): Pair<Extent> {
  const { calc, units } = series;
  const ofText = textExtents(series, context);
  return byLetter((letter) => {
    const { group } = calc;
    // Traces that stand side by side are framed as bars are.
    const room = group && letter !== group.along ? { spare: true, toZero: true } : roomOf(series, letter, context);
    if (group?.along === letter) return joinExtents(extentOf([group.from, group.to]), ofText?.[letter]);
    return joinExtents(
      columnExtent(calc.points[letter], units[letter], room),
      calc.line === calc.points ? undefined : columnExtent(calc.line[letter], units[letter], { ...room, pad: 0 }),
      errorExtent(calc.errors[letter], units[letter], !!room.toZero, context.data),
      ofText?.[letter],
    );
  });
}

/** The y extent of the points whose x lies in a span. */
export function extentWithin(series: Calculated, [start, end]: readonly number[], context: TraceContext): Extent {
  const { points, errors } = series.calc;
  const log = series.units.y.type === 'log';
  let [min, max] = [Infinity, -Infinity];
  const include = (value: number): void => {
    if (Number.isFinite(value) && (!log || value > 0)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  };
  eachBlock(points.x, points.y, ({ from, to, left, right, low, high, gaps }) => {
    if (right < start || left > end) return;
    if (left >= start && right <= end && !gaps && !errors.y && (!log || low > 0)) return [low, high].forEach(include);
    for (let i = from; i < to; i++) {
      if (points.x.values[i] >= start && points.x.values[i] <= end)
        for (const values of [points.y.values, ...(errors.y ?? [])]) include(values[i]);
    }
  });
  const room = roomOf(series, 'y', context);
  const pad = typeof room.pad === 'object' ? (room.pad as Float64Array).reduce((a, b) => Math.max(a, b), 0) : room.pad;
  return extentOf([min, max], { ...room, pad, log });
}
