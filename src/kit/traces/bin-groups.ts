// Histograms of one or two dimensions that share their bins.
import type { DataCache } from '../../core/data/cache.js';
import { groupBy, isList } from '../../core/data/each.js';
import type { Resolved } from '../../core/schema/attribute.js';
import type { Units } from '../../engine/axis-types.js';
import type { ArrangingPlot } from '../../engine/plot.js';
import type { CalculatedSeries } from '../../engine/series.js';
import { type binAttributes, type Bins, type BinWishes, chooseBins } from './bins.js';
import { type Letter, LETTERS, type Numbers, type Pair } from './positions.js';

type Sampled = CalculatedSeries<
  Resolved<typeof binAttributes> & Partial<Record<`${Letter | ''}bingroup`, string>>,
  { samples: Numbers | Pair<Numbers>; along?: Letter }
>;

/** A trace's samples along one axis. */
export type BinnedSide = [series: Sampled, letter: Letter];

const samplesOf = ([{ calc }, letter]: BinnedSide): Numbers =>
  (isList(calc.samples) ? calc.samples : (calc.samples as Pair<Numbers>)[letter]) as Numbers;

/** Empty for a side that names no group. */
export function binGroupOf([{ trace, units }, letter]: BinnedSide): string {
  const name = trace[`${letter}bingroup`] || trace.bingroup;
  return name ? `${units[letter].type} ${name}` : '';
}

/** The sides of all shown traces that name a group. */
const namedSides = (plot: ArrangingPlot): BinnedSide[] =>
  (plot.series as unknown as Sampled[]).flatMap((series) =>
    (series.calc.along ? [series.calc.along] : LETTERS)
      .map((letter): BinnedSide => [series, letter])
      .filter((side) => series.calc.samples && binGroupOf(side)),
  );

/** For `Arrangement.inputs`. */
export const binGroupInputs = (plot: ArrangingPlot): unknown[] =>
  namedSides(plot).flatMap((side) => [binGroupOf(side), samplesOf(side), JSON.stringify(wishesOf([side]))]);

export type BinGroups = Map<string, BinnedSide[]>;
export const binGroupsOf = (plot: ArrangingPlot): BinGroups => groupBy(namedSides(plot), binGroupOf);

/** These sides, and all others in the first group that they name, in the order of the traces. */
export function withBinGroup(sides: BinnedSide[], groups: BinGroups): BinnedSide[] {
  const name = sides.map(binGroupOf).find(Boolean);
  const others = sides.filter((side) => binGroupOf(side) !== name);
  return [...(groups.get(name as string) ?? []), ...others].sort(([a], [b]) => a.index - b.index);
}

/** Each setting comes from the first trace that has it. */
export function wishesOf(group: BinnedSide[]): BinWishes {
  const wishes: BinWishes = {};
  for (const [{ trace }, letter] of group) {
    // Old figures hold the bins that were once worked out for them, and say beside them that they are automatic.
    for (const part of trace[`autobin${letter}`] ? [] : (['start', 'end', 'size'] as const))
      wishes[part] ??= trace[`${letter}bins`][part];
    wishes.count ||= trace[`nbins${letter}`] || undefined;
  }
  return wishes;
}

/** `size` counts where no trace gives one. */
export function groupBins(group: BinnedSide[], units: Units, data: DataCache, size?: number): Bins {
  const wishes = wishesOf(group);
  const dimensions = group.every(([{ calc }]) => calc.along) ? 1 : 2;
  return chooseBins(group.map(samplesOf), units, { ...wishes, size: wishes.size ?? size }, data, dimensions);
}
