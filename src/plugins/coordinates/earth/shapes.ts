// Geometry on the earth, in degrees, in the one form that every map draws from.
import { extent } from 'd3-array';
import { geoArea } from 'd3-geo';
import type { MultiLineString, MultiPolygon, Position } from 'geojson';
import { groupBy, RADIANS } from '../../../entries/plugin.js';

type Geometry = MultiPolygon | MultiLineString;

/** The latitude of the break before a ring that is a hole. */
export const BEFORE_HOLE = 1;
const NO_CORNERS = new Float64Array(0);

/** Polygons or lines. As d3-geo wants them, outer rings run clockwise, holes the other way, and all are closed. */
export class Shape {
  /** Longitudes and latitudes by turns. Between two rings or lines is a break, whose longitude is NaN. */
  corners = NO_CORNERS;
  /** The least and the greatest longitude and latitude of its corners. */
  west = Infinity;
  east = -Infinity;
  south = Infinity;
  north = -Infinity;
  /** No edge is longer than this many radians. */
  longestEdge = 0;
  #geometry?: Geometry;

  /** With no geometry it is polygons, which are made from the corners if d3-geo is ever to have them. */
  constructor(geometry?: Geometry) {
    this.#geometry = geometry;
  }

  get geometry(): Geometry {
    return (this.#geometry ??= { type: 'MultiPolygon', coordinates: polygonsOf(this.corners) });
  }

  get isArea(): boolean {
    return this.#geometry?.type !== 'MultiLineString';
  }

  /** Its rings or lines. */
  get paths(): Position[][] {
    return pathsOf(this.geometry);
  }
}

const pathsOf = (geometry: Geometry): Position[][] =>
  geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;

function polygonsOf(corners: Float64Array): Position[][][] {
  let ring: Position[] = [];
  const polygons = corners.length ? [[ring]] : [];
  for (let i = 0; i < corners.length; i += 2) {
    if (!Number.isNaN(corners[i])) ring.push([corners[i], corners[i + 1]]);
    else if (corners[i + 1] === BEFORE_HOLE) polygons[polygons.length - 1].push((ring = []));
    else polygons.push([(ring = [])]);
  }
  return polygons;
}

/** Small shapes share blocks of this many numbers, since thousands of lists of their own would keep the collector busy. */
const BLOCK = 1 << 14;
let block = NO_CORNERS;
/** Where the shape that is being made starts in the block, and how far it has come. */
let start = 0;
let end = 0;

/** Starts a shape of at most so many corners, breaks included. */
function begin(count: number): void {
  if (end + 2 * count > block.length) [block, end] = [new Float64Array(Math.max(BLOCK, 2 * count)), 0];
  start = end;
}

function addCorner(lon: number, lat: number): void {
  block[end++] = lon;
  block[end++] = lat;
}

function addPath(path: Position[]): void {
  const numbers = block;
  const from = end;
  for (let i = 0; i < path.length; i++) {
    numbers[from + 2 * i] = path[i][0];
    numbers[from + 2 * i + 1] = path[i][1];
  }
  end += 2 * path.length;
}

/**
 * Takes the path that was added from `from` on into a shape's longest edge and its bounds. For a ring it gives a positive
 * number if that runs clockwise and a negative one if not, or 0 where a plain grid of degrees cannot tell.
 */
function measure(shape: Shape, from: number): number {
  const numbers = block;
  let west = Infinity;
  let east = -Infinity;
  let south = Infinity;
  let north = -Infinity;
  let longest = 0;
  let area = 0;
  for (let i = from, before = from; i < end; before = i, i += 2) {
    const lon = numbers[i];
    const lat = numbers[i + 1];
    const eastward = lon - numbers[before];
    const edge = Math.abs(eastward) + Math.abs(lat - numbers[before + 1]);
    if (edge > longest) longest = edge;
    area += eastward * (lat + numbers[before + 1] - 2 * numbers[from + 1]);
    if (lon < west) west = lon;
    if (lon > east) east = lon;
    if (lat < south) south = lat;
    if (lat > north) north = lat;
  }
  shape.west = Math.min(shape.west, west);
  shape.east = Math.max(shape.east, east);
  shape.south = Math.min(shape.south, south);
  shape.north = Math.max(shape.north, north);
  shape.longestEdge = Math.max(shape.longestEdge, longest * RADIANS);
  // On the grid a great circle is an arc. The area between all edges and their arcs is well under this.
  const doubt = ((end - from) * longest ** 3 * RADIANS) / (4 * Math.cos(Math.max(north, -south) * RADIANS));
  return east - west < 180 && doubt >= 0 && Math.abs(area) > doubt ? area : 0;
}

/** The polygons of the geometry are closed and wound already. */
export function shapeOf(geometry: Geometry): Shape {
  const shape = new Shape(geometry);
  const paths = pathsOf(geometry).filter((path) => path.length);
  begin(paths.reduce((count, path) => count + path.length + 1, 0));
  for (const path of paths) {
    if (end > start) addCorner(NaN, 0);
    addPath(path);
    measure(shape, end - 2 * path.length);
  }
  shape.corners = block.subarray(start, end);
  return shape;
}

export const linesShape = (coordinates: Position[][]): Shape => shapeOf({ type: 'MultiLineString', coordinates });

/** Turns round the path that was added from `from` on. */
function reverse(from: number): void {
  for (let i = from, j = end - 2; i < j; i += 2, j -= 2) {
    for (let part = 0; part < 2; part++) {
      const first = block[i + part];
      block[i + part] = block[j + part];
      block[j + part] = first;
    }
  }
}

/** Adds a ring to a shape, closed and running the way that `isHole` asks for. */
function addRing(shape: Shape, ring: Position[], isHole: boolean): void {
  if (end > start) addCorner(NaN, isHole ? BEFORE_HOLE : 0);
  const from = end;
  addPath(ring);
  if (block[from] !== block[end - 2] || block[from + 1] !== block[end - 1]) addCorner(block[from], block[from + 1]);
  const turn = measure(shape, from);
  // The area on the sphere takes far longer to work out.
  const isClockwise = turn ? turn > 0 : geoArea({ type: 'Polygon', coordinates: [[...ring, ring[0]]] }) < 2 * Math.PI;
  if (isClockwise === isHole) reverse(from);
}

/** A test of whether a ring can be a hole in this one. As a hole, a ring that lies elsewhere would flood the globe. */
function holeTestFor(outer: Position[]): (ring: Position[]) => boolean {
  const boundsOf = (ring: Position[]): number[][] =>
    [0, 1].map((way) => extent(ring, (place) => place[way]) as number[]);
  const bounds = boundsOf(outer);
  // The bounds of so wide a ring say nothing, since it may run across the antimeridian or round a pole.
  if (bounds[0][1] - bounds[0][0] >= 180) return () => true;
  return (ring) =>
    boundsOf(ring).every(([low, high], way) => {
      const [from, to] = bounds[way];
      return low + high >= 2 * from && low + high <= 2 * to && high - low <= to - from;
    });
}

/** Adds the holes of a polygon, and then its stray rings as polygons of their own. */
function addOtherRings(shape: Shape, [outer, ...others]: Position[][]): void {
  const byRole = groupBy(
    others.filter((ring) => ring.length > 2),
    holeTestFor(outer),
  );
  for (const isHole of [true, false]) for (const ring of byRole.get(isHole) ?? []) addRing(shape, ring, isHole);
}

/** Polygons whose rings may run either way, and be open. Each ring encloses the smaller of its two sides. */
export function areaShape(polygons: Position[][][]): Shape {
  const shape = new Shape();
  let count = 0;
  for (let i = 0; i < polygons.length; i++)
    for (let rank = 0; rank < polygons[i].length; rank++) count += polygons[i][rank].length + 2;
  begin(count);
  for (let i = 0; i < polygons.length; i++) {
    const rings = polygons[i];
    if (!(rings[0]?.length > 2)) continue;
    addRing(shape, rings[0], false);
    if (rings.length > 1) addOtherRings(shape, rings);
  }
  shape.corners = block.subarray(start, end);
  return shape;
}
