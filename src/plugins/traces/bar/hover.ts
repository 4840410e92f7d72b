import {
  boxBetween,
  byLetter,
  DARK,
  type Described,
  describeXy,
  type DrawContext,
  type Hit,
  type HoverQuery,
  labelErrors,
  markerColor,
  type PointRecord,
  type TraceContext,
} from '../../../entries/plugin.js';
import { type BarSeries, type MaybePlacedBars, styleOf } from './model.js';
import { edgePixel } from './shapes.js';

export function describe(series: MaybePlacedBars, index: number, context: TraceContext, forText = false): Described {
  const { calc, units, frame, trace } = series;
  const { along, across, bases } = calc;
  // Hover tells where a bar with a base ends; its own text tells how long it is, unless its ends are dates.
  const value = bases && (!forText || units[across].type === 'date') ? calc.tops[index] : calc.sizes[index];
  const point = describeXy(
    series,
    index,
    byLetter((letter) => (letter === along ? calc.own[index] : value)),
  );
  const { fields, labels } = point;
  if (bases || calc.norm) fields[across] = units[across].value(value);
  Object.assign(fields, { label: fields[along], value: bases ? calc.sizes[index] : fields[across] });
  Object.assign(labels, { label: labels[along], value: labels[across] });
  if (bases) {
    fields.base = units[across].value(bases[index]);
    labels.base = frame?.[across].label(bases[index], trace[`${across}hoverformat`]);
  }
  calc.kind.describe?.(series, point, index, context, forText);
  return point;
}

/** The label stands at a bar's end. With `wholeGroup`, it keeps clear of the bars beside it too. */
export function point(
  series: BarSeries,
  index: number,
  context: DrawContext,
  wholeGroup = false,
): PointRecord | undefined {
  const { calc, frame, colors } = series;
  const sides = [calc.starts[index], calc.ends[index]];
  if (wholeGroup) sides.push(...[-0.5, 0.5].map((side) => calc.positions[index] + side * calc.step * calc.filled));
  const [from, to] = [Math.min(...sides), Math.max(...sides)].map((side) => edgePixel(frame[calc.along], side));
  const level = edgePixel(frame[calc.across], calc.tops[index]);
  if (!Number.isFinite(from + to + level)) return undefined;
  const described = describe(series, index, context);
  const centre = byLetter((letter) => (letter === calc.along ? calc.middles : calc.tops)[index]);
  labelErrors(described, series, calc.errors, centre, index);
  const { x, y, width, height } = frame.box;
  const inView =
    calc.along === 'x' ? Math.max(y, Math.min(y + height, level)) : Math.max(x, Math.min(x + width, level));
  return {
    ...described,
    box: calc.along === 'x' ? boxBetween(from, inView, to, inView) : boxBetween(inView, from, inView, to),
    color: markerColor({ trace: { marker: styleOf(series) }, colors }, index) ?? DARK,
  };
}

/** A bar is a target for at least this many pixels to each side, however thin or short it is. */
const LEAST_REACH = 1.5;
const FURTHEST = 1e6;

export function hover(series: BarSeries, query: HoverQuery, context: DrawContext): Hit[] {
  const { calc, frame } = series;
  const { along, across, starts, ends, positions, feet, tops, middles } = calc;
  const comparing = query.mode === along;
  const windowOn = (letter: 'x' | 'y'): number[] =>
    [-LEAST_REACH, 0, LEAST_REACH].map((side) => frame[letter].toPosition(query[letter] + side)).sort((a, b) => a - b);
  const [[before, here, after], [below, level, above]] = [windowOn(along), windowOn(across)];
  const half = comparing ? calc.step / 2 : -Infinity;
  let [best, least] = [-1, Infinity];
  for (let i = 0; i < starts.length; i++) {
    const [from, to] = [Math.min(starts[i], positions[i] - half), Math.max(ends[i], positions[i] + half)];
    if (!(from <= after && to >= before) || isNaN(tops[i])) continue;
    const [low, high] = [Math.min(feet[i], tops[i]), Math.max(feet[i], tops[i])];
    if (!comparing && !(low <= above && high >= below)) continue;
    // Under the pointer beats next to it, then narrow beats wide, then the nearer middle wins.
    const misses = +(here < from || here > to) + +(!comparing && (level < low || level > high));
    const width = ends[i] - starts[i];
    const score = (misses + (width + 1e-3 * Math.abs(here - middles[i])) / (width + 1e3 * (after - before))) / 3;
    if (score <= least) [best, least] = [i, score];
  }
  const found = best < 0 ? undefined : point(series, best, context, comparing);
  return found ? [{ ...found, distance: Math.max(0, Math.min(query.reach, FURTHEST) - 1 + least) }] : [];
}
