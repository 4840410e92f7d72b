// What the types share that draw lines, markers, text and fills through points in coordinates of their own.
import {
  at,
  byLetter,
  choice,
  confine,
  derived,
  type DrawContext,
  fillHit,
  fillPaint,
  grow,
  hasFlag,
  joinPieces,
  lineMark,
  type Mark,
  markerColorUses,
  markerDistance,
  markersMark,
  modeHas,
  type Numbers,
  type Pair,
  piecesOf,
  type PixelPoint,
  pointAttributes,
  pointColor,
  pointDiameters,
  pointLegend,
  type PointRecord,
  pointsInside,
  pointTextMarks,
  type PointTrace,
  type Polyline,
  reversedLine,
  type Series,
  shapePiece,
  type SubplotFrame,
  textAt,
  type TraceType,
} from '../../../entries/plugin.js';

/** With no x or y axis to fill to, a fill is closed on itself or on the trace before. */
export const placedPointAttributes = { ...pointAttributes, fill: choice('none|toself|tonext', derived) };

export interface Placing<S> {
  count(series: S): number;
  /** NaN for a missing point. */
  pixelAt(series: S, index: number): PixelPoint;
  /** Whether a pixel lies in the subplot. `index` is given where the pixel is a point's. */
  shows(series: S, pixel: PixelPoint, index?: number): boolean;
  describe(series: S, index: number, context: DrawContext): Omit<PointRecord, 'box' | 'color'>;
  /** For `texttemplate`, where its values are others than those of hover. */
  describeForText?: Placing<S>['describe'];
}

/** A label's `body`: the point's text and the lines, as far as `hoverinfo` has their flags. */
export const flaggedLines =
  ({ hovertext, text }: PointTrace, index: number, lines: Record<string, string>): PointRecord['body'] =>
  (shows) =>
    Object.entries({ text: textAt(hovertext || text, index), ...lines })
      .flatMap(([flag, line]) => (line && shows(flag) ? line : []))
      .join('<br>');

const everyOne = <S>(family: S[]): S[] => family;

/** Every so many of the points that have a place keep it, so that at most `most` do. With 0, all do. */
function thinned(pixels: Numbers, most: number): Numbers {
  if (!most) return pixels;
  const stride = Math.ceil(Array.from(pixels).filter(Number.isFinite).length / most);
  let count = 0;
  return Array.from(pixels, (pixel) => (Number.isFinite(pixel) && count++ % stride === 0 ? pixel : NaN));
}

export function placedPointHooks<T extends PointTrace, C, F extends SubplotFrame>({
  count,
  pixelAt,
  shows,
  describe,
  describeForText = describe,
}: Placing<Series<T, C, F>>): Required<
  Pick<TraceType<T, C, F>, 'colors' | 'marks' | 'hover' | 'count' | 'point' | 'select' | 'legend'>
> {
  type Points = Series<T, C, F>;

  function project(series: Points, shown: boolean): Pair<Numbers> {
    const pixels = byLetter(() => new Float64Array(count(series)).fill(NaN));
    for (let i = 0; i < pixels.x.length; i++) {
      const pixel = pixelAt(series, i);
      if (shown && !shows(series, pixel, i)) continue;
      pixels.x[i] = pixel.x;
      pixels.y[i] = pixel.y;
    }
    return pixels;
  }

  /** Each hover and each step of a selection asks for the same pixels again. */
  const known = new WeakMap<Points, Pair<Numbers>[]>();

  /** With `shown`, the points outside the subplot are NaN. */
  function pixelsOf(series: Points, shown: boolean): Pair<Numbers> {
    const both = known.get(series) ?? [];
    known.set(series, both);
    return (both[+shown] ??= project(series, shown));
  }

  const piecesIn = (series: Points): Polyline[] =>
    piecesOf(pixelsOf(series, false), series.trace.connectgaps).map((piece) =>
      confine(shapePiece(piece, series.trace.line), series.frame.box),
    );

  function polygonsOf(series: Points, context: DrawContext): Polyline[] {
    const { fill } = series.trace;
    const family = fill === 'tonext' ? context.together<Points, Points[]>(everyOne) : [];
    const before = family.findLast(({ subplot, index }) => subplot === series.subplot && index < series.index);
    return fill === 'none' ? [] : [...piecesIn(series), ...(before ? piecesIn(before).map(reversedLine) : [])];
  }

  function point(series: Points, index: number, context: DrawContext): PointRecord | undefined {
    const { x, y } = pixelAt(series, index);
    if (!Number.isFinite(x + y)) return undefined;
    const box = grow({ x, y, width: 0, height: 0 }, at(pointDiameters(series, context), index) / 2 || 1);
    return { ...describe(series, index, context), box, color: pointColor(series, index) };
  }

  return {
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
          ? pointTextMarks(
              series,
              pixels,
              pointDiameters(series, context),
              (i) => describeForText(series, i, context),
              context,
            )
          : []),
      ];
      return trace.cliponaxis ? [...below, ...above] : { marks: below, unclipped: above };
    },
    hover(series, query, context) {
      const { trace, frame } = series;
      const { x, y } = pixelsOf(series, true);
      const diameters = pointDiameters(series, context);
      let [nearest, distance] = [-1, query.reach];
      for (let i = hasFlag(trace.hoveron, 'points') ? x.length : 0; i--;) {
        const away = markerDistance(x[i] - query.x, y[i] - query.y, at(diameters, i), query.mode);
        if (away < distance) [nearest, distance] = [i, away];
      }
      if (nearest >= 0) return [{ ...(point(series, nearest, context) as PointRecord), distance }];
      const filled = hasFlag(trace.hoveron, 'fills') && shows(series, query);
      return filled ? fillHit(series, polygonsOf(series, context), query, frame.box) : [];
    },
    count,
    point,
    select(series, inside) {
      const { x, y } = pixelsOf(series, true);
      return modeHas(series.trace, 'markers') || modeHas(series.trace, 'text') ? pointsInside(x, y, inside) : [];
    },
    legend: pointLegend,
  };
}
