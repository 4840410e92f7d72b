// SVG paths whose coordinates are data values. A date has `_` for its space, and a category is its index.
import { MAX_PATH_POINTS } from '../../core/data/limits.js';
import { quote } from '../../core/schema/spelling.js';

export interface Path {
  values: unknown[][];
  /** The text before each point, and after the last. A space follows a control point. */
  joints: string[];
}

/** How many values each command takes. */
const COUNTS: Record<string, number> = { M: 2, L: 2, T: 2, H: 1, V: 1, Q: 4, S: 4, C: 6, Z: 0 };

/** Throws when the path is broken. H and V become L, so that every point can be moved. */
export function readPath(text: string): Path {
  const { values, joints }: Path = { values: [], joints: [''] };
  for (const piece of text
    .trim()
    .replace(/z\s*(?=M|$)/g, 'Z')
    .split(/(?=[MLHVQCSZ]|(?<!-\d\d)T)/)) {
    const [letter = ''] = piece;
    const count = COUNTS[letter];
    const words = (piece.slice(1).match(/[^\s,]+/g) ?? []).map((word) =>
      isNaN(+word) ? word.replace('_', ' ') : +word,
    );
    if (
      !(count ? words.length && words.length % count === 0 : count === 0 && !words.length) ||
      (!values.length && letter !== 'M')
    )
      throw new Error(`Expected M, then any of L, H, V, Q, C, T, S and Z with their values, but got ${quote(piece)}.`);
    if (!count) joints[values.length] += letter;
    for (let i = 0; i < words.length; i += Math.min(count, 2)) {
      const last = values[values.length - 1];
      joints[values.length] += i % count ? ' ' : count < 2 || (i && letter === 'M') ? 'L' : letter;
      values.push(letter === 'H' ? [words[i], last[1]] : letter === 'V' ? [last[0], words[i]] : words.slice(i, i + 2));
      if (joints.push('') > MAX_PATH_POINTS) throw new Error(`A path can have ${MAX_PATH_POINTS} points at most.`);
    }
  }
  return { values, joints };
}

/** Without joints, straight lines. */
export const writePath = (points: unknown[][], joints: string[] = []): string =>
  points.map((point, i) => (joints[i] ?? (i ? 'L' : 'M')) + `${point}`.replaceAll(' ', '_')).join('') +
  (joints[points.length] ?? '');
