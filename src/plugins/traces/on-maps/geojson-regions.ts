// Finds `locations` among the features of a trace's own GeoJSON.
import {
  anything,
  type Attributes,
  data,
  isPlainObject,
  keysOf,
  listOf,
  messageOf,
  own,
  quote,
  type Report,
  type ResolvedPlot,
  string,
  type TraceOf,
  type Values,
} from '../../../entries/plugin.js';
import type { Region } from '../../coordinates/earth/borders.js';
import { valueOrFile } from '../../coordinates/earth/files.js';
import { featuresOf, partsOf } from '../../coordinates/earth/geojson.js';
import { areaShape, type Shape } from '../../coordinates/earth/shapes.js';

export const geojsonAttributes = { locations: data(), geojson: anything(), featureidkey: string('id') };
export type GeojsonTrace = TraceOf<typeof geojsonAttributes>;

export interface Located {
  /** One for each location. */
  regions: (Region | undefined)[];
  /** All the shapes of the trace's GeoJSON, named or not. */
  allShapes?(): Shape[];
}

const MOST_LISTED = 10;

/** Some values for a message, each once. */
export function listing(values: Iterable<unknown>): string {
  const all = [...new Set(values)];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';
  return all.slice(0, MOST_LISTED).map(quote).join(', ') + more;
}

/** A location that is left empty is a gap in the data, and no mistake. */
export const isBlank = (location: unknown): boolean =>
  location === null || location === undefined || location === '' || Number.isNaN(location);

/** The region of a feature, or why it has none. */
function regionOf(feature: unknown): Region | string {
  if (!isPlainObject(feature)) return 'it is not an object';
  try {
    const { polygons, points } = partsOf(feature.geometry);
    const shape = areaShape(polygons);
    if (!shape.corners.length && !points.length) return 'it has no polygon';
    const properties = isPlainObject(feature.properties) ? (feature.properties as Attributes) : undefined;
    return { shape, middle: shape.corners.length ? undefined : points[0], properties };
  } catch (error) {
    return messageOf(error);
  }
}

/** The place of each feature in the list, by its id as text. */
function indexBy(features: unknown[], key: string): Map<string, number> {
  const keys = key.split('.');
  const index = new Map<string, number>();
  features.forEach((feature, i) => {
    const id = keys.reduce(own, feature);
    if ((typeof id === 'string' || typeof id === 'number') && !index.has(`${id}`)) index.set(`${id}`, i);
  });
  return index;
}

function keysIn(features: unknown[]): string[] {
  return features.slice(0, 100).flatMap((feature) => {
    const properties = own(feature, 'properties');
    const names = isPlainObject(properties) ? keysOf(properties).map((name) => `properties.${name}`) : [];
    return isBlank(own(feature, 'id')) ? names : ['id', ...names];
  });
}

/** `report` takes a path under the trace. */
export function locateInGeojson(plot: ResolvedPlot, trace: GeojsonTrace, locations: Values, report: Report): Located {
  const { featureidkey } = trace;
  const nothing: Located = { regions: new Array(locations.length).fill(undefined) };
  const geojson = valueOrFile(plot, trace.geojson, 'geojson', report);
  if (geojson === undefined) {
    if (trace.geojson === undefined)
      report('geojson', 'The locations are ids of features, but there is no GeoJSON.', 'error');
    return nothing;
  }
  const features = featuresOf(geojson);
  if (!features) {
    const hint = own(geojson, 'type') === 'Topology' ? 'TopoJSON' : quote(geojson);
    report('geojson', `Expected a GeoJSON FeatureCollection or Feature, but got ${hint}.`, 'error');
    return nothing;
  }
  const index = plot.data.memo(features, `ids ${featureidkey}`, () => indexBy(features, featureidkey));
  if (!index.size && features.length) {
    const keys = listing(keysIn(features)) || 'no id and no properties';
    report('featureidkey', `No feature has ${quote(featureidkey)}. They have ${keys}.`, 'error');
    return nothing;
  }
  const known = plot.data.memo(features, regionOf, () => new Array<Region | string>(features.length));
  const regionAt = (place: number): Region | string => (known[place] ??= regionOf(features[place]));
  const unmatched: unknown[] = [];
  const broken = new Map<number, string>();
  const regions = listOf(locations.length, (i) => {
    const location = locations[i];
    if (isBlank(location)) return undefined;
    const place = index.get(`${location}`);
    if (place === undefined) return void unmatched.push(location);
    const region = regionAt(place);
    return typeof region === 'string' ? void broken.set(place, region) : region;
  });
  if (unmatched.length) {
    const examples = index.size ? ` The features have ${listing([...index.keys()].slice(0, 3))} and the like.` : '';
    report('locations', `No feature has this ${featureidkey}: ${listing(unmatched)}.${examples}`);
  }
  for (const [place, reason] of [...broken].slice(0, MOST_LISTED))
    report('geojson', `Feature ${place} is not drawn: ${reason}.`, 'error');
  const allShapes = (): Shape[] =>
    features.map((_, place) => regionAt(place)).flatMap((each) => (typeof each === 'string' ? [] : each.shape));
  return { regions, allShapes };
}
