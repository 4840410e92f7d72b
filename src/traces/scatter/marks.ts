import type { DrawContext } from '../../pipeline/trace-type.js';
import { contains, grow } from '../../scene/geometry.js';
import type { Mark } from '../../scene/marks.js';
import { errorMarks } from '../shared/error-bars.js';
import { markersMark } from '../shared/markers.js';
import { pointTextMarks } from '../shared/point-text.js';
import { draws, lineMark, pointsInside } from '../shared/points.js';
import { byLetter, type Numbers, type Pair, toPixels } from '../shared/positions.js';
import type { Scatter } from './attributes.js';
import { describe, diametersOf } from './hover.js';
import { backedOffPieces, fillMark, linePieces, sibling } from './outline.js';

const thinned = (family: Scatter[]): number[] =>
  family.filter(({ trace }) => draws(trace, 'markers') && trace.marker.maxdisplayed).map(({ index }) => index);

/** A point on the very edge of the plot area is in it, whatever the rounding. */
const EDGE = 0.01;
/** A label further outside the plot area than this, in pixels, is left out. */
const TEXT_OVERHANG = 1000;

/** The pixels of the points, with NaN for those that `maxdisplayed` or `cliponaxis: false` leave out. */
function shownPixels(series: Scatter, context: DrawContext): Pair<Numbers> {
  const { trace, calc, frame } = series;
  const { x, y } = byLetter((letter) => toPixels(calc.points[letter].values, frame[letter]));
  const most = draws(trace, 'markers') ? trace.marker.maxdisplayed : 0;
  if (!most && trace.cliponaxis) return { x, y };
  const box = grow(frame.box, EDGE);
  const inView = pointsInside(x, y, (left, top) => contains(box, left, top));
  const stride = most ? Math.ceil(inView.length / most) : 1;
  // Traces take turns, so that their markers do not line up.
  const turn = most && context.together(thinned).indexOf(series.index);
  const skipped = Math.round(stride * (turn / 3 + Math.floor(turn / 3) / 7.1));
  const shown = byLetter(() => new Float64Array(x.length).fill(NaN));
  inView.forEach((point, i) => {
    if ((i + skipped) % stride === 0) [shown.x[point], shown.y[point]] = [x[point], y[point]];
  });
  return shown;
}

export function marks(series: Scatter, context: DrawContext): { marks: Mark[]; unclipped: Mark[] } {
  const { trace, calc, frame } = series;
  const [lines, markers, text] = [draws(trace, 'lines'), draws(trace, 'markers'), draws(trace, 'text')];
  const fills = trace.fill !== 'none' && calc.fillsTo === undefined;
  const pieces = lines || fills ? linePieces(series, context) : [];
  const pixels = markers || text || calc.errors.x || calc.errors.y ? shownPixels(series, context) : { x: [], y: [] };
  // The area up to the next trace is drawn here, so that it lies under the lines of both.
  const next = sibling(calc.filledBy, context);
  const below: Mark[] = [];
  if (fills) below.push(fillMark(series, pieces, context));
  if (next) below.push(fillMark(next, linePieces(next, context), context));
  below.push(...errorMarks(trace, calc.errors, pixels, frame));
  if (lines && trace.line.width) below.push(lineMark(trace, backedOffPieces(series, context) ?? pieces));

  let above: Mark[] = markers ? [markersMark(series, pixels.x, pixels.y, context.data)] : [];
  if (text) {
    const near = grow(frame.box, TEXT_OVERHANG);
    const x = Float64Array.from(pixels.x, (left, i) =>
      i < calc.count && contains(near, left, pixels.y[i]) ? left : NaN,
    );
    const labels = pointTextMarks(
      series,
      { x, y: pixels.y },
      diametersOf(series, context),
      (i) => describe(series, i),
      context,
    );
    above = above.concat(labels);
  }
  return trace.cliponaxis ? { marks: below.concat(above), unclipped: [] } : { marks: below, unclipped: above };
}
