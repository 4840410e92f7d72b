// Turns places and shapes into the pixels of an outline map.
import { type GeoPermissibleObjects, type GeoProjection, geoStream, type GeoStream } from 'd3-geo';
import type { Position } from 'geojson';
import { addPoint, type Box, emptyLine, type Polyline } from '../../../entries/plugin.js';
import { type EarthFrame, newLine, type Pixels, type Places } from '../earth/frame.js';
import type { Shape } from '../earth/shapes.js';
import { Patches } from './patch.js';
import { Pen, PRECISION } from './pen.js';
import { behindHorizon, outOfSight, outsideUsa } from './sight.js';

export interface GeoFrame extends EarthFrame {
  /** What shows of any object that d3-geo knows, such as the sphere. */
  outline(object: GeoPermissibleObjects): Polyline;
}

/** An edge that comes out this many times longer than its angle has crossed a cut. */
const MOST_STRETCH = 6;
/** In pixels. The edge of the world may lie on that of the box, and a cut along it cannot tell inside from outside. */
const CLEARANCE = 0.02;

function outlineOf(projection: GeoProjection, object: GeoPermissibleObjects): Polyline {
  const line = emptyLine();
  let [start, isRing] = [0, false];
  const sink: GeoStream = {
    point: (x, y) => addPoint(line, x, y),
    lineStart() {
      if (line.x.length) addPoint(line, NaN, NaN);
      start = line.x.length;
    },
    lineEnd: () => void (isRing && line.x.length > start && addPoint(line, line.x[start], line.y[start])),
    polygonStart: () => void (isRing = true),
    polygonEnd: () => void (isRing = false),
  };
  geoStream(object, projection.stream(sink));
  return line;
}

/**
 * A shape of short edges that all show, corner by corner, which is several times as fast as cutting and bending it.
 * Undefined for any other shape.
 */
function cornersOf({ corners, longestEdge }: Shape, pen: Pen, scale: number): Polyline | undefined {
  const longest = MOST_STRETCH * scale * longestEdge;
  const line = emptyLine();
  for (let i = 0; i < corners.length; i += 2) {
    const { x, y } = pen;
    if (Number.isNaN(corners[i])) addPoint(line, NaN, NaN);
    else if (!pen.moveTo(corners[i], corners[i + 1])) return undefined;
    else if (i && !Number.isNaN(corners[i - 2]) && Math.abs(pen.x - x) + Math.abs(pen.y - y) > longest)
      return undefined;
    else addPoint(line, pen.x, pen.y);
  }
  return line;
}

/** It takes the projection over. `key` tells it from any other that draws differently. */
export function geoFrame(id: string, order: number[], key: string, box: Box, projection: GeoProjection): GeoFrame {
  // A marker or a label outside the box may reach into it, so points are not cut to the box as shapes are.
  const markerPen = new Pen(projection);
  const { x, y, width, height } = box;
  // The composite map of the USA cuts each of its parts by itself.
  projection.clipExtent?.([
    [x - CLEARANCE, y - CLEARANCE],
    [x + width + CLEARANCE, y + height + CLEARANCE],
  ]);
  const outline = (object: GeoPermissibleObjects): Polyline => outlineOf(projection, object);
  const pen = new Pen(projection);
  const scale = projection.scale();
  const known = new WeakMap<Places, Pixels[]>();

  function project({ lon, lat }: Places): Pixels[] {
    const pixels = { x: new Float64Array(lon.length), y: new Float64Array(lon.length) };
    for (let i = 0; i < lon.length; i++) {
      const shows = !Number.isNaN(lon[i]) && markerPen.moveTo(lon[i], lat[i]);
      pixels.x[i] = shows ? markerPen.x : NaN;
      pixels.y[i] = shows ? markerPen.y : NaN;
    }
    return [pixels];
  }

  function placeAt(across: number, down: number): Position | undefined {
    const place = projection.invert?.([across, down]);
    // Beyond the map's edge, a projection gives a place that lies elsewhere.
    const isThere = place && pen.moveTo(...place) && Math.hypot(pen.x - across, pen.y - down) < 1;
    return isThere ? place : undefined;
  }

  // The composite map of the USA shows places that lie far apart side by side.
  const isUnseen = 'rotate' in projection ? outOfSight(box, placeAt) : outsideUsa;
  const patches = new Patches(markerPen, box, behindHorizon(projection));

  function trace(shape: Shape, lineOf = newLine): Polyline {
    if (isUnseen(shape)) return emptyLine();
    // Only a short edge stays near its great circle when it is drawn straight.
    const isStraight = (scale * shape.longestEdge ** 2) / 8 <= PRECISION;
    return (isStraight && (patches.trace(shape, lineOf) ?? cornersOf(shape, pen, scale))) || outline(shape.geometry);
  }

  return {
    id,
    order,
    key,
    box,
    clip: box,
    outline,
    points(places) {
      if (!known.has(places)) known.set(places, project(places));
      return known.get(places) as Pixels[];
    },
    trace,
    placeAt,
  };
}
