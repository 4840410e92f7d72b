// What an outline map and a tiled map both give their traces.
import type { Position } from 'geojson';
import type { Each, Numbers, Polyline, SubplotFrame } from '../../../entries/plugin.js';
import type { Shape } from './shapes.js';

/** Degrees. Both are NaN for a point that has no place. */
export interface Places {
  lon: Numbers;
  lat: Numbers;
}

export interface Pixels {
  x: Numbers;
  y: Numbers;
}

/** Gives a line of so many points, whatever they hold. */
export type LineOf = (length: number) => Polyline;

export const newLine: LineOf = (length) => ({ x: new Array<number>(length), y: new Array<number>(length) });

export interface EarthFrame extends SubplotFrame {
  /** Where places show, with NaN for those behind the horizon. A map that shows the world several times gives several. */
  points(places: Places): Pixels[];
  /** What shows of a shape, with NaN between its pieces. It may take the line to fill from `lineOf`. */
  trace(shape: Shape, lineOf?: LineOf): Polyline;
  /** The place at a pixel, if the earth is there. */
  placeAt(x: number, y: number): Position | undefined;
}

/** The `calc` of a trace on a map has this, for a view that is fitted to the data. */
export interface Footprint {
  places?: Places;
  shapes?: readonly (Shape | undefined)[];
  /** The pixels to leave free around each of the places. */
  pads?: Each<number>;
}

export function pixelOf(frame: EarthFrame, [lon, lat]: Position): { x: number; y: number } {
  const [{ x, y }] = frame.points({ lon: [lon], lat: [lat] });
  return { x: x[0], y: y[0] };
}
