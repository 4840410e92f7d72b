// Selections are stored in data units, so that they stay on their data through a zoom.
import type { Axis } from '../../axes/types.js';
import type { Attributes } from '../../figure/types.js';
import type { Plot, Series } from '../../pipeline/plot.js';
import { insidePolygon } from '../../scene/geometry.js';
import {
  anything,
  choice,
  color,
  derived,
  list,
  number,
  opacity,
  reference,
  type Resolved,
  longString,
} from '../../schema/attribute.js';
import { dash } from '../../schema/common.js';
import { readPath, writePath } from '../shapes/path.js';
import { scaleOf } from '../shapes/references.js';

const line = { color: color(), width: number(1, 1), dash: dash('dot') };

export const attributes = {
  selections: list({
    type: choice('rect|path', derived),
    xref: reference('x', 'x'),
    yref: reference('y', 'y'),
    x0: anything(),
    x1: anything(),
    y0: anything(),
    y1: anything(),
    path: longString(),
    opacity: opacity(0.7),
    line,
  }),
  newselection: { mode: choice('immediate|gradual'), line },
  activeselection: { fillcolor: color(), opacity: opacity(0.5) },
};

export type Selection = Resolved<typeof attributes>['selections'][number];

/** A polygon in pixels, on a subplot. */
export interface Region {
  subplot: string;
  x: number[];
  y: number[];
}

export function valueAtPixel(axis: Axis, pixel: number): unknown {
  const position = axis.toPosition(pixel);
  return axis.units.type === 'date' ? axis.units.value(position) : position;
}

export function regionsOf(plot: Plot, selection: Partial<Selection>): Region[] {
  const { xref = 'x', yref = 'y', x0, x1, y0, y1, path } = selection;
  const [x, y] = [xref, yref].map((ref, way) => scaleOf(plot, way, ref));
  if (!x.axis || !y.axis) return [];
  try {
    const polygons =
      path && selection.type !== 'rect'
        ? path.split(/(?=M)/).map((piece) => readPath(piece).values)
        : [
            [
              [x0, y0],
              [x1, y0],
              [x1, y1],
              [x0, y1],
            ],
          ];
    return polygons
      .map((corners) => ({
        subplot: xref + yref,
        x: corners.map(([value]) => x.toPixel(value)),
        y: corners.map(([, value]) => y.toPixel(value)),
      }))
      .filter((region) => region.x.length > 2 && [...region.x, ...region.y].every(Number.isFinite));
  } catch {
    // The component reports a selection with no region, which is what a broken path gives.
    return [];
  }
}

/** A region as an item of `layout.selections`. */
export function selectionOf(region: Region, x: Axis, y: Axis, isBox: boolean): Attributes {
  const [xs, ys] = [region.x.map((pixel) => valueAtPixel(x, pixel)), region.y.map((pixel) => valueAtPixel(y, pixel))];
  const path = (): string => `${writePath(xs.map((value, i) => [value, ys[i]]))}Z`;
  return {
    xref: x.id,
    yref: y.id,
    ...(isBox ? { type: 'rect', x0: xs[0], x1: xs[2], y0: ys[0], y1: ys[2] } : { type: 'path', path: path() }),
  };
}

export function pointsIn(series: Series, regions: Region[]): number[] {
  const tests = regions.map(({ x: xs, y: ys }) => {
    const [[left, right], [top, bottom]] = [xs, ys].map((all) => [
      all.reduce((a, b) => Math.min(a, b)),
      all.reduce((a, b) => Math.max(a, b)),
    ]);
    return (x: number, y: number): boolean =>
      x >= left && x <= right && y >= top && y <= bottom && insidePolygon(xs, ys, x, y);
  });
  return series.type.select?.(series, (x, y) => tests.some((test) => test(x, y))) ?? [];
}
