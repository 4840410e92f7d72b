import {
  byLetter,
  contains,
  type DrawContext,
  errorMarks,
  grow,
  joinPieces,
  lineMark,
  type Mark,
  markersMark,
  modeHas,
  type Numbers,
  type Pair,
  pointsInside,
  toPixels,
} from '../../../entries/plugin.js';
import { areaMarks } from './areas.js';
import { fillsOwnArea, type Scatter } from './attributes.js';
import { backedOffPieces } from './backoff.js';
import { isPlain, linePieces, pixelsOf } from './outline.js';
import { textMarks } from './text.js';

const thinned = (family: Scatter[]): number[] =>
  family.filter(({ trace }) => modeHas(trace, 'markers') && trace.marker.maxdisplayed).map(({ index }) => index);

/** A point on the very edge of the plot area is in it, whatever the rounding. */
const EDGE = 0.01;

/** The pixels of the points, with NaN for those that `maxdisplayed` or `cliponaxis: false` leave out. */
function shownPixels(series: Scatter, context: DrawContext): Pair<Numbers> {
  const { trace, calc, frame } = series;
  const { x, y } = byLetter((letter) => toPixels(calc.points[letter].values, frame[letter]));
  const most = modeHas(trace, 'markers') ? trace.marker.maxdisplayed : 0;
  if (!most && trace.cliponaxis) return { x, y };
  const box = grow(frame.box, EDGE);
  const inView = pointsInside(x, y, (left, top) => contains(box, left, top));
  const stride = most ? Math.ceil(inView.length / most) : 1;
  // The thinned traces start at evenly spaced points of a stride, so that their markers do not line up.
  const turns = most ? context.together(thinned) : [series.index];
  const skipped = Math.floor((stride * turns.indexOf(series.index)) / turns.length);
  const shown = byLetter(() => new Float64Array(x.length).fill(NaN));
  inView.forEach((point, i) => {
    if ((i + skipped) % stride === 0) [shown.x[point], shown.y[point]] = [x[point], y[point]];
  });
  return shown;
}

export function marks(series: Scatter, context: DrawContext): { marks: Mark[]; unclipped: Mark[] } {
  const { trace, calc, frame } = series;
  const [lines, markers, text] = [modeHas(trace, 'lines'), modeHas(trace, 'markers'), modeHas(trace, 'text')];
  const fills = fillsOwnArea(series) || calc.filledBy !== undefined;
  const errors = calc.errors.x ?? calc.errors.y;
  const { backoff } = trace.line;
  const backsOff = markers && (backoff === 'auto' ? trace.marker.angleref === 'previous' : backoff);
  const plain = !fills && isPlain(series);
  const pieces = (lines && !plain) || fills ? linePieces(series, context) : [];
  const pixels = markers || text || errors ? shownPixels(series, context) : { x: [], y: [] };

  const below = [
    ...(fills ? areaMarks(series, pieces, context) : []),
    ...(errors ? errorMarks(trace, calc.errors, pixels, frame) : []),
  ];
  if (lines && trace.line.width) {
    const strokes = backsOff && backedOffPieces(series, context);
    below.push(lineMark(trace, plain && !strokes ? pixelsOf(series, context) : joinPieces(strokes || pieces)));
  }
  const dots: Mark[] = markers ? [markersMark(series, pixels.x, pixels.y, context.data)] : [];
  const above = text ? dots.concat(textMarks(series, pixels, context)) : dots;
  return trace.cliponaxis ? { marks: below.concat(above), unclipped: [] } : { marks: below, unclipped: above };
}
