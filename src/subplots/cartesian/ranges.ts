// Gives each axis its range and its pixels.
import { makeAxis } from '../../axes/axis.js';
import { type Range, rangeOf, SPARE_SHARE } from '../../axes/range.js';
import { commonSpacing } from '../../axes/ruler.js';
import type { Axis, Extent } from '../../axes/types.js';
import { fromLinear, linearToRange, rangeToLinear } from '../../axes/units.js';
import { traceContext } from '../../pipeline/context.js';
import { guarded } from '../../pipeline/guard.js';
import { runHooks } from '../../pipeline/hooks.js';
import type { Plot, Series } from '../../pipeline/plot.js';
import { type AxisModel, modelOf, pixelsOf } from './model.js';

const EMPTY: Record<string, Range> = { x: [-1, 6], y: [-1, 4] };

/** What a trace asks of its y axis where its x axis now looks. */
function visibleExtent(plot: Plot, series: Series): Extent | undefined {
  const x = modelOf(plot).subplots.get(series.subplot)?.x;
  const span = x?.range.map((end) => fromLinear(x.units, end)).sort((a, b) => a - b) as Range;
  const { index, type, calc } = series;
  return plot.memo(`visible ${index}`, [calc, series.extents, ...span], () =>
    guarded(plot, `data[${index}]`, () => type.extentWithin?.(series as never, span, traceContext(plot, index))),
  );
}

function extentsOn(plot: Plot, { users, letter, id, settings }: AxisModel, whole?: boolean): Extent[] {
  const visible = !whole && settings.autorange === 'visible' && letter === 'y';
  const extents = users.flatMap(
    ({ series }) => (series.extents && ((visible && visibleExtent(plot, series)) || series.extents[letter])) ?? [],
  );
  if (visible && !extents.some(({ low }) => low.length))
    return extentsOn(plot, modelOf(plot).axes.get(id) as AxisModel, true);
  return [...extents, ...runHooks(plot, 'extents', id)];
}

/** The range that shows `insiderange` clear of the labels inside the plot. */
function insideRange({ settings, units, demand }: AxisModel): Range | undefined {
  const [start, end] = [0, 1].map((i) => rangeToLinear(units, settings.insiderange?.[i]));
  const [before = 0, after = 0] = demand.inset ?? [];
  const perPixel = (end - start) / Math.max(1, demand.length - before - after);
  return perPixel ? [start - before * perPixel, end + after * perPixel] : undefined;
}

/** `insets` holds the room at each end of an axis for labels inside the plot. */
export function placeAxes(plot: Plot, insets?: Map<AxisModel, number[]>): void {
  const model = modelOf(plot);
  const axes = [...model.axes.values()];
  for (const axis of axes) axis.domain = axis.asked.domain;
  const ranged = new Set<AxisModel[]>();
  for (const { linked } of axes) {
    if (ranged.has(linked)) continue;
    ranged.add(linked);
    for (const axis of linked) {
      const [from, to] = pixelsOf(plot, axis);
      const length = Math.abs(to - from);
      axis.demand = { extents: extentsOn(plot, axis), length, spare: SPARE_SHARE * length, inset: insets?.get(axis) };
    }
    const [{ settings, asked, units, letter, breaks }] = linked;
    const demands = linked.map(({ demand }) => demand);
    // An earlier pass has left its result there.
    settings.range = asked.range;
    const range = insideRange(linked[0]) ?? rangeOf(settings, units, demands, EMPTY[letter], breaks);
    for (const axis of linked) axis.range = range;
  }
  model.constrain?.();
  for (const axis of axes) {
    const { settings, units, range, breaks, name } = axis;
    axis.domain = settings.domain = axis.main.domain;
    const [from, to] = pixelsOf(plot, axis);
    axis.ruler = {
      settings,
      units,
      range,
      breaks,
      length: Math.abs(to - from),
      vertical: axis.letter === 'y',
      locale: plot.locale,
      spacing: commonSpacing(
        axis.users.flatMap(({ series, letter }) => series.extents[letter] ?? []).map(({ spacing }) => spacing),
      ),
      report: (path, ...rest) => plot.report(`layout.${name}.${path}`, ...rest),
    };
    settings.range = range.map((end) => linearToRange(units, end));
    plot.axes.set(axis.id, (axis.axis = makeAxis(axis.id, axis.ruler, from, to)));
  }
}

/** A placed axis again, over another linear range and between other pixels. */
export function axisOver(plot: Plot, id: string, range: readonly [number, number], from: number, to: number): Axis {
  const { ruler } = modelOf(plot).axes.get(id) as AxisModel;
  return makeAxis(id, { ...ruler, range, length: Math.abs(to - from) }, from, to);
}

/** The linear range that shows all that is on a placed axis, whatever its own range is. */
export function fullRange(plot: Plot, id: string): Range {
  const { settings, units, linked, letter, breaks, range } = modelOf(plot).axes.get(id) as AxisModel;
  const demands = linked.map((axis) => ({ ...axis.demand, extents: extentsOn(plot, axis, true) }));
  return rangeOf(
    { ...settings, range: [], autorange: range[0] > range[1] ? 'reversed' : true },
    units,
    demands,
    EMPTY[letter],
    breaks,
  );
}
