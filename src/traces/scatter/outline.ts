// The line of a scatter trace and the areas that it fills, in pixels.
import { at } from '../../data/each.js';
import { toNumber } from '../../data/number.js';
import type { DrawContext } from '../../pipeline/trace-type.js';
import { boxBetween } from '../../scene/geometry.js';
import type { Box, LineMark } from '../../scene/marks.js';
import { symbolOf } from '../../scene/symbols.js';
import { markerDiameters } from '../shared/markers.js';
import { draws, fillPaint } from '../shared/points.js';
import {
  addPoint,
  confine,
  cutTo,
  emptyLine,
  joinPieces,
  piecesOf,
  type Polyline,
  reversed,
  shapePiece,
} from '../shared/polyline.js';
import { byLetter, type Letter, type Numbers, type Pair, toPixels } from '../shared/positions.js';
import { fillOf, type Scatter } from './attributes.js';
import { reduceLine } from './reduce.js';

/** A line with more points than this is reduced to what its pixels show. */
const MANY_POINTS = 2000;

function pixelsOf({ calc: { line }, frame, trace }: Scatter, { pixelRatio }: DrawContext): Pair<Numbers> {
  if (line.x.values.length <= MANY_POINTS)
    return byLetter((letter) => toPixels(line[letter].values, frame[letter], true));
  const [along, across]: Letter[] = line.y.order && !line.x.order ? ['y', 'x'] : ['x', 'y'];
  const reduced = reduceLine(line[along], line[across], frame[along], frame[across], pixelRatio, trace.connectgaps);
  return byLetter((letter) => reduced[+(letter === across)]);
}

const finish = (pieces: Polyline[], { trace, frame }: Scatter): Polyline[] =>
  pieces.map((piece) => confine(shapePiece(piece, trace.line), frame.box));

/** The line between its gaps, in its shape. */
export function linePieces(series: Scatter, context: DrawContext): Polyline[] {
  return finish(piecesOf(pixelsOf(series, context), series.trace.connectgaps), series);
}

/** How much of an arrow's length the line stays away from its tip. */
const arrowShare = (name: string): number =>
  /^arrow-wide/.test(name) ? 0.4 : /^arrow(-open)?$/.test(name) ? 0.9 : +/^arrow/.test(name);

/** The line as separate strokes that stop short of their markers, or undefined when `line.backoff` asks for none. */
export function backedOffPieces(series: Scatter, context: DrawContext): Polyline[] | undefined {
  const { marker, line } = series.trace;
  const { count, points, line: through } = series.calc;
  if (!draws(series.trace, 'markers') || line.shape !== 'linear' || count > MANY_POINTS || points !== through)
    return undefined;
  const diameters = markerDiameters(marker, context.data);
  const backoff = (i: number): number => {
    const given = at<unknown>(line.backoff, i);
    if (given !== 'auto') return toNumber(given) || 0;
    if (marker.angleref !== 'previous' || at(marker.angle, i)) return 0;
    return arrowShare(symbolOf(at(marker.symbol, i)).name) * at(diameters, i) + (toNumber(at(marker.standoff, i)) || 0);
  };
  if (!line.backoff || (line.backoff === 'auto' && marker.angleref !== 'previous')) return undefined;
  const { x, y } = pixelsOf(series, context);
  const strokes = emptyLine();
  for (let i = 1; i < count; i++) {
    const share = Math.min(1, backoff(i) / Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]));
    addPoint(strokes, x[i - 1], y[i - 1]);
    addPoint(strokes, x[i] + share * (x[i - 1] - x[i]), y[i] + share * (y[i - 1] - y[i]));
    if (share) addPoint(strokes, NaN, NaN);
  }
  return finish(piecesOf(strokes), series);
}

const rangeOf = (values: number[]): number[] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

/** The areas between two lines. Where either has a gap, nothing is filled. */
function between(own: Polyline[], other: Polyline[], letter: Letter): Polyline[] {
  const band = (a: Polyline, b: Polyline): Polyline => joinPieces([a, reversed(b)], true);
  if (own.length === 1 && other.length === 1) return [band(own[0], other[0])];
  const [a, b] = [own, other].map((pieces) =>
    pieces.map((piece) => ({ piece, span: rangeOf(piece[letter]) })).sort((p, q) => p.span[0] - q.span[0]),
  );
  const bands: Polyline[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const [low, high] = [Math.max(a[i].span[0], b[j].span[0]), Math.min(a[i].span[1], b[j].span[1])];
    if (low < high) bands.push(band(cutTo(a[i].piece, letter, low, high), cutTo(b[j].piece, letter, low, high)));
    if (a[i].span[1] < b[j].span[1]) i++;
    else j++;
  }
  return bands;
}

const byIndex = (family: Scatter[]): Map<number, Scatter> => new Map(family.map((series) => [series.index, series]));

/** Another shown scatter trace, by its index. */
export const sibling = (index: number | undefined, context: DrawContext): Scatter | undefined =>
  index === undefined ? undefined : context.together(byIndex).get(index);

/** The closed shapes that a trace fills. `pieces` are those of its line. */
export function fillPolygons(series: Scatter, pieces: Polyline[], context: DrawContext): Polyline[] {
  const fill = fillOf(series);
  const before = sibling(series.calc.fillsTo, context);
  const other = before && linePieces(before, context);
  if (fill === 'none') return [];
  if (fill === 'toself' || fill === 'tonext') return [...pieces, ...(other ?? []).map(reversed)];
  const [along, across]: Letter[] = fill.endsWith('y') ? ['x', 'y'] : ['y', 'x'];
  if (other?.length) return between(pieces, other, along);
  const zero = series.frame[across].toPixel(0, true);
  return pieces.map((piece) => {
    const base = byLetter((letter) =>
      letter === along ? [piece[along].at(-1) as number, piece[along][0]] : [zero, zero],
    );
    return confine(joinPieces([piece, base], true), series.frame.box);
  });
}

/** What a gradient with `start` or `stop` spans. The end that is left open is that of the data. */
function gradientBox({ trace, calc, frame }: Scatter): Box | undefined {
  const { type, start, stop } = trace.fillgradient;
  if (type === 'radial' || (start ?? stop) === undefined) return undefined;
  const letter = type === 'horizontal' ? 'x' : 'y';
  const { min, max } = calc.line[letter];
  const zero = trace.fill === `tozero${letter}` ? 0 : min;
  const [from, to] = [start ?? Math.min(min, zero), stop ?? Math.max(max, zero)].map((end) =>
    frame[letter].toPixel(end, true),
  );
  return boxBetween(from, from, to, to);
}

export function fillMark(series: Scatter, pieces: Polyline[], context: DrawContext): LineMark {
  const polygons = fillPolygons(series, pieces, context);
  return {
    kind: 'line',
    ...joinPieces(polygons),
    fill: fillPaint(series.trace, series.frame.box, gradientBox(series)),
  };
}
