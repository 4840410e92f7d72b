// The numbers that sum up a sample.
import type { Numbers } from '../../../entries/plugin.js';

export interface Summary {
  position: number;
  /** What hover says of the position, which a period does not move. */
  own: number;
  /** Rising, with the `pointNumber` of each. */
  values: number[];
  indices: number[];
  min: number;
  lowerfence: number;
  q1: number;
  median: number;
  q3: number;
  upperfence: number;
  max: number;
  mean: number;
  sd: number;
  /** From the median to either end of the notch. */
  notchspan: number;
}

export type Given = Partial<Omit<Summary, 'values' | 'indices'>>;

/** In interquartile ranges. */
const WHISKER_REACH = 1.5;
/** Gives about the 95% confidence interval of the median. */
const NOTCH_FACTOR = 1.57;

/** Value `i` of `n` stands at the share `(i + 0.5) / n`. */
function quantile(sorted: number[], share: number): number {
  const place = Math.max(0, share * sorted.length - 0.5);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * ((sorted[below + 1] ?? sorted[below]) - sorted[below]);
}

/** Sums up the `samples` at these indices. What is `given` takes the place of what would be worked out. */
export function summarise(samples: Numbers, indices: number[], method: string, given: Given): Summary {
  indices = indices.filter((i) => Number.isFinite(samples[i])).sort((a, b) => samples[a] - samples[b]);
  const values = indices.map((i) => samples[i]);
  const count = values.length;
  // With an odd count, the other methods take the median of each half, without or with the middle value.
  const half = method === 'linear' || count % 2 === 0 ? 0 : (count + (method === 'inclusive' ? 1 : -1)) / 2;
  const {
    q1 = half ? quantile(values.slice(0, half), 0.5) : quantile(values, 0.25),
    q3 = half ? quantile(values.slice(-half), 0.5) : quantile(values, 0.75),
    mean = count ? values.reduce((sum, value) => sum + value, 0) / count : (q1 + q3) / 2,
  } = given;
  const reach = WHISKER_REACH * (q3 - q1) * (1 + 1e-9);
  const {
    lowerfence = Math.min(q1, values.find((value) => value >= q1 - reach) ?? q1),
    upperfence = values.reduce((last, value) => (value > last && value <= q3 + reach ? value : last), q3),
  } = given;
  return {
    values,
    indices,
    min: Math.min(lowerfence, values[0] ?? q1),
    lowerfence,
    q1,
    median: quantile(values, 0.5),
    q3,
    upperfence,
    max: Math.max(upperfence, values.at(-1) ?? q3),
    mean,
    sd: count ? Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / count) : q3 - q1,
    notchspan: count && (NOTCH_FACTOR * (q3 - q1)) / Math.sqrt(count),
    ...given,
  } as Summary;
}
