// Holds `scaleanchor`: the axes of a group show a unit at a fixed ratio of pixels.
import { type FramingPlot, type LinearRange, rangeEndsOf } from '../../../entries/plugin.js';
import type { AxisWith, CalculatedFields, RangedFields } from './model.js';

/** An axis with the range and the domain that it would have on its own. */
export type LooseAxis = AxisWith<CalculatedFields & Pick<RangedFields, 'domain' | 'demand' | 'range'>>;

/** What holding the ratios makes of an axis. */
export type Constrained = Pick<RangedFields, 'domain' | 'range' | 'scaledWith'>;

/** The pixels for a unit of each axis, relative to the others'. */
type Group = Map<LooseAxis, number>;

const TOLERANCE = 1e-6;

function groupsOf(plot: FramingPlot, axes: ReadonlyMap<string, LooseAxis>): Group[] {
  const groups = new Map([...axes.values()].map((axis) => [axis, new Map([[axis, 1]])]));
  const join = (axis: LooseAxis, target: LooseAxis, ratio: number): boolean => {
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
function stretch({ settings }: LooseAxis, [from, to]: readonly number[], factor: number): LinearRange {
  const toward = settings.constraintoward;
  const fixed = from + (to - from) * (/left|bottom/.test(toward) ? 0 : /right|top/.test(toward) ? 1 : 0.5);
  return [fixed + (from - fixed) * factor, fixed + (to - fixed) * factor];
}

/** At a smaller scale, the room in pixels around the data takes more of the range. */
function refit(axis: LooseAxis, factor: number): LinearRange {
  const { range, units, linked, demand } = axis;
  const reversed = range[0] > range[1];
  const [middle, span] = [(range[0] + range[1]) / 2, Math.abs(range[1] - range[0])];
  const demands = linked.map((member) => ({ ...member.demand, spare: demand.spare }));
  const ends = (['low', 'high'] as const).map((side) => {
    const sign = side === 'low' ? -1 : 1;
    const reaches = rangeEndsOf(units, demands, side, reversed).map(
      ({ value, room }) => sign * (value - middle) + room * span * factor,
    );
    return (
      middle +
      sign * reaches.reduce((most, reach) => (reach > most && reach < 0.50005 * span * factor ? reach : most), 0)
    );
  }) as LinearRange;
  return ends[0] === ends[1] ? range : reversed ? [ends[1], ends[0]] : ends;
}

const spanOf = ([from, to]: LinearRange): number => Math.abs(to - from);

/** The axis at a scale that is `factor` times smaller. */
function shrunk(axis: LooseAxis, factor: number): Pick<Constrained, 'domain' | 'range'> {
  const { settings, domain } = axis;
  if (factor < 1 + TOLERANCE) return { domain, range: axis.range };
  if (settings.constrain === 'range') return { domain, range: stretch(axis, axis.range, factor) };
  const range = settings.autorange ? refit(axis, factor) : axis.range;
  return { range, domain: stretch(axis, domain, spanOf(range) / spanOf(axis.range) / factor) };
}

/** By id, for each axis that `scaleanchor` ties to another. */
export function constrain(plot: FramingPlot, axes: ReadonlyMap<string, LooseAxis>): Map<string, Constrained> {
  const results = new Map<string, Constrained>();
  if (![...axes.values()].some(({ settings }) => settings.scaleanchor)) return results;
  for (const group of groupsOf(plot, axes)) {
    const scales = [...group].map(([axis, weight]) => axis.demand.length / spanOf(axis.range) / weight);
    const least = scales.reduce((a, b) => Math.min(a, b));
    const scaledWith = [...group.keys()].map(({ id }) => id);
    [...group.keys()].forEach((axis, i) => results.set(axis.id, { ...shrunk(axis, scales[i] / least), scaledWith }));
  }
  return results;
}
