// What a trace type's hooks are given.
import type { Plot, ResolvedPlot, Workspace } from './plot.js';
import type { ResolvedSeries, Series } from './series.js';
import type { DrawContext, TraceContext } from './trace-type.js';

export function traceContext(plot: Workspace & Pick<ResolvedPlot, 'traceLayout'>, index?: number): TraceContext {
  const { traceLayout: layout, data, locale, measure, assets, report } = plot;
  const under: typeof report = (path, ...rest) => report(`data[${index}]${path && `.${path}`}`, ...rest);
  return { layout, data, locale, measure, assets, report: index === undefined ? report : under };
}

export const familyOf = ({ type }: ResolvedSeries): string => type.family ?? type.name;

/** `onTogether` hears that the result depends on other traces. */
export function drawContext(plot: Plot, series: Series, onTogether?: () => void): DrawContext {
  const family = familyOf(series);
  const context: DrawContext = {
    ...traceContext(plot, series.index),
    pixelRatio: plot.pixelRatio,
    together<S, R>(compute: (family: S[], context: DrawContext) => R): R {
      onTogether?.();
      const results = plot.familyResults.get(family) ?? new Map<unknown, unknown>();
      plot.familyResults.set(family, results);
      if (!results.has(compute))
        results.set(compute, compute(plot.series.filter((other) => familyOf(other) === family) as S[], context));
      return results.get(compute) as R;
    },
  };
  return context;
}
