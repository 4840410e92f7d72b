// The markers, lines, error bars, shadows and fill of a scatter3d.
import {
  at,
  type DataCache,
  dashLengths,
  type Each,
  hasFlag,
  isList,
  markerDiameters,
  type Numbers,
  selectionOf,
  type UnplacedSeries,
  withSelection,
} from '../../../entries/plugin.js';
import { colorBytes, isTranslucent } from '../../coordinates/scene/colors.js';
import type { SceneCalc, Space } from '../../coordinates/scene/frame.js';
import { gathered, isPlaced, placesOf, plainLines } from '../../coordinates/scene/geometry.js';
import { type Faces, type Lines, type Markers, OPEN, type Shape, SYMBOLS } from '../../coordinates/scene/shapes.js';
import { triangulate } from '../../coordinates/scene/triangulate.js';
import { lengthOf, minus, othersOf, vertexAt, withItem, XYZ } from '../../coordinates/scene/vectors.js';
import { isInBox } from '../../coordinates/scene/view.js';
import { LINE_SCALE } from '../../coordinates/scene/walls.js';
import type { Scatter3d } from './attributes.js';

export interface Cloud extends SceneCalc {
  /** Along each axis that has error bars, their lower and their upper ends. */
  errors: (Numbers[] | undefined)[];
}
type CloudSeries = UnplacedSeries<Scatter3d, Cloud>;

/** Plotly draws one size for all markers at this many pixels for each unit, sizes by point at a half of that, and areas at a quarter. */
const MARKER_SCALE = 1.7;
const LARGEST_MARKER = 1000;
/** What lies in the scene but has its size in pixels is as large as it would be at this many pixels for the box. */
const BOX_PIXELS = 225;

/** In pixels. */
export function diametersOf({ marker, mode }: Scatter3d, data: DataCache): (index: number) => number {
  if (!hasFlag(mode, 'markers')) return () => 0;
  const diameters = markerDiameters(marker, data);
  const scale = MARKER_SCALE / (!isList(marker.size) ? 1 : marker.sizemode === 'area' ? 4 : 2);
  return (index) => Math.min(LARGEST_MARKER, scale * at(diameters, index)) || 0;
}

function symbolCodes(symbols: Each<unknown>, count: number): Uint8Array {
  const codeOf = (symbol: unknown): number => {
    const [name, open] = `${symbol}`.split('-');
    return Math.max(0, SYMBOLS.indexOf(name)) + (open === 'open' ? OPEN : 0);
  };
  const codes = new Uint8Array(count);
  return isList(symbols) ? codes.map((_, i) => codeOf(symbols[i])) : codes.fill(codeOf(symbols));
}

/** Without markers in its mode, a trace still has these, unseen, for hover to find. */
function markersOf(
  { trace, colors: scales }: CloudSeries,
  positions: Float32Array,
  { half }: Space,
  data: DataCache,
): Markers {
  const { marker, opacity } = trace;
  const count = positions.length / 3;
  const unseen = !hasFlag(trace.mode, 'markers');
  const chosen = selectionOf(trace, count);
  const diameterAt = diametersOf(trace, data);
  const sizes = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    if (!isInBox(half, positions[3 * i], positions[3 * i + 1], positions[3 * i + 2])) continue;
    const size = chosen && trace[chosen[i] ? 'selected' : 'unselected'].marker.size;
    sizes[i] = unseen
      ? Math.max(1, LINE_SCALE * trace.line.width)
      : size === undefined
        ? diameterAt(i)
        : MARKER_SCALE * size;
  }
  const alpha = chosen ? opacity : opacity * marker.opacity;
  const colors = colorBytes(withSelection(trace, chosen, 'color', marker.color), count, alpha, scales.marker, data);
  const outlineColors = marker.line.width
    ? colorBytes(marker.line.color, count, alpha, scales['marker.line'], data)
    : colors;
  if (chosen) {
    const opacities = withSelection(trace, chosen, 'opacity', marker.opacity);
    for (const bytes of new Set([colors, outlineColors]))
      for (let i = 0; i < count; i++) bytes[4 * i + 3] *= at(opacities, i);
  }
  return {
    kind: 'markers',
    positions,
    sizes,
    colors,
    outlineColors,
    outlineWidth: LINE_SCALE * marker.line.width,
    symbols: symbolCodes(marker.symbol, count),
    translucent: isTranslucent(colors) || isTranslucent(outlineColors),
    unseen,
    pointAt: (vertex) => vertex,
  };
}

