// Gives each axis its range and its pixels.
import {
  askComponents,
  type Axis,
  commonSpacing,
  type Extent,
  type FramingPlot,
  fromLinear,
  guarded,
  type LinearRange,
  makeAxis,
  type RangeDemand,
  rangeOf,
  rangeToLinear,
  SPARE_SHARE,
  type TickScale,
  traceContext,
  type UnplacedSeries,
} from '../../../entries/plugin.js';
import { constrain, type Constrained, type LooseAxis } from './constraints.js';
import {
  type AxesWith,
  axisEnds,
  type CalculatedAxis,
  type CalculatedFields,
  extendAxes,
  type RangedAxis,
  type RangedFields,
} from './model.js';

const EMPTY: Record<string, LinearRange> = { x: [-1, 6], y: [-1, 4] };

/** What a trace asks of its y axis where its x axis, with these units, now looks. */
function visibleExtent(plot: FramingPlot, series: UnplacedSeries, xRange: LinearRange): Extent | undefined {
  const { index, type, calc, units } = series;
  const span = xRange.map((end) => fromLinear(units.x, end)).sort((a, b) => a - b) as LinearRange;
  return plot.memo(`visible ${index}`, [calc, series.extents, ...span], () =>
    guarded(plot, `data[${index}]`, () => type.extentWithin?.(series, span, traceContext(plot, index))),
  );
}

/** With `xRangeOf`, a y axis that follows the visible data counts only that, if there is any. */
function extentsOn(
  plot: FramingPlot,
  { shown, letter, id, settings }: CalculatedAxis,
  xRangeOf?: (series: UnplacedSeries) => LinearRange | undefined,
): Extent[] {
  const follows = settings.autorange === 'visible' && letter === 'y';
  const visible = (follows ? shown : []).flatMap((series) => {
    const xRange = xRangeOf?.(series);
    return (xRange && visibleExtent(plot, series, xRange)) ?? series.extents[letter] ?? [];
  });
  const ofTraces = visible.some(({ low }) => low.length)
    ? visible
    : shown.flatMap(({ extents }) => extents[letter] ?? []);
  return [...ofTraces, ...askComponents(plot, (component) => component.extents?.(plot, id))];
}

/** The range that shows `insiderange` clear of the labels inside the plot. */
function insideRange({ settings, units }: CalculatedAxis, demand: RangeDemand): LinearRange | undefined {
  const [start, end] = [0, 1].map((i) => rangeToLinear(units, settings.insiderange?.[i]));
  const [before = 0, after = 0] = demand.inset ?? [];
  const perPixel = (end - start) / Math.max(1, demand.length - before - after);
  return perPixel ? [start - before * perPixel, end + after * perPixel] : undefined;
}

/** By an axis's id, the room at each of its ends for labels inside the plot. */
export type Insets = ReadonlyMap<string, number[]>;

/** The range of each axis before `scaleanchor` is held. The x axes come first, so a y axis can follow what they show. */
function looseAxes(
  plot: FramingPlot,
  model: AxesWith<CalculatedFields>,
  insets?: Insets,
): ReadonlyMap<string, LooseAxis> {
  const found = new Map<string, { demand: RangeDemand; range: LinearRange }>();
  const xRangeOf = ({ subplot }: UnplacedSeries): LinearRange | undefined =>
    found.get(model.subplots.get(subplot)?.x.id ?? '')?.range;
  function demandOn(axis: CalculatedAxis): RangeDemand {
    const [from, to] = axisEnds(plot, axis, axis.settings.domain);
    const length = Math.abs(to - from);
    let extents: Extent[] | undefined;
    return {
      // An axis with a range of its own seldom asks, and thousands of annotations are slow to answer.
      get extents() {
        return (extents ??= extentsOn(plot, axis, xRangeOf));
      },
      length,
      spare: SPARE_SHARE * length,
      inset: insets?.get(axis.id),
    };
  }
  function rangeGroup(linked: CalculatedAxis[]): void {
    const demands = linked.map(demandOn);
    const [{ settings, units, letter, breaks }] = linked;
    const range = insideRange(linked[0], demands[0]) ?? rangeOf(settings, units, demands, EMPTY[letter], breaks);
    linked.forEach(({ id }, i) => found.set(id, { demand: demands[i], range }));
  }
  return extendAxes(model, ({ id, linked, settings }) => {
    if (!found.has(id)) rangeGroup(linked);
    return { ...(found.get(id) as Pick<RangedFields, 'demand' | 'range'>), domain: settings.domain };
  }).axes;
}

export function rangeAxes(
  plot: FramingPlot,
  model: AxesWith<CalculatedFields>,
  insets?: Insets,
): AxesWith<RangedFields> {
  const loose = looseAxes(plot, model, insets);
  const constrained = constrain(plot, loose);
  const settled = (id: string): LooseAxis & Constrained => ({
    ...(loose.get(id) as LooseAxis),
    scaledWith: [id],
    ...constrained.get(id),
  });
  return extendAxes(model, (axis) => {
    const { id, name, letter, settings, units, breaks, shown, main } = axis;
    const { range, demand, scaledWith } = settled(id);
    const { domain } = settled(main.id);
    const [from, to] = axisEnds(plot, axis, domain);
    const tickScale: TickScale = {
      settings,
      units,
      range,
      breaks,
      length: Math.abs(to - from),
      vertical: letter === 'y',
      locale: plot.locale,
      spacing: commonSpacing(shown.flatMap(({ extents }) => extents[letter] ?? []).map(({ spacing }) => spacing)),
      report: (path, ...rest) => plot.report(`layout.${name}.${path}`, ...rest),
    };
    return { range, demand, scaledWith, domain, tickScale, axis: makeAxis(id, tickScale, from, to) };
  });
}

/** A placed axis again, over another linear range and between other pixels. */
export function axisOver(
  { id, tickScale }: RangedAxis,
  range: readonly [number, number],
  from: number,
  to: number,
): Axis {
  return makeAxis(id, { ...tickScale, range, length: Math.abs(to - from) }, from, to);
}

/** The linear range that shows all that is on a placed axis, whatever its own range is. */
export function fullRange(
  plot: FramingPlot,
  { settings, units, linked, letter, breaks, range }: RangedAxis,
): LinearRange {
  const demands = linked.map((axis) => ({ ...axis.demand, extents: extentsOn(plot, axis) }));
  const automatic = { ...settings, range: [], autorange: range[0] > range[1] ? ('reversed' as const) : true };
  return rangeOf(automatic, units, demands, EMPTY[letter], breaks);
}
