import { anything, defineTrace, msg, style } from '../../../entries/plugin.js';
import type { EarthFrame } from '../../coordinates/earth/frame.js';
import { locateInGeojson } from '../on-maps/geojson-regions.js';
import { locating } from '../on-maps/locating.js';
import { TILED_RULES } from '../on-maps/places.js';
import { regionAttributes, regionHooks, type Regions, type RegionTrace, withRegions } from '../on-maps/regions.js';

export const choroplethmap = defineTrace<RegionTrace, Regions, EarthFrame>({
  ...regionHooks,
  name: 'choroplethmap',
  aliases: ['choroplethmapbox'],
  coordinates: 'map',
  requires: ['colorbar'],
  attributes: { ...regionAttributes, below: style(anything()) },
  arrangements: [
    locating<RegionTrace, Regions>((plot, { trace, calc }, report) =>
      withRegions(calc, locateInGeojson(plot, trace, trace.locations ?? [], report)),
    ),
  ],
  editor: {
    charts: [
      { label: msg('Regions on tiles'), icon: 'M4 4h16v16H4zM4 13l6-2 3-7M10 11l3 4 7-2M13 15l-2 5', group: 'maps' },
    ],
    roles: { where: 'locations', amount: 'z' },
    rules: TILED_RULES,
    dataFields: [
      { attr: 'locations', label: msg('Locations') },
      { attr: 'geojson', label: msg('Address of the GeoJSON'), control: 'text' },
      { attr: 'featureidkey', label: msg('Feature key') },
    ],
    staysWhole: true,
  },
});
