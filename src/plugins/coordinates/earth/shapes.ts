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
  /** The least and the greatest longitude and latitude of its corners. */
  bounds: { west: number; east: number; south: number; north: number };
}

const emptyShape = (geometry: Shape['geometry']): Shape => ({
  geometry,
  paths: [],
  longestEdge: 0,
  bounds: { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity },
});

/**
 * Takes a path into a shape's longest edge and its bounds. As a ring it gives a positive number if it runs clockwise and
 * a negative one if not. It gives 0 where a plain grid of degrees cannot tell how it runs on the sphere.
 */
function measure(shape: Shape, path: Position[]): number {
  if (!path.length) return 0;
  const base = path[0][1];
  let lonBefore = path[0][0];
  let latBefore = base;
  let west = lonBefore;
  let east = lonBefore;
  let south = base;
  let north = base;
  let longest = 0;
  let area = 0;
  for (let i = 1; i < path.length; i++) {
    const lon = path[i][0];
    const lat = path[i][1];
    const edge = Math.abs(lon - lonBefore) + Math.abs(lat - latBefore);
    if (edge > longest) longest = edge;
    area += (lon - lonBefore) * (lat + latBefore - 2 * base);
    if (lon < west) west = lon;
    if (lon > east) east = lon;
    if (lat < south) south = lat;
    if (lat > north) north = lat;
    lonBefore = lon;
    latBefore = lat;
  }
  const { bounds } = shape;
  bounds.west = Math.min(bounds.west, west);
  bounds.east = Math.max(bounds.east, east);
  bounds.south = Math.min(bounds.south, south);
  bounds.north = Math.max(bounds.north, north);
  shape.longestEdge = Math.max(shape.longestEdge, longest * RADIANS);
  // On the grid a great circle is an arc. The area between all edges and their arcs is well under this.
  const doubt = (path.length * longest ** 3 * RADIANS) / (2 * Math.cos(Math.max(north, -south) * RADIANS));
  return east - west < 180 && doubt >= 0 && Math.abs(area) > doubt ? area : 0;
}

export function shapeOf(geometry: Shape['geometry']): Shape {
  const shape = emptyShape(geometry);
  shape.paths = geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
  for (const path of shape.paths) measure(shape, path);
  return shape;
}

export const linesShape = (coordinates: Position[][]): Shape => shapeOf({ type: 'MultiLineString', coordinates });

/** Adds a ring to a shape, closed and running the way that `isHole` asks for. */
function addRing(shape: Shape, ring: Position[], isHole: boolean): Position[] {
  const first = ring[0];
  const last = ring[ring.length - 1];
  const closed = first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
  const turn = measure(shape, closed);
  // The area on the sphere takes far longer to work out.
  const isClockwise = turn ? turn > 0 : geoArea({ type: 'Polygon', coordinates: [closed] }) < 2 * Math.PI;
  const wound = isClockwise === isHole ? [...closed].reverse() : closed;
  shape.paths.push(wound);
  return wound;
}

const isRing = (ring?: Position[]): boolean => !!ring && ring.length > 2;

/** Polygons whose rings may run either way, and be open. Each ring encloses the smaller of its two sides. */
export function areaShape(polygons: Position[][][]): Shape {
  const coordinates: Position[][][] = [];
  const shape = emptyShape({ type: 'MultiPolygon', coordinates });
  for (const rings of polygons)
    if (isRing(rings[0])) coordinates.push(rings.filter(isRing).map((ring, rank) => addRing(shape, ring, rank > 0)));
  return shape;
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
    if (areNumbers && Math.abs(lat) <= MOST_LATITUDE && Math.abs(lon) <= MOST_LONGITUDE) continue;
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
