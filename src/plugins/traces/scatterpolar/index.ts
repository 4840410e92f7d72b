import {
  at,
  boolean,
  byLetter,
  choice,
  columnExtent,
  columnOf,
  confine,
  defineTrace,
  derived,
  type DrawContext,
  type Each,
  fillHit,
  fillPaint,
  grow,
  hasFlag,
  joinPieces,
  LEVEL,
  lineMark,
  type Mark,
  markerColorUses,
  markerDiameters,
  markerDistance,
  markerPads,
  markersMark,
  modeHas,
  msg,
  notDrawn,
  type Numbers,
  type Pair,
  piecesOf,
  POINT_RULES,
  pointAttributes,
  pointColor,
  pointDefaults,
  pointLegend,
  type PointRecord,
  pointsInside,
  pointTextMarks,
  type PointTrace,
  type Polyline,
  reversedLine,
  type Series,
  shapePiece,
  spotAt,
} from '../../../entries/plugin.js';
import { bearingOf, type PolarFrame, shows } from '../../coordinates/polar/frame.js';
import {
  bearingAttributes,
  type Bearings,
  bearingsOf,
  type BearingTrace,
  categoryValues,
  countOf,
  describe,
} from './bearings.js';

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
  return fill === 'none' ? [] : [...piecesIn(series), ...(before ? piecesIn(before).map(reversedLine) : [])];
}

const diametersOf = ({ trace }: ScatterPolar, { data }: DrawContext): Each<number> =>
  modeHas(trace, 'markers') ? markerDiameters(trace.marker, data) : 0;

function point(series: ScatterPolar, index: number, context: DrawContext): PointRecord | undefined {
  const { calc, frame } = series;
  const { x, y } = spotAt(frame.centre, frame.r.toPixel(calc.r[index]), frame.theta.toPixel(calc.theta[index]));
  if (!Number.isFinite(x + y)) return undefined;
  const box = grow({ x, y, width: 0, height: 0 }, at(diametersOf(series, context), index) / 2 || 1);
  return { ...describe(series, index, context), box, color: pointColor(series, index) };
}

/** Every so many of the points that have a place keep it, so that at most `most` do. With 0, all do. */
function thinned(pixels: Numbers, most: number): Numbers {
  if (!most) return pixels;
  const stride = Math.ceil(Array.from(pixels).filter(Number.isFinite).length / most);
  let count = 0;
  return Array.from(pixels, (pixel) => (Number.isFinite(pixel) && count++ % stride === 0 ? pixel : NaN));
}

export const scatterpolar = defineTrace<ScatterPolar['trace'], Bearings, PolarFrame>({
  name: 'scatterpolar',
  aliases: ['scatterpolargl'],
  coordinates: 'polar',
  level: LEVEL.scatter,
  attributes: {
    ...pointAttributes,
    ...bearingAttributes,
    line: { ...pointAttributes.line, ...notDrawn('backoff', 0) },
    fill: choice('none|toself|tonext', derived),
    cliponaxis: boolean(false),
  },
  defaults: (trace, context) => pointDefaults(trace, countOf(trace), context),
  calc: bearingsOf,
  categoryValues,
  extents: ({ trace, calc, units }, { data }) => ({
    r: columnExtent(columnOf(calc.r, data), units.r, {
      pad: modeHas(trace, 'markers') ? markerPads(trace.marker, data) : 0,
    }),
  }),
  colors: (series, context) => (modeHas(series.trace, 'markers') ? markerColorUses(series, context) : []),
  marks(series, context) {
    const { trace, frame } = series;
    const pixels = pixelsOf(series, !trace.cliponaxis);
    const below: Mark[] = [];
    if (trace.fill !== 'none')
      below.push({ kind: 'line', ...joinPieces(polygonsOf(series, context)), fill: fillPaint(trace, frame.box) });
    if (modeHas(trace, 'lines') && trace.line.width) below.push(lineMark(trace, joinPieces(piecesIn(series))));
    const above = [
      ...(modeHas(trace, 'markers')
        ? [markersMark(series, thinned(pixels.x, trace.marker.maxdisplayed), pixels.y, context.data)]
        : []),
      ...(modeHas(trace, 'text')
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
    if (nearest >= 0) return [{ ...(point(series, nearest, context) as PointRecord), distance }];
    const [radius, angle] = bearingOf(frame, query);
    const filled = hasFlag(trace.hoveron, 'fills') && shows(frame, radius, angle);
    return filled ? fillHit(series, polygonsOf(series, context), query, frame.box) : [];
  },
  count: ({ calc }) => calc.r.length,
  point,
  select(series, inside) {
    const { x, y } = pixelsOf(series, true);
    return modeHas(series.trace, 'markers') || modeHas(series.trace, 'text') ? pointsInside(x, y, inside) : [];
  },
  legend: pointLegend,
  editor: {
    charts: [{ label: msg('Polar'), icon: 'M12 3a9 9 0 1 0 .01 0M12 7l5 5-4 4-5-3z', group: 'round' }],
    roles: { where: 'theta', amount: 'r' },
    rules: POINT_RULES,
  },
});

export const bundling = 'script';
