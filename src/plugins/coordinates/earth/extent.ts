// How far the data of a map reaches.
import { at, type FramingPlot, modulo } from '../../../entries/plugin.js';
import type { Footprint } from './frame.js';

/** The least and the greatest degrees, each with the pixels that its marker needs. */
export interface Reach {
  low: number;
  high: number;
  lowPad: number;
  highPad: number;
}

/** Longitudes are sorted into this many bins to find the widest gap between them. */
const BINS = 3600;

const emptyReach = (): Reach => ({ low: Infinity, high: -Infinity, lowPad: 0, highPad: 0 });

function include(reach: Reach, value: number, pad: number): void {
  if (value < reach.low) [reach.low, reach.lowPad] = [value, pad];
  if (value > reach.high) [reach.high, reach.highPad] = [value, pad];
}

/** The shortest way round that holds all of these, which are in order from west to east. It may run past 180°. */
function around(bins: Reach[]): Reach {
  let [west, east] = [bins[0], bins[bins.length - 1]];
  let widest = west.low + 360 - east.high;
  for (let i = 1; i < bins.length; i++) {
    const gap = bins[i].low - bins[i - 1].high;
    if (gap > widest) [widest, west, east] = [gap, bins[i], bins[i - 1]];
  }
  return { ...west, high: east.high + (east.high < west.low ? 360 : 0), highPad: east.highPad };
}

export type EarthExtent = Record<'lon' | 'lat', Reach>;

function extentOfAll(footprints: Footprint[]): EarthExtent | undefined {
  const bins: (Reach | undefined)[] = new Array(BINS + 1);
  const lat = emptyReach();
  const add = (east: number, north: number, pad: number): void => {
    const lon = Math.abs(east) <= 180 ? east : modulo(east + 180, 360) - 180;
    include((bins[Math.floor(((lon + 180) / 360) * BINS)] ??= emptyReach()), lon, pad);
    include(lat, north, pad);
  };
  for (const { places, shapes = [], pads = 0 } of footprints) {
    for (let i = 0; places && i < places.lon.length; i++)
      if (!Number.isNaN(places.lon[i])) add(places.lon[i], places.lat[i], at(pads, i) ?? 0);
    for (const shape of shapes)
      for (const path of shape?.paths ?? []) for (const place of path) add(place[0], place[1], 0);
  }
  const used = bins.filter((bin) => bin !== undefined);
  return used.length ? { lon: around(used), lat } : undefined;
}

/** Undefined when the subplot's traces have no places. `footprintOf` picks what counts of each. */
export function extentOn(
  plot: FramingPlot,
  id: string,
  footprintOf: (calc: Footprint) => Footprint = (calc) => calc,
  variant?: unknown,
): EarthExtent | undefined {
  const calcs = plot.series.filter(({ subplot }) => subplot === id).map(({ calc }) => calc as Footprint);
  return plot.memo(`extent ${id}`, [variant, ...calcs], () => extentOfAll(calcs.map(footprintOf)));
}
