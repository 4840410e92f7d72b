import {
  anything,
  boolean,
  defineTrace,
  type DrawContext,
  hoverinfo,
  isList,
  type Mark,
  modeHas,
  msg,
  number,
  or,
  perPoint,
  single,
  string,
  style,
} from '../../../entries/plugin.js';
import type { Places } from '../../coordinates/earth/frame.js';
import type { MapFrame } from '../../coordinates/map/frame.js';
import { symbolFor } from '../../coordinates/map/icons.js';
import { listing } from '../on-maps/geojson-regions.js';
import { PLACE_FIELDS, placeCount, placesOf, TILED_RULES } from '../on-maps/places.js';
import {
  hoverAmong,
  MAP_POINT_RULES,
  mapPointAttributes,
  mapPointDefaults,
  mapPointHooks,
  type MapPoints,
  type MapPointTrace,
  pathMarks,
  type PointSeries,
  spotMarks,
} from '../on-maps/points.js';
import { clusterAttributes, clusterMarks, type Clusters, type ClusterSettings, clustersOf } from './clusters.js';
import { withMapLabels } from './labels.js';

type ScatterMap = MapPointTrace & { cluster: ClusterSettings };
type ScatterMapSeries = PointSeries<ScatterMap, MapFrame>;

const clustersIn = ({ trace, calc, frame }: ScatterMapSeries, context: DrawContext): Clusters | undefined =>
  trace.cluster.enabled ? clustersOf(calc.places, trace.cluster, frame, context) : undefined;

const singlesIn = (series: ScatterMapSeries, context: DrawContext): Places =>
  clustersIn(series, context)?.singles ?? series.calc.places;

/** The series with symbols in place of its icons. Markers that have an angle turn with the map. */
function withSymbols(series: ScatterMapSeries, { data, report }: DrawContext): ScatterMapSeries {
  const { trace, frame } = series;
  const { symbol: icons, angle: given } = trace.marker;
  const read = (names: unknown[]): { symbols: (string | number)[]; unknown: string } => ({
    symbols: names.map((name) => symbolFor(name) ?? 'circle'),
    unknown: listing(names.filter((name) => name && symbolFor(name) === undefined)),
  });
  const { symbols, unknown } = isList(icons)
    ? data.memo(icons as object, symbolFor, () => read(Array.from(icons)))
    : read([icons]);
  if (unknown && modeHas(trace, 'markers')) report('marker.symbol', `These icons are drawn as circles: ${unknown}.`);
  const turned = (angle: unknown): number => Number(angle) - frame.camera.view.bearing || 0;
  const angle = isList(given) ? Array.from(given, turned) : turned(given);
  return {
    ...series,
    trace: { ...trace, marker: { ...trace.marker, angle, symbol: isList(icons) ? symbols : symbols[0] } },
  };
}

/** On a tiled map, a marker's size includes its smoothed edge, which is one device pixel wide. */
function withSoftEdgeInside(mark: Mark, { pixelRatio }: DrawContext): Mark {
  if (mark.kind !== 'symbols') return mark;
  const inside = (size: number): number => Math.max(size / 2, size - 1 / pixelRatio);
  return { ...mark, size: typeof mark.size === 'number' ? inside(mark.size) : Float32Array.from(mark.size, inside) };
}

export const scattermap = defineTrace<ScatterMap, MapPoints, MapFrame>({
  ...mapPointHooks,
  name: 'scattermap',
  aliases: ['scattermapbox'],
  coordinates: 'map',
  attributes: {
    ...mapPointAttributes,
    marker: {
      ...mapPointAttributes.marker,
      ...style({
        symbol: perPoint(string('circle')),
        angle: perPoint(or(number(), ['auto'], 'default')),
        allowoverlap: boolean(false),
      }),
    },
    cluster: clusterAttributes,
    below: style(anything()),
    hoverinfo: hoverinfo('lon|lat'),
  },
  defaults(trace, context) {
    const { marker, cluster } = trace;
    marker.line.width ??= 0;
    mapPointDefaults(trace, placeCount(trace), context);
    cluster.enabled ??= ['maxzoom', 'step', 'size', 'color', 'opacity'].some((name) =>
      context.isSet(`cluster.${name}`),
    );
    cluster.color ??= single(marker.color, context.color);
  },
  calc: ({ trace }, context) => ({ places: placesOf(trace, context) }),
  marks(series, context) {
    const { trace, frame } = series;
    const clusters = clustersIn(series, context);
    const drawn = withSymbols(series, context);
    const spots = frame.points(singlesIn(series, context)).flatMap((pixels) => spotMarks(drawn, pixels, context));
    return [
      ...pathMarks(series, context),
      ...(clusters ? clusterMarks(clusters, trace.cluster, frame, context) : []),
      ...withMapLabels(spots, series, context).map((mark) => withSoftEdgeInside(mark, context)),
    ];
  },
  hover: (series, query, context) =>
    hoverAmong(series, series.frame.points(singlesIn(series, context)), query, context),
  editor: {
    charts: [
      { label: msg('Points on tiles'), icon: 'M12 21C3 11 7 3 12 3s9 8 0 18M12 7a2 2 0 1 0 .01 0', group: 'maps' },
    ],
    roles: { where: 'lon', amount: 'lat' },
    dataFields: PLACE_FIELDS,
    styleFields: [{ attr: 'cluster.enabled', label: msg('Clusters') }],
    rules: [...MAP_POINT_RULES, ...TILED_RULES],
  },
});
