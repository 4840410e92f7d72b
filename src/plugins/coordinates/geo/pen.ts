// Projects one place at a time, without making an array for each.
import type { GeoProjection, GeoStream } from 'd3-geo';

/** In pixels: how far an edge that is drawn straight may be from its great circle. */
export const LEAST_BEND = 0.2;

const ignore = (): void => {};
export const NO_STREAM: GeoStream = {
  point: ignore,
  lineStart: ignore,
  lineEnd: ignore,
  polygonStart: ignore,
  polygonEnd: ignore,
};

/** Gives the pixel of a place in `x` and `y`, and says whether the place shows at all. */
export class Pen {
  x = NaN;
  y = NaN;
  readonly #stream: GeoStream;

  constructor(projection: GeoProjection) {
    this.#stream = projection.stream({
      ...NO_STREAM,
      point: (x, y) => {
        this.x = x;
        this.y = y;
      },
    });
  }

  moveTo(lon: number, lat: number): boolean {
    this.x = this.y = NaN;
    this.#stream.point(lon, lat);
    return !Number.isNaN(this.x);
  }
}
