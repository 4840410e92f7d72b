// The points of a trace with `lon` and `lat`, and what hover says of them.
import type { Position } from 'geojson';
import {
  data,
  type Each,
  at,
  type FieldHint,
  type FieldRule,
  formatAlone,
  type HoverQuery,
  itemOf,
  type Locale,
  markerDistance,
  msg,
  numbersOf,
  quote,
  type ResolvedTrace,
  type TraceContext,
  type TraceOf,
} from '../../../entries/plugin.js';
import type { Pixels, Places } from '../../coordinates/earth/frame.js';

export const placeAttributes = { lon: data(), lat: data() };
export type PlacedTrace = TraceOf<typeof placeAttributes>;

export const PLACE_FIELDS: FieldHint[] = [
  { attr: 'lat', label: msg('Latitude') },
  { attr: 'lon', label: msg('Longitude') },
];

/** The editor's field for `subplot` offers polar subplots. */
export const TILED_RULES: FieldRule[] = [[/^subplot$/, () => false]];

export const placeCount = ({ lon, lat }: PlacedTrace): number => Math.min(lon?.length ?? 0, lat?.length ?? 0);

/** Longitudes may run on past the antimeridian, as those of a route round the world do. */
const LIMITS = { lon: 720, lat: 90 };

export function placesOf(trace: PlacedTrace, { data, report }: TraceContext): Places {
  const count = placeCount(trace);
  const [east, north] = [trace.lon, trace.lat].map((values) => numbersOf(values ?? [], data));
  if (east.length !== north.length)
    report(
      'lon',
      `There are ${east.length} longitudes and ${north.length} latitudes, so only ${count} points are drawn.`,
    );
  const places = { lon: new Float64Array(count), lat: new Float64Array(count) };
  const left = { lon: [] as number[], lat: [] as number[] };
  let widest = 0;
  for (let i = 0; i < count; i++) {
    const lon = east[i];
    const lat = north[i];
    const isPlace = Math.abs(lon) <= LIMITS.lon && Math.abs(lat) <= LIMITS.lat;
    places.lon[i] = isPlace ? lon : NaN;
    places.lat[i] = isPlace ? lat : NaN;
    if (Math.abs(lon) > widest) widest = Math.abs(lon);
    if (isPlace) continue;
    if (Math.abs(lon) > LIMITS.lon || (Number.isNaN(lon) && isText(trace.lon?.[i]))) left.lon.push(i);
    if (Math.abs(lat) > LIMITS.lat || (Number.isNaN(lat) && isText(trace.lat?.[i]))) left.lat.push(i);
  }
  for (const name of ['lon', 'lat'] as const) {
    const [first] = left[name];
    if (first === undefined) continue;
    const isSwapped = name === 'lat' && widest <= 90 && left.lat.every((i) => Math.abs(north[i]) <= 360);
    report(
      name,
      `${left[name].length} of ${count} values are not degrees from −${LIMITS[name]} to ${LIMITS[name]}, and are left out. ` +
        `The first is ${quote(trace[name]?.[first])}, at ${first}.${isSwapped ? ' Are lat and lon swapped?' : ''}`,
    );
  }
  return places;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

/** The runs of points between gaps. */
export function runsOf({ lon, lat }: Places, connect: boolean): Position[][] {
  const runs: Position[][] = [[]];
  for (let i = 0; i < lon.length; i++) {
    if (!Number.isNaN(lon[i])) runs[runs.length - 1].push([lon[i], lat[i]]);
    else if (!connect) runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

export const placeLabels = (lon: number, lat: number, { formats }: Locale): Record<'lon' | 'lat', string> => ({
  lon: formatAlone(lon, formats),
  lat: formatAlone(lat, formats),
});

/** The line of a hover label that says where a point is. */
export function placeLine(
  { lon, lat }: Record<'lon' | 'lat', string>,
  shows: (flag: string) => boolean,
  locale: Locale,
): string {
  if (shows('lon') && shows('lat')) return `(${lat}°, ${lon}°)`;
  if (shows('lon')) return locale.t('lon: {value}', { value: `${lon}°` });
  return shows('lat') ? locale.t('lat: {value}', { value: `${lat}°` }) : '';
}

/** A point's `hovertext`, or else its `text`. */
export const noteOf = ({ hovertext, text }: ResolvedTrace, index: number): string =>
  `${[hovertext, text].map((texts) => itemOf(texts, index)).find((note) => note || note === 0) ?? ''}`;

/** The point that is nearest to the pointer, in any copy of the world, if one is within reach. */
export function nearestOf(
  copies: Pixels[],
  diameters: Each<number>,
  query: HoverQuery,
): { index: number; distance: number; x: number; y: number } | undefined {
  let nearest;
  let least = query.reach;
  for (const { x, y } of copies) {
    for (let index = x.length; index--;) {
      const diameter = typeof diameters === 'number' ? diameters : at(diameters, index);
      if (!(Math.abs(x[index] - query.x) <= query.reach + (diameter || 0) + 3)) continue;
      const distance = markerDistance(x[index] - query.x, y[index] - query.y, diameter, 'closest');
      if (!(distance < least)) continue;
      least = distance;
      nearest = { index, distance, x: x[index], y: y[index] };
    }
  }
  return nearest;
}
