// Where the label or the marker of a shape stands.
import { geoArea, geoCentroid } from 'd3-geo';
import type { Position } from 'geojson';
import type { Shape } from './shapes.js';

/** The largest polygon of a shape, so that distant islands do not draw its middle into the sea. */
function mainPartOf({ geometry }: Shape): Shape['geometry'] | { type: 'Polygon'; coordinates: Position[][] } {
  if (geometry.type !== 'MultiPolygon' || !geometry.coordinates.length) return geometry;
  const polygons = geometry.coordinates.map((coordinates) => ({ type: 'Polygon' as const, coordinates }));
  const areas = polygons.map((polygon) => geoArea(polygon));
  return polygons[areas.indexOf(areas.reduce((a, b) => Math.max(a, b)))];
}

export const middleOf = (shape: Shape): Position => geoCentroid(mainPartOf(shape));

/** The mean of its corners, which is Plotly's middle of a region. That would be far off for one across the antimeridian. */
export function meanCornerOf(shape: Shape): Position {
  const part = mainPartOf(shape);
  const corners = part.type === 'Polygon' ? part.coordinates.flatMap((ring) => ring.slice(1)) : [];
  if (!corners.length || corners.some(([lon]) => Math.abs(lon - corners[0][0]) > 180)) return geoCentroid(part);
  return [0, 1].map((way) => corners.reduce((sum, corner) => sum + corner[way], 0) / corners.length);
}
