import Delaunator from 'delaunator';
import { othersOf } from './vectors.js';

/** The Delaunay triangles of places as they are seen along an axis. A place with NaN for x is left out. */
export function triangulate(places: ArrayLike<number>, axis: number): Uint32Array {
  const kept = new Uint32Array(places.length / 3).map((_, i) => i).filter((i) => !isNaN(places[3 * i]));
  if (kept.length < 3) return new Uint32Array();
  const ways = othersOf(axis);
  const flat = new Float64Array(2 * kept.length).map((_, i) => places[3 * kept[i >> 1] + ways[i & 1]]);
  return new Delaunator(flat).triangles.map((i) => kept[i]);
}
