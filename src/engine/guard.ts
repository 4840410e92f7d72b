import type { Workspace } from './plot.js';
import type { ResolvedSeries } from './series.js';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs one plugin's work, so that a plugin that throws spoils only itself. */
export function guarded<T>(plot: Pick<Workspace, 'report'>, path: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    plot.report(path, `This could not be drawn: ${messageOf(error)}`, 'error');
    return undefined;
  }
}

/** What `work` gives for each series. One for which it throws is left out. */
export function mapSeries<S extends ResolvedSeries, T extends object>(
  plot: Workspace,
  all: readonly S[],
  work: (series: S) => T,
): T[] {
  return all.flatMap((series) => guarded(plot, `data[${series.index}]`, () => work(series)) ?? []);
}

/** The value that was last given under this key if it is alike, so that what is cached on it stays valid. */
export function keepIfAlike<T>(plot: Workspace, key: string, value: T, same: (a: T, b: T) => boolean): T {
  return plot.memo(
    key,
    [],
    () => value,
    (old) => same(old, value),
  );
}
