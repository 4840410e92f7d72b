// The tiled maps of a figure.
import {
  type AssetRequest,
  BAND,
  boxOfDomain,
  type Change,
  defineCoordinates,
  type FramingPlot,
  modulo,
  numbered,
  own,
  reference,
  type ResolvedPlot,
  set,
  type SurfaceType,
} from '../../../entries/plugin.js';
import { bordersRequest } from '../earth/borders.js';
import { extentOn } from '../earth/extent.js';
import { fileRequests } from '../earth/files.js';
import { inputHooks, mapIdsOf, type PlacedMap, shareLayout } from '../earth/subplots.js';
import { mapAttributes, type MapSettings } from './attributes.js';
import { baseMap } from './base-map-surface.js';
import { confined, type MapView, viewAround } from './camera.js';
import { BASE_MAP, drawMap, isDrawn } from './draw.js';
import { type MapFrame, mapFrame } from './frame.js';
import { BLANK } from './styles.js';

const MAP = 'map';
const VIEW = ['center', 'zoom', 'bearing', 'pitch'] as const;
/** The degrees by which a pixel of a drag with Control turns and tilts the map. */
const [TURN, TILT] = [0.8, 0.5];

interface ResolvedMap {
  id: string;
  settings: MapSettings;
  /** Whether its view follows from its data. */
  isFitted: boolean;
}

interface TiledMap extends ResolvedMap, PlacedMap {
  frame: MapFrame;
}

function placeMap(plot: FramingPlot, resolved: ResolvedMap, rank: number): TiledMap {
  const { id, settings, isFitted } = resolved;
  const { center, zoom, bearing, pitch, bounds } = settings;
  const box = boxOfDomain(plot, settings.domain);
  const data = isFitted ? extentOn(plot, id, { isFlat: true }) : undefined;
  const view = confined({ center, zoom, bearing, pitch, ...(data && viewAround(data, box)) }, bounds, box);
  const order = [BAND.polar + 0.5, rank];
  const frame = plot.memo(`frame ${id}`, [JSON.stringify([view, box]), rank], () => mapFrame(id, order, view, box));
  function changesTo(next: MapView, names: readonly (keyof MapView)[]): Change[] {
    const kept = confined(next, bounds, box);
    return names.map((name) => set(`layout.${id}.${name}`, kept[name]));
  }
  return {
    ...resolved,
    frame,
    moved: (by) => changesTo(frame.camera.moved(by), ['center', 'zoom']),
    turned: (dx, dy) =>
      changesTo(
        { ...view, bearing: modulo(view.bearing + TURN * dx + 180, 360) - 180, pitch: view.pitch - TILT * dy },
        VIEW,
      ),
  };
}

function assets(plot: ResolvedPlot): AssetRequest[] {
  return mapIdsOf(plot, MAP).flatMap((id) => {
    const { style, layers } = own(plot.layout, id) as MapSettings;
    const files = [
      ...plot.series.filter(({ subplot }) => subplot === id).map(({ trace }) => own(trace, 'geojson')),
      ...layers.filter((layer) => isDrawn(layer) && layer.sourcetype === 'geojson').map(({ source }) => source),
    ];
    return [
      ...(style === BLANK ? [] : [bordersRequest(plot, 'world', 110)]),
      ...files.flatMap((file) => fileRequests(plot, file)),
    ];
  });
}

export const map = defineCoordinates({
  name: MAP,
  attributes: { map: numbered(mapAttributes), mapbox: numbered(mapAttributes) },
  traceAttributes: { subplot: reference('map|mapbox') },
  view: { map: VIEW, mapbox: VIEW },
  surfaces: { [BASE_MAP]: baseMap as SurfaceType },
  subplotOf: ({ subplot, type }) => subplot ?? (type.endsWith('box') ? 'mapbox' : MAP),
  assets,

  resolve(plot, context): ResolvedMap[] {
    const maps = mapIdsOf(plot, MAP).map((id) => {
      const settings = context.numbered<MapSettings>(id);
      const hasView = ['center.lon', 'center.lat', 'zoom'].some((path) => context.isSet(`${id}.${path}`));
      if (Math.abs(settings.center.lat) > 90)
        plot.report(`layout.${id}.center.lat`, `${settings.center.lat} is not a latitude. Are lat and lon swapped?`);
      return { id, settings, isFitted: !!settings.fitbounds && !hasView };
    });
    const domains = maps.map(({ settings }) => settings.domain);
    shareLayout(plot, context, domains);
    return maps;
  },
  place: (plot, maps: ResolvedMap[]): TiledMap[] => maps.map((each, rank) => placeMap(plot, each, rank)),
  frameOf: ({ subplot }, maps) => (maps.find(({ id }) => id === subplot) as TiledMap).frame,
  finish(_plot, maps) {
    for (const { settings, frame } of maps) Object.assign(settings, structuredClone(frame.camera.view));
  },
  draw: (plot, maps) => maps.flatMap(({ settings, frame }) => drawMap(plot, settings, frame)),
  ...inputHooks<TiledMap>([MAP, 'mapbox'], 'Map'),
});
