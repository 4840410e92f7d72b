// Scatter traces that stack or stand side by side.
import {
  type Arrangement,
  type ArrangingPlot,
  byLetter,
  type Column,
  columnOf,
  type DataCache,
  errorsAround,
  groupBy,
  lettersOf,
  type Numbers,
  offsetGroupsOf,
  slotInputs,
  slotOf,
  spacingOf,
  tabulate,
  type TraceContext,
} from '../../../entries/plugin.js';
import {
  type CalculatedScatter,
  type ScatterCalc,
  type ScatterLayout,
  type ScatterTrace,
  stackOf,
} from './attributes.js';

type Member = CalculatedScatter;

const DEFAULT_GAP = 0.2;

function move(member: Member, changes: Partial<ScatterCalc>, data: DataCache): void {
  const calc = { ...member.calc, ...changes };
  const centres = byLetter((letter) => calc.points[letter].values);
  member.calc = {
    ...calc,
    errors: errorsAround(member.trace, centres, data, { given: member.calc.own, scaled: calc.own }),
  };
}

function setSideBySide(members: Member[], { layout, data }: TraceContext<ScatterLayout>, plot: ArrangingPlot): void {
  const [along] = lettersOf(members[0].trace);
  const lists = members.map(({ calc }) => calc.points[along].values);
  const { step, shared } = spacingOf(lists, members[0].units[along].type === 'date', data);
  const { barmode, bargap = DEFAULT_GAP } = plot.layout as { barmode?: string; bargap?: number };
  const room = step * (1 - (layout.scattergap ?? (barmode === 'group' ? bargap : DEFAULT_GAP)));
  const groups = offsetGroupsOf(plot);
  members.forEach((member, i) => {
    const { middle } = slotOf(member.trace, shared ? i : 0, shared ? members.length : 1, plot, groups);
    const { min, max } = member.calc.points[along];
    const moved = tabulate(lists[i].length, (point) => lists[i][point] + middle * room);
    const points = { ...member.calc.points, [along]: columnOf(moved, data) };
    move(member, { points, line: points, group: { along, from: min - step / 2, to: max + step / 2 } }, data);
  });
}

/** The indices of a column's finite values, from the lowest value to the highest. */
function risingOrder({ values, order }: Column): Uint32Array {
  const indices = new Uint32Array(values.length).map((_, i) => i);
  return order > 0
    ? indices
    : indices.filter((i) => Number.isFinite(values[i])).sort((a, b) => values[a] - values[b] || a - b);
}

/** Two rising lists as one, in which each value comes as often as in the list that has it most. */
function merge(a: Numbers, b: Numbers): Numbers {
  const merged = new Float64Array(a.length + b.length);
  let count = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length; count++) {
    const next = (merged[count] = j === b.length || a[i] <= b[j] ? a[i] : b[j]);
    if (a[i] === next) i++;
    if (b[j] === next) j++;
  }
  return merged.subarray(0, count);
}

/** Replaces each NaN by the value on the line between its neighbours, or by the nearest one at an end. */
function interpolate(positions: Numbers, sizes: Float64Array): void {
  for (let i = 0, known = -1; i <= sizes.length; i++) {
    if (i < sizes.length && isNaN(sizes[i])) continue;
    const [from, to] = [sizes[known] ?? sizes[i] ?? 0, sizes[i] ?? sizes[known] ?? 0];
    for (let j = known + 1; j < i; j++)
      sizes[j] = from + (to - from) * ((positions[j] - positions[known]) / (positions[i] - positions[known]) || 0);
    known = i;
  }
}

function stack(members: Member[], data: DataCache): void {
  const [along, across] = lettersOf((members.find(({ given }) => given.orientation) ?? members[0]).trace);
  const [norm, gaps] = (['groupnorm', 'stackgaps'] as const).map(
    (name) => members.find(({ trace }) => trace[name] !== undefined)?.trace[name],
  );
  const orders = members.map(({ calc }) => risingOrder(calc.points[along]));
  const positions = members
    .map(({ calc }, m): Numbers => tabulate(orders[m].length, (i) => calc.points[along].values[orders[m][i]]))
    .reduce(merge);
  const { length } = positions;
  const totals = new Float64Array(length);
  const layers = members.map(({ calc: { points } }, m) => {
    /** The point at each position, or −1. */
    const sources = new Int32Array(length).fill(-1);
    for (let i = 0, next = 0; i < length; i++)
      if (points[along].values[orders[m][next]] === positions[i]) sources[i] = orders[m][next++];
    const sizes = tabulate(length, (i) => {
      const size = points[across].values[sources[i]];
      return Number.isFinite(size) ? size : NaN;
    });
    // Where another trace has more points at one position, this one stays as it is.
    for (let i = 1; i < length; i++) if (sources[i] < 0 && positions[i] === positions[i - 1]) sizes[i] = sizes[i - 1];
    if (gaps === 'interpolate') interpolate(positions, sizes);
    return { sources, sizes, tops: tabulate(length, (i) => (totals[i] += sizes[i] || 0)) };
  });
  const scale = (i: number): number => (norm && totals[i] / (norm === 'percent' ? 100 : 1)) || 1;
  members.forEach((member, m) => {
    const { sources, sizes } = layers[m];
    const { count, own, points } = member.calc;
    const tops = layers[m].tops.map((top, i) => top / scale(i));
    const added = gaps === 'interpolate' ? 0 : length - orders[m].length;
    const [at, top, size] = [count + added, count + added, count].map((items) => new Float64Array(items).fill(NaN));
    let next = count;
    sources.forEach((source, i) => {
      if (gaps === 'interpolate' && !Number.isFinite(points[across].values[source])) return;
      const point = source < 0 ? next++ : source;
      at[point] = positions[i];
      top[point] = tops[i];
      size[point] = (sizes[i] || 0) / scale(i);
    });
    const columns = (a: Numbers, b: Numbers): ScatterCalc['line'] =>
      byLetter((letter) => columnOf(letter === along ? a : b, data));
    move(
      member,
      { points: columns(at, top), line: columns(positions, tops), own: { ...own, [across]: size }, stacksIn: across },
      data,
    );
  });
}

export const stacking: Arrangement<ScatterTrace, ScatterCalc, ScatterCalc, ScatterLayout> = {
  inputs(plot) {
    const { scattermode, barmode, bargap } = plot.layout as { scattermode?: string; barmode?: string; bargap?: number };
    return scattermode === 'group' ? [barmode, bargap, ...slotInputs(plot)] : [];
  },
  run(family, context, plot) {
    const members = family.map((series) => ({ ...series }));
    if (context.layout.scattermode === 'group') {
      for (const group of groupBy(members, ({ subplot, trace }) => subplot + lettersOf(trace)).values())
        setSideBySide(group, context, plot);
    }
    for (const group of groupBy(members, ({ trace }) => stackOf(trace)).values()) {
      if (group[0].trace.stackgroup) stack(group, context.data);
    }
    return members.map(({ calc }) => calc);
  },
};
