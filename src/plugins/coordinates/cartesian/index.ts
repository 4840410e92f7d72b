// The x and y axes of a figure.
import {
  axisName,
  cartesianAttributes,
  type CartesianFrame,
  defineCoordinates,
  OnDemand,
  own,
  type Units,
  writeStep,
} from '../../../entries/plugin.js';
import { type AxisSettings, cartesianLayout } from './attributes.js';
import { axisDefaults } from './defaults.js';
import { drawAxes } from './draw.js';
import { insetsOf, labelAxes } from './labels.js';
import { marginsOf } from './margins.js';
import {
  type AxesWith,
  type CalculatedFields,
  CARTESIAN,
  extendAxes,
  frameOfSubplot,
  type PlacedAxes,
  type PlacedSubplot,
  type ResolvedAxes,
} from './model.js';
import { rangeAxes } from './ranges.js';
import { frameAround } from './spans.js';
import { findAxes } from './structure.js';
import { reorder, withUnits } from './units.js';

const GESTURES = new OnDemand(() => import('./gestures.js'));
const RANGE = ['range', 'autorange'];

export const cartesian = defineCoordinates({
  name: CARTESIAN,
  attributes: cartesianLayout,
  traceAttributes: cartesianAttributes,
  view: { xaxis: RANGE, yaxis: RANGE },
  subplotOf: ({ xaxis, yaxis }) => xaxis + yaxis,
  axesOf(trace, type) {
    const ids = type.span?.(trace).subplots.flat();
    if (ids) return Object.fromEntries(ids.map((id) => [id, axisName(id)]));
    return { x: axisName(trace.xaxis), y: axisName(trace.yaxis) };
  },

  resolve(plot, context): ResolvedAxes {
    const model = findAxes(plot, context);
    axisDefaults(plot, model, context);
    return withUnits(plot, model);
  },
  units: ({ units }) => units,
  reorder,
  calculate(plot, model): AxesWith<CalculatedFields> {
    const byIndex = new Map(plot.series.map((series) => [series.index, series]));
    // This is left open until now, so that a range slider can fix the axes that stand on its own.
    for (const { settings } of model.axes.values()) settings.fixedrange ??= false;
    return extendAxes(model, ({ name, users, letter }) => ({
      units: plot.units.get(name) as Units,
      breaks: model.breaks.get(name),
      shown: users.flatMap((user) => {
        const series = byIndex.get(user.series.index);
        if (!series || user.letter === letter) return series ?? [];
        // The axis looks for its extent under its own letter, where a trace with several subplots has another axis's.
        return { ...series, extents: { [letter]: series.extents[user.letter] } };
      }),
    }));
  },
  place(plot, model, lastPass): PlacedAxes {
    const placed = labelAxes(plot, rangeAxes(plot, model), lastPass as PlacedAxes | undefined);
    const insets = insetsOf(placed);
    return insets.size ? labelAxes(plot, rangeAxes(plot, model, insets), placed) : placed;
  },
  frameOf({ trace, subplot, type }, { subplots }) {
    const frameOf = (id: string): CartesianFrame => frameOfSubplot(subplots.get(id) as PlacedSubplot, trace.zorder);
    return type.span ? frameAround(type.span(trace).subplots.map(([x, y]) => frameOf(x + y))) : frameOf(subplot);
  },
  stretchBetween: (from, to) => (from.parts ? undefined : GESTURES.code?.stretchBetween(from, to)),

  axes: ({ axes }) => [...axes.values()].map(({ axis }) => axis),
  margins: (plot, { axes }) => [...axes.values()].flatMap((axis) => marginsOf(plot, axis)),
  finish(_plot, { axes }) {
    for (const { settings, ticks, axis, range, domain } of axes.values()) {
      settings.domain = domain;
      settings.range = range.map((end) => axis.linearToRange(end));
      if (settings.tickmode !== 'auto') continue;
      settings.dtick = writeStep(ticks.step);
      settings.tick0 = axis.linearToRange(ticks.step.start);
    }
  },
  draw: drawAxes,

  hoverAxis: (frame, along) => (frame.parts ? undefined : frame[along].id),
  hoverAxisLook(plot, frame, along) {
    const { side, unifiedhovertitle } = own(plot.layout, frame[along].name) as AxisSettings;
    return { side, title: unifiedhovertitle.text };
  },
  loadGestures: () => GESTURES.needed(),
  hoverMarks: (plot, hovered) => GESTURES.code?.spikesOf(plot, hovered) ?? [],
  describePlace: (_plot, place, placed) => GESTURES.code?.describePlace(placed, place),
  zoneAt: (...asked) => GESTURES.code?.zoneAt(...asked),
  navigate: (plot, step) => GESTURES.code?.navigate(plot, step) ?? [],
  describeRegion: (plot, region, isBox) => GESTURES.code?.describeRegion(plot, region, isBox),
  buttons: (plot, host) => GESTURES.code?.buttons(plot, host) ?? [],
});

export const bundling = 'base';
