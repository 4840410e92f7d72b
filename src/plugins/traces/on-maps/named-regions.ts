// Finds the `locations` of a trace on an outline map.
import {
  choice,
  derived,
  type FieldHint,
  type FieldRule,
  msg,
  own,
  type Report,
  type ResolvedPlot,
  type TraceDefaults,
  type TraceOf,
  type Values,
} from '../../../entries/plugin.js';
import { bordersOf } from '../../coordinates/earth/borders.js';
import type { GeoSettings } from '../../coordinates/geo/attributes.js';
import { geojsonAttributes, isBlank, listing, type Located, locateInGeojson } from './geojson-regions.js';
import { countryCoded, countryNamed, stateNamed } from './names.js';

export const locationAttributes = {
  ...geojsonAttributes,
  locationmode: choice('ISO-3|USA-states|country names|geojson-id', derived),
};
export type LocatedTrace = TraceOf<typeof locationAttributes> & { geo: string };

/** This many locations are looked at to tell what they are. */
const SAMPLE = 50;

/** Locations are ISO-3 codes, unless none of them is: then they are whatever most of them are. */
export function locationDefaults(trace: LocatedTrace, { locale }: TraceDefaults): void {
  if (trace.geojson) trace.locationmode ??= 'geojson-id';
  if (trace.locationmode) return;
  const names = Array.prototype.slice.call(trace.locations ?? [], 0, SAMPLE).filter((name) => typeof name === 'string');
  const count = (find: (name: string) => unknown): number => names.filter(find).length;
  const coded = count(countryCoded);
  trace.locationmode = 'ISO-3';
  if (coded * 2 >= names.length) return;
  const [countries, states] = [count((name) => countryNamed(name, locale.name)), count(stateNamed)];
  if (Math.max(countries, states) > coded) trace.locationmode = states >= countries ? 'USA-states' : 'country names';
}

const KINDS = { 'ISO-3': 'ISO-3 code of a country', 'USA-states': 'US state', 'country names': 'country' };

export function locateOnGeo(plot: ResolvedPlot, trace: LocatedTrace, locations: Values, report: Report): Located {
  const mode = trace.locationmode;
  if (mode === 'geojson-id') return locateInGeojson(plot, trace, locations, report);
  const { scope, resolution } = own(plot.layout, trace.geo) as GeoSettings;
  const borders = bordersOf(plot, scope, resolution);
  const isStates = mode === 'USA-states';
  const all = borders?.regions(isStates ? 'subunits' : 'countries') ?? [];
  const usable = all.filter(({ properties }) => !isStates || (properties?.gu ?? 'USA') === 'USA');
  // Some islands have the code of their country, which comes first.
  const byCode = new Map(usable.reverse().map((region) => [region.id, region]));
  const find = isStates
    ? stateNamed
    : mode === 'ISO-3'
      ? countryCoded
      : (name: string) => countryNamed(name, plot.locale.name);
  const codes = new Map<unknown, string | undefined>();
  const [unknown, absent]: unknown[][] = [[], []];
  const regions = Array.from(locations, (location) => {
    if (isBlank(location)) return undefined;
    if (!codes.has(location)) codes.set(location, byCode.has(location) ? `${location}` : find(`${location}`));
    const code = codes.get(location);
    if (!code || !byCode.has(code)) return void (code ? absent : unknown).push(location);
    return byCode.get(code);
  });
  if (unknown.length) report('locations', `These match no ${KINDS[mode]}: ${listing(unknown)}.`);
  // A map of one continent is often given the whole world's data.
  if (absent.length && borders && scope === 'world') {
    const advice = resolution === 110 ? ` Small ones need layout.${trace.geo}.resolution: 50.` : '';
    report('locations', `The borders have no outline of these: ${listing(absent)}.${advice}`);
  }
  return { regions };
}

export const LOCATION_FIELDS: FieldHint[] = [
  { attr: 'locations', label: msg('Locations') },
  { attr: 'locationmode', label: msg('Kind of location') },
  { attr: 'featureidkey', label: msg('Feature key') },
];

export const LOCATION_RULES: FieldRule[] = [
  [/^locationmode$/, ({ get }) => get('locations')],
  [/^featureidkey$/, ({ get }) => get('geojson')],
];
