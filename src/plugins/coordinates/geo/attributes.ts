// `layout.geo`.
import {
  accepted,
  type Attribute,
  boolean,
  choice,
  color,
  dash,
  derived,
  domainAttributes,
  type LayoutDefaults,
  getAt,
  number,
  oneOf,
  type Resolved,
  tuple,
} from '../../../entries/plugin.js';
import { CAPS, HALF_HEIGHTS, PROJECTIONS } from './projections.js';

const [LINE, WATER] = ['#444', '#3399FF'];
const degrees = (): Attribute<number> => number(derived as number);

const axisAttributes = {
  range: tuple(number(derived as number), derived as number[]),
  showgrid: boolean(false),
  tick0: number(0),
  dtick: number(derived as number, 0),
  gridcolor: color('#eee'),
  gridwidth: number(1, 0),
  griddash: dash(),
};

export const geoAttributes = {
  domain: domainAttributes,
  visible: boolean(true),
  fitbounds: oneOf(['locations', 'geojson', false], 'locations'),
  resolution: oneOf([110, 50, '110', '50'], 110),
  scope: choice('world|africa|antarctica|asia|europe|north america|oceania|south america|usa'),
  projection: {
    type: oneOf(PROJECTIONS, derived as string),
    rotation: { lon: degrees(), lat: degrees(), roll: degrees() },
    tilt: number(0),
    distance: number(2, 1.001),
    parallels: tuple(number(derived as number)),
    scale: number(1, 0),
    minscale: number(0, 0),
    maxscale: number(undefined, 0),
  },
  center: { lon: degrees(), lat: degrees() },
  bgcolor: color('#fff'),
  showcoastlines: boolean(derived),
  coastlinecolor: color(LINE),
  coastlinewidth: number(1, 0),
  showland: boolean(false),
  landcolor: color('#F0DC82'),
  showocean: boolean(false),
  oceancolor: color(WATER),
  showlakes: boolean(false),
  lakecolor: color(WATER),
  showrivers: boolean(false),
  rivercolor: color(WATER),
  riverwidth: number(1, 0),
  showcountries: boolean(derived),
  countrycolor: color(LINE),
  countrywidth: number(1, 0),
  showsubunits: boolean(derived),
  subunitcolor: color(LINE),
  subunitwidth: number(1, 0),
  showframe: boolean(derived),
  framecolor: color(LINE),
  framewidth: number(1, 0),
  lonaxis: axisAttributes,
  lataxis: axisAttributes,
  ...accepted('uirevision'),
};
export type GeoSettings = Resolved<typeof geoAttributes>;

interface Scope {
  lon: number[];
  lat: number[];
  type: string;
  rotation?: number[];
  parallels?: number[];
}

const SCOPES: Record<GeoSettings['scope'], Scope> = {
  world: { lon: [-180, 180], lat: [-90, 90], type: 'equirectangular' },
  africa: { lon: [-30, 60], lat: [-40, 40], type: 'mercator' },
  antarctica: { lon: [-180, 180], lat: [-90, -60], type: 'equirectangular' },
  asia: { lon: [22, 160], lat: [-15, 55], type: 'mercator' },
  europe: { lon: [-30, 60], lat: [30, 85], type: 'conic conformal', rotation: [15, 0], parallels: [0, 60] },
  'north america': {
    lon: [-180, -45],
    lat: [5, 85],
    type: 'conic conformal',
    rotation: [-100, 0],
    parallels: [29.5, 45.5],
  },
  oceania: { lon: [105, 200], lat: [-50, 15], type: 'equirectangular', rotation: [150, 0] },
  'south america': { lon: [-100, -30], lat: [-60, 15], type: 'mercator' },
  usa: { lon: [-180, -50], lat: [15, 80], type: 'albers usa' },
};

export const USA_CENTRE = { lon: -96.6, lat: 38.7 };
const UNFITTED = /^(albers usa|craig|peirce quincuncial|satellite)$/;
const FEATURES = ['coastlines', 'land', 'ocean', 'lakes', 'rivers', 'countries', 'subunits', 'frame'] as const;

export interface ResolvedGeo {
  id: string;
  settings: GeoSettings;
  /** What moves when the view does: the centre alone, also the rotation about the poles, or the whole globe. */
  moves: 'centre' | 'longitude' | 'globe';
}

