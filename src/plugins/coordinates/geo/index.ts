// The outline maps of a figure.
import {
  type AssetRequest,
  BAND,
  boxOfDomain,
  defineCoordinates,
  emptyLine,
  type FramingPlot,
  numbered,
  own,
  reference,
  type ResolvedPlot,
} from '../../../entries/plugin.js';
import { bordersRequest } from '../earth/borders.js';
import { extentOn } from '../earth/extent.js';
import { fileRequests } from '../earth/files.js';
import type { Footprint } from '../earth/frame.js';
import type { Shape } from '../earth/shapes.js';
import { inputHooks, mapIdsOf, type PlacedMap, shareLayout } from '../earth/subplots.js';
import { geoAttributes, type GeoSettings, type ResolvedGeo, resolveGeo } from './attributes.js';
import { drawGeo } from './draw.js';
import { type GeoFrame, geoFrame } from './frame.js';
import { projectionNamed, projectionRequests } from './projections.js';
import { fitProjection, type FittedProjection, viewChanges } from './view.js';

const GEO = 'geo';

interface Geo extends ResolvedGeo, PlacedMap {
  frame: GeoFrame;
  /** Missing while the map cannot be drawn. */
  fitted?: FittedProjection;
}

/** With `fitbounds: 'geojson'`, every feature of a trace's file counts. */
function wholeFile(calc: Footprint & { allShapes?(): Shape[] }): Footprint {
  return calc.allShapes ? { shapes: calc.allShapes() } : calc;
}

/** The frame of a map that has no projection, in which nothing shows. */
const NOWHERE: Pick<GeoFrame, 'points' | 'trace' | 'outline' | 'placeAt'> = {
  points: ({ lon }) => [{ x: new Float64Array(lon.length).fill(NaN), y: new Float64Array(lon.length).fill(NaN) }],
  trace: emptyLine,
  outline: emptyLine,
  placeAt: () => undefined,
};

function placeGeo(plot: FramingPlot, resolved: ResolvedGeo, rank: number): Geo {
  const { id, settings, moves } = resolved;
  const { projection, center, lonaxis, lataxis, fitbounds, scope } = settings;
  const domain = boxOfDomain(plot, settings.domain);
  const make = projectionNamed(plot, projection.type, `layout.${id}.projection.type`);
  const data = fitbounds
    ? extentOn(plot, id, { footprintOf: fitbounds === 'geojson' ? wholeFile : undefined })
    : undefined;
  const key = JSON.stringify([projection, center, lonaxis.range, lataxis.range, scope, moves, domain, !make]);
  const order = [BAND.polar + 0.25, rank];
  const { frame, fitted } = plot.memo(`frame ${id}`, [key, rank, data], () => {
    const fitted = make && fitProjection(make, resolved, domain, data);
    if (make && !fitted && domain.width && domain.height)
      plot.report(`layout.${id}`, 'Nothing within lonaxis.range and lataxis.range shows in this projection.', 'error');
    return fitted
      ? { fitted, frame: geoFrame(id, order, key + JSON.stringify(fitted.view), fitted.box, fitted.projection) }
      : { frame: { ...NOWHERE, id, order, key, box: domain, clip: domain } };
  });
  return { ...resolved, frame, fitted, moved: (by) => (fitted ? viewChanges(resolved, fitted, by) : []) };
}

const SHOWN_FROM_BORDERS = ['coastlines', 'land', 'ocean', 'lakes', 'rivers', 'countries', 'subunits'] as const;

function assets(plot: ResolvedPlot): AssetRequest[] {
  return mapIdsOf(plot, GEO).flatMap((id) => {
    const settings = own(plot.layout, id) as GeoSettings;
    const traces = plot.series.filter(({ subplot }) => subplot === id).map(({ trace }) => trace);
    const needsBorders =
      SHOWN_FROM_BORDERS.some((name) => settings[`show${name}`]) ||
      traces.some((trace) => own(trace, 'locations') && own(trace, 'locationmode') !== 'geojson-id');
    return [
      ...(needsBorders ? [bordersRequest(plot, settings.scope, settings.resolution)] : []),
      ...projectionRequests(settings.projection.type),
      ...traces.flatMap((trace) => fileRequests(plot, own(trace, 'geojson'))),
    ];
  });
}

export const geo = defineCoordinates({
  name: GEO,
  attributes: { geo: numbered(geoAttributes) },
  traceAttributes: { geo: reference(GEO, GEO) },
  view: {
    geo: ['fitbounds'],
    'geo.center': ['lon', 'lat'],
    'geo.projection': ['scale'],
    'geo.projection.rotation': ['lon', 'lat'],
  },
  subplotOf: (trace) => trace.geo,
  assets,

  resolve(plot, context): ResolvedGeo[] {
    const maps = mapIdsOf(plot, GEO).map((id) => resolveGeo(id, context));
    const domains = maps.map(({ settings }) => settings.domain);
    shareLayout(plot, context, domains);
    return maps;
  },
  place: (plot, maps: ResolvedGeo[]): Geo[] => maps.map((map, rank) => placeGeo(plot, map, rank)),
  frameOf: ({ subplot }, maps) => (maps.find(({ id }) => id === subplot) as Geo).frame,
  finish(_plot, maps) {
    for (const { settings, fitted } of maps) {
      if (!fitted) continue;
      const { rotation, center, scale } = fitted.view;
      settings.center = { ...center };
      settings.projection = { ...settings.projection, rotation: { ...rotation }, scale };
      settings.lonaxis.range = [...fitted.ranges.lon];
      settings.lataxis.range = [...fitted.ranges.lat];
    }
  },
  draw: (plot, maps) => maps.flatMap(({ settings, frame }) => drawGeo(plot, settings, frame)),
  ...inputHooks<Geo>([GEO], 'Geo'),
});
