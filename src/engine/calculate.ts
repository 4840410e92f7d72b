// The second stage: what follows from the data alone, cached for each trace.
import { groupBy } from '../core/data/each.js';
import { sortedByPrecedence } from '../core/data/precedence.js';
import { overlay } from '../core/figure/overlay.js';
import { layoutAttributes } from '../core/schema/layout.js';
import { calcInputs } from '../core/schema/resolve.js';
import type { Units } from './axis-types.js';
import { checkFormats } from './check-formats.js';
import { type ColorScale, resolveColorScales } from './color-scales.js';
import type { LayoutDefaults } from './component.js';
import { traceContext } from './context.js';
import type { Coordinates } from './coordinates.js';
import { guarded, mapSeries } from './guard.js';
import { advanceParts } from './parts.js';
import type { ArrangingPlot, CalculatedPlot, ResolvedPlot } from './plot.js';
import type { CalculatedSeries, ListedSeries, ResolvedSeries, ScaledSeries, UnplacedSeries } from './series.js';
import type { Arrangement, TraceType } from './trace-type.js';

interface Calculation {
  plot: ArrangingPlot;
  /** Each trace's `calc` before any arrangement, by index. It is another whenever the trace's own inputs are. */
  alone: Map<number, unknown>;
  /** Keeps the cached results of the first and of a second calculation apart. */
  pass: string;
}

const NO_ATTRIBUTES = {};

function scaled(plot: ResolvedPlot, series: ResolvedSeries, units: ArrangingPlot['units']): ScaledSeries {
  const axes = Object.entries(plot.plugins.coordinatesOf(series.type).axesOf?.(series.trace, series.type) ?? {});
  return { ...series, units: Object.fromEntries(axes.map(([letter, name]) => [letter, units.get(name) as Units])) };
}

/** The arrangements of these types, each after those that any type lists before it. */
function arrangementsOf(series: readonly CalculatedSeries[]): Arrangement<unknown>[] {
  const lists = [...new Set(series.map(({ type }) => type.arrangements ?? []))];
  return sortedByPrecedence([...new Set(lists.flat())], (arrangement) =>
    lists.flatMap((list) => list.slice(0, Math.max(0, list.indexOf(arrangement)))),
  );
}

/** The series after one arrangement. If it throws, its traces are left out. */
function arranged({ plot, alone, pass }: Calculation, arrangement: Arrangement<unknown>): CalculatedSeries[] {
  const family = plot.series.filter(({ type }) => type.arrangements?.includes(arrangement));
  if (!family.length) return [...plot.series];
  const [{ index, type }] = family;
  const calcs = guarded(plot, `data[${index}]`, () => {
    const own = family.flatMap((series) => [series.calc, alone.get(series.index)]);
    const key = `arrange ${pass}${type.name} ${type.arrangements?.indexOf(arrangement)}`;
    const inputs = [arrangement, ...own, ...(arrangement.inputs?.(plot) ?? [])];
    return plot.memo(key, inputs, () => arrangement.run(family, traceContext(plot), plot));
  });
  const places = new Map(family.map((series, i) => [series, i]));
  return plot.series.flatMap((series) => {
    const place = places.get(series);
    if (place === undefined) return series;
    return calcs ? { ...series, calc: calcs[place] } : [];
  });
}

function calculateTraces(resolved: ResolvedPlot, units: ArrangingPlot['units'], pass: string): Calculation {
  const ofAll = calcInputs(layoutAttributes, resolved.traceLayout);
  const layoutInputs = new Map<TraceType, unknown[]>();
  const series = mapSeries(resolved, resolved.series, (unscaled): CalculatedSeries => {
    const series = scaled(resolved, unscaled, units);
    const { type, index } = series;
    const layout =
      layoutInputs.get(type) ?? calcInputs(type.layoutAttributes ?? NO_ATTRIBUTES, resolved.traceLayout, [...ofAll]);
    layoutInputs.set(type, layout);
    const shared = [type, resolved.data, resolved.locale, resolved.assets];
    const inputs = series.inputs.concat(layout, Object.values(series.units), shared);
    const calc = resolved.memo(`calc ${pass}${index}`, inputs, () => type.calc(series, traceContext(resolved, index)));
    return { ...series, calc };
  });
  const alone = new Map(series.map(({ index, calc }) => [index, calc]));
  let plot: ArrangingPlot = { ...resolved, units, series };
  for (const arrangement of arrangementsOf(series))
    plot = { ...plot, series: arranged({ plot, alone, pass }, arrangement) };
  return { plot, alone, pass };
}

