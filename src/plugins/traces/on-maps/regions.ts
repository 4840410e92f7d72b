// Regions that are coloured by a number, on either kind of map.
import {
  amountsOf,
  centreOf,
  color,
  colorAt,
  type ColorScale,
  columnOf,
  contains,
  DARK,
  data,
  type DrawContext,
  formatAlone,
  fraction,
  hoverinfo,
  LEVEL,
  listOf,
  number,
  type Numbers,
  numbersOf,
  perPoint,
  type PointRecord,
  type Polyline,
  selectionOf,
  type Series,
  style,
  tabulate,
  type TraceOf,
  type TraceType,
  withSelection,
  zColorScale,
} from '../../../entries/plugin.js';
import type { Region } from '../../coordinates/earth/borders.js';
import { type EarthFrame, type Footprint, type LineOf, pixelOf } from '../../coordinates/earth/frame.js';
import { meanCornerOf } from '../../coordinates/earth/middles.js';
import { scaleSwatch } from '../heatmap/swatch.js';
import { geojsonAttributes, type Located } from './geojson-regions.js';
import { noteOf } from './places.js';
import { REGION_SURFACE, regionContent, regionMarks, type RegionPicture, regionSurface } from './region-surface.js';

const SWATCH_WIDTH = 12;

const selectionStyle = style({ marker: { opacity: number(undefined, 0, 1) } });

export const regionAttributes = {
  ...geojsonAttributes,
  z: data(),
  ...zColorScale,
  marker: style({
    opacity: perPoint(fraction(1)),
    line: { color: perPoint(color(DARK)), width: perPoint(number(1, 0)) },
  }),
  selected: selectionStyle,
  unselected: selectionStyle,
  hoverinfo: hoverinfo('location|z'),
};
export type RegionTrace = TraceOf<typeof regionAttributes>;

export interface Regions extends Located, Footprint {
  z: Numbers;
}
type RegionSeries = Series<RegionTrace, Regions, EarthFrame>;

export const regionCount = ({ locations, z }: RegionTrace): number => Math.min(locations?.length ?? 0, z?.length ?? 0);

/** A region with no number is not drawn. */
export function withRegions({ z }: Regions, located: Located): Regions {
  const regions = listOf(z.length, (i) => (Number.isFinite(z[i]) ? located.regions[i] : undefined));
  return { ...located, z, regions, shapes: regions.map((region) => region?.shape) };
}

export const middleOfRegion = (region: Region): number[] => (region.middle ??= meanCornerOf(region.shape));

const outlineOf = (region: Region | undefined, frame: EarthFrame, lineOf?: LineOf): Polyline | undefined =>
  region && frame.trace(region.shape, lineOf);

/** The outlines that were last worked out for each trace. Hover tests the very ones that are drawn. */
const outlines = new WeakMap<Regions, { key: string; lines: (Polyline | undefined)[] }>();

function outlinesOf({ calc, frame }: RegionSeries): (Polyline | undefined)[] {
  const known = outlines.get(calc);
  if (known?.key === frame.key) return known.lines;
  const lines = calc.regions.map((region) => outlineOf(region, frame));
  outlines.set(calc, { key: frame.key, lines });
  return lines;
}

/** Whether closed rings, with NaN between them, enclose a pixel. */
function encloses({ x, y }: Polyline, across: number, down: number): boolean {
  let inside = false;
  for (let i = 1; i < x.length; i++) {
    if (y[i] > down === y[i - 1] > down) continue;
    if (across < x[i] + ((x[i - 1] - x[i]) * (down - y[i])) / (y[i - 1] - y[i])) inside = !inside;
  }
  return inside;
}

/** `otherwise` is where the label stands if the region's middle is out of sight. */
function recordOf(
  { trace, calc, frame, colors }: RegionSeries,
  index: number,
  { locale }: DrawContext,
  otherwise: { x: number; y: number },
): PointRecord | undefined {
  const region = calc.regions[index];
  if (!region) return undefined;
  const [location, z, ct] = [trace.locations?.[index], calc.z[index], middleOfRegion(region)];
  const middle = pixelOf(frame, ct);
  const { x, y } = contains(frame.box, middle.x, middle.y) ? middle : otherwise;
  const labels = { z: formatAlone(z, locale.formats) };
  return {
    index,
    labels,
    box: { x, y, width: 0, height: 0 },
    color: colorAt(z, 0, colors['']),
    fields: { location, z, ct, ...(trace.geojson !== undefined && { properties: region.properties }) },
    body: (shows) =>
      [shows('location') && `${location}`, shows('z') && labels.z, shows('text') && noteOf(trace, index)]
        .filter(Boolean)
        .join('<br>'),
  };
}

export const regionHooks = {
  level: LEVEL.heatmap,
  surfaces: { [REGION_SURFACE]: regionSurface },
  defaults(trace) {
    if (!regionCount(trace)) trace.visible = false;
    trace.showlegend ??= false;
  },
  calc({ trace }, { data, report }) {
    const [numbers, count] = [numbersOf(trace.z ?? [], data), regionCount(trace)];
    if (numbers.length !== trace.locations?.length)
      report(
        'z',
        `There are ${numbers.length} values for ${trace.locations?.length} locations, so only ${count} are drawn.`,
      );
    const z = tabulate(count, (i) => numbers[i]);
    if (!z.some(Number.isFinite) && trace.z?.[0]) report('z', 'None of these is a number, so no region is drawn.');
    return { z, regions: [] };
  },
  colors({ trace, calc }, { data }) {
    const { min, max } = columnOf(calc?.z ?? numbersOf(trace.z ?? [], data), data);
    return [{ path: '', extent: [min, max], showscale: true }];
  },
  marks(series, { data, pixelRatio }) {
    const { trace, calc, colors, frame } = series;
    const { opacity, line } = trace.marker;
    const count = calc.z.length;
    const opacities = withSelection(trace, selectionOf(trace, count), 'opacity', amountsOf(opacity, count, 1, data));
    const widths = amountsOf(line.width, count, 0, data);
    const look = {
      z: calc.z,
      scale: colors[''] as ColorScale,
      strokes: line.color,
      widths,
      opacities,
    };
    const outlineAt: RegionPicture['outlineAt'] = (index, lineOf) => outlineOf(calc.regions[index], frame, lineOf);
    const surface = regionContent({ ...look, outlineAt }, frame.box, pixelRatio);
    return surface ? { marks: [], surface } : regionMarks({ ...look, outlineAt: (index) => outlinesOf(series)[index] });
  },
  hover(series, query, context) {
    const index = outlinesOf(series).findLastIndex((outline) => outline && encloses(outline, query.x, query.y));
    const record = recordOf(series, index, context, query);
    return record ? [{ ...record, distance: Math.min(query.reach, Number.MAX_SAFE_INTEGER) }] : [];
  },
  count: ({ calc }) => calc.z.length,
  point: (series, index, context) => recordOf(series, index, context, centreOf(series.frame.box)),
  select: ({ calc, frame }, inside) =>
    calc.regions.flatMap((region, index) => {
      const { x, y } = region ? pixelOf(frame, middleOfRegion(region)) : { x: NaN, y: NaN };
      return !Number.isNaN(x) && inside(x, y) ? index : [];
    }),
  legend: ({ colors }) => [scaleSwatch(colors[''] as ColorScale, SWATCH_WIDTH)],
} satisfies Partial<TraceType<RegionTrace, Regions, EarthFrame>>;
