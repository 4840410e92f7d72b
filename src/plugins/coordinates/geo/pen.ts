// Projects one place at a time, without making an array for each.
import type { GeoProjection, GeoStream } from 'd3-geo';

/** In pixels: how far a curve may be from its true course. */
export const PRECISION = 0.1;

const ignore = (): void => {};
const NO_STREAM: GeoStream = {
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
