// Counts samples into a grid, for both kinds of two-dimensional histogram.
import {
  type Arrangement,
  binAttributes,
  binGroupInputs,
  binGroupOf,
  binGroupsOf,
  binLimits,
  type BinnedSide,
  type Bins,
  binsOfSamples,
  byLetter,
  type CalculatedSeries,
  type CartesianFrame,
  chooseBins,
  columnOf,
  data,
  type DataCache,
  type FieldRule,
  groupBins,
  lowestPositive,
  MAX_DERIVED_CELLS,
  normalised,
  type Numbers,
  type Pair,
  placeCut,
  pointCount,
  readNumbers,
  type Resolved,
  string,
  tabulate,
  tally,
  tallyAttributes,
  type TraceContext,
  type TraceType,
  type Units,
  valueAtStep,
  wishesOf,
  withBinGroup,
} from '../../../entries/plugin.js';
import { cellHooks, type CellTrace } from '../heatmap/cells.js';
import { type Grid, gridOf, type Lines } from '../heatmap/grid.js';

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
export type Binned = Grid & {
  samples: Pair<Numbers>;
  bins: Pair<Bins>;
  /** Of each sample, row by row, or −1. */ cells: Int32Array;
};
type Member = CalculatedSeries<SampleTrace, Binned>;

const isContoured = ({ trace }: { trace: object }): boolean => 'contours' in trace;

/** The bins along each side, in place of more than there may be. */
const FEWER_BINS = { count: 100 };

function binsFor(group: BinnedSide[], units: Units, data: DataCache): Bins {
  const wishes = wishesOf(group);
  const bins = groupBins(group, units, data);
  if (!group.some(([series]) => isContoured(series)) || wishes.size) return bins;
  // An empty bin at each open end lets the outer contours close.
  const [before, after] = [wishes.start, wishes.end].map((edge) => +(edge === undefined));
  const edges = tabulate(
    bins.edges.length + before + after,
    (i) => bins.edges[i - before] ?? valueAtStep(bins.step, i - before),
  );
  return {
    ...bins,
    edges,
    resolved: { ...bins.resolved, start: units.value(edges[0]), end: units.value(edges[edges.length - 1]) },
  };
}

function linesOf(bins: Bins, found: Int32Array, samples: Numbers, units: Units, data: DataCache): Lines {
  const { edges } = bins;
  const count = edges.length - 1;
  let limits: ((bin: number) => number[]) | undefined;
  const named = (bin: number): number[] =>
    (limits ??= binLimits(bins, tally(found, count, 'min', samples), tally(found, count, 'max', samples), units))(bin);
  const lowest = units.type === 'log' ? lowestPositive(columnOf(samples, data)) : undefined;
  return { edges, centres: tabulate(count, (i) => (edges[i] + edges[i + 1]) / 2), named, lowest };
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
  const found = byLetter((letter) => binsOfSamples(samples[letter], bins[letter]));
  const lines = byLetter((letter) =>
    linesOf(bins[letter], found[letter], samples[letter], units[letter], context.data),
  );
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
  return { ...gridOf(rows, lines, isContoured(member), (row, column) => [row, column]), samples, bins, cells };
}

const binning: Arrangement<SampleTrace, Binned> = {
  inputs: binGroupInputs,
  run(family, context, plot) {
    const [groups, known] = [binGroupsOf(plot), new Map<unknown, Bins>()];
    const binsOf = (side: BinnedSide): Bins => {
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
  arrangements: [binning],
  hover: (series, query, context) =>
    cellHooks.hover(series, query, context).map((hit) => {
      const [{ cells, x }, [row, column]] = [series.calc, hit.index as number[]];
      const [cell, pointNumbers]: [number, number[]] = [row * x.centres.length + column, []];
      for (let i = cells.indexOf(cell); i >= 0; i = cells.indexOf(cell, i + 1)) pointNumbers.push(i);
      return { ...hit, fields: { ...hit.fields, pointNumbers } };
    }),
  axisDefaults: () => ({ ticks: 'outside' }),
  automatic: ({ calc: { bins } }) => ({ xbins: bins.x.resolved, ybins: bins.y.resolved }),
} satisfies Partial<TraceType<SampleTrace, Binned, CartesianFrame>>;

export const SAMPLE_RULES: FieldRule[] = [[/^histfunc$/, ({ given }) => given('z')]];
