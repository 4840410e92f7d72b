// The width and the first edge of automatic bins. They are part of what a saved figure means, so they follow the rules
// of Plotly's format, which docs/traces.md states under "Automatic bins". The numbers here name its steps.
import { addMonths, DAY } from '../../core/data/dates.js';
import { isBounded } from '../../core/data/number.js';
import type { Numbers } from './positions.js';

/** Of more samples than this, an even spread decides where the edges go. */
const MOST_INSPECTED = 100_000;

/** The share of the samples for which a test holds. */
function shareOf(samples: Numbers[], holds: (value: number) => boolean): number {
  let [count, holding] = [0, 0];
  for (const values of samples) {
    const stride = Math.ceil(values.length / MOST_INSPECTED);
    for (let i = 0; i < values.length; i += stride) {
      if (!isBounded(values[i])) continue;
      count++;
      if (holds(values[i])) holding++;
    }
  }
  return holding / count;
}

/** Sums are taken about `centre`, so that large values keep their small differences. */
function spreadOf(samples: Numbers[], centre: number): { count: number; deviation: number } {
  let count = 0;
  let sum = 0;
  let squares = 0;
  for (const values of samples) {
    for (let i = 0; i < values.length; i++) {
      const away = values[i] - centre;
      if (!isBounded(away)) continue;
      count++;
      sum += away;
      squares += away * away;
    }
  }
  return { count, deviation: Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)) };
}

/** The least distance between two samples that differ, or 0 when more than `most` of them differ. */
function leastGap(samples: Numbers[], most: number): number {
  const distinct = new Set<number>();
  for (const values of samples)
    for (let i = 0; i < values.length; i++) if (isBounded(values[i]) && distinct.add(values[i]).size > most) return 0;
  const sorted = Float64Array.from(distinct).sort();
  return sorted.length > 1
    ? sorted.reduce((least, value, i) => (i ? Math.min(least, value - sorted[i - 1]) : least), Infinity)
    : 1;
}

/** The largest of 1, 2 and 5 times a power of ten that is not above a value, but for rounding. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([10, 5, 2].find((digit) => digit * power <= value * 1.01) ?? 1);
}

/** Rule 1. The caller rounds the result up to the next round width. */
export function roughWidth(samples: Numbers[], min: number, max: number, dimensions: number): number {
  const { count, deviation } = spreadOf(samples, min / 2 + max / 2);
  const fromSpread = (2 * deviation) / count ** (dimensions > 1 ? 0.25 : 0.4);
  // With more distinct values than such bins, some two are closer than a bin is wide, and the rest need not be seen.
  const gap = leastGap(samples, (max - min) / fromSpread + 1);
  // Just under the round width, so that rounding up gives that width itself.
  return Math.max(fromSpread, gap && 0.95 * roundDown(gap));
}

/** A sample within this share of a bin's width of an edge lies on it. */
const ON_EDGE = 0.01;
/** The edges move when more than this share of the samples lie on them, unless this share would lie on the new ones. */
const [CROWDED, CROWDED_AFTER] = [0.3, 0.1];

/** Of the edges `edge + n * width`, for n of 0 or 1, the last that is below `min`. */
const lastBelow = (edge: number, width: number, min: number): number => (edge + width < min ? edge + width : edge);

/** Rules 3 and 4. `round` is the round value below the samples. */
export function firstEdge(
  round: number,
  width: number,
  samples: Numbers[],
  [min, max]: number[],
  isDate: boolean,
): number {
  if (!isDate && shareOf(samples, Number.isInteger) === 1)
    return width < 1 ? min - width / 2 : lastBelow(round - 0.5, width, min);
  const liesOn = (edge: number) => (value: number) => {
    const bins = (value - edge) / width;
    return Math.abs(bins - Math.round(bins)) < ON_EDGE;
  };
  const shifted = round - width / 2;
  const isCrowded = [min, max].some(liesOn(round)) || shareOf(samples, liesOn(round)) > CROWDED;
  return isCrowded && shareOf(samples, liesOn(shifted)) < CROWDED_AFTER ? lastBelow(shifted, width, min) : round;
}

/** Samples count as whole days, months or years when more than this share of them are. */
const MOSTLY = 0.8;

const isDay = (ms: number): boolean => ms % DAY === 0;
const isMonth = (ms: number): boolean => isDay(ms) && new Date(ms).getUTCDate() === 1;
const isYear = (ms: number): boolean => isMonth(ms) && new Date(ms).getUTCMonth() === 0;

/** Rule 5. */
export function firstEdgeOfMonths(round: number, months: number, samples: Numbers[], min: number): number {
  const areMostly = (test: (ms: number) => boolean): boolean => shareOf(samples, test) > MOSTLY;
  if (!areMostly(isDay)) return round;
  const middleOfYear = addMonths(round, -6) + 1.5 * DAY;
  const middleOfMonth = addMonths(round, -1) + 15.5 * DAY;
  const edge =
    months % 12 === 0 && areMostly(isYear) ? middleOfYear : areMostly(isMonth) ? middleOfMonth : round - DAY / 2;
  return addMonths(edge, months) <= min ? addMonths(edge, months) : edge;
}
