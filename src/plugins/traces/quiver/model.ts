// The attributes of a field of arrows, and where each arrow starts and ends.
import {
  byLetter,
  type CartesianTrace,
  cColorScale,
  choice,
  color,
  columnOf,
  dash,
  data,
  derived,
  hoverinfo,
  number,
  type Numbers,
  type Pair,
  perPoint,
  placePoints,
  pointAttributes,
  pointCount,
  type ScaledSeries,
  string,
  style,
  tabulate,
  type TraceContext,
  type TraceOf,
  xyAttributes,
} from '../../../entries/plugin.js';
import { commonLength, readColumns } from '../placed-points/columns.js';

const { textposition, textfont, texttemplate, texttemplatefallback } = pointAttributes;
const chosen = { marker: { color: color(), line: { width: number(undefined, 0) } }, textfont: { color: color() } };

export const attributes = {
  ...xyAttributes,
  u: data(),
  v: data(),
  arrowref: choice('data|paper'),
  lengthmode: choice('scaled|raw'),
  lengthfactor: number(1, 0),
  anchor: choice('tail|tip|center'),
  hoverinfo: hoverinfo('x|y|u|v'),
  textposition,
  textfont,
  texttemplate,
  texttemplatefallback,
  ...style({
    uhoverformat: string(''),
    vhoverformat: string(''),
    marker: {
      ...cColorScale,
      color: perPoint(color(derived)),
      arrowsize: number(1, 0.3),
      line: { width: number(2, 0), dash: dash() },
    },
    selected: chosen,
    unselected: chosen,
  }),
};
export type QuiverTrace = TraceOf<typeof attributes> & CartesianTrace;

export interface QuiverCalc {
  count: number;
  /** Positions. */
  points: Pair<Numbers>;
  /** As given. */
  vectors: Pair<Numbers>;
  lengths: Numbers;
  /** How many units of position an arrow is long for one unit of its vector. */
  scale: number;
}

/** The share of an arrow that lies before its point. */
export const BEHIND = { tail: 0, center: 0.5, tip: 1 };
/** The longest arrow stops a little short of the next point. */
const FILL = 0.97;

export function countOf(trace: QuiverTrace): number {
  const vectors = commonLength(trace.u ?? [], trace.v ?? []);
  return trace.x || trace.y ? Math.min(vectors, pointCount(trace)) : vectors;
}

/** The step of the square grid that would put this many points in a box of this size. */
function spacingOf(width: number, height: number, count: number): number {
  const sides = width + height;
  return (sides + Math.sqrt(sides ** 2 + 4 * (count - 1) * width * height)) / (2 * (count - 1)) || 1;
}

export function placeArrows({ trace, units }: ScaledSeries<QuiverTrace>, context: TraceContext): QuiverCalc {
  const count = countOf(trace);
  const { u = [], v = [] } = readColumns(trace, ['u', 'v'], context, count);
  const placed = trace.x || trace.y ? placePoints(trace, units, context) : undefined;
  const points = byLetter((letter): Numbers => {
    const start = units[letter].position(trace[`${letter}0`]) || 0;
    return tabulate(count, (i) => placed?.[letter].at[i] ?? start + i * trace[`d${letter}`]);
  });
  const lengths = tabulate(count, (i) => Math.hypot(u[i], v[i]));
  const sizes = byLetter((letter) => {
    const { min, max } = columnOf(points[letter], context.data);
    return max - min;
  });
  const longest = columnOf(lengths, context.data).max;
  const isRaw = trace.lengthmode === 'raw' && trace.arrowref === 'data';
  const fitting = isRaw || !(longest > 0) ? 1 : (FILL * spacingOf(sizes.x, sizes.y, count)) / longest;
  return { count, points, vectors: { x: u, y: v }, lengths, scale: trace.lengthfactor * fitting };
}
