import type { Layout, Trace } from '../core/figure/attribute-types.js';
import { getAt, parsePath } from '../core/figure/path.js';
import type { Plot } from './plot.js';

/** A figure with every default and automatic value filled in. */
export interface ResolvedFigure {
  readonly data: readonly Trace[];
  readonly layout: Layout;
}

export const resolvedOf = ({ traces, layout, figure }: Plot): ResolvedFigure => ({
  data: traces.length > (figure.data?.length ?? 0) ? traces.slice(0, figure.data?.length) : traces,
  layout,
});

/** The resolved value at a path, or the given one where nothing is resolved. */
export function readResolved(plot: Plot, path: string): unknown {
  const keys = parsePath(path);
  return getAt({ ...resolvedOf(plot), config: plot.config }, keys) ?? getAt(plot.figure, keys);
}
