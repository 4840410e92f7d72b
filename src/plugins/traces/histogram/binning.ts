// Bins the samples of histograms, together where they share their bins.
import {
  type Arrangement,
  binGroupInputs,
  binGroupsOf,
  binLimits,
  type BinnedSide,
  type Bins,
  binsOfSamples,
  type CalculatedSeries,
  columnOf,
  groupBins,
  groupBy,
  leadingAxis,
  lowestPositive,
  normalised,
  type Numbers,
  spacingOf,
  stepLength,
  tabulate,
  tally,
  type TraceContext,
  type Units,
  withBinGroup,
} from '../../../entries/plugin.js';
import type { HistogramCalc, HistogramTrace } from './attributes.js';

type Member = CalculatedSeries<HistogramTrace, HistogramCalc>;

function accumulate(sizes: Float64Array, { direction, currentbin }: HistogramTrace['cumulative']): void {
  const ownShare = { include: 1, half: 0.5, exclude: 0 }[currentbin];
  let sum = 0;
  for (let step = 0; step < sizes.length; step++) {
    const bin = direction === 'increasing' ? step : sizes.length - 1 - step;
    const size = sizes[bin] || 0;
    sizes[bin] = sum + ownShare * size;
    sum += size;
  }
}

function contentsOf(samples: Numbers, bins: Bins, units: Units): ReturnType<HistogramCalc['contents']> {
  const count = bins.edges.length - 1;
  const found = binsOfSamples(samples, bins);
  const [lows, highs] = ['min', 'max'].map((extreme) => tally(found, count, extreme, samples));
  // Each bin's samples as a chain: the first of each, and the next after each.
  const first = new Int32Array(count).fill(-1);
  for (let i = found.length; i--;) {
    const bin = found[i];
    found[i] = first[bin];
    first[bin] = i;
  }
  const oneValueEach = lows.every((low, bin) => !(low < highs[bin]));
  const limits = binLimits(bins, lows, highs, units);
  return {
    samplesIn(bin) {
      const indices = [];
      for (let i = first[bin]; i >= 0; i = found[i]) indices.push(i);
      return indices;
    },
    limitsOf: (bin) => (oneValueEach && first[bin] >= 0 ? [lows[bin], lows[bin]] : limits(bin)),
  };
}

function binned({ trace, calc, units, index }: Member, bins: Bins, { report, data }: TraceContext): HistogramCalc {
  const { samples, values, along } = calc;
  const { edges } = bins;
  const found = binsOfSamples(samples, bins);
  let outside = 0;
  for (let i = found.indexOf(-1); i >= 0; i = found.indexOf(-1, i + 1)) if (Number.isFinite(samples[i])) outside++;
  const problem =
    bins.problem ?? (outside ? `${outside} of the values lie outside these bins, and are not counted.` : '');
  if (problem) report(`data[${index}].${along}bins`, problem, bins.problem ? 'error' : 'warning');

  const { cumulative, histfunc, histnorm } = trace;
  // What adds up over bins is no density.
  const norm = cumulative.enabled ? histnorm.replace(/ ?density/, '') : histnorm;
  const all = normalised(tally(found, edges.length - 1, histfunc, values), norm, (bin) => edges[bin + 1] - edges[bin]);
  if (cumulative.enabled) accumulate(all, cumulative);
  const firstBin = Math.max(0, all.findIndex(Boolean));
  const sizes = all.subarray(firstBin, all.findLastIndex(Boolean) + 1 || all.length);
  const positions = tabulate(sizes.length, (i) => (edges[firstBin + i] + edges[firstBin + i + 1]) / 2);
  let contents: ReturnType<HistogramCalc['contents']> | undefined;
  return {
    ...calc,
    bins,
    firstBin,
    sizes,
    positions,
    own: positions,
    lowest: units[along].type === 'log' ? lowestPositive(columnOf(samples, data)) : undefined,
    room: stepLength(bins.step),
    contents: () => (contents ??= contentsOf(samples, bins, units[along])),
  };
}

export const binning: Arrangement<HistogramTrace, HistogramCalc> = {
  inputs: (plot) => [
    ...binGroupInputs(plot),
    ...plot.series
      .filter(({ type }) => type.name === 'histogram')
      .map(({ trace }) =>
        ['x', 'y'].map((letter) => leadingAxis((trace as HistogramTrace)[`${letter as 'x'}axis`], plot)).join(),
      ),
  ],
  run(family, context, plot) {
    const { data, layout } = context;
    const overlaid = (layout as { barmode?: string }).barmode === 'overlay';
    const placeOf = ({ trace, calc }: Member): string =>
      leadingAxis(trace.xaxis, plot) + leadingAxis(trace.yaxis, plot) + calc.along;
    const places = groupBy(family, placeOf);
    // Histograms that stack or stand side by side must have the same bins.
    const groupOf = (member: Member): unknown => {
      const [leader] = overlaid ? [member] : (places.get(placeOf(member)) as Member[]);
      return leader.trace.bingroup ? `${leader.units[leader.calc.along].type} ${leader.trace.bingroup}` : leader;
    };
    const chosen = new Map<Member, Bins>();
    const named = binGroupsOf(plot);
    const choose = (group: Member[], size?: number): void => {
      const [{ units, calc }] = group;
      const sides = group.map((member): BinnedSide => [member, member.calc.along]);
      const bins = groupBins(withBinGroup(sides, named), units[calc.along], data, size);
      for (const member of group) chosen.set(member, bins);
    };
    const groups = [...groupBy(family, groupOf).values()];
    const hasOneValue = ([{ calc }, second]: Member[]): boolean =>
      overlaid && !second && columnOf(calc.samples, data).min === columnOf(calc.samples, data).max;
    for (const group of groups) if (!hasOneValue(group)) choose(group);
    // One value says nothing of a width, so it takes that of the histograms that it lies over.
    for (const [place, lone] of groupBy(groups.filter(hasOneValue), ([member]) => placeOf(member))) {
      const others = places.get(place) as Member[];
      const sizes = others.flatMap((other) => (chosen.has(other) ? stepLength((chosen.get(other) as Bins).step) : []));
      const [{ units, calc }] = others;
      const samples = others.map((other) => other.calc.samples);
      const size = sizes.length ? Math.min(...sizes) : spacingOf(samples, units[calc.along].type === 'date', data).step;
      for (const group of lone) choose(group, size);
    }
    return family.map((member) => binned(member, chosen.get(member) as Bins, context));
  },
};
