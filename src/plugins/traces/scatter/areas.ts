// The areas that a scatter trace fills, in pixels.
import {
  type Box,
  boxBetween,
  byLetter,
  confine,
  cutTo,
  type DrawContext,
  fillPaint,
  joinPieces,
  type Letter,
  type LineMark,
  type Mark,
  type Polyline,
  reversedLine,
} from '../../../entries/plugin.js';
import { fillOf, fillsOwnArea, type Scatter } from './attributes.js';
import { linePieces } from './outline.js';

const rangeOf = (values: number[]): number[] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

/** The areas between two lines. Where either has a gap, nothing is filled. */
function between(own: Polyline[], other: Polyline[], letter: Letter): Polyline[] {
  const band = (a: Polyline, b: Polyline): Polyline => joinPieces([a, reversedLine(b)], true);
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
const sibling = (index: number | undefined, context: DrawContext): Scatter | undefined =>
  index === undefined ? undefined : context.together(byIndex).get(index);

/** The closed shapes that a trace fills. `pieces` are those of its line. */
export function fillPolygons(series: Scatter, pieces: Polyline[], context: DrawContext): Polyline[] {
  const fill = fillOf(series);
  const before = sibling(series.calc.fillsTo, context);
  const other = before && linePieces(before, context);
  if (fill === 'none') return [];
  if (fill === 'toself' || fill === 'tonext') return [...pieces, ...(other ?? []).map(reversedLine)];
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

function fillMark(series: Scatter, pieces: Polyline[], context: DrawContext): LineMark {
  const polygons = fillPolygons(series, pieces, context);
  return {
    kind: 'line',
    ...joinPieces(polygons),
    fill: fillPaint(series.trace, series.frame.box, gradientBox(series)),
  };
}

/** Its own area, and the one from the next trace down to it, which is drawn here so as to lie under the lines of both. */
export function areaMarks(series: Scatter, pieces: Polyline[], context: DrawContext): Mark[] {
  const next = sibling(series.calc.filledBy, context);
  return [
    ...(fillsOwnArea(series) ? [fillMark(series, pieces, context)] : []),
    ...(next ? [fillMark(next, linePieces(next, context), context)] : []),
  ];
}
