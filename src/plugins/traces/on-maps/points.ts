// Markers, lines, text and fills on either kind of map.
import {
  at,
  centreOf,
  choice,
  contains,
  type DataCache,
  derived,
  type DrawContext,
  type Each,
  type FieldRule,
  grow,
  type Hit,
  type HoverQuery,
  LEVEL,
  lineMark,
  type Mark,
  markerColorUses,
  markerPads,
  markersMark,
  modeHas,
  POINT_RULES,
  pointAttributes,
  pointColor,
  pointDefaults,
  pointDiameters,
  pointLegend,
  type PointRecord,
  pointsInside,
  pointTextMarks,
  type PointTrace,
  type Series,
  type TraceDefaults,
  type TraceType,
  type Values,
} from '../../../entries/plugin.js';
import type { Region } from '../../coordinates/earth/borders.js';
import type { EarthFrame, Footprint, Pixels, Places } from '../../coordinates/earth/frame.js';
import { areaShape, linesShape, type Shape } from '../../coordinates/earth/shapes.js';
import { nearestOf, noteOf, placeAttributes, type PlacedTrace, placeLabels, placeLine, runsOf } from './places.js';

export const mapPointAttributes = { ...pointAttributes, ...placeAttributes, fill: choice('none|toself', derived) };
export type MapPointTrace = PointTrace & PlacedTrace & { locations?: Values };

export interface MapPoints extends Footprint {
  places: Places;
  /** Of a trace with `locations`. */
  regions?: (Region | undefined)[];
}
export type PointSeries<T = MapPointTrace, F = EarthFrame> = Series<T, MapPoints, F>;

export function mapPointDefaults(trace: MapPointTrace, count: number, context: TraceDefaults): void {
  trace.mode ??= 'markers';
  pointDefaults(trace, count, context);
}

export const padsOf = (trace: MapPointTrace, data: DataCache): Each<number> =>
  modeHas(trace, 'markers') ? markerPads(trace.marker, data) : 0;

function describe(
  { trace, calc }: PointSeries,
  index: number,
  { locale }: DrawContext,
): Omit<PointRecord, 'box' | 'color'> {
  const [lon, lat] = [calc.places.lon[index], calc.places.lat[index]];
  const location = calc.regions && trace.locations?.[index];
  const properties = calc.regions?.[index]?.properties;
  const labels = placeLabels(lon, lat, locale);
  return {
    index,
    labels,
    fields: { lon, lat, ...(calc.regions && { location, properties }) },
    body: (shows) =>
      [
        calc.regions && shows('location') ? `${location}` : placeLine(labels, shows, locale),
        shows('text') && noteOf(trace, index),
      ]
        .filter(Boolean)
        .join('<br>'),
  };
}

function recordAt(series: PointSeries, index: number, x: number, y: number, context: DrawContext): PointRecord {
  const box = grow({ x, y, width: 0, height: 0 }, at(pointDiameters(series, context), index) / 2 || 1);
  return { ...describe(series, index, context), box, color: pointColor(series, index) };
}

/** The fill and the line. */
export function pathMarks({ trace, calc: { places }, frame }: PointSeries, { data }: DrawContext): Mark[] {
  const { connectgaps, fill, fillcolor } = trace;
  const shape = (kind: string, make: (runs: number[][][]) => Shape): Shape =>
    data.memo(places, `${kind} ${connectgaps}`, () => make(runsOf(places, connectgaps)));
  const marks: Mark[] = [];
  if (fill !== 'none') {
    const area = shape('area', (runs) => areaShape(runs.map((run) => [run])));
    marks.push({ kind: 'line', ...frame.trace(area), fill: fillcolor });
  }
  if (modeHas(trace, 'lines') && trace.line.width) marks.push(lineMark(trace, frame.trace(shape('line', linesShape))));
  return marks;
}

/** The markers and the text, in one copy of the world. */
export function spotMarks(series: PointSeries, pixels: Pixels, context: DrawContext): Mark[] {
  const { trace } = series;
  return [
    ...(modeHas(trace, 'markers') ? [markersMark(series, pixels.x, pixels.y, context.data)] : []),
    ...(modeHas(trace, 'text')
      ? pointTextMarks(series, pixels, pointDiameters(series, context), (i) => describe(series, i, context), context)
      : []),
  ];
}

export function hoverAmong(series: PointSeries, copies: Pixels[], query: HoverQuery, context: DrawContext): Hit[] {
  const nearest = nearestOf(copies, pointDiameters(series, context), query);
  if (!nearest || !contains(grow(series.frame.box, 1), nearest.x, nearest.y)) return [];
  return [{ ...recordAt(series, nearest.index, nearest.x, nearest.y, context), distance: nearest.distance }];
}

/** The pixel of a point. One that is out of sight is described all the same, at the middle of its map. */
export function pixelOrMiddle(frame: EarthFrame, places: Places, index: number): { x: number; y: number } {
  const [{ x, y }] = frame.points(places);
  return Number.isNaN(x[index]) ? centreOf(frame.box) : { x: x[index], y: y[index] };
}

export const mapPointHooks = {
  level: LEVEL.scatter,
  colors: (series, context) => (modeHas(series.trace, 'markers') ? markerColorUses(series, context) : []),
  hover: (series, query, context) => hoverAmong(series, series.frame.points(series.calc.places), query, context),
  count: ({ calc }) => calc.places.lon.length,
  point(series, index, context) {
    const { places } = series.calc;
    if (!Number.isFinite(places.lon[index])) return undefined;
    const { x, y } = pixelOrMiddle(series.frame, places, index);
    return recordAt(series, index, x, y, context);
  },
  select({ trace, calc, frame }, inside) {
    if (!modeHas(trace, 'markers') && !modeHas(trace, 'text')) return [];
    const indices = frame.points(calc.places).flatMap(({ x, y }) => pointsInside(x, y, inside));
    return [...new Set(indices)].sort((a, b) => a - b);
  },
  legend: pointLegend,
} satisfies Partial<TraceType<MapPointTrace, MapPoints, EarthFrame>>;

export const MAP_POINT_RULES: FieldRule[] = [
  ...POINT_RULES,
  [
    /^(line\.(shape|smoothing|backoff|simplify)|fill(pattern|gradient)|hoveron|cliponaxis|marker\.maxdisplayed)/,
    () => false,
  ],
];
