// What one chart's view means for another.
import { isList, sameItems } from '../../core/data/each.js';
import { set, unset } from '../../core/figure/changes.js';
import { own } from '../../core/figure/equal.js';
import { getAt, isWithin, parsePath } from '../../core/figure/path.js';
import { FigureStore } from '../../core/figure/store.js';
import type { Attributes, Change, Figure } from '../../core/figure/types.js';
import { viewNamesAt } from '../../core/figure/view-baseline.js';
import { objectOr } from '../../core/schema/resolve.js';
import type { Axis } from '../../engine/axis-types.js';
import type { Plot } from '../../engine/plot.js';
import type { DataPlace } from '../../input/hover/asked.js';
import { rangeAmong } from '../category-zoom.js';
import type { PointsDetail } from '../events.js';

/** A chart as the others see it. */
export interface Side {
  store: FigureStore;
  plot: Plot;
}

const axisAt = ({ axes }: Plot, place: string): Axis | undefined =>
  [...axes.values()].find(({ name }) => name === place);

/** The word of `link` that shares a place. A map or a camera has no axes of its own, and goes with `x`. */
export const wordFor = (plot: Plot, place: string): string => axisAt(plot, place)?.letter ?? 'x';

/** The axis of the same id, else the first of its letter. */
export function counterpartOf(axis: Axis, plot: Plot): Axis | undefined {
  return plot.axes.get(axis.id) ?? [...plot.axes.values()].find(({ letter }) => letter === axis.letter);
}

/** An axis and those that `matches` ties to it. */
function tiedTo(axis: Axis, { axes, layout }: Plot): Axis[] {
  const rootOf = (start: Axis): Axis => {
    let root = start;
    for (let steps = axes.size; steps--;) root = axes.get(`${getAt(layout, [root.name, 'matches'])}`) ?? root;
    return root;
  };
  const root = rootOf(axis);
  return [...axes.values()].filter((other) => rootOf(other) === root);
}

/** A range in another axis's units, the way round that this is. */
function rangeOn(from: Axis, to: Axis, range: unknown[]): unknown[] | undefined {
  const linear = range.map((end) => from.rangeToLinear(end));
  const ends = from.units.type === 'category' ? rangeAmong(from.units, to.units, linear) : linear;
  if (!ends?.every(Number.isFinite)) return undefined;
  const values =
    ends === linear && from.units.zone === to.units.zone ? [...range] : ends.map((end) => to.linearToRange(end));
  return ends[0] < ends[1] === to.range[0] < to.range[1] ? values : values.reverse();
}

const homeOf = ({ store }: Side, place: string): Change[] =>
  store.changesToHome(['axes']).filter(({ path }) => isWithin(path, `layout.${place}`));

function axisChanges(axis: Axis, settings: Attributes, isHome: boolean, follower: Side): Change[] {
  const target = counterpartOf(axis, follower.plot);
  if (target?.units.type !== axis.units.type) return [];
  const range = Array.isArray(settings.range) && !settings.autorange ? settings.range : undefined;
  const moved = range && rangeOn(axis, target, range);
  return tiedTo(target, follower.plot).flatMap(({ name, range: [start, end] }) => {
    const path = `layout.${name}`;
    if (isHome) return homeOf(follower, name);
    if (range) return moved ? [set(`${path}.range`, moved), set(`${path}.autorange`, false)] : [];
    return [unset(`${path}.range`), set(`${path}.autorange`, start < end || 'reversed')];
  });
}

/** The changes that give a follower the view at these places of `figure`. Those in `atHome` send it to its own home. */
export function viewChanges(
  leader: Side,
  figure: Figure,
  places: string[],
  atHome: Set<string>,
  follower: Side,
): Change[] {
  const hasOwnAxis = places.some((place) => axisAt(follower.plot, place));
  return places.flatMap((place) => {
    const settings = objectOr(getAt(figure.layout, place));
    const axis = axisAt(leader.plot, place);
    if (axis)
      return hasOwnAxis && !axisAt(follower.plot, place)
        ? []
        : axisChanges(axis, settings, atHome.has(place), follower);
    const [subplot] = place.split('.');
    const isAlike = leader.plot.units.get(place)?.type === follower.plot.units.get(place)?.type;
    if (!isAlike || !follower.plot.series.some((series) => series.subplot === subplot)) return [];
    if (atHome.has(place)) return homeOf(follower, place);
    return (viewNamesAt(place, leader.store.baseline.attributes) ?? []).map((name) => {
      const path = `layout.${place}.${name}`;
      return settings[name] === undefined ? unset(path) : set(path, settings[name]);
    });
  });
}

