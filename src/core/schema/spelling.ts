/** Edits between two words, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (rows[i - 2]?.[j - 2] ?? Infinity) : Infinity;
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]), swapped + 1);
    }
  }
  return rows[a.length][b.length];
}

/** A sentence that offers the likely spelling, with a space before it, or nothing. */
export function didYouMean(word: unknown, candidates: Iterable<unknown>): string {
  if (typeof word !== 'string') return '';
  let best = '';
  let least = word.length > 4 ? 3 : 2;
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || Math.abs(candidate.length - word.length) >= least) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best && ` Did you mean '${best}'?`;
}

/** A value as a message shows it: short, and without reading a large one. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  if (Array.isArray(value)) return 'this list';
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

export const noNumberFormat = (format: unknown): string =>
  `${quote(format)} is no number format, such as '.2f' or ',d'.`;
