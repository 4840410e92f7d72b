// Geometry on the earth, in degrees, in the one form that every map draws from.
import { geoArea, geoCentroid } from 'd3-geo';
import type { MultiLineString, MultiPolygon, Position } from 'geojson';
import { isPlainObject, own, RADIANS } from '../../../entries/plugin.js';

/** Polygons or lines. As d3-geo wants them, outer rings run clockwise, holes the other way, and all are closed. */
export interface Shape {
  geometry: MultiPolygon | MultiLineString;
  /** Its rings or lines. */
  paths: Position[][];
  /** No edge is longer than this many radians. */
  longestEdge: number;
}

export function shapeOf(geometry: Shape['geometry']): Shape {
  const paths = geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
  let longest = 0;
  for (const path of paths)
    for (let i = 1; i < path.length; i++)
      longest = Math.max(longest, Math.abs(path[i][0] - path[i - 1][0]) + Math.abs(path[i][1] - path[i - 1][1]));
  return { geometry, paths, longestEdge: longest * RADIANS };
}

export const linesShape = (coordinates: Position[][]): Shape => shapeOf({ type: 'MultiLineString', coordinates });

/** Twice the area on a plain grid of degrees. It is positive for a clockwise ring. */
export function flatArea(ring: Position[]): number {
  const [[lon, lat]] = ring;
  let area = 0;
  for (let i = 1; i < ring.length; i++)
    area += (ring[i][0] - lon) * (ring[i - 1][1] - lat) - (ring[i - 1][0] - lon) * (ring[i][1] - lat);
  return area;
}

/** Within this many degrees, a ring runs the same way on the grid as on the sphere, which takes far longer to tell. */
const NEARLY_FLAT = 1;

function isClockwise(ring: Position[]): boolean {
  const [[lon, lat]] = ring;
  const isSmall = ring.every((place) => Math.abs(place[0] - lon) + Math.abs(place[1] - lat) < NEARLY_FLAT);
  return isSmall ? flatArea(ring) > 0 : geoArea({ type: 'Polygon', coordinates: [ring] }) < 2 * Math.PI;
}

/** Polygons whose rings may run either way, and be open. Each ring encloses the smaller of its two sides. */
export function areaShape(polygons: Position[][][]): Shape {
  const wound = (ring: Position[], rank: number): Position[] => {
    const [first, last] = [ring[0], ring[ring.length - 1]];
    const closed = first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
    return isClockwise(closed) === !rank ? closed : [...closed].reverse();
  };
  const isRing = (ring?: Position[]): boolean => !!ring && ring.length > 2;
  const coordinates = polygons.filter(([outer]) => isRing(outer)).map((rings) => rings.filter(isRing).map(wound));
  return shapeOf({ type: 'MultiPolygon', coordinates });
}

/** The largest polygon of a shape, so that distant islands do not draw its middle into the sea. */
function mainPartOf({ geometry }: Shape): Shape['geometry'] | { type: 'Polygon'; coordinates: Position[][] } {
  if (geometry.type !== 'MultiPolygon' || !geometry.coordinates.length) return geometry;
  const polygons = geometry.coordinates.map((coordinates) => ({ type: 'Polygon' as const, coordinates }));
  const areas = polygons.map((polygon) => geoArea(polygon));
  return polygons[areas.indexOf(areas.reduce((a, b) => Math.max(a, b)))];
}

export const middleOf = (shape: Shape): Position => geoCentroid(mainPartOf(shape));

/** The mean of its corners, which is Plotly's middle of a region. That would be far off for one across the antimeridian. */
export function meanCornerOf(shape: Shape): Position {
  const part = mainPartOf(shape);
  const corners = part.type === 'Polygon' ? part.coordinates.flatMap((ring) => ring.slice(1)) : [];
  if (!corners.length || corners.some(([lon]) => Math.abs(lon - corners[0][0]) > 180)) return geoCentroid(part);
  return [0, 1].map((way) => corners.reduce((sum, corner) => sum + corner[way], 0) / corners.length);
}

/** What a GeoJSON geometry holds, by kind. */
export interface Parts {
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
}

/** How deep the coordinates of each type are nested above a position, and where they go. */
const TYPES = new Map<unknown, [depth: number, part: keyof Parts]>([
  ['Point', [0, 'points']],
  ['MultiPoint', [1, 'points']],
  ['LineString', [1, 'lines']],
  ['MultiLineString', [2, 'lines']],
  ['Polygon', [2, 'polygons']],
  ['MultiPolygon', [3, 'polygons']],
]);

/** Rounding carries some files a little past the poles. */
const MOST_LATITUDE = 90.001;
const MOST_LONGITUDE = 720;
const MOST_NESTED_COLLECTIONS = 8;

function check(coordinates: unknown, depth: number): void {
  if (!Array.isArray(coordinates)) throw new Error('its coordinates are not nested as its type needs');
  if (depth) {
    for (const inner of coordinates) check(inner, depth - 1);
    return;
  }
  const [lon, lat] = coordinates;
  if (!Number.isFinite(lon) || !Number.isFinite(lat)) throw new Error('one of its positions is not two numbers');
  if (Math.abs(lat) > MOST_LATITUDE || Math.abs(lon) > MOST_LONGITUDE)
    throw new Error(`[${lon}, ${lat}] is not [longitude, latitude] in degrees`);
}

/** Throws, with the cause, for a geometry that is broken. One that is null has no parts. */
export function partsOf(geometry: unknown, parts: Parts = { points: [], lines: [], polygons: [] }, level = 0): Parts {
  if (geometry === null) return parts;
  const [type, coordinates, members] = ['type', 'coordinates', 'geometries'].map((key) => own(geometry, key));
  if (type === 'GeometryCollection' && Array.isArray(members) && level < MOST_NESTED_COLLECTIONS) {
    for (const member of members) partsOf(member, parts, level + 1);
    return parts;
  }
  const [depth, part] = TYPES.get(type) ?? [];
  if (depth === undefined || !part) throw new Error('it has no geometry of a known type');
  check(coordinates, depth);
  const list: unknown[] = parts[part];
  for (const item of `${type}`.startsWith('Multi') ? (coordinates as unknown[]) : [coordinates]) list.push(item);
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
