// Of very many solid markers that look alike, only those at the edge of the area that they take have to be painted.
import type { SymbolsMark } from '../core/scene/marks.js';

/** Places count in this many parts of a device pixel, each way. */
export const PARTS = 4;

/** For each pixel, a bit for each of its parts that holds a marker. Markers off the canvas go in `outside`. */
function occupy(
  { x, y }: SymbolsMark,
  { a, d, e, f }: DOMMatrix,
  width: number,
  height: number,
  outside: number[],
): Uint16Array {
  const taken = new Uint16Array(width * height);
  for (let i = 0; i < x.length; i++) {
    const left = PARTS * (a * x[i] + e);
    const top = PARTS * (d * y[i] + f);
    if (left >= 0 && left < PARTS * width && top >= 0 && top < PARTS * height)
      taken[(top >> 2) * width + (left >> 2)] |= 1 << (PARTS * (top & 3) + (left & 3));
    else if (left > -width && left < (PARTS + 1) * width && top > -height && top < (PARTS + 1) * height)
      outside.push(i);
  }
  return taken;
}

/**
 * The places of the markers at the edge. The pixels within it are finished, and get 0 in `clear`. Each marker must
 * cover its own pixel, and reach no further than a quarter of the canvas.
 */
export function edgeOfCrowd(
  mark: SymbolsMark,
  context: CanvasRenderingContext2D,
  clear: Float32Array,
): Pick<SymbolsMark, 'x' | 'y'> {
  const transform = context.getTransform();
  const { a, d, e, f } = transform;
  const { width, height } = context.canvas;
  const outside: number[] = [];
  const taken = occupy(mark, transform, width, height, outside);
  const [x, y] = [mark.x, mark.y].map((places) => outside.map((i) => places[i]));
  const addEach = (pixel: number): void => {
    for (let parts = taken[pixel]; parts; parts &= parts - 1) {
      const part = 31 - Math.clz32(parts & -parts);
      x.push(((pixel % width) + ((part & 3) + 0.5) / PARTS - e) / a);
      y.push((Math.floor(pixel / width) + ((part >> 2) + 0.5) / PARTS - f) / d);
    }
  };
  for (let pixel = 0; pixel < taken.length; pixel++) {
    if (!taken[pixel]) continue;
    clear[pixel] = 0;
    if (!(taken[pixel - 1] && taken[pixel + 1] && taken[pixel - width] && taken[pixel + width])) addEach(pixel);
  }
  return { x, y };
}
