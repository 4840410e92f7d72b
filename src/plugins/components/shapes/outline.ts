// Every kind of shape as a list of points: two for a line, a rectangle or a circle, and any number for a path.
import {
  axisName,
  type Box,
  boxBetween,
  type Extent,
  extentOf,
  type FramingPlot,
  type Path,
  type Plot,
  readPath,
  round,
  toNumber,
  writePath,
} from '../../../entries/plugin.js';
import type { Shape } from './attributes.js';
import { both, type Both, LETTERS, pixelOf, positionOn, type Referring, type Scale, scaleOf } from './references.js';

/** What places a shape. The ruler, and a shape that is being drawn, have no more than this. */
export type ShapePlace = Partial<Shape> & Referring;

export interface Outline extends Path {
  shape: ShapePlace;
  points: Both[];
  scales: Both<Scale>[];
  /** Around the points, control points aside. */
  box: Box;
  d: string;
}

/** The size of a shape in pixel mode that gives none. */
const PIXEL_SIZE = 10;

/** Throws when the shape's path is broken. */
export const valuesOf = ({ type, path = '', x0, y0, x1, y1 }: ShapePlace): Path =>
  type === 'path'
    ? readPath(path)
    : {
        values: [
          [x0, y0],
          [x1, y1],
        ],
        joints: ['M', 'L', ''],
      };

const refOf = (shape: ShapePlace, way: number, i: number): unknown => {
  const ref = shape[`${LETTERS[way]}ref`];
  return Array.isArray(ref) ? (ref[i] ?? ref[0]) : ref;
};
export const shiftOf = (shape: ShapePlace, way: number, i: number): number =>
  shape.type === 'path' ? 0 : (shape[`${LETTERS[way]}${i as 0 | 1}shift`] ?? 0);
export const inPixels = (shape: ShapePlace, way: number): boolean => shape[`${LETTERS[way]}sizemode`] === 'pixel';

/** Undefined when a point has no place, which is reported under `path`. */
export function outlineOf(plot: Plot, shape: ShapePlace, path = 'layout'): Outline | undefined {
  const { values, joints } = valuesOf(shape);
  const scales = values.map((_, i) =>
    both((letter, way): Scale => {
      const scale = scaleOf(plot, way, refOf(shape, way, i), false, shiftOf(shape, way, i));
      if (!inPixels(shape, way)) return scale;
      const anchor = pixelOf(plot, scale, shape[`${letter}anchor`], 0.25, `${path}.${letter}anchor`);
      const sign = way ? -1 : 1;
      return {
        at: () => anchor + sign * i * PIXEL_SIZE,
        toPixel: (value) => anchor + sign * toNumber(value),
        toValue: (pixel) => sign * (pixel - anchor),
      };
    }),
  );
  const points: Both[] = [];
  for (const [i, value] of values.entries()) {
    const point = both((letter, way) =>
      pixelOf(
        plot,
        scales[i][way],
        value[way],
        i ? 0.75 : 0.25,
        `${path}.${shape.type === 'path' ? 'path' : letter + i}`,
      ),
    );
    if (!point.every(isFinite)) return undefined;
    points.push(point);
  }
  const [xs, ys] = both((_, way) =>
    points.flatMap((point, i) => (joints[i + 1] === ' ' ? [] : point[way])).sort((a, b) => a - b),
  );
  const box = boxBetween(xs[0], ys[0], xs[xs.length - 1], ys[ys.length - 1]);
  const arc = (width: number): string => `a${box.width / 2},${box.height / 2} 0 0 1 ${width},0`;
  const d =
    shape.type === 'rect'
      ? `M${points[0]}H${points[1][0]}V${points[1][1]}H${points[0][0]}Z`
      : shape.type === 'circle'
        ? `M${box.x + box.width},${box.y + box.height / 2}${arc(-box.width)}${arc(box.width)}Z`
        : writePath(
            points.map((point) => point.map(round)),
            joints,
          );
  return { shape, values, joints, points, scales, box, d };
}

/** What a shape asks of the automatic range of an axis. */
export function shapeExtents(plot: FramingPlot, shape: Shape, id: string): Extent[] {
  const way = +(id[0] === 'y');
  const units = plot.units.get(axisName(id));
  if (shape.visible !== true || !units || ![shape.xref, shape.yref].flat().includes(id)) return [];
  const { values, joints } = valuesOf(shape);
  const pad = shape.line.width / 2;
  return values.flatMap((value, i) => {
    if (refOf(shape, way, i) !== id || joints[i + 1] === ' ') return [];
    const sized = inPixels(shape, way);
    const offset = sized ? toNumber(value[way] ?? i * PIXEL_SIZE) : 0;
    const position = positionOn(
      plot,
      id,
      sized ? shape[`${LETTERS[way]}anchor`] : value[way],
      false,
      shiftOf(shape, way, i),
    );
    return extentOf([position], {
      padBefore: pad + Math.max(0, -offset),
      padAfter: pad + Math.max(0, offset),
      log: units.type === 'log',
    });
  });
}
