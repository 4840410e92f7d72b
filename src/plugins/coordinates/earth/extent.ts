// How far the data of a map reaches.
import { at, type FramingPlot, modulo } from '../../../entries/plugin.js';
import type { Footprint } from './frame.js';

/** Degrees, and the pixels that a marker there needs around it. */
export interface Spot {
  value: number;
  pad: number;
}

/** The least and the greatest degrees. */
export interface Reach {
  low: number;
  high: number;
  /** The largest marker of each stretch. */
  markers: Spot[];
}

export type EarthExtent = Record<'lon' | 'lat', Reach>;

/** Degrees are sorted into this many stretches of a circle, so that many points need not be sorted themselves. */
const STRETCHES = 3600;

type Stretch = Record<'low' | 'high' | 'pad', number>;

function include(stretches: (Stretch | undefined)[], value: number, pad: number): void {
  const stretch = (stretches[Math.floor(((value + 180) / 360) * STRETCHES)] ??= { low: value, high: value, pad });
  if (value < stretch.low) stretch.low = value;
  if (value > stretch.high) stretch.high = value;
  if (pad > stretch.pad) stretch.pad = pad;
}

function reachOf(stretches: Stretch[]): Reach {
  const ends = (stretch: Stretch): number[] => (stretch.pad ? [stretch.low, stretch.high] : []);
  const markers = stretches.flatMap((stretch) => ends(stretch).map((value) => ({ value, pad: stretch.pad })));
  return { low: stretches[0].low, high: stretches[stretches.length - 1].high, markers };
}

/** The stretches from the east of the widest gap between them onwards, which may run past 180°. */
function fromWidestGap(stretches: Stretch[]): Stretch[] {
  let [start, widest] = [0, stretches[0].low + 360 - stretches[stretches.length - 1].high];
  for (let i = 1; i < stretches.length; i++) {
    const gap = stretches[i].low - stretches[i - 1].high;
    if (gap > widest) [start, widest] = [i, gap];
  }
  const beyond = stretches.slice(0, start).map(({ low, high, pad }) => ({ low: low + 360, high: high + 360, pad }));
  return [...stretches.slice(start), ...beyond];
}

function extentOfAll(footprints: Footprint[], isFlat: boolean): EarthExtent | undefined {
  const [across, up] = [0, 1].map(() => new Array<Stretch | undefined>(STRETCHES + 1));
  const add = (lon: number, lat: number, pad: number): void => {
    include(across, Math.abs(lon) <= 180 ? lon : modulo(lon + 180, 360) - 180, pad);
    include(up, lat, pad);
  };
  for (const { places, shapes = [], pads = 0 } of footprints) {
    for (let i = 0; places && i < places.lon.length; i++)
      if (!Number.isNaN(places.lon[i])) add(places.lon[i], places.lat[i], at(pads, i) ?? 0);
    for (const { corners } of shapes.filter((shape) => shape !== undefined)) {
      for (let i = 0; i < corners.length; i += 2) {
        if (Number.isNaN(corners[i])) continue;
        add(corners[i], corners[i + 1], 0);
        if (!isFlat || !i) continue;
        // On a flat map an edge runs over every degree between its ends, so those are no gap.
        const end = Math.max(corners[i - 2], corners[i]);
        for (let lon = Math.min(corners[i - 2], corners[i]) + 1; lon < end; lon++) add(lon, corners[i + 1], 0);
      }
    }
  }
  const [lon, lat] = [across, up].map((stretches) => stretches.filter((stretch) => stretch !== undefined));
  return lon.length ? { lon: reachOf(fromWidestGap(lon)), lat: reachOf(lat) } : undefined;
}

/** Undefined when the subplot's traces have no places. `footprintOf` picks what counts of each. */
export function extentOn(
  plot: FramingPlot,
  id: string,
  { footprintOf, isFlat = false }: { footprintOf?: (calc: Footprint) => Footprint; isFlat?: boolean },
): EarthExtent | undefined {
  const calcs = plot.series.filter(({ subplot }) => subplot === id).map(({ calc }) => calc as Footprint);
  return plot.memo(`extent ${id}`, [footprintOf, ...calcs], () =>
    extentOfAll(footprintOf ? calcs.map(footprintOf) : calcs, isFlat),
  );
}
