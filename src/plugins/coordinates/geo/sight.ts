// Tells which shapes a map that is zoomed in cannot show, so that they need not be projected.
import { type Box, modulo, RADIANS } from '../../../entries/plugin.js';
import type { EarthFrame } from '../earth/frame.js';
import type { Shape } from '../earth/shapes.js';

/** The places on a grid of this many steps each way stand for the whole box. */
const STEPS = 4;
/** In degrees. Nearer to a pole, or over a wider view, those places say too little about what lies between them. */
const [MOST_LATITUDE, WIDEST_VIEW] = [80, 150];

/** The longitude, and that of any other turn of the globe, from −180 to 180. */
const wrapped = (lon: number): number => modulo(lon + 180, 360) - 180;

/** A test that holds only for shapes that are out of sight. Where the box shows an edge of the world, it holds for none. */
export function outOfSight({ x, y, width, height }: Box, placeAt: EarthFrame['placeAt']): (shape: Shape) => boolean {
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
  if (!(east - west < WIDEST_VIEW && Math.max(north, -south) < MOST_LATITUDE)) return () => false;
  return ({ bounds, longestEdge }) => {
    const reach = (bounds.east - bounds.west) / 2;
    // A wider one may run across the antimeridian, or round a pole.
    if (!(reach < 90)) return false;
    const away = Math.abs(wrapped(bounds.west + reach - middle - (west + east) / 2));
    // An edge follows a great circle, which bulges towards the pole.
    const bulge = longestEdge / RADIANS;
    return away > reach + (east - west) / 2 || bounds.south - bulge > north || bounds.north + bulge < south;
  };
}
