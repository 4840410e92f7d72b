import { listOf, tabulate } from '../../../entries/plugin.js';
import type { TransformOf } from './attributes.js';
import { keyOf } from './rows.js';
import type { Scale } from './scale.js';

/** The place of each row's category in the alphabet, with `Room 2` before `Room 10`. */
function alphabeticalRanks({ numbers, valueOf }: Scale): ArrayLike<number> {
  let count = 0;
  for (let i = 0; i < numbers.length; i++) if (numbers[i] >= count) count = numbers[i] + 1;
  const { compare } = new Intl.Collator('en', { numeric: true });
  const names = listOf(count, (i) => keyOf(valueOf(i)));
  const ranks: number[] = [];
  [...names.keys()].sort((a, b) => compare(names[a], names[b])).forEach((category, rank) => (ranks[category] = rank));
  return tabulate(numbers.length, (i) => ranks[numbers[i]] ?? NaN);
}

/** Equal rows keep their order, and those with no value come last. */
export function sorted(
  rows: Uint32Array,
  { order, alphabetical, limit }: TransformOf<'sort'>,
  scale: Scale,
): Uint32Array {
  const numbers = alphabetical && scale.type === 'category' ? alphabeticalRanks(scale) : scale.numbers;
  const sign = order === 'ascending' ? 1 : -1;
  const keyAt = (row: number): number =>
    numbers[row] === undefined || Number.isNaN(numbers[row]) ? Infinity : sign * numbers[row];
  // Unlike that of a typed array, the sort of a list is quick on rows that are in order already.
  return Uint32Array.from(
    Array.from(rows)
      .sort((a, b) => keyAt(a) - keyAt(b) || 0)
      .slice(0, limit),
  );
}
