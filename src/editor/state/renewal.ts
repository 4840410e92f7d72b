// Gives a figure the columns of the present table. The arrays of one trace always come from one table.
import { groupBy, isList, sameItems } from '../../core/data/each.js';
import { applyChanges, set } from '../../core/figure/changes.js';
import { equal } from '../../core/figure/equal.js';
import { getAt } from '../../core/figure/path.js';
import type { Change, Figure } from '../../core/figure/types.js';
import type { Columns } from './columns.js';
import { type Reference, referencesIn, sourcePath } from './references.js';

const ownerOf = (path: string): string => /^.*?data\[\d+\]/.exec(path)?.[0] ?? path;

const isMissing = (columns: Columns, { names }: Reference): boolean =>
  [names].flat().some((name) => columns.lacks(name));

/** The names that a figure uses and that the present table does not have. */
export const missingIn = (columns: Columns, figure: Figure): string[] => [
  ...new Set(referencesIn(figure).flatMap(({ names }) => [names].flat().filter((name) => columns.lacks(name)))),
];

/** The references of the traces that have all their columns in the present table. The others keep what they hold. */
export function completeIn(columns: Columns, figure: Figure | undefined): Reference[] {
  const traces = groupBy(referencesIn(figure), ({ path }) => ownerOf(path));
  return [...traces.values()].filter((all) => !all.some((reference) => isMissing(columns, reference))).flat();
}

export function renewal(columns: Columns, figure: Figure | undefined, { path, names }: Reference): Change[] {
  const [values, present] = [columns.values(names, path), getAt(figure, path)];
  const isThere = values === present || (typeof names !== 'string' && equal(values, present));
  return !values || isThere || (isList(values) && isList(present) && sameItems(values, present))
    ? []
    : [set(path, values)];
}

export const renewals = (columns: Columns, figure: Figure): Change[] =>
  completeIn(columns, figure).flatMap((reference) => renewal(columns, figure, reference));

/** A choice of columns moves their whole traces to the present table. What that lacks is emptied, and keeps its name. */
export function withTheirTraces(columns: Columns, figure: Figure, choice: Change[]): Change[] {
  if (!columns.table) return choice;
  const after = applyChanges(figure, choice);
  const owners = new Set(choice.map(({ path }) => ownerOf(path)));
  const others = referencesIn(after).filter(({ path }) => owners.has(ownerOf(path)));
  return [
    ...choice,
    ...others.flatMap((each) => (isMissing(columns, each) ? set(each.path, []) : renewal(columns, after, each))),
  ];
}

/** Names another column wherever a missing one is named, and renews the traces that are then complete. */
export function succession(columns: Columns, figure: Figure, old: string, next: string): Change[] {
  const renamed = referencesIn(figure).flatMap(({ path, names }) => {
    if (![names].flat().includes(old)) return [];
    return set(sourcePath(path), typeof names === 'string' ? next : names.map((name) => (name === old ? next : name)));
  });
  return [...renamed, ...renewals(columns, applyChanges(figure, renamed))];
}
