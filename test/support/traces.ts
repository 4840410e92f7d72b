// Reads a trace's marks back in data units, and asks its type what is under the pointer.
import { drawContext } from '../../src/engine/context.js';
import { insidePolygon } from '../../src/core/scene/geometry.js';
import { piecesOf } from '../../src/kit/traces/polyline.js';
import { drawn } from './plot.js';

export const rounded = (values, digits = 6) => Array.from(values, (value) => +value.toFixed(digits) + 0);

export function chart(data, layout = {}) {
  const result = drawn({ data, layout });
  const { plot, marks } = result;
  const [x, y] = [plot.axes.get('x'), plot.axes.get('y')];
  const seriesOf = (index) => plot.series.find((series) => series.index === index);
  const ask = (index, hook, argument) =>
    seriesOf(index).type[hook](seriesOf(index), argument, drawContext(plot, seriesOf(index)));
  const inData = (axis, pixels) =>
    rounded(
      Array.from(pixels, (pixel) => axis.toPosition(pixel)),
      4,
    );
  return {
    ...result,
    x,
    y,
    /** `[x0, x1, y0, y1]` of each bar that is drawn. */
    bars(index = 0) {
      const [mark] = marks('rects', `trace ${index}`);
      const sides = [inData(x, mark.x0), inData(x, mark.x1), inData(y, mark.y0), inData(y, mark.y1)];
      return sides[0].map((_, i) => sides.map((side) => side[i])).filter((bar) => bar.every(Number.isFinite));
    },
    /** The pieces of a trace's last stroked line, each as `[xs, ys]`. */
    line: (index = 0) =>
      piecesOf(marks('line', `trace ${index}`).findLast(({ stroke }) => stroke)).map((piece) => [
        inData(x, piece.x),
        inData(y, piece.y),
      ]),
    isFilled: (across, up) =>
      marks('line', 'trace')
        .filter(({ fill }) => fill)
        .flatMap((mark) => piecesOf(mark))
        .some((piece) => insidePolygon(piece.x, piece.y, x.toPixel(across), y.toPixel(up))),
    hover: (index, across, up, mode = 'closest') =>
      ask(index, 'hover', { x: x.toPixel(across), y: y.toPixel(up), mode, reach: 20 })[0],
    point: (index, point) => ask(index, 'point', point),
    select: (index, holds) => ask(index, 'select', (left, top) => holds(x.toPosition(left), y.toPosition(top))),
  };
}

/** The same numbers from 0 to 1 on every run. */
export function seeded(seed = 1) {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

export const series = (count, valueAt) => Float64Array.from({ length: count }, (_, i) => valueAt(i));
