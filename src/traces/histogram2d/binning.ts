// Counts samples into a grid, for both kinds of two-dimensional histogram.
import { valueAt } from '../../axes/steps.js';
import type { Units } from '../../axes/types.js';
import { tabulate } from '../../data/column.js';
import type { DataCache } from '../../data/cache.js';
import { MAX_DERIVED_CELLS } from '../../data/limits.js';
import type { Series } from '../../pipeline/plot.js';
import type { Arrangement, TraceContext, TraceType } from '../../pipeline/trace-type.js';
import { data, type Resolved, string } from '../../schema/attribute.js';
import type { CartesianFrame } from '../../subplots/cartesian/frame.js';
import type { CellTrace } from '../heatmap/cells.js';
import { type Grid, gridOf, type Lines } from '../heatmap/grid.js';
import { binAttributes, binLimits, binOf, type Bins, chooseBins } from '../shared/bins.js';
import {
  binGroupInputs,
  binGroupOf,
  binGroupsOf,
  groupBins,
  type Side,
  wishesOf,
  withBinGroup,
} from '../shared/bin-groups.js';
import { byLetter, type Numbers, type Pair, placeCut, pointCount, readNumbers } from '../shared/positions.js';
import { normalised, tally, tallyAttributes } from '../shared/tally.js';

export const sampleAttributes = {
  x: data(),
  y: data(),
  z: data(),
  marker: { color: data() },
  ...binAttributes,
  ...tallyAttributes,
  bingroup: string(''),
  xbingroup: string(''),
  ybingroup: string(''),
};
export type SampleTrace = CellTrace & Resolved<typeof sampleAttributes>;
export type Binned = Grid & { samples: Pair<Numbers>; bins: Pair<Bins> };
type Member = Series<SampleTrace, Binned, undefined>;

const isContoured = ({ trace }: { trace: object }): boolean => 'contours' in trace;

/** The bins along each side, in place of more than there may be. */
const FEWER_BINS = { count: 100 };

function binsFor(group: Side[], units: Units, data: DataCache): Bins {
  const wishes = wishesOf(group);
  const bins = groupBins(group, units, data);
  if (!group.some(([series]) => isContoured(series)) || wishes.size) return bins;
  // An empty bin at each open end lets the outer contours close.
  const [before, after] = [wishes.start, wishes.end].map((edge) => +(edge === undefined));
  const edges = tabulate(bins.edges.length + before + after, (i) => valueAt(bins.step, i - before));
  return {
    ...bins,
    edges,
    resolved: { ...bins.resolved, start: units.value(edges[0]), end: units.value(edges[edges.length - 1]) },
  };
}

function linesOf(bins: Bins, found: Int32Array, samples: Numbers, units: Units): Lines {
  const { edges } = bins;
  const count = edges.length - 1;
  let limits: ((bin: number) => number[]) | undefined;
  const named = (bin: number): number[] =>
    (limits ??= binLimits(bins, tally(found, count, 'min', samples), tally(found, count, 'max', samples), units))(bin);
  return { edges, centres: tabulate(count, (i) => (edges[i] + edges[i + 1]) / 2), named };
}

function binned(member: Member, bins: Pair<Bins>, context: TraceContext): Binned {
  const {
    trace,
    units,
    calc: { samples },
  } = member;
  const path = `data[${member.index}]`;
  const asked = (bins.x.edges.length - 1) * (bins.y.edges.length - 1);
  byLetter((letter) => bins[letter].problem && context.report(`${path}.${letter}bins`, bins[letter].problem, 'error'));
  if (asked > MAX_DERIVED_CELLS) {
    context.report(path, `This asks for ${asked} bins, but there can be at most ${MAX_DERIVED_CELLS}.`, 'error');
    bins = byLetter((letter) => chooseBins([samples[letter]], units[letter], FEWER_BINS, context.data));
  }
  const found = byLetter((letter) =>
    new Int32Array(samples[letter].length).map((_, i) => binOf(bins[letter], samples[letter][i])),
  );
  const lines = byLetter((letter) => linesOf(bins[letter], found[letter], samples[letter], units[letter]));
  const [width, height] = [lines.x.centres.length, lines.y.centres.length];
  const cells = found.x.map((column, i) => (column < 0 || found.y[i] < 0 ? -1 : found.y[i] * width + column));
  const outside = cells.reduce(
    (count, cell, i) => count + +(cell < 0 && Number.isFinite(samples.x[i] + samples.y[i])),
    0,
  );
  if (outside) context.report(path, `${outside} of the values lie outside these bins, and are not counted.`);
  const values = trace.z ?? trace.marker.color;
  const sizeOf = ({ edges }: Lines, i: number): number => edges[i + 1] - edges[i];
  const all = normalised(
    tally(cells, width * height, trace.histfunc, values && readNumbers(values, `${path}.z`, context)),
    trace.histnorm,
    (cell) => sizeOf(lines.x, cell % width) * sizeOf(lines.y, Math.floor(cell / width)),
  );
  const rows = Array.from({ length: height }, (_, row) => all.subarray(row * width, (row + 1) * width));
  return { ...gridOf(rows, lines, isContoured(member), (row, column) => [row, column]), samples, bins };
}

const binning: Arrangement<Member> = {
  rank: 0,
  inputs: binGroupInputs,
  run(family, context, plot) {
    const [groups, known] = [binGroupsOf(plot), new Map<unknown, Bins>()];
    const binsOf = (side: Side): Bins => {
      const key = binGroupOf(side) || side;
      if (!known.has(key)) known.set(key, binsFor(withBinGroup([side], groups), side[0].units[side[1]], context.data));
      return known.get(key) as Bins;
    };
    return family.map((member) =>
      binned(
        member,
        byLetter((letter) => binsOf([member, letter])),
        context,
      ),
    );
  },
};

export const sampled = {
  /** Only the samples: the grid comes from the arrangement, since traces may share their bins. */
  calc: ({ trace, units }, context) =>
    ({
      samples: byLetter((letter) => placeCut(units[letter], trace[letter] ?? [], letter, pointCount(trace), context)),
    }) as Binned,
  arrangements: [binning as never],
  axisDefaults: () => ({ ticks: 'outside' }),
  automatic: ({ calc: { bins } }) => ({ xbins: bins.x.resolved, ybins: bins.y.resolved }),
} satisfies Partial<TraceType<SampleTrace, Binned, CartesianFrame>>;