function lineOf({ trace, colors: scales }: CloudSeries, places: Float32Array, data: DataCache): Lines {
  const { line, connectgaps, opacity } = trace;
  const count = places.length / 3;
  const ends: number[] = [];
  for (let i = 0, last = -1; i < count; i++) {
    if (isPlaced(places, i)) {
      if (last >= 0) ends.push(last, i);
      last = i;
    } else if (!connectgaps) last = -1;
  }
  const ofPoints = colorBytes(line.color, count, opacity, scales.line, data);
  const colors = gathered(ofPoints, ends, 4, new Uint8ClampedArray(4 * ends.length));
  const positions = gathered(places, ends, 3, new Float32Array(3 * ends.length));
  const width = LINE_SCALE * line.width;
  const shape: Lines = { kind: 'lines', positions, colors, width, translucent: isTranslucent(colors) };
  const pattern = dashLengths(line.dash, width);
  if (!pattern.some(Boolean)) return shape;
  const distances = new Float32Array(ends.length);
  for (let i = 1; i < ends.length; i++)
    distances[i] = distances[i - 1] + (i % 2 && lengthOf(minus(vertexAt(positions, i), vertexAt(positions, i - 1))));
  return { ...shape, dashes: { distances, lengths: [0, 1, 2, 3].map((i) => pattern[i % pattern.length]) } };
}

function errorBarsOf({ trace, calc }: CloudSeries, places: Float32Array, { axes, half }: Space): Lines[] {
  return calc.errors.flatMap((ends, axis) => {
    if (!ends) return [];
    const { color, thickness, width } = trace[`error_${XYZ[axis]}`];
    const cap = width / BOX_PIXELS / 2;
    const segments: number[] = [];
    for (let i = 0; i < places.length / 3; i++) {
      const place = vertexAt(places, i);
      const tips = ends.map((end) =>
        withItem(place, axis, Math.max(-2 * half[axis], Math.min(1, axes[axis].toPixel(end[i], true)))),
      );
      if (!isPlaced(places, i) || tips.flat().some(isNaN)) continue;
      segments.push(...tips.flat());
      for (const tip of cap ? tips : [])
        for (const way of othersOf(axis))
          for (const side of [-cap, cap]) segments.push(...withItem(tip, way, tip[way] + side));
    }
    return thickness ? plainLines(segments, color, thickness, trace.opacity) : [];
  });
}

/** A quarter of an outline, four times over, from an angle on. */
const allRound = (quarter: number[][], start = 0): number[][] =>
  [0, 1, 2, 3].flatMap((turns) => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of(start + (turns * Math.PI) / 2));
    return quarter.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
  });
const ARM = [
  [1.1, -0.2],
  [1.1, 0.2],
  [0.2, 0.2],
];
/** The corners of each symbol, in radii. */
const OUTLINES: Record<string, number[][]> = {
  circle: allRound([0, 1, 2].map((step) => [Math.cos, Math.sin].map((of) => of((step * Math.PI) / 6)))),
  square: allRound([[1.1, 1.1]]),
  diamond: allRound([[1.75, 0]]),
  cross: allRound(ARM),
  x: allRound(ARM, Math.PI / 4),
};

/** The markers' shadows, which lie flat on a wall. */
function shadowsOf(markers: Markers, wall: number, { opacity, scale }: Scatter3d['projection']['x']): Faces {
  const [u, v] = othersOf(wall);
  const [corners, owners, indices]: number[][] = [[], [], []];
  markers.sizes.forEach((size, i) => {
    if (!size) return;
    const outline = OUTLINES[SYMBOLS[markers.symbols[i] % OPEN]];
    const radius = (scale * size) / 2 / BOX_PIXELS;
    const centre = owners.length;
    [[0, 0], ...outline].forEach(([across, up], corner) => {
      const place = vertexAt(markers.positions, i);
      place[u] += radius * across;
      place[v] += radius * up;
      corners.push(...place);
      owners.push(i);
      if (corner) indices.push(centre, centre + corner, centre + 1 + (corner % outline.length));
    });
  });
  const colors = gathered(markers.colors, owners, 4, new Uint8ClampedArray(4 * owners.length));
  for (let i = 3; i < colors.length; i += 4) colors[i] *= opacity;
  const positions = Float32Array.from(corners);
  return {
    kind: 'faces',
    positions,
    indices: Uint32Array.from(indices),
    colors,
    wall,
    translucent: isTranslucent(colors),
  };
}

export function shapes(series: CloudSeries, space: Space, data: DataCache): Shape[] {
  const { trace, calc } = series;
  const places = placesOf(calc.positions, space);
  const markers = markersOf(series, places, space, data);
  const all: Shape[] = errorBarsOf(series, places, space);
  if (trace.surfaceaxis >= 0) {
    const colors = colorBytes(trace.surfacecolor, places.length / 3, trace.opacity);
    const indices = triangulate(places, trace.surfaceaxis);
    all.push({ kind: 'faces', positions: places, indices, colors, translucent: isTranslucent(colors) });
  }
  if (hasFlag(trace.mode, 'lines') && trace.line.width) all.push(lineOf(series, places, data));
  XYZ.forEach((letter, wall) => {
    if (trace.projection[letter].show && !markers.unseen) all.push(shadowsOf(markers, wall, trace.projection[letter]));
  });
  return [...all, markers];
}
