// Selections are stored in data units, so that they stay on their data through a zoom.
import { type Attributes, type Axis, type Plot, type Region, writePath } from '../../../entries/plugin.js';
import { placedAxesOf } from './model.js';

function valueAtPixel(axis: Axis, pixel: number): unknown {
  const position = axis.toPosition(pixel);
  return axis.units.type === 'date' ? axis.units.value(position) : position;
}

export function describeRegion(
  plot: Plot,
  region: Region,
  isBox: boolean,
): { item: Attributes; detail: Attributes } | undefined {
  const subplot = placedAxesOf(plot).subplots.get(region.subplot);
  if (!subplot) return undefined;
  const { x, y } = subplot;
  const [xs, ys] = [x, y].map(({ axis, letter }) => region[letter].map((pixel) => valueAtPixel(axis, pixel)));
  const refs = { xref: x.id, yref: y.id };
  if (isBox) {
    return {
      item: { ...refs, type: 'rect', x0: xs[0], x1: xs[2], y0: ys[0], y1: ys[2] },
      detail: { range: { [x.id]: [xs[0], xs[2]], [y.id]: [ys[0], ys[2]] } },
    };
  }
  return {
    item: { ...refs, type: 'path', path: `${writePath(xs.map((value, i) => [value, ys[i]]))}Z` },
    detail: { lassoPoints: { [x.id]: xs, [y.id]: ys } },
  };
}
