import { own, type ResolvedPlot } from '../../../entries/plugin.js';

/** The subplots that traces of a type ask for, in order. One whose traces have no points yet still shows its axes. */
export function subplotsAskedFor({ traces, figure, plugins }: ResolvedPlot, coordinates: string): string[] {
  const asking = traces.filter(
    (trace, i) =>
      plugins.traceTypes.get(trace.type)?.coordinates === coordinates && own(figure.data?.[i], 'visible') !== false,
  );
  const ids = new Set(asking.flatMap((trace) => (own(trace, 'subplot') as string | undefined) ?? []));
  return [...ids].sort((a, b) => Number(a.slice(coordinates.length)) - Number(b.slice(coordinates.length)));
}
