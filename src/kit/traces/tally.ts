// What a histogram shows for each bin: `histfunc` and `histnorm`.
import { choice } from '../../core/schema/attribute.js';
import type { Numbers } from './positions.js';

export const tallyAttributes = {
  histfunc: choice('count|sum|avg|min|max'),
  histnorm: choice('|percent|probability|density|probability density'),
};

/** One number for each of `count` bins. `bins` has the bin of each sample, or −1. Without `values`, samples are counted. */
export function tally(bins: Int32Array, count: number, histfunc: string, values?: Numbers): Float64Array {
  const [results, counts] = [new Float64Array(count), new Float64Array(count)];
  if (!values || histfunc === 'count') {
    for (let i = 0; i < bins.length; i++) if (bins[i] >= 0) counts[bins[i]]++;
    return counts;
  }
  const extreme = histfunc === 'min' ? Math.min : histfunc === 'max' ? Math.max : undefined;
  for (let i = 0; i < bins.length; i++) {
    const [bin, value] = [bins[i], values[i]];
    if (bin < 0 || !Number.isFinite(value)) continue;
    results[bin] = extreme && counts[bin] ? extreme(results[bin], value) : results[bin] + value;
    counts[bin]++;
  }
  // An empty bin has a sum, but no mean, least or greatest.
  return histfunc === 'sum'
    ? results
    : results.map((result, bin) => (!counts[bin] ? NaN : extreme ? result : result / counts[bin]));
}

/** `measureOf` is a bin's width or area. */
export function normalised(tallies: Float64Array, histnorm: string, measureOf: (bin: number) => number): Float64Array {
  const total = tallies.reduce((sum, value) => sum + (value || 0), 0);
  const scale = histnorm === 'percent' ? 100 / total : histnorm.startsWith('probability') ? 1 / total : 1;
  return tallies.map((value, bin) => (value && value * scale) / (histnorm.endsWith('density') ? measureOf(bin) : 1));
}
