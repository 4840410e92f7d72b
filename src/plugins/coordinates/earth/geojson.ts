// Reads GeoJSON that a figure brings, which may be broken.
import type { Position } from 'geojson';
import { isPlainObject, own } from '../../../entries/plugin.js';

/** What a GeoJSON geometry holds, by kind. */
export interface Parts {
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
}

/** How deep the coordinates of each type are nested above a position, and where they go. */
const TYPES = new Map<unknown, { depth: number; part: keyof Parts; isMulti?: true }>([
  ['Point', { depth: 0, part: 'points' }],
  ['MultiPoint', { depth: 1, part: 'points', isMulti: true }],
  ['LineString', { depth: 1, part: 'lines' }],
  ['MultiLineString', { depth: 2, part: 'lines', isMulti: true }],
  ['Polygon', { depth: 2, part: 'polygons' }],
  ['MultiPolygon', { depth: 3, part: 'polygons', isMulti: true }],
]);

/** Rounding carries some files a little past the poles. */
const MOST_LATITUDE = 90.001;
const MOST_LONGITUDE = 720;
const MOST_NESTED_COLLECTIONS = 8;

const NOT_NESTED = 'its coordinates are not nested as its type needs';

function checkPositions(positions: unknown[]): void {
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (!Array.isArray(position)) throw new Error(NOT_NESTED);
    const lon: unknown = position[0];
    const lat: unknown = position[1];
    const areNumbers = typeof lon === 'number' && typeof lat === 'number';
    if (areNumbers && lat >= -MOST_LATITUDE && lat <= MOST_LATITUDE && lon >= -MOST_LONGITUDE && lon <= MOST_LONGITUDE)
      continue;
    const isPlace = Number.isFinite(lon) && Number.isFinite(lat);
    throw new Error(
      isPlace ? `[${lon}, ${lat}] is not [longitude, latitude] in degrees` : 'one of its positions is not two numbers',
    );
  }
}

function check(coordinates: unknown, depth: number): void {
  if (!Array.isArray(coordinates)) throw new Error(NOT_NESTED);
  if (depth > 1) for (let i = 0; i < coordinates.length; i++) check(coordinates[i], depth - 1);
  else checkPositions(depth ? coordinates : [coordinates]);
}

/** Throws, with the cause, for a geometry that is broken. One that is null has no parts. */
export function partsOf(geometry: unknown, parts: Parts = { points: [], lines: [], polygons: [] }, level = 0): Parts {
  if (geometry === null) return parts;
  const type = own(geometry, 'type');
  const coordinates = own(geometry, 'coordinates');
  const members = own(geometry, 'geometries');
  if (type === 'GeometryCollection' && Array.isArray(members) && level < MOST_NESTED_COLLECTIONS) {
    for (const member of members) partsOf(member, parts, level + 1);
    return parts;
  }
  const known = TYPES.get(type);
  if (!known) throw new Error('it has no geometry of a known type');
  check(coordinates, known.depth);
  const list: unknown[] = parts[known.part];
  if (known.isMulti) (coordinates as unknown[]).forEach((item) => list.push(item));
  else list.push(coordinates);
  return parts;
}

/** The features of a collection, or one for a feature or a geometry alone. Undefined for what is not GeoJSON. */
export function featuresOf(geojson: unknown): unknown[] | undefined {
  if (!isPlainObject(geojson)) return undefined;
  const { type, features } = geojson;
  if (type === 'FeatureCollection') return Array.isArray(features) ? features : undefined;
  if (type === 'Feature') return [geojson];
  return TYPES.has(type) || type === 'GeometryCollection' ? [{ type: 'Feature', geometry: geojson }] : undefined;
}
