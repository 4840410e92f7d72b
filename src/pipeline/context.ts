// What a trace type's hooks are given.
import { keptIn } from '../data/lazy-code.js';
import type { Plot, Series } from './plot.js';
import type { DrawContext, TraceContext } from './trace-type.js';

export function traceContext(plot: Plot, index?: number): TraceContext {
  const { traceLayout: layout, data, locale, measure, report } = plot;
  const under: typeof report = (path, ...rest) => report(`data[${index}]${path && `.${path}`}`, ...rest);
  return { layout, data, locale, measure, report: index === undefined ? report : under };
}

export const familyOf = ({ type }: Series): string => type.family ?? type.name;

/** For each plot and area, the results of `together` by family and function. */
const shared = new WeakMap<object, Map<string, Map<unknown, unknown>>>();

/** `onTogether` hears that the result depends on other traces. */
export function drawContext(plot: Plot, series: Series, onTogether?: () => void): DrawContext {
  const family = familyOf(series);
  const context: DrawContext = {
    ...traceContext(plot, series.index),
    pixelRatio: plot.pixelRatio,
    together<S, R>(compute: (family: S[], context: DrawContext) => R): R {
      onTogether?.();
      const families = shared.get(plot.area) ?? new Map();
      const results = families.get(family) ?? new Map();
      shared.set(plot.area, families.set(family, results));
      return keptIn(results, compute, () =>
        compute(plot.series.filter((other) => familyOf(other) === family) as S[], context),
      );
    },
  };
  return context;
}
