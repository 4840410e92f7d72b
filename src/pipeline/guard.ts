import type { Plot } from './plot.js';

/** Runs one part's work, so that a part that throws spoils only itself. */
export function guarded<T>(plot: Plot, path: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    plot.report(path, `This could not be drawn: ${error instanceof Error ? error.message : error}`, 'error');
    return undefined;
  }
}

/** The value that was last given under this key if it is alike, so that what is cached on it stays valid. */
export function steady<T>(plot: Plot, key: string, value: T, same: (a: T, b: T) => boolean): T {
  return plot.memo(
    key,
    [],
    () => value,
    (old) => same(old, value),
  );
}
