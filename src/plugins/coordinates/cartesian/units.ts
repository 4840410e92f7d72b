// Gives x and y axes their units. Axes that match share theirs.
import {
  type ArrangingPlot,
  askComponents,
  type AxisUser,
  rangeDefaults,
  reorderedUnits,
  type ResolvedPlot,
  type Units,
  unitsFor,
} from '../../../entries/plugin.js';
import type { AxesWith, ResolvedAxes, ResolvedAxis, ResolvedFields } from './model.js';
import { unitsInZone } from './timezone.js';

/** The first of each group of axes that match. */
const leadersIn = ({ axes }: AxesWith<ResolvedFields>): ResolvedAxis[] =>
  [...axes.values()].filter((axis) => axis.linked[0] === axis);

const usersOf = ({ linked }: ResolvedAxis): AxisUser[] =>
  linked
    .flatMap(({ users }) => users)
    .sort((a, b) => (a.series.origin ?? a.series).index - (b.series.origin ?? b.series).index);

/** This also fills in the defaults of each range, which depend on the units. */
export function withUnits(plot: ResolvedPlot, model: AxesWith<ResolvedFields>): ResolvedAxes {
  const result: ResolvedAxes = { ...model, units: new Map(), breaks: new Map() };
  for (const leader of leadersIn(model)) {
    const shared = unitsInZone(plot, leader) ?? unitsFor(plot, leader.name, leader.settings, usersOf(leader));
    for (const axis of leader.linked) {
      rangeDefaults(axis.settings, shared);
      const breakable = { name: axis.name, leader: leader.name, hasTraces: axis.users.length > 0 };
      const [broken] = askComponents(plot, (component) => component.breakAxis?.(plot, breakable, shared));
      result.units.set(axis.name, broken?.units ?? shared);
      if (broken) result.breaks.set(axis.name, broken.breaks);
    }
  }
  return result;
}

export function reorder(plot: ArrangingPlot, model: ResolvedAxes): [string, Units][] {
  return leadersIn(model).flatMap((leader) => {
    const units = reorderedUnits(plot, leader.name, leader.settings, usersOf(leader));
    return units ? leader.linked.map(({ name }): [string, Units] => [name, units]) : [];
  });
}
