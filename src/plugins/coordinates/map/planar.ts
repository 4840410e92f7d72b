// Borders are drawn on the sphere, where an edge may cross the antimeridian. On a tiled map it would run round the world.
import { geoEquirectangular, geoStream } from 'd3-geo';
import type { Position } from 'geojson';
import { RADIANS } from '../../../entries/plugin.js';
import { linesShape, type Shape } from '../earth/shapes.js';

const cut = new WeakMap<Shape, Shape>();

/** The rings of a shape, cut at the antimeridian. */
export function planarShape(shape: Shape): Shape {
  if (!cut.has(shape)) {
    const rings: Position[][] = [];
    const degrees = geoEquirectangular()
      .scale(1 / RADIANS)
      .translate([0, 0])
      .reflectY(true);
    const stream = degrees.stream({
      lineStart: () => void rings.push([]),
      point: (lon, lat) => void rings[rings.length - 1].push([lon, lat]),
      lineEnd() {},
      polygonStart() {},
      polygonEnd() {},
    });
    geoStream(shape.geometry, stream);
    cut.set(shape, linesShape(rings));
  }
  return cut.get(shape) as Shape;
}
