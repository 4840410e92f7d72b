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
 * Has `paint` put each marker at the edge on its part of its pixel, and gives the places of those off the canvas. The
 * pixels that hold a marker are finished, and get 0 in `clear`. Each marker must cover its own pixel, and reach no
 * further than a quarter of the canvas.
 */
export function paintCrowd(
  mark: SymbolsMark,
  context: CanvasRenderingContext2D,
  clear: Float32Array,
  paint: (part: number, column: number, row: number) => void,
): Pick<SymbolsMark, 'x' | 'y'> {
  const { width, height } = context.canvas;
  const outside: number[] = [];
  const taken = occupy(mark, context.getTransform(), width, height, outside);
  const paintRow = (row: number): void => {
    for (let column = 0, pixel = row * width; column < width; column++, pixel++) {
      if (!taken[pixel]) continue;
      clear[pixel] = 0;
      if (taken[pixel - 1] && taken[pixel + 1] && taken[pixel - width] && taken[pixel + width]) continue;
      for (let parts = taken[pixel]; parts; parts &= parts - 1) paint(31 - Math.clz32(parts & -parts), column, row);
    }
  };
  for (let row = 0; row < height; row++) paintRow(row);
  const [x, y] = [mark.x, mark.y].map((places) => outside.map((i) => places[i]));
  return { x, y };
}
