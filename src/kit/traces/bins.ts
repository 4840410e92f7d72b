// A histogram's bins along one axis, and the bin of a value.
import type { DataCache } from '../../core/data/cache.js';
import { columnOf, tabulate } from '../../core/data/column.js';
import { DAY } from '../../core/data/dates.js';
import { MAX_BINS } from '../../core/data/limits.js';
import { shortestSingle } from '../../core/data/number.js';
import { boolean, anything, integer } from '../../core/schema/attribute.js';
import type { Units } from '../../engine/axis-types.js';
import {
  autoStep,
  FIRST_DAY,
  readStep,
  type Step,
  stepIndexAt,
  stepLength,
  valueAtStep,
  writeStep,
} from '../axes/steps.js';
import { fromClock, hasCategories, toClock } from '../axes/units.js';
import { firstEdge, firstEdgeOfMonths, roughWidth } from './automatic-bins.js';
import type { Numbers } from './positions.js';

const binRange = { start: anything(), end: anything(), size: anything() };
export const binAttributes = {
  xbins: binRange,
  ybins: binRange,
  nbinsx: integer(0, 0),
  nbinsy: integer(0, 0),
  autobinx: boolean(false),
  autobiny: boolean(false),
};

/** What a figure says of the bins, in data units. `count` is the most that it wants. */
export interface BinWishes {
  start?: unknown;
  end?: unknown;
  size?: unknown;
  count?: number;
}

export interface Bins {
  /** One more than there are bins. */
  edges: Float64Array;
  step: Step;
  /** Whether the bins differ in width, as months do, and days where the clocks change. */
  isUneven: boolean;
  /** Whether the last bin holds its upper edge, as it does when the figure gives `end`. */
  closed: boolean;
  /** For `xbins` in the resolved figure. */
  resolved: { start: unknown; end: unknown; size: number | string };
  /** Why these are not the bins that the figure asks for. */
  problem?: string;
}

/** The number of the last edge at or below a value. */
function edgeBelow(step: Step, value: number): number {
  let index = Math.floor(stepIndexAt(step, value));
  if (valueAtStep(step, index + 1) <= value) index++;
  return valueAtStep(step, index) > value ? index - 1 : index;
}

/** A sample this close below an edge, as a share of a bin, is on it but for rounding. */
const ROUNDING = 1e-9;

/** Days and months start when the zone's clocks say. Shorter bins start so too, and then all last as long. */
function binsInZone(samples: Numbers[], units: Units, wishes: BinWishes, cache: DataCache, dimensions: number): Bins {
  const clockUnits: Units = { ...units, zone: undefined, position: (value) => toClock(units, units.position(value)) };
  const clocks = samples.map((values) => tabulate(values.length, (i) => toClock(units, values[i])));
  const bins = chooseBins(clocks, clockUnits, wishes, cache, dimensions);
  if (stepLength(bins.step) < DAY) {
    const start = units.value(fromClock(units, bins.edges[0]));
    return {
      ...chooseBins(
        samples,
        { ...units, zone: undefined },
        { ...wishes, start, size: bins.step.size },
        cache,
        dimensions,
      ),
      problem: bins.problem,
    };
  }
  const edges = bins.edges.map((clock) => fromClock(units, clock));
  const resolved = { ...bins.resolved, start: units.value(edges[0]), end: units.value(edges[edges.length - 1]) };
  return { ...bins, edges, resolved, isUneven: true, step: { ...bins.step, start: edges[0] } };
}

/** The bins that several lists of positions share. `dimensions` is 2 for a two-dimensional histogram. */
export function chooseBins(
  samples: Numbers[],
  units: Units,
  wishes: BinWishes,
  cache: DataCache,
  dimensions = 1,
): Bins {
  if (units.zone) return binsInZone(samples, units, wishes, cache, dimensions);
  const columns = samples.map((values) => columnOf(values, cache));
  let [min, max] = [
    columns.reduce((low, { min }) => Math.min(low, min), Infinity),
    columns.reduce((high, { max }) => Math.max(high, max), -Infinity),
  ];
  if (min > max) min = max = 0;
  if (samples.some((values) => values instanceof Float32Array)) [min, max] = [min, max].map(shortestSingle);
  const categories = hasCategories(units);
  const type = units.type === 'log' ? 'linear' : units.type;
  const given = readStep(wishes.size, type);
  let step: Step = { kind: '', size: 1, ...given, start: type === 'date' ? FIRST_DAY : 0 };
  if (!given && !categories) {
    step = autoStep(
      type,
      (wishes.count && (max - min) / wishes.count) || roughWidth(samples, min, max, dimensions) || 1,
      [min, max],
    );
  }
  let first = min - 0.5;
  if (!categories) {
    // The last round value that lies clearly below the samples.
    first = valueAtStep(step, edgeBelow(step, min - 1e-4 * (max - min) - ROUNDING * stepLength(step)));
    first = step.kind
      ? firstEdgeOfMonths(first, step.size, samples, min)
      : firstEdge(first, step.size, samples, [min, max], type === 'date');
  }
  const [start, end] = [wishes.start, wishes.end].map((edge) =>
    categories && typeof edge === 'number' ? edge : units.position(edge),
  );
  step = { ...step, start: isNaN(start) ? first : start };
  const closed = end > step.start;
  const count = Math.max(
    1,
    edgeBelow(step, closed ? end - 1e-6 * stepLength(step) : max + ROUNDING * stepLength(step)) + 1,
  );
  if (!(count <= MAX_BINS)) {
    const problem = `This asks for ${count} bins, but there can be at most ${MAX_BINS}. Automatic bins are used instead.`;
    const asked = Object.values(wishes).some((wish) => wish !== undefined);
    return { ...chooseBins(asked ? samples : [[0]], units, {}, cache, dimensions), problem };
  }
  const edges = tabulate(count + 1, (i) => valueAtStep(step, i));
  const [from, to] = [edges[0], edges[count]].map((edge) => (type === 'date' ? units.value(edge) : edge));
  const problem =
    given || (wishes.size ?? 0) === 0
      ? undefined
      : "Expected a size above zero, or on a date axis months such as 'M3'.";
  return {
    edges,
    step,
    isUneven: !!step.kind,
    closed,
    resolved: { start: from, end: to, size: writeStep(step) },
    problem,
  };
}

