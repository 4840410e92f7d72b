// Bars as rectangles, with their patterns and rounded corners.
import {
  addPoint,
  amountsOf,
  at,
  type Axis,
  type Box,
  colorsOf,
  cutTo,
  type DrawContext,
  emptyLine,
  FAR_PIXELS,
  hasPattern,
  isList,
  listOf,
  type Mark,
  type Numbers,
  opacityOf,
  type Paint,
  patternPaint,
  type PatternSettings,
  polylinePath,
  type RectsMark,
  selectionOf,
  tabulate,
  toNumber,
  toPixels,
  withSelection,
} from '../../../entries/plugin.js';
import { type BarSeries, styleOf } from './model.js';

/** The edges of each bar, in pixels. `starts` and `ends` are its sides. */
export type Edges = Record<'starts' | 'ends' | 'feet' | 'tops', Float32Array | Float64Array>;

/** An opaque bar that is thinner than this is widened to whole pixels, so that it shows. */
const THIN = 2;

/** An edge in a range break lies where the break is, although a point there has no place. */
export const edgePixel = (axis: Axis, position: number): number =>
  axis.units.type === 'log' ? axis.toPixel(position, true) : axis.linearToPixel(position);

export function edgesOf(series: BarSeries): Edges {
  const { calc, frame } = series;
  const { color, line } = styleOf(series);
  const [along, across] = [frame[calc.along], frame[calc.across]];
  const pixelsOf = (edges: Numbers, axis: Axis): Edges['feet'] =>
    axis.affine
      ? toPixels(edges, axis)
      : tabulate(
          edges.length,
          (i) =>
            (axis === along && axis.units.type !== 'log' ? axis.edgeToPixel(edges[i]) : edgePixel(axis, edges[i])) +
            0 * along.toPixel(calc.positions[i]),
        );
  const [starts, ends] = [calc.starts, calc.ends].map((sides) => pixelsOf(sides, along));
  const [feet, tops] = [calc.feet, calc.tops].map((sides) => pixelsOf(sides, across));
  const solid = isList(color) || opacityOf(color) === 1;
  const sharedOutline = typeof line.width === 'number' ? line.width : undefined;
  const settle = (a: Edges['feet'], b: Edges['feet'], origin: number): void => {
    for (let i = 0; i < a.length; i++) {
      const outline = sharedOutline ?? (toNumber(at(line.width, i)) || 0);
      let from = Math.max(-FAR_PIXELS, Math.min(FAR_PIXELS, a[i] - origin));
      let to = Math.max(-FAR_PIXELS, Math.min(FAR_PIXELS, b[i] - origin));
      if (solid && !outline && Math.abs(to - from) < THIN) {
        const way = Math.sign(to - from);
        if (way) {
          from = way * Math.floor(way * from);
          to = way * Math.ceil(way * to);
        }
      } else if (calc.seamless) {
        from = Math.round(from) - ((outline / 2) % 1);
        to = Math.round(to) - ((outline / 2) % 1);
      }
      a[i] = from + origin;
      b[i] = to + origin;
    }
  };
  settle(starts, ends, frame.box[calc.along]);
  settle(feet, tops, frame.box[calc.across]);
  return { starts, ends, feet, tops };
}

export function chosenBars(series: BarSeries): Uint8Array | undefined {
  const { trace, calc } = series;
  return selectionOf({ selectedpoints: calc.kind.selection?.(series) ?? trace.selectedpoints }, calc.sizes.length);
}

/** Bars that look alike share one pattern. */
function patternsOf(pattern: PatternSettings, colors: string | ArrayLike<string>, count: number, area: Box): Paint[] {
  const known = new Map<string, Paint>();
  const parts = [colors, ...Object.values(pattern)].filter(isList);
  return listOf(count, (i) => {
    const key = parts.map((part) => at<unknown>(part, i)).join();
    if (!known.has(key)) known.set(key, patternPaint(pattern, i, at(colors, i), area));
    return known.get(key) as Paint;
  });
}

const radiusOf = (series: BarSeries, { layout }: DrawContext): unknown =>
  styleOf(series).cornerradius ??
  (series.type.family === 'bar' ? (layout as { barcornerradius?: unknown }).barcornerradius : undefined);

/** A stack takes the first radius that one of its traces has. */
function stackRadii(family: BarSeries[], context: DrawContext): Map<number | undefined, unknown> {
  const radii = new Map<number | undefined, unknown>();
  for (const series of family)
    radii.set(series.calc.stack?.first, radii.get(series.calc.stack?.first) ?? radiusOf(series, context));
  return radii;
}