/** Calculates the traces, and once more if that changes the order of any axis's categories. */
function calculateWithUnits(plot: ResolvedPlot): Calculation {
  const { resolvedParts } = plot;
  const unitsFrom = (
    ask: (coordinates: Coordinates, state: unknown) => Iterable<[string, Units]> | undefined,
  ): [string, Units][] =>
    plot.plugins.coordinates
      .filter(({ name }) => resolvedParts.has(name))
      .flatMap((each) => [...(guarded(plot, 'layout', () => ask(each, resolvedParts.get(each.name))) ?? [])]);
  const units = new Map(unitsFrom((coordinates, state) => coordinates.units?.(state)));
  const first = calculateTraces(plot, units, '');
  const reordered = unitsFrom((coordinates, state) => coordinates.reorder?.(first.plot, state));
  return reordered.length ? calculateTraces(plot, new Map([...units, ...reordered]), 'reordered ') : first;
}

/** The shown series with their extents and their automatic values. */
function measured({ plot, alone, pass }: Calculation): (CalculatedSeries & Pick<UnplacedSeries, 'extents'>)[] {
  return mapSeries(plot, plot.series, (series) => {
    const { type, index, calc, trace } = series;
    const extents = plot.memo(
      `extents ${pass}${index}`,
      [calc, alone.get(index), plot.measure],
      () => type.extents?.(series, traceContext(plot, index)) ?? {},
    );
    checkFormats(plot, series);
    const automatic = type.automatic?.(series);
    Object.assign(plot.layout, type.automaticLayout?.(series, plot.traceLayout));
    return { ...series, extents, trace: automatic ? overlay(trace, automatic) : trace };
  });
}

/** The series with their colour scales, and the scales that are on show. */
function colored<S extends CalculatedSeries>(
  plot: ResolvedPlot,
  all: S[],
  defaults: LayoutDefaults,
): [(S & Pick<ListedSeries, 'colors'>)[], ColorScale[]] {
  const users = all.flatMap((series) => {
    const { type, index } = series;
    const uses = guarded(plot, `data[${index}]`, () => type.colors?.(series, traceContext(plot, index)));
    return uses?.map((use) => ({ ...use, series })) ?? [];
  });
  const scales = resolveColorScales(plot, users, defaults);
  const uses = groupBy(
    scales.flatMap((shared) => shared.users.map((user) => ({ ...shared, user }))),
    ({ user }) => user.series.index,
  );
  const series = all.map((each) => {
    const own = uses.get(each.index) ?? [];
    return {
      ...each,
      trace: own.reduce((trace, { traceValues }) => (traceValues ? overlay(trace, traceValues) : trace), each.trace),
      colors: Object.fromEntries(own.map(({ user, scale }) => [user.path, scale])),
    };
  });
  return [series, scales.filter(({ isShown }) => isShown).map(({ scale }) => scale)];
}

export function calculate(resolved: ResolvedPlot, defaults: LayoutDefaults): CalculatedPlot {
  const calculation = calculateWithUnits(resolved);
  const { units } = calculation.plot;
  const shown = new Map(measured(calculation).map((series) => [series.index, series]));
  const [listed, colorScales] = colored(
    resolved,
    mapSeries(
      resolved,
      resolved.listed,
      (series) => shown.get(series.index) ?? { ...scaled(resolved, series, units), calc: undefined, extents: {} },
    ),
    defaults,
  );
  const traces = [...resolved.traces];
  for (const { index, trace } of listed) traces[index] = trace;
  const calculatedParts = new Map<string, unknown>();
  const series = listed.filter(({ index }) => shown.has(index));
  const plot: CalculatedPlot = { ...resolved, units, traces, listed, series, colorScales, calculatedParts };
  advanceParts(plot, resolved.resolvedParts, calculatedParts, (part, state) =>
    part.calculate ? part.calculate(plot, state, defaults) : state,
  );
  return plot;
}
