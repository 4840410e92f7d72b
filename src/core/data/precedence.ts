/** The items in their own order, except that each comes after those that `before` gives for it. A loop is cut where it closes. */
export function sortedByPrecedence<T>(items: readonly T[], before: (item: T) => readonly T[]): T[] {
  const visited = new Set<T>();
  const sorted: T[] = [];
  function visit(item: T): void {
    if (visited.has(item)) return;
    visited.add(item);
    for (const earlier of before(item)) visit(earlier);
    sorted.push(item);
  }
  for (const item of items) visit(item);
  return sorted;
}