/** The corner radius in pixels of a bar of this width, or undefined when no corner is round. */
export function roundingOf(series: BarSeries, context: DrawContext): ((width: number) => number) | undefined {
  const { stack } = series.calc;
  const given = stack ? context.together(stackRadii).get(stack.first) : radiusOf(series, context);
  const amount = toNumber(given);
  if (!(amount > 0)) return undefined;
  return (width) => Math.min(width / 2, `${given as string}`.endsWith('%') ? (width * amount) / 100 : amount);
}

const BITS_PER_CORNER = 12;

/** The outline of a whole stack with round corners, cut to each bar, so that a short bar at the end shares its corners. */
function roundedBars(
  { calc, frame }: BarSeries,
  edges: Edges,
  look: RectsMark,
  rounding: (width: number) => number,
): Mark[] {
  const { stack, bases, along } = calc;
  const [wholeFeet, wholeTops]: Numbers[] = stack
    ? [stack.feet, stack.tops].map((ends) => toPixels(ends, frame[calc.across], true))
    : [edges.feet, edges.tops];
  return listOf(calc.sizes.length, (i): Mark[] => {
    const [start, end, foot, top] = [edges.starts[i], edges.ends[i], edges.feet[i], edges.tops[i]];
    if (!Number.isFinite(start + end + foot + top)) return [];
    const [left, right] = [Math.min(start, end), Math.max(start, end)];
    const outward = Math.sign(wholeTops[i] - wholeFeet[i]) || 1;
    // In a stack of mixed signs, a bar may reach past the ends of the whole.
    const reach = (pick: (...ends: number[]) => number, whole: number): number =>
      outward * pick(outward * whole, outward * foot, outward * top);
    const [base, tip] = [reach(Math.min, wholeFeet[i]), reach(Math.max, wholeTops[i])];
    const radius = Math.min(rounding(right - left), Math.abs(tip - base) / (bases ? 2 : 1));
    const outline = emptyLine();
    const corners = [
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ];
    corners.forEach(([side, way], corner) => {
      const r = way > 0 || bases ? radius : 0;
      for (let bit = 0; bit <= (r && BITS_PER_CORNER); bit++) {
        const turn = (corner - 1 + bit / BITS_PER_CORNER) * (Math.PI / 2);
        addPoint(
          outline,
          (side > 0 ? right : left) + r * (Math.cos(turn) - side),
          (way > 0 ? tip : base) + outward * r * (Math.sin(turn) - way),
        );
      }
    });
    addPoint(outline, outline.x[0], outline.y[0]);
    const { x, y } = cutTo(outline, 'y', Math.min(foot, top) - 1e-6, Math.max(foot, top) + 1e-6);
    const width = at(look.width, i);
    const d = along === 'x' ? polylinePath(x, y, true) : polylinePath(y, x, true);
    return [
      {
        kind: 'path',
        d,
        fill: at(look.fill, i),
        stroke: width ? at(look.stroke, i) : undefined,
        width,
        opacity: at(look.opacity, i),
      },
    ];
  }).flat();
}

export function barMarks(series: BarSeries, edges: Edges, context: DrawContext): Mark[] {
  const { trace, calc, colors } = series;
  const { data } = context;
  const { color, opacity, line, pattern } = styleOf(series);
  const count = calc.sizes.length;
  const chosen = chosenBars(series);
  const fill = withSelection(trace, chosen, 'color', colorsOf(color, count, colors.marker, data));
  const { starts, ends, feet, tops } = edges;
  const [x0, x1, y0, y1] = calc.along === 'x' ? [starts, ends, feet, tops] : [feet, tops, starts, ends];
  const mark: RectsMark = {
    kind: 'rects',
    x0,
    x1,
    y0,
    y1,
    ids: trace.ids,
    fill: hasPattern(pattern) ? patternsOf(pattern as PatternSettings, fill, count, series.frame.box) : fill,
    opacity: withSelection(trace, chosen, 'opacity', amountsOf(opacity, count, 1, data)),
    stroke: colorsOf(line.color, count, colors['marker.line'], data),
    width: amountsOf(line.width, count, 0, data),
    crisp: calc.crisp || (calc.seamless && !line.width),
  };
  const rounding = roundingOf(series, context);
  return rounding ? roundedBars(series, edges, mark, rounding) : [mark];
}
