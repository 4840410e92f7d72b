// The hooks that every type of bars has.
import {
  at,
  boxMark,
  byLetter,
  type CartesianFrame,
  colorAt,
  contains,
  type DrawContext,
  errorMarks,
  type ErrorTrace,
  grow,
  hasFlag,
  type LegendItem,
  type Letter,
  lettersOf,
  type LineMark,
  type Mark,
  type Numbers,
  type Pair,
  patternPaint,
  placePoints,
  pointsInside,
  type ScaledSeries,
  type Series,
  single,
  swatchOutline,
  toNumber,
  toPixels,
  type TraceContext,
  type TraceType,
  type XyTrace,
} from '../../../entries/plugin.js';
import { extents, extentWithin } from './extents.js';
import { hover, point } from './hover.js';
import type { BarKind, Bars, BarSeries, BarStyle, BarTrace, PlacedBars } from './model.js';
import { barMarks, type Edges, edgesOf } from './shapes.js';
import { textMarks } from './text.js';

/** The bars of a trace with `x` and `y`. Their arrangement fills in where they stand. */
export function readBars({ trace, units }: ScaledSeries<BarTrace>, kind: BarKind, context: TraceContext): Bars {
  const [along, across] = lettersOf(trace);
  const placed = placePoints(trace as XyTrace, units, context);
  return {
    kind,
    along,
    across,
    positions: placed[along].at,
    own: placed[along].own,
    sizes: placed[across].own,
  };
}

/** The pixels of the middle of each bar's end. */
function tipsOf({ calc, frame }: BarSeries): Pair<Numbers> {
  return byLetter((letter) => toPixels(letter === calc.along ? calc.middles : calc.tops, frame[letter]));
}

/** A label that is not clipped still goes when it is this far outside the plot area, in pixels. */
const UNCLIPPED_REACH = 200;

/** What a type draws below and above its bars, such as connectors. */
export type Decoration = Partial<Record<'under' | 'over', Mark[]>>;

/** Each stroke lists its corners as pixels along, then across. */
export function strokesMark(
  along: Letter,
  strokes: number[][],
  line?: { color: string; width: number; dash: string },
): LineMark {
  const { x, y } = byLetter((letter) =>
    strokes.flatMap((stroke) => [...stroke.filter((_, i) => i % 2 === +(letter !== along)), NaN]),
  );
  return { kind: 'line', x, y, stroke: line?.color, width: line?.width, dash: line?.dash };
}

/** A test of the flags in one point's `hoverinfo`. */
export function hoverShows({ hoverinfo }: BarTrace, index: number): (flag: string) => boolean {
  const flags = at(hoverinfo, index) ?? 'all';
  return (flag) => flags === 'all' || hasFlag(flags, flag);
}

/** `decorate` may move the edges before the bars are drawn. */
export function marks(
  series: BarSeries,
  context: DrawContext,
  decorate?: (edges: Edges) => Decoration,
): { marks: Mark[]; unclipped: Mark[] } {
  const { trace, calc, frame } = series;
  const edges = edgesOf(series);
  const errors =
    calc.errors.x || calc.errors.y ? errorMarks(trace as ErrorTrace, calc.errors, tipsOf(series), frame) : [];
  const { under = [], over = [] } = decorate?.(edges) ?? {};
  const shapes = [...under, ...barMarks(series, edges, context), ...over];
  const labels = textMarks(series, edges, context);
  if (trace.cliponaxis) return { marks: [...shapes, ...labels, ...errors], unclipped: [] };
  const near = grow(frame.box, UNCLIPPED_REACH);
  return { marks: [...shapes, ...errors], unclipped: labels.filter(({ x = 0, y = 0 }) => contains(near, x, y)) };
}

const SWATCH = { x: -6, y: -6, width: 12, height: 12 };
const SWATCH_CORNER = 3;
/** The size of a pattern that differs from bar to bar. */
const SWATCH_TILE = 8;

export function barSwatch(
  style: BarStyle,
  colors: Series['colors'],
  context: TraceContext & { constant: boolean },
): LegendItem[] {
  const {
    color,
    line,
    pattern,
    cornerradius = (context.layout as { barcornerradius?: unknown }).barcornerradius,
  } = style;
  const fill = colorAt(color, 0, colors.marker);
  const width = swatchOutline(at(line.width, 0), context);
  const look = {
    fill: pattern
      ? patternPaint(
          { ...pattern, size: single(pattern.size, SWATCH_TILE), solidity: single(pattern.solidity, 0.5) },
          0,
          fill,
        )
      : fill,
    stroke: width ? colorAt(line.color, 0, colors['marker.line']) : undefined,
    width,
  };
  return [{ swatch: [boxMark(SWATCH, look, toNumber(cornerradius) > 0 ? SWATCH_CORNER : 0)] }];
}

export const barHooks = {
  coordinates: 'cartesian',
  axisDefaults: (trace, letter) => (letter === lettersOf(trace)[0] ? { showgrid: false } : undefined),
  categoryValues: ({ calc }, letter) =>
    letter === calc.along ? { positions: calc.own, values: calc.sizes } : undefined,
  extents,
  extentWithin,
  automaticLayout: ({ calc }) => calc.gapSetting,
  marks,
  hover,
  count: ({ calc }) => calc.sizes.length,
  point,
  select(series, inside) {
    const { x, y } = tipsOf(series);
    return pointsInside(x, y, inside);
  },
  legend: ({ trace, colors }, _, context) => barSwatch(trace.marker as BarStyle, colors, context),
} satisfies Partial<TraceType<BarTrace, PlacedBars, CartesianFrame>>;
