// Gaussian kernel density estimates.
import { listOf, MAX_DENSITY_STEPS } from '../../../entries/plugin.js';
import type { Summary } from '../box/summary.js';

export interface Violin extends Summary {
  bandwidth: number;
  span: number[];
  /** At even steps from one end of the span to the other. */
  densities: number[];
  peak: number;
}

/** Past this many bandwidths, a sample adds nothing that shows. */
const KERNEL_REACH = 7;
const STEPS_PER_BANDWIDTH = 3;
/** How far a soft span reaches past the samples, in bandwidths. */
const SOFT_REACH = 2;

export function densityAt({ values, bandwidth }: Pick<Violin, 'values' | 'bandwidth'>, value: number): number {
  if (!bandwidth) return 1;
  let [first, sum] = [0, 0];
  for (let stride = 2 ** 30; stride >= 1; stride /= 2)
    if (values[first + stride] < value - KERNEL_REACH * bandwidth) first += stride;
  for (let i = first; values[i] < value + KERNEL_REACH * bandwidth; i++)
    sum += Math.exp(-0.5 * ((values[i] - value) / bandwidth) ** 2);
  return sum / (values.length * bandwidth * Math.sqrt(2 * Math.PI));
}

/** Silverman's rule of thumb, but no less than a hundredth of the sample's range. */
function usualBandwidth({ values: { length }, sd, q1, q3, min, max }: Summary): number {
  const spread = Math.min(sd * Math.sqrt(length / (length - 1)), (q3 - q1) / 1.349);
  return Math.max(1.059 * spread * length ** -0.2 || 0, (max - min) / 100);
}

/** An end of `given` that is NaN is soft. */
export function estimate(box: Summary, wanted: number | undefined, given: number[]): Omit<Violin, keyof Summary> {
  const { values, min, max } = box;
  const bandwidth = wanted ? Math.max(wanted, (max - min) / 1e4) : usualBandwidth(box);
  const span = [min - SOFT_REACH * bandwidth, max + SOFT_REACH * bandwidth].map((end, i) =>
    isNaN(given[i]) ? end : given[i],
  );
  const length = span[1] - span[0];
  const steps = Math.min(MAX_DENSITY_STEPS, Math.ceil((STEPS_PER_BANDWIDTH * Math.abs(length)) / bandwidth) || 1);
  const densities = listOf(steps + 1, (i) => densityAt({ values, bandwidth }, span[0] + (length * i) / steps));
  return { bandwidth, span, densities, peak: densities.reduce((a, b) => Math.max(a, b)) };
}
