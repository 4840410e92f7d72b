import type { DrawContext } from '../../pipeline/trace-type.js';
import { contains, grow } from '../../scene/geometry.js';
import type { Mark } from '../../scene/marks.js';
import { markersMark } from '../shared/markers.js';
import { draws, lineMark, pointsInside } from '../shared/points.js';
import { joinPieces } from '../shared/polyline.js';
import { byLetter, type Numbers, type Pair, toPixels } from '../shared/positions.js';
import type { Scatter } from './attributes.js';
import { fillsOwnArea } from './attributes.js';
import { isPlain, linePieces, pixelsOf } from './outline.js';
import { detailsCode } from './details-code.js';

const thinned = (family: Scatter[]): number[] =>
  family.filter(({ trace }) => draws(trace, 'markers') && trace.marker.maxdisplayed).map(({ index }) => index);

/** A point on the very edge of the plot area is in it, whatever the rounding. */
const EDGE = 0.01;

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
  const fills = fillsOwnArea(series) || calc.filledBy !== undefined;
  const errors = calc.errors.x ?? calc.errors.y;
  const { backoff } = trace.line;
  const backsOff = markers && (backoff === 'auto' ? trace.marker.angleref === 'previous' : backoff);
  const details = fills || errors || text || backsOff ? detailsCode.get() : undefined;
  const plain = !fills && isPlain(series);
  const pieces = (lines && !plain) || fills ? linePieces(series, context) : [];
  const pixels = markers || text || errors ? shownPixels(series, context) : { x: [], y: [] };

  const below = details
    ? [...details.areaMarks(series, pieces, context), ...details.errorMarks(trace, calc.errors, pixels, frame)]
    : [];
  if (lines && trace.line.width) {
    const strokes = backsOff && details?.backedOffPieces(series, context);
    below.push(lineMark(trace, plain && !strokes ? pixelsOf(series, context) : joinPieces(strokes || pieces)));
  }
  const dots: Mark[] = markers ? [markersMark(series, pixels.x, pixels.y, context.data)] : [];
  const above = text && details ? dots.concat(details.textMarks(series, pixels, context)) : dots;
  return trace.cliponaxis ? { marks: below.concat(above), unclipped: [] } : { marks: below, unclipped: above };
}
