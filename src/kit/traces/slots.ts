// Sets traces side by side at the positions that they share.
import type { DataCache } from '../../core/data/cache.js';
import { columnOf } from '../../core/data/column.js';
import { DAY } from '../../core/data/dates.js';
import type { Attributes } from '../../core/figure/types.js';
import type { ResolvedPlot } from '../../engine/plot.js';
import type { ResolvedSeries } from '../../engine/series.js';
import { axisName } from '../axes/cartesian-frame.js';
import { type CartesianTrace, lettersOf, type Numbers } from './positions.js';

interface Slotted extends CartesianTrace {
  orientation?: string;
  offsetgroup?: string;
  alignmentgroup?: string;
}

/** Positions closer than this share of their mean spacing count as one. */
const SAME_PLACE = 1e-4;

export interface Spacing {
  /** The least distance between two distinct positions. */
  step: number;
  /** Whether any position comes twice. */
  shared: boolean;
}

/** With one position only, the step is 1, or a day on a date axis. */
export function spacingOf(lists: Numbers[], isDate: boolean, cache: DataCache): Spacing {
  const distinct = [...new Set(lists)];
  let sorted = distinct[0];
  if (distinct.length > 1 || columnOf(sorted, cache).order !== 1) {
    const all = new Float64Array(distinct.reduce((sum, list) => sum + list.length, 0));
    let count = 0;
    for (const list of distinct)
      for (let i = 0; i < list.length; i++) if (Number.isFinite(list[i])) all[count++] = list[i];
    sorted = all.subarray(0, count).sort();
  }
  const span = sorted[sorted.length - 1] - sorted[0];
  const tolerance = (SAME_PLACE * span) / sorted.length;
  let [step, shared] = [span || (isDate ? DAY : 1), distinct.length < lists.length];
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap <= tolerance) shared = true;
    else if (gap < step) step = gap;
  }
  return { step, shared };
}

/** The id of the axis that this one follows through `matches`, or its own. */
export function leadingAxis(start: string, plot: ResolvedPlot): string {
  const seen = new Set<string>();
  for (let id: unknown = start; typeof id === 'string' && !seen.has(id);) {
    seen.add(id);
    id = ((plot.layout as Attributes)[axisName(id)] as Attributes | undefined)?.matches;
  }
  return [...seen].pop() as string;
}

/** Traces line up when they stand along one axis, or along axes that match, and have the same `alignmentgroup`. */
function alignmentOf(trace: Slotted, plot: ResolvedPlot): string {
  const [along] = lettersOf(trace);
  return `${leadingAxis(trace[`${along}axis`], plot)} ${along} ${trace.alignmentgroup}`;
}

/**
 * The offset groups of each alignment, in order. Where traces are not grouped by themselves, those that name no
 * offset group share one.
 */
export function offsetGroupsOf(plot: ResolvedPlot): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { trace, type } of plot.listed as unknown as ResolvedSeries<Slotted>[]) {
    const mode = (plot.layout as Attributes)[`${type.family ?? type.name}mode`];
    if (
      trace.offsetgroup === undefined ||
      (mode === 'group' ? !trace.offsetgroup : !/bar|waterfall|funnel/.test(type.family ?? type.name))
    )
      continue;
    const key = alignmentOf(trace, plot);
    const names = groups.get(key) ?? [];
    if (!names.includes(trace.offsetgroup)) names.push(trace.offsetgroup);
    groups.set(key, names);
  }
  return groups;
}

/** For `Arrangement.inputs`. */
export const slotInputs = (plot: ResolvedPlot): unknown[] => [JSON.stringify([...offsetGroupsOf(plot)])];

/**
 * The middle of a trace's slot and its width, as shares of the room at a position. Without offset groups, it is
 * slot `place` of `count`.
 */
export function slotOf(
  trace: Slotted,
  place: number,
  count: number,
  plot: ResolvedPlot,
  groups: Map<string, string[]>,
): { middle: number; width: number } {
  const names = groups.get(alignmentOf(trace, plot));
  if (names) [place, count] = [Math.max(0, names.indexOf(trace.offsetgroup ?? '')), names.length];
  return { middle: (place + 0.5) / count - 0.5, width: 1 / count };
}
