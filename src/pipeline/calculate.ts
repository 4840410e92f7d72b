// The second stage: what follows from the data alone, cached for each trace.
import type { Units } from '../axes/types.js';
import { LazyCode } from '../data/lazy-code.js';
import { layoutAttributes } from '../schema/layout.js';
import { calcInputs } from '../schema/resolve.js';
import { checkFormats } from './check-formats.js';
import type { LayoutDefaults } from './component.js';
import { traceContext } from './context.js';
import { guarded } from './guard.js';
import { runHooks } from './hooks.js';
import { overlay } from './overlay.js';
import type { Plot, Series } from './plot.js';
import type { TraceType } from './trace-type.js';

export const colorScaleCode = new LazyCode(() => import('./color-scales.js'));

/** A series that is not yet placed, and perhaps not yet calculated. */
const early = (series: Series): never => series as never;

/** Does this for each shown trace. One that throws is shown no longer. */
export function eachSeries(plot: Plot, work: (series: Series) => void): void {
  plot.series = plot.series.filter((series) => guarded(plot, `data[${series.index}]`, () => (work(series), true)));
}

function calcTraces(plot: Plot, pass: string): void {
  const layoutInputs = new Map<TraceType, unknown[]>();
  const alone = new Map<Series, unknown>();
  for (const series of plot.listed) {
    const axes = Object.entries(series.type.subplot.axesOf(series.trace));
    series.units = Object.fromEntries(axes.map(([letter, name]) => [letter, plot.units.get(name) as Units]));
  }
  eachSeries(plot, (series) => {
    const { type, index } = series;
    const layout =
      layoutInputs.get(type) ?? calcInputs({ ...layoutAttributes, ...type.layoutAttributes }, plot.traceLayout);
    layoutInputs.set(type, layout);
    const inputs = series.inputs.concat(layout, Object.values(series.units), [type, plot.data, plot.locale]);
    series.calc = plot.memo(`calc ${pass}${index}`, inputs, () => type.calc(early(series), traceContext(plot, index)));
    alone.set(series, series.calc);
  });

  const arrangements = [...new Set(plot.series.flatMap(({ type }) => type.arrangements ?? []))];
  for (const arrangement of arrangements.sort((a, b) => a.rank - b.rank)) {
    const family = plot.series.filter(({ type }) => type.arrangements?.includes(arrangement));
    if (!family.length) continue;
    const [{ index, type }] = family;
    const calcs = guarded(plot, `data[${index}]`, () => {
      const own = family.flatMap((series) => [series.calc, alone.get(series)]);
      const key = `arrange ${pass}${type.name} ${type.arrangements?.indexOf(arrangement)}`;
      const inputs = [arrangement, ...own, ...(arrangement.inputs?.(plot) ?? [])];
      return plot.memo(key, inputs, () => arrangement.run(family.map(early), traceContext(plot), plot));
    });
    if (calcs) family.forEach((series, i) => (series.calc = calcs[i]));
    else plot.series = plot.series.filter((series) => !family.includes(series));
  }

  eachSeries(plot, (series) => {
    const { type, index } = series;
    const inputs = [series.calc, alone.get(series), plot.measure];
    series.extents = plot.memo(
      `extents ${pass}${index}`,
      inputs,
      () => type.extents?.(early(series), traceContext(plot, index)) ?? {},
    );
  });
}

export function calculate(plot: Plot, defaults: LayoutDefaults): void {
  runHooks(plot, 'units');
  calcTraces(plot, '');
  if (runHooks(plot, 'reorder').length) calcTraces(plot, 'reordered ');
  eachSeries(plot, (series) => {
    checkFormats(plot, series);
    const automatic = series.type.automatic?.(early(series));
    if (automatic) series.trace = overlay(series.trace, automatic);
    Object.assign(plot.layout, series.type.automaticLayout?.(early(series), plot.traceLayout));
  });
  const users = plot.listed.flatMap((series) => {
    const uses = guarded(plot, `data[${series.index}]`, () =>
      series.type.colors?.(early(series), traceContext(plot, series.index)),
    );
    return uses?.map((use) => ({ ...use, series })) ?? [];
  });
  if (users.length) colorScaleCode.get()?.resolveColorScales(plot, users, defaults);
  for (const { index, trace } of plot.listed) plot.traces[index] = trace;
  runHooks(plot, 'prepare', defaults);
}
