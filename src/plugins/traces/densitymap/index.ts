import { mean } from 'd3-array';
import {
  amountsOf,
  anything,
  clamp,
  colorAt,
  type ColorScale,
  columnOf,
  data,
  defineTrace,
  type DrawContext,
  formatAlone,
  hoverinfo,
  isList,
  LEVEL,
  msg,
  number,
  numbersOf,
  perPoint,
  type PointRecord,
  type Series,
  style,
  tabulate,
  toNumber,
  type TraceOf,
  zColorScale,
} from '../../../entries/plugin.js';
import type { EarthFrame, Places } from '../../coordinates/earth/frame.js';
import { scaleSwatch } from '../heatmap/swatch.js';
import {
  nearestOf,
  noteOf,
  PLACE_FIELDS,
  placeAttributes,
  placeCount,
  placeLabels,
  placeLine,
  placesOf,
  TILED_RULES,
} from '../on-maps/places.js';
import { pixelOrMiddle } from '../on-maps/points.js';
import { heatMark, heatOf } from './heat.js';

const attributes = {
  ...placeAttributes,
  z: data(),
  ...zColorScale,
  ...style({ radius: perPoint(number(30, 1)), below: anything() }),
  hoverinfo: hoverinfo('lon|lat|z'),
};
type Density = Series<TraceOf<typeof attributes>, { places: Places }, EarthFrame>;

function recordAt(
  { trace, calc, colors }: Density,
  index: number,
  pixel: { x: number; y: number },
  { locale }: DrawContext,
): PointRecord {
  const [lon, lat] = [calc.places.lon[index], calc.places.lat[index]];
  const z = trace.z && toNumber(trace.z[index]);
  const labels = { ...placeLabels(lon, lat, locale), z: formatAlone(z ?? NaN, locale.formats) };
  return {
    index,
    labels,
    box: { x: pixel.x, y: pixel.y, width: 0, height: 0 },
    color: colorAt(z ?? 1, 0, colors['']),
    fields: { lon, lat, z },
    body: (shows) =>
      [shows('z') && labels.z, placeLine(labels, shows, locale), shows('text') && noteOf(trace, index)]
        .filter(Boolean)
        .join('<br>'),
  };
}

export const densitymap = defineTrace<Density['trace'], Density['calc'], EarthFrame>({
  name: 'densitymap',
  aliases: ['densitymapbox'],
  coordinates: 'map',
  requires: ['colorbar'],
  level: LEVEL.contour,
  attributes,
  defaults(trace) {
    if (!placeCount(trace)) trace.visible = false;
    trace.showlegend ??= false;
  },
  calc: ({ trace }, context) => ({ places: placesOf(trace, context) }),
  colors({ trace }, { data }) {
    const { min, max } = columnOf(trace.z?.length ? numbersOf(trace.z, data) : [0, 1], data);
    return [{ path: '', extent: [min, max], showscale: true }];
  },
  marks({ trace, calc: { places }, frame, colors }, { data }) {
    const { min, max, stops } = colors[''] as ColorScale;
    const count = places.lon.length;
    const z = trace.z?.length ? numbersOf(trace.z, data) : undefined;
    const weights = z ? tabulate(count, (i) => clamp((z[i] - min) / (max - min), 0, 1)) : 1;
    const radii = amountsOf(trace.radius, count, 0, data);
    const usual = isList(radii) ? (mean(Array.from(radii)) ?? 0) : radii;
    return [heatMark(heatOf(frame.box, frame.points(places), weights, radii, usual), stops)];
  },
  hover(series, query, context) {
    const nearest = nearestOf(series.frame.points(series.calc.places), 0, query);
    return nearest ? [{ ...recordAt(series, nearest.index, nearest, context), distance: nearest.distance }] : [];
  },
  count: ({ calc }) => calc.places.lon.length,
  point(series, index, context) {
    const { frame, calc } = series;
    if (!Number.isFinite(calc.places.lon[index])) return undefined;
    return recordAt(series, index, pixelOrMiddle(frame, calc.places, index), context);
  },
  legend: ({ colors }) => [scaleSwatch(colors[''] as ColorScale)],
  editor: {
    charts: [
      {
        label: msg('Density on tiles'),
        icon: 'M4 4h16v16H4zM12 7a5 5 0 1 0 .01 0M12 10a2 2 0 1 0 .01 0',
        group: 'maps',
      },
    ],
    roles: { where: 'lon', amount: 'lat' },
    rules: TILED_RULES,
    dataFields: PLACE_FIELDS,
    styleFields: [{ attr: 'radius', label: msg('Radius') }],
    staysWhole: true,
  },
});
