import { defineTrace, msg } from '../../../entries/plugin.js';
import type { EarthFrame } from '../../coordinates/earth/frame.js';
import { locating } from '../on-maps/locating.js';
import {
  type LocatedTrace,
  locateOnGeo,
  LOCATION_FIELDS,
  LOCATION_RULES,
  locationAttributes,
  locationDefaults,
} from '../on-maps/named-regions.js';
import { regionAttributes, regionHooks, type Regions, type RegionTrace, withRegions } from '../on-maps/regions.js';

type Choropleth = RegionTrace & LocatedTrace;

export const choropleth = defineTrace<Choropleth, Regions, EarthFrame>({
  ...regionHooks,
  name: 'choropleth',
  coordinates: 'geo',
  requires: ['colorbar'],
  attributes: { ...regionAttributes, ...locationAttributes },
  defaults(trace, context) {
    regionHooks.defaults(trace);
    locationDefaults(trace, context);
  },
  arrangements: [
    locating<Choropleth, Regions>((plot, { trace, calc }, report) =>
      withRegions(calc, locateOnGeo(plot, trace, trace.locations ?? [], report)),
    ),
  ],
  editor: {
    charts: [{ label: msg('Map of regions'), icon: 'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14', group: 'maps' }],
    roles: { where: 'locations', amount: 'z' },
    dataFields: LOCATION_FIELDS,
    rules: LOCATION_RULES,
    staysWhole: true,
  },
});
