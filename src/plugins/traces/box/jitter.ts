// Moves the points beside a box sideways, so that those with like values do not hide each other.
import { bisectLeft, bisectRight } from 'd3-array';

/** Values within this share of the sample's span of each other are taken to overlap. */
const OVERLAP = 1 / 40;
/** Multiples of this never come back to the same place, and each lands far from the last few. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * A place from −1 to 1 for each of the rising `values`, the same on every draw. A point that overlaps none stays in
 * the middle, and the most crowded ones use the whole width. `span` is that of the whole sample.
 */
export function jitterOf(values: number[], span: number): number[] {
  const reach = OVERLAP * span;
  const neighbours = values.map((value) => bisectRight(values, value + reach) - bisectLeft(values, value - reach) - 1);
  const most = neighbours.reduce((a, b) => Math.max(a, b), 1);
  return neighbours.map((count, i) => Math.sqrt(count / most) * (2 * (((i + 1) * GOLDEN_RATIO) % 1) - 1));
}
