// Tells which shapes a map cannot show, so that they need not be projected.
import { geoDistance, type GeoProjection } from 'd3-geo';
import { type Box, modulo, RADIANS } from '../../../entries/plugin.js';
import type { EarthFrame } from '../earth/frame.js';
import type { Shape } from '../earth/shapes.js';

/** The places on a grid of this many steps each way stand for the whole box. */
const STEPS = 4;
/** In degrees. Nearer to a pole, or over a wider view, those places say too little about what lies between them. */
const [MOST_LATITUDE, WIDEST_VIEW] = [80, 150];

/** The longitude, and that of any other turn of the globe, from −180 to 180. */
const wrapped = (lon: number): number => modulo(lon + 180, 360) - 180;

type IsUnseen = (shape: Shape) => boolean;

/** A test that holds only for shapes with no part within these degrees. */
function apartFrom(west: number, east: number, south: number, north: number): IsUnseen {
  return (shape) => {
    // An edge follows a great circle, which bulges towards the pole.
    const bulge = shape.longestEdge / RADIANS;
    const reach = (shape.east - shape.west) / 2;
    // A wider one may run across the antimeridian, or round a pole.
    if (!(reach < 90)) return false;
    if (shape.south - bulge > north || shape.north + bulge < south) return true;
    return Math.abs(wrapped(shape.west + reach - (west + east) / 2)) > reach + (east - west) / 2;
  };
}

const [apartFromNorth, apartFromHawaii] = [apartFrom(-230, -55, 21, 73), apartFrom(-161, -154, 18, 23)];

/** The composite map of the USA has the same parts of the world at any zoom. Puerto Rico, for one, is in none. */
export const outsideUsa: IsUnseen = (shape) => apartFromNorth(shape) && apartFromHawaii(shape);

/** A test that holds only for shapes that are out of sight. Where the box shows an edge of the world, it holds for none. */
export function outOfSight({ x, y, width, height }: Box, placeAt: EarthFrame['placeAt']): IsUnseen {
  const [middle = NaN] = placeAt(x + width / 2, y + height / 2) ?? [];
  const lons: number[] = [];
  const lats: number[] = [];
  for (let i = 0; i <= STEPS; i++) {
    for (let j = 0; j <= STEPS; j++) {
      const [lon = NaN, lat = NaN] = placeAt(x + (width * i) / STEPS, y + (height * j) / STEPS) ?? [];
      lons.push(wrapped(lon - middle));
      lats.push(lat);
    }
  }
  const [[west, east], [south, north]] = [lons, lats].map((values) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const spare = (high - low) / (2 * STEPS);
    return [low - spare, high + spare];
  });
  const isNarrow = east - west < WIDEST_VIEW && Math.max(north, -south) < MOST_LATITUDE;
  return isNarrow ? apartFrom(middle + west, middle + east, south, north) : () => false;
}

/** Whether all within `radius` degrees of a place is on the far side of the globe. */
export type IsHidden = (lon: number, lat: number, radius: number) => boolean;

export function behindHorizon(projection: GeoProjection): IsHidden {
  const cap = projection.clipAngle?.();
  if (!cap) return () => false;
  const [lon, lat] = projection.rotate();
  return (east, north, radius) => geoDistance([-lon, -lat], [east, north]) / RADIANS > cap + radius;
}
