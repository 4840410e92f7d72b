// The hooks that every type of bars has.
import type { Series } from '../../pipeline/plot.js';
import type { DrawContext, LegendItem, TraceContext, TraceType } from '../../pipeline/trace-type.js';
import { boxMark, contains, grow } from '../../scene/geometry.js';
import { hasFlag } from '../../schema/common.js';
import type { LineMark, Mark } from '../../scene/marks.js';
import { patternPaint } from '../../scene/patterns.js';
import { at, single } from '../../data/each.js';
import { toNumber } from '../../data/number.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import { cartesian } from '../../subplots/cartesian/kind.js';
import { colorAt } from '../shared/colors.js';
import { errorMarks } from '../shared/error-bars.js';
import type { ErrorTrace } from '../shared/error-attributes.js';
import { pointsInside } from '../shared/points.js';
import { swatchOutline } from '../shared/swatches.js';
import {
  byLetter,
  type Letter,
  lettersOf,
  type Numbers,
  type Pair,
  placePoints,
  toPixels,
  type XyTrace,
} from '../shared/positions.js';
import { extents, extentWithin } from './extents.js';
import { hover, point } from './hover.js';
import type { BarKind, BarSeries, BarStyle, BarTrace, PlacedBars } from './model.js';
import { barMarks, type Edges, edgesOf } from './shapes.js';
import { textMarks } from './text.js';

/** The bars of a trace with `x` and `y`. Their arrangement fills in where they stand. */
export function readBars(
  { trace, units }: Series<BarTrace, undefined, undefined>,
  kind: BarKind,
  context: TraceContext,
): PlacedBars {
  const [along, across] = lettersOf(trace);
  const placed = placePoints(trace as XyTrace, units, context);
  return {
    kind,
    along,
    across,
    positions: placed[along].at,
    own: placed[along].own,
    sizes: placed[across].own,
  } as PlacedBars;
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
  subplot: cartesian,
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
