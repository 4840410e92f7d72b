// Sets the bars of several traces side by side, on top of each other, or over each other.
import {
  type Arrangement,
  type ArrangingPlot,
  at,
  type Attributes,
  byLetter,
  columnOf,
  type DataCache,
  DAY,
  type Each,
  errorsAround,
  type ErrorTrace,
  groupBy,
  isList,
  type Numbers,
  numbersOf,
  offsetGroupsOf,
  slotInputs,
  slotOf,
  spacingOf,
  tabulate,
  type TraceContext,
} from '../../../entries/plugin.js';
import type { Bars, BarTrace, CalculatedBars, PlacedBars } from './model.js';

type Member = CalculatedBars;

interface Grouping {
  mode: string;
  gap: number;
  groupGap: number;
  norm?: number;
  /** Stacks stand around zero, as a funnel's do. */
  centred: boolean;
}

const DEFAULT_GAP = 0.2;

const eachNumber = (value: Each<number> | undefined, data: DataCache): Each<number> | undefined =>
  isList(value) ? numbersOf(value, data) : value;
const finiteOr = (value: number | undefined, otherwise: number): number =>
  Number.isFinite(value) ? (value as number) : otherwise;

/** Gives each bar its two sides. */
function placeSides(
  members: Member[],
  { mode, gap, groupGap }: Grouping,
  data: DataCache,
  slot: (trace: BarTrace, place: number, count: number) => { middle: number; width: number },
): void {
  const [{ calc: first, units }] = members;
  const lists = members.map(({ calc }) => calc.positions);
  const spacing = spacingOf(lists, units[first.along].type === 'date', data);
  // A histogram's bins are as wide as they are, even when only one holds anything.
  const lone = lists.every((list) => list.length === 1 && list[0] === lists[0][0]);
  const step =
    (lone && first.room) || members.reduce((least, { calc }) => Math.min(least, calc.room ?? least), spacing.step);
  const sideBySide = mode === 'group' && spacing.shared;
  const discrete = spacing.shared || (lone && step === DAY);
  members.forEach(({ trace, calc }, place) => {
    const { middle, width: share } = slot(trace, sideBySide ? place : 0, sideBySide ? members.length : 1);
    const [offsets, givenWidths] = [eachNumber(trace.offset, data), eachNumber(trace.width, data)];
    const { positions } = calc;
    const room = step * (1 - gap);
    const usual = room * share * (1 - groupGap);
    const widths = tabulate(positions.length, (i) => finiteOr(at(givenWidths, i), usual));
    const starts = widths.map((width, i) => positions[i] + finiteOr(at(offsets, i), middle * room - width / 2));
    calc.starts = starts;
    calc.ends = starts.map((start, i) => start + widths[i]);
    calc.middles = starts.map((start, i) => start + widths[i] / 2);
    Object.assign(calc, { step, discrete, filled: 1 - gap, seamless: !gap && !groupGap });
  });
}

/** Numbers the piles: bars of one position and offset group are in the same one. Under `bySign`, negative bars have their own. */
function pilesOf(members: Member[], bySign: boolean, byGroup: boolean): { piles: Int32Array[]; count: number } {
  const groups = new Map<string, Map<number, number>>();
  const { step } = members[0].calc;
  const origin = members[0].calc.positions[0];
  let count = 0;
  const piles = members.map(({ trace, calc: { positions, sizes } }) => {
    const name = byGroup ? trace.offsetgroup : '';
    const known = groups.get(name) ?? new Map<number, number>();
    groups.set(name, known);
    return new Int32Array(positions.length).map((_, i) => {
      if (!Number.isFinite(positions[i] + sizes[i])) return -1;
      const key = 2 * Math.round((2 * (positions[i] - (origin || 0))) / step) + +(bySign && sizes[i] < 0);
      if (!known.has(key)) known.set(key, count++);
      return known.get(key) as number;
    });
  });
  return { piles, count };
}

