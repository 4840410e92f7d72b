import { spotAt } from '../../axes/round.js';
import { columnOf } from '../../data/column.js';
import { at, type Each } from '../../data/each.js';
import type { Series } from '../../pipeline/plot.js';
import { defineTrace, type DrawContext, type Point } from '../../pipeline/trace-type.js';
import { grow } from '../../scene/geometry.js';
import type { Mark } from '../../scene/marks.js';
import { boolean, choice, derived } from '../../schema/attribute.js';
import { hasFlag } from '../../schema/common.js';
import { bearingOf, polar, type PolarFrame, shows } from '../../subplots/polar/frame.js';
import { markerColorUses } from '../shared/colors.js';
import { markerDiameters, markerPads, markersMark } from '../shared/markers.js';
import { markerDistance } from '../shared/nearest.js';
import { pointTextMarks } from '../shared/point-text.js';
import { draws, lineMark, pointAttributes, pointDefaults, pointsInside, type PointTrace } from '../shared/points.js';
import { fillHit, fillPaint, pointColor } from '../shared/point-fills.js';
import { pointLegend } from '../shared/swatches.js';
import { confine, joinPieces, piecesOf, type Polyline, reversed } from '../shared/polyline.js';
import { shapePiece } from '../shared/line-shapes.js';
import { byLetter, columnExtent, type Numbers, type Pair } from '../shared/positions.js';
import {
  bearingAttributes,
  type Bearings,
  bearingsOf,
  type BearingTrace,
  categoryValues,
  countOf,
  describe,
} from './bearings.js';

export { polarSubplots } from '../../subplots/polar/index.js';

type ScatterPolar = Series<PointTrace & BearingTrace, Bearings, PolarFrame>;

/** A point short of the radial range lies at its start. With `shown`, those outside the subplot are NaN. */
function pixelsOf({ calc, frame }: ScatterPolar, shown: boolean): Pair<Numbers> {
  const pixels = byLetter(() => new Float64Array(calc.r.length));
  for (let i = 0; i < calc.r.length; i++) {
    const [radius, angle] = [frame.r.toPixel(calc.r[i], true), frame.theta.toPixel(calc.theta[i])];
    const { x, y } = spotAt(
      frame.centre,
      shown && !shows(frame, radius, angle) ? NaN : Math.max(frame.r.from, radius),
      angle,
    );
    pixels.x[i] = x;
    pixels.y[i] = y;
  }
  return pixels;
}

const piecesIn = (series: ScatterPolar): Polyline[] =>
  piecesOf(pixelsOf(series, false), series.trace.connectgaps).map((piece) =>
    confine(shapePiece(piece, series.trace.line), series.frame.box),
  );

const everyOne = (family: ScatterPolar[]): ScatterPolar[] => family;

function polygonsOf(series: ScatterPolar, context: DrawContext): Polyline[] {
  const { fill } = series.trace;
  const earlier = fill === 'tonext' ? context.together(everyOne) : [];
  const before = earlier.filter(({ subplot, index }) => subplot === series.subplot && index < series.index).pop();
  return fill === 'none' ? [] : [...piecesIn(series), ...(before ? piecesIn(before).map(reversed) : [])];
}

const diametersOf = ({ trace }: ScatterPolar, { data }: DrawContext): Each<number> =>
  draws(trace, 'markers') ? markerDiameters(trace.marker, data) : 0;

function point(series: ScatterPolar, index: number, context: DrawContext): Point | undefined {
  const { calc, frame } = series;
  const { x, y } = spotAt(frame.centre, frame.r.toPixel(calc.r[index]), frame.theta.toPixel(calc.theta[index]));
  if (!Number.isFinite(x + y)) return undefined;
  const box = grow({ x, y, width: 0, height: 0 }, at(diametersOf(series, context), index) / 2 || 1);
  return { ...describe(series, index, context), box, color: pointColor(series, index) };
}

export const scatterpolar = defineTrace<ScatterPolar['trace'], Bearings, PolarFrame>({
  name: 'scatterpolar',
  aliases: ['scatterpolargl'],
  subplot: polar,
  level: 9,
  attributes: {
    ...pointAttributes,
    ...bearingAttributes,
    fill: choice('none|toself|tonext', derived),
    cliponaxis: boolean(false),
  },
  defaults: (trace, context) => pointDefaults(trace, countOf(trace), context),
  calc: bearingsOf,
  categoryValues,
  extents: ({ trace, calc, units }, { data }) => ({
    r: columnExtent(columnOf(calc.r, data), units.r, {
      pad: draws(trace, 'markers') ? markerPads(trace.marker, data) : 0,
    }),
  }),
  colors: (series, context) => (draws(series.trace, 'markers') ? markerColorUses(series, context) : []),
  marks(series, context) {
    const { trace, frame } = series;
    const pixels = pixelsOf(series, !trace.cliponaxis);
    const below: Mark[] = [];
    if (trace.fill !== 'none')
      below.push({ kind: 'line', ...joinPieces(polygonsOf(series, context)), fill: fillPaint(trace, frame.box) });
    if (draws(trace, 'lines') && trace.line.width) below.push(lineMark(trace, joinPieces(piecesIn(series))));
    const above = [
      ...(draws(trace, 'markers') ? [markersMark(series, pixels.x, pixels.y, context.data)] : []),
      ...(draws(trace, 'text')
        ? pointTextMarks(series, pixels, diametersOf(series, context), (i) => describe(series, i, context), context)
        : []),
    ];
    return trace.cliponaxis ? [...below, ...above] : { marks: below, unclipped: above };
  },
  hover(series, query, context) {
    const { trace, frame } = series;
    const { x, y } = pixelsOf(series, true);
    const diameters = diametersOf(series, context);
    let [nearest, distance] = [-1, query.reach];
    for (let i = hasFlag(trace.hoveron, 'points') ? x.length : 0; i--;) {
      const away = markerDistance(x[i] - query.x, y[i] - query.y, at(diameters, i), 'closest');
      if (away < distance) [nearest, distance] = [i, away];
    }
    if (nearest >= 0) return [{ ...(point(series, nearest, context) as Point), distance }];
    const [radius, angle] = bearingOf(frame, query);
    const filled = hasFlag(trace.hoveron, 'fills') && shows(frame, radius, angle);
    return filled ? fillHit(series, polygonsOf(series, context), query, frame.box) : [];
  },
  count: ({ calc }) => calc.r.length,
  point,
  select(series, inside) {
    const { x, y } = pixelsOf(series, true);
    return draws(series.trace, 'markers') || draws(series.trace, 'text') ? pointsInside(x, y, inside) : [];
  },
  legend: pointLegend,
});