/** A range from west to east, which may cross the antimeridian. */
export const eastward = ([west, east]: number[]): number[] => [west, west > 0 && east < 0 ? east + 360 : east];

const middle = ([low, high]: number[]): number => (low + high) / 2;
const isRange = (range?: number[]): boolean => !!range?.every(Number.isFinite) && range[0] !== range[1];

/** The ranges of a map of the world that is turned so. */
export function rangesAround(
  type: string,
  { lon, lat }: { lon: number; lat: number },
): Record<'lon' | 'lat', number[]> {
  const [across, up] = [CAPS[type] ?? 180, HALF_HEIGHTS[type] ?? 90];
  return { lon: [lon - across, lon + across], lat: [lat - up, lat + up] };
}

function viewDefaults(settings: GeoSettings): void {
  const { projection, center, lonaxis, lataxis, scope: name } = settings;
  const { rotation, type } = projection;
  const scope = SCOPES[name];
  const isWorld = name === 'world';
  const usual = isWorld ? rangesAround(type, { lon: rotation.lon ?? 0, lat: rotation.lat ?? 0 }) : scope;
  if (!isRange(lonaxis.range)) lonaxis.range = [...usual.lon];
  if (!isRange(lataxis.range)) lataxis.range = [...usual.lat];
  const lon = middle(eastward(lonaxis.range));
  rotation.lon ??= isWorld ? lon : (scope.rotation?.[0] ?? 0);
  rotation.lat ??= scope.rotation?.[1] ?? 0;
  rotation.roll ??= 0;
  center.lon ??= type === 'albers usa' ? USA_CENTRE.lon : isWorld ? rotation.lon : lon;
  center.lat ??= type === 'albers usa' ? USA_CENTRE.lat : middle(lataxis.range);
  const [south, north] = projection.parallels ?? [];
  const parallels = scope.parallels ?? [0, 60];
  if (/conic|^albers$/.test(type)) projection.parallels = [south ?? parallels[0], north ?? parallels[1]];
  lonaxis.dtick ||= 30;
  lataxis.dtick ||= 10;
}

function featureDefaults(settings: GeoSettings, isGiven: (path: string) => boolean): void {
  const { scope, resolution, projection } = settings;
  // A map that is switched off shows only what the figure itself asks for, whatever its template does.
  if (!settings.visible) {
    for (const name of FEATURES) if (!isGiven(`show${name}`)) settings[`show${name}`] = false;
    for (const name of ['lonaxis', 'lataxis'] as const)
      if (!isGiven(`${name}.showgrid`)) settings[name].showgrid = false;
  }
  const hasSubunits = scope === 'usa' || (scope === 'north america' && resolution === 50);
  settings.showcoastlines ??= scope === 'world';
  settings.showcountries ??= scope !== 'world' && scope !== 'usa';
  settings.showsubunits = hasSubunits && (settings.showsubunits ?? true);
  settings.showframe = scope === 'world' && (settings.showframe ?? true);
  if (projection.type === 'albers usa') settings.showcoastlines = settings.showocean = false;
}

export function resolveGeo(id: string, context: LayoutDefaults): ResolvedGeo {
  const settings = context.numbered<GeoSettings>(id);
  const { projection } = settings;
  const isSet = (path: string): boolean => context.isSet(`${id}.${path}`);
  settings.resolution = +settings.resolution === 50 ? 50 : 110;
  projection.type ??= SCOPES[settings.scope].type;
  if (projection.type === 'albers usa') settings.scope = 'usa';
  const isWorld = settings.scope === 'world';
  const isGlobe = !!CAPS[projection.type] || projection.type === 'satellite';
  const hasRange = isSet('lonaxis.range') || isSet('lataxis.range');
  const hasView =
    ['center.lon', 'center.lat', 'projection.scale'].some(isSet) ||
    (hasRange && (isWorld || !isGlobe)) ||
    (isWorld && (isSet('projection.rotation.lon') || (isGlobe && isSet('projection.rotation.lat'))));
  if (hasView || UNFITTED.test(projection.type)) settings.fitbounds = false;
  viewDefaults(settings);
  featureDefaults(settings, (path) => (getAt(context.given, `${id}.${path}`) ?? undefined) !== undefined);
  return { id, settings, moves: !isWorld || hasRange ? 'centre' : isGlobe ? 'globe' : 'longitude' };
}
