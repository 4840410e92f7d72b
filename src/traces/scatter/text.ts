// The labels of a scatter trace's points, and the room that they need.
import { extentOf } from '../../axes/extent.js';
import type { Extent } from '../../axes/types.js';
import { tabulate } from '../../data/column.js';
import type { DrawContext, TraceContext } from '../../pipeline/trace-type.js';
import { contains, grow } from '../../scene/geometry.js';
import type { Mark } from '../../scene/marks.js';
import { ALIGN_SHARE, INK_ABOVE, INK_BELOW } from '../../scene/text.js';
import { markerDiameters } from '../shared/markers.js';
import { pointTextMarks } from '../shared/point-text.js';
import { draws } from '../shared/points.js';
import { byLetter, type Numbers, type Pair } from '../shared/positions.js';
import type { Scatter } from './attributes.js';
import { describe, diametersOf } from './hover.js';
import type { Calculated } from './extents.js';

/** More labels than this are not measured. */
const MOST_MEASURED = 2000;

/** Just the room that keeps labels from being cut, so that it counts only where the usual room is too little. */
export function textExtents(series: Calculated, context: TraceContext): Pair<Extent> | undefined {
  const { trace, calc, units } = series;
  if (!trace.cliponaxis || calc.count > MOST_MEASURED) return undefined;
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

/** A label further outside the plot area than this, in pixels, is left out. */
const TEXT_OVERHANG = 1000;

export function textMarks(series: Scatter, pixels: Pair<Numbers>, context: DrawContext): Mark[] {
  const { calc, frame } = series;
  const near = grow(frame.box, TEXT_OVERHANG);
  const x = tabulate(calc.count, (i) => (contains(near, pixels.x[i], pixels.y[i]) ? pixels.x[i] : NaN));
  return pointTextMarks(series, { x, y: pixels.y }, diametersOf(series, context), (i) => describe(series, i), context);
}
