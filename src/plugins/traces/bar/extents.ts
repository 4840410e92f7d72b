// What bars ask of automatic ranges.
import {
  at,
  columnExtent,
  columnOf,
  errorExtent,
  type Extent,
  extentOf,
  fontAt,
  INK_ABOVE,
  isList,
  joinExtents,
  LINE_HEIGHT,
  lineCount,
  type Numbers,
  type Room,
  tabulate,
  TEXT_PAD,
  type TraceContext,
} from '../../../entries/plugin.js';
import type { CalculatedBars, PlacedBars } from './model.js';
import { barText, turnedSize } from './text.js';

/** More labels than this are not measured. */
const MOST_MEASURED = 2000;

/** The room above upright bars for the tallest of their labels, when all of those stand level and outside. As in Plotly, numbers count for no line. */
function headroom({ trace, calc }: CalculatedBars): number {
  const { text, texttemplate, textangle, outsidetextfont } = trace;
  const texts = texttemplate || text;
  if (
    calc.along !== 'x' ||
    trace.textposition !== 'outside' ||
    !texts ||
    (textangle && textangle !== 'auto') ||
    isList(outsidetextfont.size)
  )
    return 0;
  const lines = Array.from(isList(texts) ? texts : [texts]).reduce(
    (most: number, item) => (typeof item === 'string' ? Math.max(most, lineCount(item)) : most),
    0,
  );
  return lines * LINE_HEIGHT * outsidetextfont.size + TEXT_PAD;
}

/** Just the room that keeps other outside labels from being cut. */
function labelExtent(series: CalculatedBars, context: TraceContext): Extent | undefined {
  const { trace, calc, units } = series;
  const count = calc.sizes.length;
  if (!trace.cliponaxis || count > MOST_MEASURED || headroom(series) > TEXT_PAD) return undefined;
  const reaches = tabulate(count, (i) => {
    const outside = at(trace.textposition, i) === 'outside' && calc.stack?.outermost[i] !== 0 && !isNaN(calc.tops[i]);
    const text = outside && barText(series, i, context);
    if (!text) return 0;
    const font = fontAt(trace.outsidetextfont, i, context.layout.font);
    const [size, angle, upright] = [context.measure(text, font), +trace.textangle || 0, calc.along === 'x'];
    // A line's box is higher than its letters.
    const blank = upright && !angle ? size.ascent - INK_ABOVE * font.size : 0;
    return TEXT_PAD + turnedSize(size, angle)[+upright] - blank;
  });
  const [padBefore, padAfter] = [true, false].map((falls) =>
    reaches.map((reach, i) => (calc.sizes[i] < 0 === falls ? reach : 0)),
  );
  return extentOf(
    reaches.map((reach, i) => (reach ? calc.tops[i] : NaN)),
    { padBefore, padAfter, log: units[calc.across].type === 'log' },
  );
}

function lengthRoom(series: CalculatedBars, { data }: TraceContext): Room {
  const { feet, tops, norm, bases, stack } = series.calc;
  const { min, max } = columnOf(tops, data);
  const toZero = !bases || Array.prototype.includes.call(feet, 0);
  // Shares that fill the axis from nothing to the whole need no room beyond.
  return {
    toZero,
    spare: !norm || !stack || stack.bySign || min < -norm * 1e-9 || max > norm * (1 + 1e-9),
    pad: headroom(series),
  };
}

/** On a log axis a bar that starts at or below zero has no lower side, so a place well inside it must show instead. */
function insideOpenBars({ starts, ends, positions, lowest }: PlacedBars): number[] {
  const open = Array.from(starts, (_, i) => i).filter((i) => starts[i] <= 0 && ends[i] > 0);
  return open.map((i) => Math.min(lowest ?? Infinity, (positions[i] > 0 ? positions[i] : ends[i]) / 2));
}

export function extents(series: CalculatedBars, context: TraceContext): Record<string, Extent> {
  const { trace, calc, units } = series;
  const { data } = context;
  const { along, across, step } = calc;
  const of = (values: Numbers, letter: string, room: Room = {}): Extent =>
    columnExtent(columnOf(values, data), units[letter], room);
  const { min, max } = columnOf(calc.positions, data);
  const placed = (trace.width ?? trace.offset) !== undefined;
  const room = lengthRoom(series, context);
  return {
    [along]: {
      spacing: calc.discrete ? { size: step, first: min } : { size: 0, first: 0 },
      ...joinExtents(
        of([min - step / 2, max + step / 2], along),
        ...(placed || min - step / 2 <= 0 ? [calc.starts, calc.ends] : []).map((sides) => of(sides, along)),
        units[along].type === 'log' ? extentOf(insideOpenBars(calc), { log: true }) : undefined,
        errorExtent(calc.errors[along], units[along], false, data),
      ),
    },
    [across]: joinExtents(
      of(calc.tops, across, room),
      of(calc.feet, across, room),
      errorExtent(calc.errors[across], units[across], !!room.toZero, data),
      labelExtent(series, context),
    ),
  };
}

/** The y extent of the bars that reach into a span of x. */
export function extentWithin(series: CalculatedBars, [start, end]: readonly number[], context: TraceContext): Extent {
  const { along, starts, ends, feet, tops, errors } = series.calc;
  const [x0, x1, ...ys] = along === 'x' ? [starts, ends, feet, tops, ...(errors.y ?? [])] : [feet, tops, starts, ends];
  const shown = (i: number): boolean => Math.max(x0[i], x1[i]) >= start && Math.min(x0[i], x1[i]) <= end;
  const room = along === 'x' ? lengthRoom(series, context) : {};
  const within = (values: Numbers): Numbers => tabulate(values.length, (i) => (shown(i) ? values[i] : NaN));
  return joinExtents(...ys.map((values) => columnExtent(columnOf(within(values), context.data), series.units.y, room)));
}
