// Points that lie close together, drawn as one circle with their number.
import Supercluster from 'supercluster';
import {
  at,
  boolean,
  CAP_HEIGHT,
  color,
  colorAt,
  contains,
  contrast,
  derived,
  type DrawContext,
  type Each,
  fraction,
  grow,
  isList,
  type Mark,
  modulo,
  number,
  perPoint,
  type Resolved,
  style,
  toNumber,
} from '../../../entries/plugin.js';
import type { Places } from '../../coordinates/earth/frame.js';
import type { MapFrame } from '../../coordinates/map/frame.js';

export const clusterAttributes = style({
  enabled: boolean(derived),
  maxzoom: number(24, 0, 24),
  step: perPoint(number(-1, -1)),
  size: perPoint(number(20, 0)),
  color: perPoint(color(derived)),
  opacity: perPoint(fraction(1)),
});
export type ClusterSettings = Resolved<typeof clusterAttributes>;

export interface Clusters {
  centres: Places;
  counts: number[];
  /** The trace's places, with NaN for those that are in a cluster. */
  singles: Places;
}

/** Points gather within this many pixels. */
const RADIUS = 50;
/** Beyond this zoom, the index can no longer tell places apart. */
const MOST_ZOOM = 18;
const LABEL_SIZE = 12;

function indexOf({ lon, lat }: Places, maxZoom: number): Supercluster<{ index: number }> {
  const points = Array.from(lon, (_, index) => index)
    .filter((index) => !Number.isNaN(lon[index]))
    .map((index) => ({
      type: 'Feature' as const,
      properties: { index },
      geometry: { type: 'Point' as const, coordinates: [modulo(lon[index] + 180, 360) - 180, lat[index]] },
    }));
  return new Supercluster<{ index: number }>({ radius: RADIUS, maxZoom }).load(points);
}

/** They change only at whole steps of the zoom. */
export function clustersOf(
  places: Places,
  { maxzoom }: ClusterSettings,
  frame: MapFrame,
  { data }: DrawContext,
): Clusters {
  const maxZoom = Math.min(Math.floor(maxzoom), MOST_ZOOM);
  const zoom = Math.max(0, Math.floor(frame.camera.view.zoom));
  return data.memo(places, `clusters ${maxZoom} ${zoom}`, () => {
    const index = data.memo(places, `clusters ${maxZoom}`, () => indexOf(places, maxZoom));
    const centres = { lon: [] as number[], lat: [] as number[] };
    const counts: number[] = [];
    const singles = { lon: new Float64Array(places.lon.length).fill(NaN), lat: places.lat };
    for (const { properties, geometry } of index.getClusters([-180, -90, 180, 90], zoom)) {
      if (!('cluster' in properties)) singles.lon[properties.index] = places.lon[properties.index];
      else {
        centres.lon.push(geometry.coordinates[0]);
        centres.lat.push(geometry.coordinates[1]);
        counts.push(properties.point_count);
      }
    }
    return { centres, counts, singles };
  });
}

function abbreviated(count: number, { locale }: DrawContext): string {
  return count < 1000 ? `${count}` : locale.number(count, count < 10_000 ? '.2~s' : '.3~s');
}

export function clusterMarks(
  { centres, counts }: Clusters,
  settings: ClusterSettings,
  frame: MapFrame,
  context: DrawContext,
): Mark[] {
  const steps = isList(settings.step) ? Array.from(settings.step, toNumber) : settings.step > 0 ? [settings.step] : [];
  /** The item for each cluster: the next one for each step that its count has reached. */
  const stepped = <T>(values: Each<T>): T[] =>
    counts.map((count) => {
      const rank = steps.filter((step) => count >= step).length;
      return at(values, isList(values) ? Math.min(rank, values.length - 1) : 0);
    });
  const fill = stepped(settings.color).map((value) => colorAt(value, 0));
  const size = stepped(settings.size).map((radius) => Math.max(2 * toNumber(radius), 0) || 0);
  const opacity = stepped(settings.opacity).map((value) => toNumber(value) || 0);
  return frame.points(centres).flatMap(({ x, y }): Mark[] => [
    { kind: 'symbols', x, y, size, fill, opacity },
    ...counts.flatMap((count, i): Mark | [] => {
      if (!contains(grow(frame.box, RADIUS), x[i], y[i])) return [];
      const font = { ...context.layout.font, size: LABEL_SIZE, color: contrast(fill[i]) };
      return {
        kind: 'text',
        text: abbreviated(count, context),
        font,
        x: x[i],
        y: y[i],
        align: 'middle',
        dy: (CAP_HEIGHT * LABEL_SIZE) / 2,
      };
    }),
  ]);
}
