/** One value for all points, or one for each. */
export type Each<T> = T | ArrayLike<T>;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** The value for one point. Past the end of a list it is undefined. */
export function at<T>(value: Each<T>, index: number): T {
  return (isList(value) ? value[index] : value) as T;
}

/** The value that all points share, or `otherwise` when each has its own. */
export function single<T, U>(value: Each<T>, otherwise: U): T | U {
  return isList(value) ? otherwise : (value as T);
}

export function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

/** Groups in order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Remembers results by key, and starts afresh at `capacity` so that memory stays bounded. */
export function remembering<T>(compute: (key: string) => T, capacity = 5000): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= capacity) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key) as T;
  };
}

/** A new list of `count` items. */
export function listOf<T>(count: number, itemAt: (index: number) => T): T[] {
  const items = new Array<T>(count);
  for (let i = 0; i < count; i++) items[i] = itemAt(i);
  return items;
}
