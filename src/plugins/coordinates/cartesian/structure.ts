// Which axes and subplots a figure has, and how they hang together.
import {
  askComponents,
  axisName,
  type LayoutDefaults,
  objectOr,
  own,
  type ResolvedPlot,
  type ResolvedTrace,
  spanOr,
} from '../../../entries/plugin.js';
import type { AxisSettings } from './attributes.js';
import { type GridPlot, placeInGrid } from './grid.js';
import {
  type AxesWith,
  CARTESIAN,
  overlaps,
  type ResolvedAxis,
  type ResolvedFields,
  type SubplotWith,
} from './model.js';
import { gridFor, spansIn } from './spans.js';

const numberOf = (id: string): number => +id.slice(1) || 1;
const compareIds = (a: string, b: string): number => a.charCodeAt(0) - b.charCodeAt(0) || numberOf(a) - numberOf(b);
const otherLetter = (id: string): string => (id[0] === 'x' ? 'y' : 'x');
const MANY_SUBPLOTS = 16;
const NARROWEST_DOMAIN = 1 / 4096;

/** The x and y ids of each subplot: those of traces, hidden or not, and those that components ask for. */
function pairsOf(plot: ResolvedPlot, context: LayoutDefaults): string[][] {
  const pairs = new Map<string, string[]>();
  const used = new Set<string>();
  const add = (...ids: string[]): void => {
    pairs.set(ids.sort().join(''), ids);
    for (const id of ids) used.add(id);
  };
  for (const trace of plot.traces as (ResolvedTrace & { xaxis?: string; yaxis?: string })[]) {
    const type = plot.plugins.traceTypes.get(trace.type);
    if (type?.coordinates !== CARTESIAN || type.span) continue;
    if (trace.xaxis && trace.yaxis) add(trace.xaxis, trace.yaxis);
  }
  for (const ids of spansIn(plot).flatMap(({ subplots }) => subplots)) add(...ids);
  const first = (letter: string, ids: Iterable<string>): string =>
    [...ids].filter((id) => id[0] === letter).sort(compareIds)[0] ?? letter;
  const wanted = askComponents(plot, (component) => component.referredAxes?.(plot));
  for (const id of wanted) {
    if (used.has(id)) continue;
    const { anchor } = context.numbered<AxisSettings>(axisName(id));
    add(id, anchor?.[0] === otherLetter(id) ? anchor : first(otherLetter(id), used.size ? used : wanted));
  }
  if (!pairs.size && !plot.traces.length) {
    const given = Object.keys(context.given).flatMap((name) =>
      /^[xy]axis([1-9]\d{0,5})?$/.test(name) ? name.replace(/axis(1$)?/, '') : [],
    );
    add(first('x', given), first('y', given));
  }
  return [...pairs.values()].sort((a, b) => compareIds(a[0], b[0]) || compareIds(a[1], b[1]));
}

function placeAxis(plot: GridPlot, axes: ReadonlyMap<string, ResolvedAxis>, axis: ResolvedAxis): void {
  const { settings, letter, given } = axis;
  const grid = placeInGrid(plot, axis);
  const counter = axes.get(settings.anchor);
  if (settings.anchor !== 'free' && !(counter?.subplots.length && counter.letter !== letter)) {
    const first = [...axes.values()].find((other) => other.letter !== letter && other.subplots.length)?.id;
    settings.anchor = grid?.anchor ?? (given.position === undefined && first ? first : 'free');
  }
  axis.anchor = axes.get(settings.anchor);
  const sides = letter === 'x' ? (['bottom', 'top'] as const) : (['left', 'right'] as const);
  if (!sides.some((side) => side === settings.side)) settings.side = grid?.side ?? sides[0];
  const domain = spanOr(settings.domain, grid?.domain);
  settings.domain = domain[1] - domain[0] < NARROWEST_DOMAIN ? spanOr(grid?.domain) : domain;
  settings.autoshift &&= letter === 'y' && !axis.anchor;
  if (!settings.autoshift) settings.position ??= grid?.position ?? 0;
}

