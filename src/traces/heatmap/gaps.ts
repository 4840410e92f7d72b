import { tabulate } from '../../data/column.js';
import { toNumber } from '../../data/number.js';
import type { Numbers } from '../shared/positions.js';

const MOST_ROUNDS = 100;
/** The gaps are smooth enough once none moves by this share of the data's span. */
const SETTLED = 0.001;

/** Gives each gap the mean of its neighbours, working inwards from the known cells, until the values settle. */
export function fillGaps(rows: Numbers[], width: number, span: number): Numbers[] {
  const cells = tabulate(rows.length * width, (i) => toNumber(rows[Math.floor(i / width)][i % width]));
  const around = (i: number): number[] =>
    [i - width, i + width, i % width ? i - 1 : -1, (i + 1) % width ? i + 1 : -1].filter(
      (j) => j >= 0 && j < cells.length,
    );
  const known = (i: number): boolean => !isNaN(cells[i]);
  const queue = new Set<number>();
  cells.forEach((_, i) => !known(i) && around(i).some(known) && queue.add(i));
  for (let round = 0, moved = Infinity; round < MOST_ROUNDS && moved > SETTLED * span; round++) {
    moved = round ? 0 : Infinity;
    for (const i of queue) {
      let [sum, count] = [0, 0];
      for (const j of around(i)) {
        if (known(j)) [sum, count] = [sum + cells[j], count + 1];
        else queue.add(j);
      }
      if (round) moved = Math.max(moved, Math.abs(sum / count - cells[i]));
      // Overshooting a little makes the rounds converge sooner.
      cells[i] = round ? 1.4 * (sum / count) - 0.4 * cells[i] : sum / count;
    }
  }
  return rows.map((_, row) => cells.subarray(row * width, (row + 1) * width));
}
