import { type Numbers, tabulate, toNumber } from '../../../entries/plugin.js';

const MOST_ROUNDS = 100;
/** The gaps are smooth enough once none moves by this share of the data's span. */
const SETTLED = 0.001;
/** A large grid gets fewer rounds: about this many visits to a cell in all. */
const MOST_VISITS = 2e7;

/** Gives each gap the mean of its neighbours, working inwards from the known cells, until the values settle. */
export function fillGaps(rows: Numbers[], width: number, span: number): Numbers[] {
  const cells = tabulate(rows.length * width, (i) => toNumber(rows[Math.floor(i / width)][i % width]));
  const neighbour = (i: number, side: number): number =>
    side < 2 ? i + (side ? width : -width) : side < 3 ? (i % width ? i - 1 : -1) : (i + 1) % width ? i + 1 : -1;
  const [queue, waiting] = [new Int32Array(cells.length), new Uint8Array(cells.length).map((_, i) => +isNaN(cells[i]))];
  let length = 0;
  const spread = (i: number): void => {
    for (let side = 0; side < 4; side++) {
      const j = neighbour(i, side);
      if (waiting[j]) waiting[(queue[length++] = j)] = 0;
    }
  };
  cells.forEach((cell, i) => isNaN(cell) || spread(i));
  const rounds = Math.min(MOST_ROUNDS, MOST_VISITS / cells.length);
  for (let round = 0, moved = Infinity; round < rounds && moved > SETTLED * span; round++) {
    moved = round ? 0 : Infinity;
    for (let next = 0; next < length; next++) {
      const i = queue[next];
      let [sum, count] = [0, 0];
      for (let side = 0; side < 4; side++) {
        const j = neighbour(i, side);
        if (j < 0 || j >= cells.length || isNaN(cells[j])) continue;
        sum += cells[j];
        count++;
      }
      if (round) moved = Math.max(moved, Math.abs(sum / count - cells[i]));
      else spread(i);
      // Overshooting a little makes the rounds converge sooner.
      cells[i] = round ? 1.4 * (sum / count) - 0.4 * cells[i] : sum / count;
    }
  }
  return rows.map((_, row) => cells.subarray(row * width, (row + 1) * width));
}
