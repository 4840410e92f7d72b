// Fits a projection into its subplot, and says how a gesture changes it.
import { greatest } from 'd3-array';
import { geoAlbers, geoAlbersUsa, geoPath, type GeoProjection } from 'd3-geo';
import type { Polygon } from 'geojson';
import {
  type Box,
  boxBetween,
  centreOf,
  type Change,
  clamp,
  listOf,
  type Magnification,
  modulo,
  RADIANS,
  set,
  SPARE_SHARE,
} from '../../../entries/plugin.js';
import type { EarthExtent, Reach, Spot } from '../earth/extent.js';
import { eastward, type GeoSettings, rangesAround, type ResolvedGeo } from './attributes.js';
import { PRECISION } from './pen.js';
import { CAPS, type MakeProjection } from './projections.js';

type Place = { lon: number; lat: number };

/** What the figure sets, or what a fit to the data has found. */
export interface GeoView {
  rotation: GeoSettings['projection']['rotation'];
  center: Place;
  scale: number;
}

export interface FittedProjection {
  projection: GeoProjection;
  view: GeoView;
  /** The part of the domain that the ranges take. */
  box: Box;
  ranges: Record<'lon' | 'lat', number[]>;
}

/** Degrees that keep an edge clear of the cut that it would otherwise lie on. */
const INSET = 1e-3;
const STEPS = 4;
const FIT_ROUNDS = 8;
const SCALES = [1e-3, 1e7];

/** The area within two ranges. Each side is a few arcs of great circles, as in Plotly, whose maps take their size from it. */
function areaWithin(lon: number[], lat: number[]): Polygon {
  const [[west, east], [south, north]] = [eastward(lon), lat].map(([a, b]) => [
    Math.min(a, b) + INSET,
    Math.max(a, b) - INSET,
  ]);
  const along = (from: number, to: number, i: number): number => from + ((to - from) * i) / STEPS;
  const ring = [
    [west, south],
    ...listOf(STEPS + 1, (i) => [along(west, east, i), north]),
    ...listOf(STEPS + 1, (i) => [along(east, west, i), south]),
  ];
  return { type: 'Polygon', coordinates: [ring] };
}

function boundsOf(projection: GeoProjection, area: Polygon): Box {
  const [[left, top], [right, bottom]] = geoPath(projection).bounds(area);
  return boxBetween(left, top, right, bottom);
}

/** The settings that only some projections have. */
type Options = Partial<Record<'parallels' | 'tilt' | 'distance', (value: unknown) => unknown>>;

function configured(
  make: MakeProjection,
  { type, parallels, tilt, distance }: GeoSettings['projection'],
): GeoProjection {
  const projection = make().precision(PRECISION);
  const options = projection as Options;
  if (parallels) options.parallels?.(parallels);
  options.tilt?.(tilt);
  options.distance?.(distance);
  const cap = type === 'satellite' ? Math.acos(1 / distance) / RADIANS : CAPS[type];
  if (cap) projection.clipAngle(cap - INSET);
  return projection;
}

/** The range that leaves room for markers, and a little more, on an axis of this length. */
function padded({ low, high, markers }: Reach, length: number): number[] {
  if (low === high) return [low - 1, high + 1];
  const spots = [...markers, { value: low, pad: 0 }, { value: high, pad: 0 }];
  let [perPixel, range] = [0, [low, high]];
  // Which markers reach furthest depends on the scale, and the scale on them. A few rounds settle it.
  for (let round = 0; round < FIT_ROUNDS; round++) {
    const ends = [-1, 1].map((way) => greatest(spots, ({ value, pad }) => way * value + pad * perPixel) as Spot);
    const [before, after] = ends.map(({ pad }) => pad + SPARE_SHARE * length);
    const needed = (ends[1].value - ends[0].value) / Math.max(length - before - after, length / 10);
    if (needed <= perPixel) break;
    [perPixel, range] = [needed, [ends[0].value - before * needed, ends[1].value + after * needed]];
  }
  return range;
}

/** Undefined when nothing of the ranges shows in this projection. `data` is what the view is to be fitted to. */
export function fitProjection(
  make: MakeProjection,
  { settings, moves }: ResolvedGeo,
  domain: Box,
  data?: EarthExtent,
): FittedProjection | undefined {
  const { type, minscale, maxscale } = settings.projection;
  const isFlat = settings.scope !== 'world';
  const view = {
    rotation: { ...settings.projection.rotation },
    center: settings.center,
    scale: settings.projection.scale,
  };
  let ranges = { lon: settings.lonaxis.range, lat: settings.lataxis.range };
  const wanted = data && { lon: padded(data.lon, domain.width), lat: padded(data.lat, domain.height) };
  if (wanted) {
    view.center = { lon: (wanted.lon[0] + wanted.lon[1]) / 2, lat: (wanted.lat[0] + wanted.lat[1]) / 2 };
    if (!isFlat) {
      Object.assign(view.rotation, moves === 'globe' ? view.center : { lon: view.center.lon });
      ranges = rangesAround(type, view.rotation);
    }
  }

  const { rotation, center } = view;
  const projection = configured(make, settings.projection);
  const isComposite = type === 'albers usa';
  const turn = (): unknown => isComposite || projection.rotate([-rotation.lon, -rotation.lat, rotation.roll]);
  // The disc of a globe is measured before it is turned, so that it keeps its size exactly during a drag.
  const isDisc = moves === 'globe' && !/^(conic|transverse|satellite)/.test(type);
  const measured = isDisc ? rangesAround(type, { lon: 0, lat: 0 }) : ranges;
  const area = areaWithin(measured.lon, measured.lat);
  if (!isDisc) turn();
  const corner: [number, number] = [domain.x + domain.width, domain.y + domain.height];
  projection.fitExtent([[domain.x, domain.y], corner], area);
  const box = boundsOf(projection, area);
  const base = projection.scale();
  if (!(base > 0 && Number.isFinite(base + box.width + box.height))) return undefined;
  turn();

  if (wanted) {
    const { width, height } = boundsOf(projection, areaWithin(wanted.lon, wanted.lat));
    view.scale = Math.min(box.width / width, box.height / height) || 1;
  }
  view.scale = clamp(view.scale, Math.max(minscale, SCALES[0]), Math.min(maxscale || Infinity, SCALES[1]));
  const { x, y } = centreOf(box);
  projection.scale(base * view.scale).translate([x, y]);
  if (isComposite) {
    const [dx, dy] = offsetInUsa(projection.scale(), center);
    projection.translate([x - dx, y - dy]);
  } else projection.center([modulo(center.lon - rotation.lon + 180, 360) - 180, center.lat - rotation.lat]);
  return { projection, view, box, ranges };
}

