// Web Mercator seen through MapLibre's camera, so that the marks lie exactly on its tiles.
import { type Box, centreOf, clamp, type Magnification, modulo, RADIANS } from '../../../entries/plugin.js';
import type { EarthExtent } from '../earth/extent.js';
import type { MapSettings } from './attributes.js';

export interface MapView {
  center: { lon: number; lat: number };
  zoom: number;
  bearing: number;
  pitch: number;
}

/** The width of the world at zoom 0, in pixels. */
const TILE = 512;
const MOST_LATITUDE = 85.051129;
export const [LEAST_ZOOM, MOST_ZOOM, MOST_PITCH] = [-2, 22, 60];
/** The camera's distance from the centre, in heights of the map. */
const DISTANCE = 1.5;
/** The pixels that a view which is fitted to its data leaves free, and its zoom when the data is one place. */
const [FIT_PAD, ZOOM_OF_ONE_PLACE] = [20, 12];

/** Shares of the world's square, from its west and from its north. */
export const eastOf = (lon: number): number => lon / 360 + 0.5;
export const southOf = (lat: number): number =>
  0.5 - Math.atanh(Math.sin(clamp(lat, -MOST_LATITUDE, MOST_LATITUDE) * RADIANS)) / (2 * Math.PI);
const lonAt = (east: number): number => (east - 0.5) * 360;
const latAt = (south: number): number => Math.atan(Math.sinh((0.5 - south) * 2 * Math.PI)) / RADIANS;

export class Camera {
  /** The width of the world, in pixels. */
  readonly size: number;
  /** The centre, as shares of the world. */
  readonly east: number;
  readonly south: number;
  /** The pixel that `look` last gave. */
  x = NaN;
  y = NaN;

  readonly #middle: { x: number; y: number };
  readonly #cos: number;
  readonly #sin: number;
  readonly #upright: number;
  /** By what share things grow for each pixel that they lie nearer to the bottom. */
  readonly #nearing: number;

  constructor(
    readonly view: MapView,
    readonly box: Box,
  ) {
    this.size = TILE * 2 ** view.zoom;
    this.east = eastOf(view.center.lon);
    this.south = southOf(view.center.lat);
    this.#middle = centreOf(box);
    this.#cos = Math.cos(view.bearing * RADIANS);
    this.#sin = Math.sin(view.bearing * RADIANS);
    this.#upright = Math.cos(view.pitch * RADIANS);
    this.#nearing = Math.sin(view.pitch * RADIANS) / (DISTANCE * box.height) || 0;
  }

  /** Sets `x` and `y` to the pixel of a point of the world. They are NaN behind the camera. */
  look(east: number, south: number): void {
    const dx = (east - this.east) * this.size;
    const dy = (south - this.south) * this.size;
    const down = dy * this.#cos - dx * this.#sin;
    const depth = 1 - down * this.#nearing;
    const growth = depth > 0.01 ? 1 / depth : NaN;
    this.x = this.#middle.x + (dx * this.#cos + dy * this.#sin) * growth;
    this.y = this.#middle.y + down * this.#upright * growth;
  }

  /** The point of the world at a pixel. A pixel beyond the horizon counts as one just short of it. */
  groundAt(x: number, y: number): [east: number, south: number] {
    const lowered = y - this.#middle.y;
    const down = lowered / Math.max(this.#upright + lowered * this.#nearing, this.#upright / 20);
    const across = (x - this.#middle.x) * (1 - down * this.#nearing);
    return [
      this.east + (across * this.#cos - down * this.#sin) / this.size,
      this.south + (across * this.#sin + down * this.#cos) / this.size,
    ];
  }

  placeAt(x: number, y: number): number[] {
    const [east, south] = this.groundAt(x, y);
    return [lonAt(east), latAt(south)];
  }

  /** The view after a zoom or a pan. The point that `by` keeps still, or the middle, lands where `by` says. */
  moved(by: Magnification): MapView {
    const zoom = clamp(this.view.zoom - Math.log2(by.factor), LEAST_ZOOM, MOST_ZOOM);
    const [x, y] = (['x', 'y'] as const).map((way) =>
      by.factor === 1 ? this.#middle[way] - by[way] : by[way] / (1 - by.factor),
    );
    const isInside = Math.abs(y - this.#middle.y) <= this.box.height / 2;
    const to = isInside ? { x, y } : this.#middle;
    const held = this.groundAt(by.x + by.factor * to.x, by.y + by.factor * to.y);
    const found = new Camera({ ...this.view, zoom }, this.box).groundAt(to.x, to.y);
    const center = { lon: lonAt(this.east + held[0] - found[0]), lat: latAt(this.south + held[1] - found[1]) };
    return { ...this.view, zoom, center };
  }
}

export function viewAround({ lon, lat }: EarthExtent, { width, height }: Box): Pick<MapView, 'center' | 'zoom'> {
  const [top, bottom] = [southOf(lat.high), southOf(lat.low)];
  const room = (length: number): number => Math.max(length - 2 * FIT_PAD, length / 2, 1) / TILE;
  const zoom = Math.log2(Math.min(room(width) / ((lon.high - lon.low) / 360), room(height) / (bottom - top)));
  const center = { lon: (lon.low + lon.high) / 2, lat: latAt((top + bottom) / 2) };
  return { center, zoom: Number.isFinite(zoom) ? zoom : ZOOM_OF_ONE_PLACE };
}

/** The nearest view that shows nothing beyond the poles, or beyond `bounds` if it has all four sides. */
export function confined(view: MapView, bounds: MapSettings['bounds'], box: Box): MapView {
  const { west = NaN, east = NaN, south = NaN, north = NaN } = bounds;
  const isBounded = west !== east && south < north && Number.isFinite(west + east);
  const [left, right] = isBounded ? [eastOf(west), eastOf(east < west ? east + 360 : east)] : [-Infinity, Infinity];
  const [top, bottom] = isBounded && southOf(north) < southOf(south) ? [southOf(north), southOf(south)] : [0, 1];
  const least = Math.log2(Math.max(box.width / (right - left), box.height / (bottom - top)) / TILE);
  const zoom = clamp(Math.max(view.zoom, least), LEAST_ZOOM, MOST_ZOOM);
  const within = (share: number, from: number, to: number, length: number): number => {
    const half = Math.min(length / 2 / (TILE * 2 ** zoom), (to - from) / 2);
    return clamp(share, from + half, to - half);
  };
  const middle = isBounded ? lonAt((left + right) / 2) : 0;
  const lon =
    Math.abs(view.center.lon - middle) <= 180
      ? view.center.lon
      : middle + modulo(view.center.lon - middle + 180, 360) - 180;
  const [across, down] = [eastOf(lon), southOf(view.center.lat)];
  const [x, y] = [within(across, left, right, box.width), within(down, top, bottom, box.height)];
  return {
    center: {
      lon: x === across ? lon : lonAt(x),
      lat: y === down && Math.abs(view.center.lat) < MOST_LATITUDE ? view.center.lat : latAt(y),
    },
    zoom,
    bearing: view.bearing % 360,
    pitch: clamp(view.pitch, 0, MOST_PITCH),
  };
}
