// plotly.js's `_fullData` and `_fullLayout`, with those of their private parts that real clients read.
import { own } from '../core/figure/equal.js';
import type { Attributes } from '../core/figure/types.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import type { Axis } from '../engine/axis-types.js';
import type { Plot } from '../engine/plot.js';
import { fromLinear, toLinear } from '../kit/axes/units.js';

/** The element keeps its plot from apps. The drop-in is part of the package, and may read it. */
export const plotOf = (chart: PlotFigureElement): Plot => chart['currentPlot']();

function perPlot<T>(compute: (plot: Plot) => T): (chart: PlotFigureElement) => T {
  const results = new WeakMap<Plot, T>();
  return (chart) => {
    const plot = plotOf(chart);
    if (!results.has(plot)) results.set(plot, compute(plot));
    return results.get(plot) as T;
  };
}

/**
 * Functions such as `d2p`, between each two of plotly.js's units: data, calculated (a position), linear, range, and
 * pixels from the axis's left or upper end.
 */
function conversionsOf(axis: Axis, offset: number): Attributes {
  const { units } = axis;
  const ways: Record<string, [toLinear: (value: never) => number, fromLinear: (linear: number) => unknown]> = {
    d: [(value) => toLinear(units, units.position(value)), (linear) => units.value(fromLinear(units, linear))],
    c: [(position) => toLinear(units, position), (linear) => fromLinear(units, linear)],
    l: [Number, Number],
    r: [axis.rangeToLinear, axis.linearToRange],
    p: [(pixel: number) => axis.pixelToLinear(pixel + offset), (linear) => axis.linearToPixel(linear) - offset],
  };
  const pairs = Object.entries(ways).flatMap(([from, [read]]) =>
    Object.entries(ways).flatMap(([to, [, write]]) =>
      from === to ? [] : [[`${from}2${to}`, (value: never) => write(read(value))]],
    ),
  );
  return Object.fromEntries(pairs);
}

function fullAxis({ layout }: Plot, axis: Axis): Attributes {
  const { id, name, from, to, units } = axis;
  const offset = Math.min(from, to);
  return {
    ...(own(layout, name) as Attributes),
    _id: id,
    _name: name,
    _offset: offset,
    _length: Math.abs(to - from),
    _categories: units.categories,
    ...conversionsOf(axis, offset),
  };
}

const SUBPLOT_KINDS = ['cartesian', 'polar', 'ternary', 'smith', 'geo', 'map', 'scene'];

function subplotsOf({ listed, axes }: Plot): Record<string, string[]> {
  const kinds = SUBPLOT_KINDS.map((kind) => [
    kind === 'scene' ? 'gl3d' : kind,
    [...new Set(listed.filter(({ type }) => type.coordinates === kind).map(({ subplot }) => subplot))],
  ]);
  const idsOf = (letter: string): string[] => [...axes.keys()].filter((id) => id[0] === letter);
  return { ...Object.fromEntries(kinds), xaxis: idsOf('x'), yaxis: idsOf('y') };
}

export const fullLayoutOf = perPlot((plot): Attributes => {
  const { layout, axes, width, height } = plot;
  const { x: l, y: t, width: w, height: h } = plot.area;
  return {
    ...layout,
    ...Object.fromEntries([...axes.values()].map((axis) => [axis.name, fullAxis(plot, axis)])),
    _size: { l, t, w, h, r: width - l - w, b: height - t - h, p: layout.margin.pad },
    _subplots: subplotsOf(plot),
  };
});

export const fullDataOf = perPlot(({ traces }): Attributes[] => traces.map((trace, index) => ({ ...trace, index })));