/** The main part of the composite map of the USA, which unlike the whole has a place for every point. */
const mainland = (scale: number): GeoProjection => geoAlbers().scale(scale).translate([0, 0]);

/** How far a place is from the middle of that map: in Alaska's or Hawaii's inset if one shows it, else by the main part. */
const offsetInUsa = (scale: number, { lon, lat }: Place): number[] =>
  geoAlbersUsa().scale(scale).translate([0, 0])([lon, lat]) ?? (mainland(scale)([lon, lat]) as number[]);

/** The centre that puts what is now this far from the middle into the middle. */
function centreAt({ projection, view, box }: FittedProjection, isComposite: boolean, dx: number, dy: number): Place {
  const { center, rotation } = view;
  const middle = centreOf(box);
  if (isComposite) {
    const [x, y] = projection.translate();
    const wanted: [number, number] = [middle.x + dx - x, middle.y + dy - y];
    const [lon, lat] = mainland(projection.scale()).invert?.(wanted) as number[];
    // Far out where Alaska or Hawaii really lies, the centre would jump into its inset.
    const [across, down] = offsetInUsa(projection.scale(), { lon, lat });
    return Math.hypot(across - wanted[0], down - wanted[1]) < 1 ? { lon, lat } : center;
  }
  // d3-geo counts the centre on the globe as it is after its rotation.
  const turned = projection.rotate();
  const [lon = NaN, lat = NaN] = projection.rotate([0, 0, 0]).invert?.([middle.x + dx, middle.y + dy]) ?? [];
  const [x = NaN, y = NaN] = projection([lon, lat]) ?? [];
  projection.rotate(turned);
  if (Math.hypot(x - middle.x - dx, y - middle.y - dy) < 1) return { lon: lon + rotation.lon, lat: lat + rotation.lat };
  const perPixel = 1 / projection.scale() / RADIANS;
  return { lon: center.lon + dx * perPixel, lat: center.lat - dy * perPixel };
}

/** Near a pole, a globe turns at most this much faster than at the equator. */
const FASTEST_TURN = 4;

export function viewChanges(
  { id, settings, moves }: ResolvedGeo,
  fitted: FittedProjection,
  by: Magnification,
): Change[] {
  const { projection, view, box } = fitted;
  const { minscale, maxscale, type } = settings.projection;
  const scale = clamp(view.scale / by.factor, Math.max(minscale, SCALES[0]), Math.min(maxscale || Infinity, SCALES[1]));
  // A zoom that a limit cuts short moves the map only as far as it has zoomed.
  const share = by.factor === 1 ? 1 : (1 - view.scale / scale) / (1 - by.factor);
  const middle = centreOf(box);
  const [dx, dy] = (['x', 'y'] as const).map((way) => share * (by[way] + (by.factor - 1) * middle[way]));
  const wrapped = (lon: number): number => modulo(lon + 180, 360) - 180;
  const values: Record<string, unknown> = { 'projection.scale': scale };
  const { rotation, center } = view;

  if (moves === 'globe') {
    const perPixel = 1 / projection.scale() / RADIANS;
    const [sin, cos] = [Math.sin(rotation.roll * RADIANS), Math.cos(rotation.roll * RADIANS)];
    const speed = view.scale > 1 ? Math.min(1 / Math.abs(Math.cos(rotation.lat * RADIANS)), FASTEST_TURN) : 1;
    const lon = wrapped(rotation.lon + (dx * cos - dy * sin) * perPixel * speed);
    const lat = clamp(rotation.lat - (dx * sin + dy * cos) * perPixel, -90, 90);
    values['projection.rotation.lon'] = lon;
    values['projection.rotation.lat'] = lat;
    values['center.lon'] = wrapped(lon + center.lon - rotation.lon);
    values['center.lat'] = lat + center.lat - rotation.lat;
  } else {
    const isComposite = type === 'albers usa';
    const { lon, lat } = centreAt(fitted, isComposite, dx, moves === 'centre' ? dy : 0);
    const north = moves === 'centre' ? lat : centreAt(fitted, isComposite, 0, dy).lat;
    values['center.lon'] = wrapped(lon);
    values['center.lat'] = clamp(north - rotation.lat, -89, 89) + rotation.lat;
    if (moves === 'longitude') values['projection.rotation.lon'] = wrapped(rotation.lon + lon - center.lon);
  }
  if (settings.fitbounds) values.fitbounds = false;
  return Object.entries(values).map(([path, value]) => set(`layout.${id}.${path}`, value));
}
