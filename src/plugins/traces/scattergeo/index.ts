import {
  at,
  choice,
  defineTrace,
  hoverinfo,
  msg,
  RADIANS,
  style,
  tabulate,
  toNumber,
} from '../../../entries/plugin.js';
import type { EarthFrame, Pixels } from '../../coordinates/earth/frame.js';
import { locating } from '../on-maps/locating.js';
import {
  type LocatedTrace,
  locateOnGeo,
  LOCATION_FIELDS,
  LOCATION_RULES,
  locationAttributes,
  locationDefaults,
} from '../on-maps/named-regions.js';
import { PLACE_FIELDS, placeCount, placesOf } from '../on-maps/places.js';
import {
  MAP_POINT_RULES,
  mapPointAttributes,
  mapPointDefaults,
  mapPointHooks,
  type MapPoints,
  type MapPointTrace,
  padsOf,
  pathMarks,
  type PointSeries,
  spotMarks,
} from '../on-maps/points.js';
import { middleOfRegion } from '../on-maps/regions.js';

type ScatterGeo = MapPointTrace & LocatedTrace;

/** The degrees of the step that finds which way north lies. */
const STEP = 0.01;

/** The series with its markers' angles counted from the top of the picture, where the figure counts them from north. */
function upright(series: PointSeries, { x, y }: Pixels): PointSeries {
  const { trace, calc, frame } = series;
  if ((trace.marker.angleref as string) !== 'north') return series;
  const { lon, lat } = calc.places;
  const way = (i: number): number => (lat[i] > 0 ? -1 : 1);
  const [next] = frame.points({ lon, lat: tabulate(lat.length, (i) => lat[i] + way(i) * STEP) });
  const angle = tabulate(lat.length, (i) => {
    const north = Math.atan2(way(i) * (next.x[i] - x[i]), way(i) * (y[i] - next.y[i])) / RADIANS;
    return (north || 0) + (toNumber(at(trace.marker.angle, i)) || 0);
  });
  return { ...series, trace: { ...trace, marker: { ...trace.marker, angle, angleref: 'up' } } };
}

export const scattergeo = defineTrace<ScatterGeo, MapPoints, EarthFrame>({
  ...mapPointHooks,
  name: 'scattergeo',
  coordinates: 'geo',
  attributes: {
    ...mapPointAttributes,
    ...locationAttributes,
    marker: { ...mapPointAttributes.marker, angleref: style(choice('up|previous|north')) },
    hoverinfo: hoverinfo('lon|lat|location'),
  },
  defaults(trace, context) {
    mapPointDefaults(trace, trace.locations?.length || placeCount(trace), context);
    locationDefaults(trace, context);
  },
  calc: ({ trace }, context) => ({
    places: trace.locations?.length ? { lon: [], lat: [] } : placesOf(trace, context),
    pads: padsOf(trace, context.data),
  }),
  arrangements: [
    locating<ScatterGeo, MapPoints>((plot, { trace: located, calc }, report) => {
      if (!located.locations?.length) return calc;
      const found = locateOnGeo(plot, located, located.locations, report);
      const middles = found.regions.map((region) => region && middleOfRegion(region));
      const [lon, lat] = [0, 1].map((part) => tabulate(middles.length, (i) => middles[i]?.[part] ?? NaN));
      return { ...calc, ...found, places: { lon, lat } };
    }),
  ],
  marks(series, context) {
    const [pixels] = series.frame.points(series.calc.places);
    return [...pathMarks(series, context), ...spotMarks(upright(series, pixels), pixels, context)];
  },
  editor: {
    charts: [
      {
        label: msg('Map of points'),
        icon: 'M12 3a9 9 0 1 0 .01 0M3 12h18M12 3c-5 5-5 13 0 18c5-5 5-13 0-18',
        group: 'maps',
      },
    ],
    roles: { where: 'lon', amount: 'lat' },
    dataFields: [...PLACE_FIELDS, ...LOCATION_FIELDS],
    rules: [...MAP_POINT_RULES, ...LOCATION_RULES],
  },
});