/** Gives each bar its two ends. */
function placeEnds(members: Member[], { mode, norm, centred }: Grouping, data: DataCache): void {
  const stacks = mode === 'stack' || mode === 'relative';
  // Bars of one trace at one position would hide each other in a group, so they stand on one another.
  const repeats = ({ calc }: Member): boolean =>
    mode === 'group' && !calc.bases && spacingOf([calc.positions], false, data).shared;
  const pileUp = (group: Member[], bySign: boolean): void => {
    const { piles, count } = pilesOf(group, bySign, true);
    const heights = new Float64Array(count);
    const last = new Int32Array(count);
    let serial = 0;
    group.forEach(({ calc }, m) => {
      calc.feet = tabulate(calc.sizes.length, (i) => {
        const foot = heights[piles[m][i]];
        heights[piles[m][i]] += calc.sizes[i];
        if (calc.sizes[i]) last[piles[m][i]] = serial + i + 1;
        return foot;
      });
      serial += calc.sizes.length;
    });
    serial = 0;
    group.forEach(({ calc }, m) => {
      const { feet, sizes } = calc;
      const outermost = new Uint8Array(sizes.length).map((_, i) => +(last[piles[m][i]] <= serial + i + 1));
      const tops = tabulate(sizes.length, (i) => heights[piles[m][i]]);
      if (centred) calc.feet = tops.map((total, i) => feet[i] - total / 2);
      if (stacks) calc.stack = { feet: new Float64Array(sizes.length), tops, outermost, first: group[0].index, bySign };
      calc.crisp = mode === 'stack' && group.length > 1;
      serial += sizes.length;
    });
  };
  if (stacks) pileUp(members, mode === 'relative');
  else {
    for (const member of members) {
      const { calc } = member;
      if (centred) calc.feet = tabulate(calc.sizes.length, (i) => -calc.sizes[i] / 2);
      else if (repeats(member)) pileUp([member], true);
      else calc.feet = calc.bases ?? new Float64Array(calc.sizes.length);
    }
  }
  if (norm) normalise(members, mode === 'relative', stacks, norm);
  for (const { calc } of members) {
    const { feet, sizes, positions } = calc;
    calc.tops = tabulate(sizes.length, (i) =>
      Number.isFinite(positions[i]) && Number.isFinite(sizes[i]) ? feet[i] + sizes[i] : NaN,
    );
  }
}

function normalise(members: Member[], bySign: boolean, byGroup: boolean, norm: number): void {
  const { piles, count } = pilesOf(members, bySign, byGroup);
  const totals = new Float64Array(count);
  members.forEach(({ calc }, m) =>
    piles[m].forEach((pile, i) => (totals[pile] += calc.sizes[i] + (calc.bases?.[i] ?? 0))),
  );
  members.forEach(({ calc }, m) => {
    const scaled = (values: Numbers): Numbers =>
      tabulate(values.length, (i) => values[i] * Math.abs(norm / totals[piles[m][i]]));
    Object.assign(calc, { norm, sizes: scaled(calc.sizes), feet: scaled(calc.feet) });
    if (calc.stack) calc.stack.tops = scaled(calc.stack.tops);
  });
}

function groupingOf(family: string, all: Member[], layout: Attributes): Grouping {
  const mode = layout[`${family}mode`] as string;
  const besideEachOther = mode === 'group' && new Set(all.map(({ subplot }) => subplot)).size < all.length;
  const touching = !besideEachOther && all.some(({ calc }) => calc.touching);
  const norm = layout[`${family}norm`];
  return {
    mode,
    gap: (layout[`${family}gap`] as number | undefined) ?? (touching ? 0 : DEFAULT_GAP),
    groupGap: layout[`${family}groupgap`] as number,
    norm: norm ? (norm === 'percent' ? 100 : 1) : undefined,
    centred: family === 'funnel',
  };
}

/** The arrangement of a family whose layout attributes start with its name. */
export function barArrangement(family: string): Arrangement<BarTrace, Bars, PlacedBars> {
  const run = (shown: Member[], { layout, data }: TraceContext, plot: ArrangingPlot): PlacedBars[] => {
    const all = shown.map((series) => ({ ...series, calc: { ...series.calc } }));
    const grouping = groupingOf(family, all, layout as unknown as Attributes);
    const offsetGroups = offsetGroupsOf(plot);
    const place = (members: Member[], mode: string): void => {
      placeSides(members, { ...grouping, mode }, data, (trace, index, count) =>
        slotOf(trace, index, count, plot, offsetGroups),
      );
      placeEnds(members, { ...grouping, mode }, data);
    };
    const { mode } = grouping;
    const standsAlone = ({ trace, calc }: Member): boolean =>
      mode === 'overlay' || (mode === 'group' ? trace.offset !== undefined : !!calc.bases);
    for (const members of groupBy(all, ({ subplot, calc }) => subplot + calc.along).values()) {
      const together = members.filter(
        (member) => !standsAlone(member) && columnOf(member.calc.positions, data).min < Infinity,
      );
      if (together.length) place(together, mode);
      for (const member of members) if (!member.calc.tops) place([member], 'overlay');
    }
    return all.map(({ trace, calc }, i) => {
      const centres = byLetter((letter) => (letter === calc.along ? calc.middles : calc.tops));
      const own = {
        given: { [calc.along]: calc.own, [calc.across]: shown[i].calc.sizes },
        scaled: { [calc.across]: calc.sizes },
      };
      calc.errors = trace.error_y
        ? errorsAround(trace as ErrorTrace, centres, data, own)
        : { x: undefined, y: undefined };
      calc.gapSetting = { [`${family}gap`]: grouping.gap };
      return calc;
    });
  };
  return { inputs: slotInputs, run };
}
