// The x and y axes of a figure.
import { rangeDefaults } from '../../axes/range.js';
import { writeStep } from '../../axes/steps.js';
import { defineComponent } from '../../pipeline/component.js';
import { reorderedUnits, unitsFor } from '../units.js';
import { cartesianLayout } from './attributes.js';
import { axisDefaults } from './defaults.js';
import { drawAxes } from './draw.js';
import { insetsOf, layOutLabels, marginsOf } from './labels.js';
import { type AxisModel, modelOf } from './model.js';
import { placeAxes } from './ranges.js';
import type { Units } from '../../axes/types.js';
import type { Plot } from '../../pipeline/plot.js';
import type { AxisUser } from '../units.js';

/** The first of each group of axes that match. */
const leaders = (plot: Plot): AxisModel[] => [...modelOf(plot).axes.values()].filter((axis) => axis.linked[0] === axis);

const usersOf = ({ linked }: AxisModel): AxisUser[] =>
  linked.flatMap(({ users }) => users).sort((a, b) => a.series.index - b.series.index);

function setUnits(plot: Plot, { linked }: AxisModel, units: Units): void {
  for (const axis of linked) plot.units.set(axis.name, (axis.units = units));
}

export const cartesianAxes = defineComponent({
  name: 'cartesian',
  rank: -10,
  attributes: cartesianLayout,
  defaults: axisDefaults,
  units(plot) {
    for (const axis of leaders(plot)) {
      // The time zone component has given its axes their units by now.
      setUnits(plot, axis, axis.units ?? unitsFor(plot, axis.name, axis.settings, usersOf(axis)));
    }
    for (const axis of modelOf(plot).axes.values()) {
      const { settings } = axis;
      rangeDefaults(settings, axis.units);
      settings.fixedrange ??= false;
      axis.asked = { range: settings.range, domain: settings.domain };
    }
  },
  reorder(plot) {
    let changed = false;
    for (const axis of leaders(plot)) {
      const units = reorderedUnits(plot, axis.name, axis.settings, usersOf(axis));
      if (units) setUnits(plot, axis, units);
      changed ||= !!units;
    }
    return changed;
  },
  place(plot) {
    placeAxes(plot);
    layOutLabels(plot);
    const insets = insetsOf(plot);
    if (!insets.size) return;
    placeAxes(plot, insets);
    layOutLabels(plot);
  },
  margins: (plot) => [...modelOf(plot).axes.values()].flatMap((axis) => marginsOf(plot, axis)),
  finish(plot) {
    for (const { settings, ticks, axis } of modelOf(plot).axes.values()) {
      if (settings.tickmode === 'auto')
        [settings.dtick, settings.tick0] = [writeStep(ticks.step), axis.linearToRange(ticks.step.start)];
    }
  },
  draw: drawAxes,
});