/** Whether each series or slice that these changes show or hide is now hidden, by its name. */
export function hiddenByName({ store: { shown } }: Side, changes: readonly Change[]): Map<string, boolean> {
  const hidden = new Map<string, boolean>();
  for (const { path, previous } of changes) {
    const trace = /^data\[\d+\]\.visible$/.test(path) ? shown.data?.[parsePath(path)[1] as number] : undefined;
    if (trace?.name) hidden.set(`${trace.name}`, (trace.visible ?? true) !== true);
    if (path !== 'layout.hiddenlabels') continue;
    const [before, now] = [previous, getAt(shown, path)].map((labels) =>
      Array.isArray(labels) ? labels.map(String) : [],
    );
    for (const label of [...before, ...now])
      if (before.includes(label) !== now.includes(label)) hidden.set(label, now.includes(label));
  }
  return hidden;
}

export function legendChanges(hidden: Map<string, boolean>, { plot, store: { shown } }: Side): Change[] {
  const changes = (shown.data ?? []).flatMap((trace, index) => {
    const [isHidden, visible] = [hidden.get(`${own(trace, 'name')}`), own(trace, 'visible') ?? true];
    return isHidden === undefined || visible === false || isHidden === (visible !== true)
      ? []
      : set(`data[${index}].visible`, isHidden ? 'legendonly' : true);
  });
  const labels = new Set(
    plot.series.flatMap(({ trace }) =>
      [own(trace, 'labels')].filter(isList).flatMap((list) => Array.from(list, String)),
    ),
  );
  const before = ((own(shown.layout, 'hiddenlabels') as unknown[] | undefined) ?? []).map(String);
  const now = [...new Set([...before, ...hidden.keys()])].filter((label) =>
    labels.has(label) ? (hidden.get(label) ?? true) : before.includes(label),
  );
  return sameItems(before, now) ? changes : [...changes, set('layout.hiddenlabels', now)];
}

/** The ids of the selected points. It is undefined when there is no selection. */
export function selectedIds({ series }: Plot): Set<string> | undefined {
  const selecting = series.filter(({ trace }) => trace.selectedpoints && trace.ids);
  const ids = selecting.flatMap(({ trace }) =>
    Array.from(trace.selectedpoints ?? [], (index) => `${trace.ids?.[Number(index)]}`),
  );
  return selecting.length ? new Set(ids) : undefined;
}

export function selectionChanges(ids: Set<string> | undefined, { plot }: Side): Change[] {
  const known = selectedIds(plot);
  // A follower that has these points selected already keeps its outline.
  if (ids && known && ids.size === known.size && [...ids].every((id) => known.has(id))) return [];
  const changes = plot.listed.flatMap(({ trace, index, type }) => {
    if (!trace.ids || !type.select) return [];
    const path = `data[${index}].selectedpoints`;
    return ids
      ? set(
          path,
          Array.from(trace.ids, (id, i) => (ids.has(`${id}`) ? i : -1)).filter((i) => i >= 0),
        )
      : unset(path);
  });
  // The follower's own outline would win over these points.
  return changes.length ? [unset('layout.selections'), ...changes] : [];
}

/** The place on a follower's x axis of what `plot-hover` says on the leader. */
export function hoverPlace(
  leader: Plot,
  { points: [point], xvals }: PointsDetail,
  follower: Plot,
): DataPlace | undefined {
  const axis = leader.axes.get(`${point ? own(leader.traces[point.curveNumber], 'xaxis') : 'x'}`);
  const target = axis && counterpartOf(axis, follower);
  const value = point?.x ?? xvals?.[0];
  if (!axis || target?.units.type !== axis.units.type || value === undefined) return undefined;
  const x = axis.units.type === 'date' ? target.units.value(axis.units.position(value)) : value;
  return { x, xaxis: target.id, yaxis: 'y' };
}
