// The labels of a scatter trace's points, and the room that they need.
import {
  ALIGN_SHARE,
  byLetter,
  contains,
  type DrawContext,
  type Extent,
  extentOf,
  grow,
  INK_ABOVE,
  INK_BELOW,
  type Mark,
  markerDiameters,
  modeHas,
  type Numbers,
  type Pair,
  pointDiameters,
  pointTextMarks,
  tabulate,
  type TraceContext,
} from '../../../entries/plugin.js';
import type { CalculatedScatter, Scatter } from './attributes.js';
import { describe } from './point.js';

/** More labels than this are not measured. */
const MOST_MEASURED = 2000;

/** Just the room that keeps labels from being cut, so that it counts only where the usual room is too little. */
export function textExtents(series: CalculatedScatter, context: TraceContext): Pair<Extent> | undefined {
  const { trace, calc, units } = series;
  if (!trace.cliponaxis || calc.count > MOST_MEASURED) return undefined;
  const positions = byLetter((letter) => tabulate(calc.count, (i) => calc.points[letter].values[i]));
  const diameters = modeHas(trace, 'markers') ? markerDiameters(trace.marker, context.data) : 0;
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

/** A label further outside the plot area than this, in pixels, is left out. */
const TEXT_OVERHANG = 1000;

export function textMarks(series: Scatter, pixels: Pair<Numbers>, context: DrawContext): Mark[] {
  const { calc, frame } = series;
  const near = grow(frame.box, TEXT_OVERHANG);
  const x = tabulate(calc.count, (i) => (contains(near, pixels.x[i], pixels.y[i]) ? pixels.x[i] : NaN));
  return pointTextMarks(
    series,
    { x, y: pixels.y },
    pointDiameters(series, context),
    (i) => describe(series, i),
    context,
  );
}