/** Puts axes that match into groups. A link that would close a loop, or join two types, is left out. */
export function linkAxes(plot: ResolvedPlot, { axes }: AxesWith<ResolvedFields>): void {
  for (const axis of axes.values()) {
    const target = axes.get(axis.settings.matches as string);
    if (!target || target.linked === axis.linked || target.settings.type !== axis.settings.type) {
      if (target && target.linked !== axis.linked) {
        plot.report(
          `layout.${axis.name}.matches`,
          `A ${axis.settings.type} axis cannot match a ${target.settings.type} axis.`,
        );
      }
      axis.settings.matches = undefined;
    } else for (const member of axis.linked) (member.linked = target.linked).push(member);
  }
}

/** An axis that is tied to no other yet. */
function loneAxis(id: string, context: LayoutDefaults): ResolvedAxis {
  const name = axisName(id);
  const [settings, given] = [context.numbered<AxisSettings>(name), objectOr(own(context.given, name))];
  const fields: ResolvedFields = { id, name, letter: id[0] as 'x' | 'y', settings, given, users: [] };
  return Object.assign(fields, { subplots: [], main: fields as ResolvedAxis, linked: [fields as ResolvedAxis] });
}

/** Facets that lie side by side are painted stage by stage, so that their traces are neighbours and can share a canvas. */
function shareFirstRank(all: SubplotWith<ResolvedFields>[]): void {
  const mains = all.filter(({ overlay }) => !overlay);
  const isApart = mains.every((subplot, i) => !mains.some((other, j) => j < i && overlaps(subplot, other)));
  if (isApart) for (const subplot of all) subplot.rank = 0;
}

export function findAxes(plot: ResolvedPlot, context: LayoutDefaults): AxesWith<ResolvedFields> {
  const pairs = pairsOf(plot, context);
  const ids = new Set(pairs.flat());
  // An axis that others match has a range, although it is not drawn.
  for (const id of ids) ids.add(context.numbered<AxisSettings>(axisName(id)).matches ?? id);
  const axes = new Map([...ids].sort(compareIds).map((id) => [id, loneAxis(id, context)]));
  const all = pairs.map(([xId, yId], rank): SubplotWith<ResolvedFields> => {
    const [x, y] = [axes.get(xId), axes.get(yId)] as ResolvedAxis[];
    const subplot = { id: xId + yId, x, y, rank, overlay: 0 };
    for (const axis of [x, y]) axis.subplots.push(subplot);
    return subplot;
  });
  const gridded = { layout: plot.layout, grid: gridFor(plot, context) };
  for (const axis of axes.values()) placeAxis(gridded, axes, axis);
  for (const axis of axes.values()) {
    const under = axes.get(axis.settings.overlaying as string);
    if (under?.letter === axis.letter && !axes.has(under.settings.overlaying as string)) axis.main = under;
    else axis.settings.overlaying = undefined;
    axis.settings.domain = axis.main.settings.domain;
  }
  const byId = new Map(all.map((subplot) => [subplot.id, subplot]));
  for (const subplot of all) {
    const main = byId.get(subplot.x.main.id + subplot.y.main.id) ?? subplot;
    if (main !== subplot) [subplot.overlay, subplot.rank] = [subplot.rank + 1, main.rank];
  }
  all.sort((a, b) => a.rank - b.rank || a.overlay - b.overlay);
  if (all.length > MANY_SUBPLOTS) shareFirstRank(all);
  const subplots = new Map(all.map((subplot) => [subplot.id, subplot]));
  for (const series of plot.listed) {
    const spanned = series.type.span?.(series.trace).subplots.flat();
    for (const id of new Set(spanned)) axes.get(id)?.users.push({ series, letter: id });
    const subplot = !spanned && subplots.get(series.subplot);
    for (const axis of subplot ? [subplot.x, subplot.y] : []) axis.users.push({ series, letter: axis.letter });
  }
  return { axes, subplots };
}
