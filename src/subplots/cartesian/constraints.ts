// Holds `scaleanchor`: the axes of a group show a unit at a fixed ratio of pixels.
import { endsOf, type Range } from '../../axes/range.js';
import { defineComponent } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { type AxisModel, modelOf } from './model.js';

/** The pixels for a unit of each axis, relative to the others'. */
type Group = Map<AxisModel, number>;

const TOLERANCE = 1e-6;

function groupsOf(plot: Plot): Group[] {
  const { axes } = modelOf(plot);
  const groups = new Map([...axes.values()].map((axis) => [axis, new Map([[axis, 1]])]));
  const join = (axis: AxisModel, target: AxisModel, ratio: number): boolean => {
    const [from, to] = [groups.get(axis), groups.get(target)] as Group[];
    if (from === to) return false;
    const factor = (ratio * (to.get(target) as number)) / (from.get(axis) as number);
    for (const [member, weight] of from) groups.set(member, to.set(member, weight * factor));
    return true;
  };
  for (const axis of axes.values()) join(axis, axis.linked[0], axis.demand.length / axis.linked[0].demand.length);
  const anchored = [...axes.values()].filter((axis) => {
    const { scaleanchor, scaleratio, matches, type } = axis.settings;
    const target = axes.get(scaleanchor as string);
    if (!scaleanchor || matches) return false;
    if (target?.settings.type === type) return join(axis, target, scaleratio || 1);
    if (axis.given.scaleanchor)
      plot.report(
        `layout.${axis.name}.scaleanchor`,
        `There is no ${type} axis '${scaleanchor}' to take the scale from.`,
      );
    return false;
  });
  return [...new Set(anchored.map((axis) => groups.get(axis) as Group))];
}

/** A span made `factor` times as long, around the point that `constraintoward` names. */
function stretch({ settings }: AxisModel, [from, to]: readonly number[], factor: number): Range {
  const toward = settings.constraintoward;
  const fixed = from + (to - from) * (/left|bottom/.test(toward) ? 0 : /right|top/.test(toward) ? 1 : 0.5);
  return [fixed + (from - fixed) * factor, fixed + (to - fixed) * factor];
}

/** At a smaller scale, the room in pixels around the data takes more of the range. */
function refit(axis: AxisModel, factor: number): Range {
  const { range, units, linked, demand } = axis;
  const reversed = range[0] > range[1];
  const [middle, span] = [(range[0] + range[1]) / 2, Math.abs(range[1] - range[0])];
  const demands = linked.map((member) => ({ ...member.demand, spare: demand.spare }));
  const ends = (['low', 'high'] as const).map((side) => {
    const sign = side === 'low' ? -1 : 1;
    const reaches = endsOf(units, demands, side, reversed).map(
      ({ value, room }) => sign * (value - middle) + room * span * factor,
    );
    return (
      middle +
      sign * reaches.reduce((most, reach) => (reach > most && reach < 0.50005 * span * factor ? reach : most), 0)
    );
  }) as Range;
  return ends[0] === ends[1] ? range : reversed ? [ends[1], ends[0]] : ends;
}

const spanOf = ([from, to]: Range): number => Math.abs(to - from);

function constrain(plot: Plot): void {
  const model = modelOf(plot);
  model.scaled = groupsOf(plot).map((group) => {
    const scales = [...group].map(([axis, weight]) => axis.demand.length / spanOf(axis.range) / weight);
    const least = scales.reduce((a, b) => Math.min(a, b));
    return [...group.keys()].map((axis, i) => {
      const factor = scales[i] / least;
      if (factor < 1 + TOLERANCE) return axis.id;
      if (axis.settings.constrain === 'range') axis.range = stretch(axis, axis.range, factor);
      else {
        const range = axis.settings.autorange ? refit(axis, factor) : axis.range;
        axis.domain = stretch(axis, axis.domain, spanOf(range) / spanOf(axis.range) / factor);
        axis.range = range;
      }
      return axis.id;
    });
  });
}

export const constraints = defineComponent({
  name: 'constraints',
  defaults(plot) {
    modelOf(plot).constrain = () => constrain(plot);
  },
});