/** The bin that holds a position, or −1. */
export function binOf({ edges, step, isUneven, closed }: Bins, position: number): number {
  const count = edges.length - 1;
  let bin = Math.floor((position - edges[0]) / (isUneven ? (edges[count] - edges[0]) / count : step.size) + ROUNDING);
  if (isUneven) bin += position < edges[bin] ? -1 : +(position >= edges[bin + 1]);
  if (bin >= 0 && bin < count) return bin;
  return closed && bin === count && position - edges[count] <= ROUNDING * (edges[count] - edges[count - 1])
    ? count - 1
    : -1;
}

/** A sample in single precision may lie this share of its size below the edge that it was meant to be on. */
const SINGLE_ROUNDING = 2 ** -24;

/** The bin of each sample, or −1. */
export function binsOfSamples(samples: Numbers, bins: Bins): Int32Array {
  const found = new Int32Array(samples.length);
  const slack = samples instanceof Float32Array ? SINGLE_ROUNDING : 0;
  const start = bins.edges[0];
  const size = bins.step.size;
  // Nearly every sample lies within even bins, and needs none of the cases that `binOf` knows.
  const even = bins.isUneven ? 0 : bins.edges.length - 1;
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i] + slack * Math.abs(samples[i]);
    const place = (sample - start) / size + ROUNDING;
    const bin = place >= 0 && place < even ? place | 0 : binOf(bins, sample);
    found[i] = bin < 0 && slack ? binOf(bins, shortestSingle(samples[i])) : bin;
  }
  return found;
}

const DATE_UNITS = [DAY, DAY / 24, 60_000, 1000, 1];
/** Labels round edges to no finer than this many powers of ten below a bin's width. */
const FINEST_DIGITS = 5;

/**
 * How hover names a bin: by the roundest first and last values that it could hold, as in `5 - 9` for whole numbers
 * between 4.5 and 9.5. `lows` and `highs` are the extremes of the samples in each bin.
 */
export function binLimits(
  { edges, step }: Pick<Bins, 'edges' | 'step'>,
  lows: Numbers,
  highs: Numbers,
  units: Units,
): (bin: number) => number[] {
  if (units.zone) {
    const [clockEdges, clockLows, clockHighs] = [edges, lows, highs].map((list) =>
      tabulate(list.length, (i) => toClock(units, list[i])),
    );
    const inClock = binLimits({ edges: clockEdges, step }, clockLows, clockHighs, { ...units, zone: undefined });
    return (bin) => inClock(bin).map((clock) => fromClock(units, clock));
  }
  const width = stepLength(step);
  const power = Math.floor(Math.log10(width / 2));
  const choices = hasCategories(units)
    ? [1]
    : units.type === 'date'
      ? DATE_UNITS
      : Array.from({ length: FINEST_DIGITS }, (_, i) => 10 ** (power - i));
  const limitsIn = (unit: number, bin: number): number[] =>
    [0, 1].map((side) => +((Math.ceil(edges[bin + side] / unit - 1e-6) - side) * unit).toPrecision(15));
  const holdsAll = (unit: number): boolean =>
    edges.subarray(1).every((edge, bin) => {
      const [low, high] = limitsIn(unit, bin);
      return !(lows[bin] < low - 1e-6 * unit) && !(highs[bin] > high + 1e-6 * unit && highs[bin] < edge);
    });
  const unit = choices.find((choice) => choice <= width && holdsAll(choice));
  return (bin) => {
    const [low, high] = unit ? limitsIn(unit, bin) : [edges[bin], edges[bin + 1]];
    // The last value before an edge at zero would be written as a tiny number, with an exponent of its own.
    if (!edges[bin + 1] && Math.abs(high) < width / 100) return [low, 0];
    return [low, highs[bin] > high ? highs[bin] : high];
  };
}
