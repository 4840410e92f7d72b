// Where each trace goes: a cell of a grid, and the left or the right axis. The axes are worked out from that.
import { groupBy } from '../../core/data/each.js';
import { applyChanges, set, unset } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes, Change, Figure } from '../../core/figure/types.js';
import { objectOr } from '../../core/schema/resolve.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import { tracesOf } from './following.js';
import { isAttribute } from './schema.js';
import { activeOf, hintsOf, rolesOf, typeNameOf, typeOfColumn, valuesIn } from './shaping.js';

export interface Place {
  row: number;
  column: number;
  isRight: boolean;
}

export interface Placement {
  rows: number;
  columns: number;
  /** One for each trace. */
  places: Place[];
}

/** More rows or columns than this leave no room to read any. */
export const MOST_CELLS_ACROSS = 12;

export const coordinatesOf = (plugins: PluginSet, trace: Attributes): string =>
  plugins.traceTypes.get(typeNameOf(trace))?.coordinates ?? 'cartesian';

const axisPath = (id: string): string => `layout.${id[0]}axis${id.slice(1)}`;
const axisIdOf = (trace: Attributes, letter: string): string =>
  `${(trace[`${letter}axis`] as string | undefined) ?? letter}`.replace(/^(.)1$/, '$1');

/** The attribute that names the subplot of a trace that is not between x and y axes, such as `scene`, and its stem. */
function subplotOf(plugins: PluginSet, trace: Attributes): { key: string; stem: string; id: string } | undefined {
  const name = coordinatesOf(plugins, trace);
  const { traceAttributes = {} } = plugins.coordinates.find((each) => each.name === name) ?? {};
  const [key] =
    Object.entries(traceAttributes).find(([, node]) => isAttribute(node) && node.kind === 'reference') ?? [];
  const stem = /mapbox$/.test(typeNameOf(trace)) ? 'mapbox' : name;
  return key && name !== 'cartesian' ? { key, stem, id: `${(trace[key] as string | undefined) ?? stem}` } : undefined;
}

/** Read from where the chart has put each trace. Without a grid, the subplots' own edges give the rows and columns. */
export function placementOf(plugins: PluginSet, figure: Figure, resolved: Figure): Placement {
  const found = tracesOf(figure).map((trace) => {
    if (coordinatesOf(plugins, trace) !== 'cartesian') {
      const subplot = subplotOf(plugins, trace);
      const domain = objectOr(subplot ? getAt(figure, `layout.${subplot.id}.domain`) : trace.domain);
      return { x: domain.x as number[] | undefined, y: domain.y as number[] | undefined, domain, isRight: false };
    }
    const [x, y] = ['x', 'y'].map((letter) => {
      const axis = objectOr(getAt(resolved, axisPath(axisIdOf(trace, letter))));
      return (axis.overlaying ? getAt(resolved, `${axisPath(axis.overlaying as string)}.domain`) : axis.domain) as
        number[] | undefined;
    });
    return {
      x,
      y,
      domain: {} as Attributes,
      isRight: !!getAt(resolved, `${axisPath(axisIdOf(trace, 'y'))}.overlaying`),
    };
  });
  const across = (letter: 'x' | 'y', name: 'rows' | 'columns', key: 'row' | 'column'): [number, number[]] => {
    const starts = found.map((each) => (letter === 'x' ? (each.x?.[0] ?? 0) : 1 - (each.y?.[1] ?? 1)));
    const edges = [...new Set(starts)].sort((a, b) => a - b);
    const given = getAt(figure, 'layout.grid') && Number(getAt(resolved, `layout.grid.${name}`));
    const count = (given as number) || edges.length || 1;
    const cellAt = (start: number, i: number): number =>
      Number(found[i].domain[key] ?? (given ? Math.floor(start * count + 1e-6) : edges.indexOf(start)));
    return [count, starts.map((start, i) => Math.min(count - 1, cellAt(start, i)))];
  };
  const [[rows, down], [columns, along]] = [across('y', 'rows', 'row'), across('x', 'columns', 'column')];
  return { rows, columns, places: found.map(({ isRight }, i) => ({ row: down[i], column: along[i], isRight })) };
}

/** The right axis lies over the left, so what fills a cell would hide the others from there. */
export const canGoRight = (plugins: PluginSet, trace: Attributes): boolean =>
  coordinatesOf(plugins, trace) === 'cartesian' && !hintsOf(plugins, trace).fillsSubplot;

/** Whether neither would cover the other, or lose its values on the other's kind of axis. */
function canShare(plugins: PluginSet, [a, b]: Attributes[], isSameSide: boolean): boolean {
  const system = coordinatesOf(plugins, a);
  if (system !== coordinatesOf(plugins, b) || system === 'domain') return false;
  if (system !== 'cartesian') return true;
  if ([a, b].every((trace) => hintsOf(plugins, trace).fillsSubplot)) return false;
  const kindOn = (trace: Attributes, letter: string): string | undefined => {
    const isWorkedOut =
      letter === rolesOf(plugins, trace).amount &&
      (activeOf(trace, 'aggregate') || hintsOf(plugins, trace).repeats === 'counted');
    return isWorkedOut ? 'number' : valuesIn(trace[letter]).length ? typeOfColumn(trace[letter]) : undefined;
  };
  return [...(isSameSide ? 'xy' : 'x')].every((letter) => {
    const kinds = [a, b].map((trace) => kindOn(trace, letter));
    return !kinds[0] || !kinds[1] || kinds[0] === kinds[1];
  });
}

/** Moves each trace that cannot share its cell to an empty one, and adds a column if there is none. `last` gives way first. */
function untangled(plugins: PluginSet, traces: Attributes[], wanted: Placement, last?: number): Placement {
  const { rows } = wanted;
  let { columns } = wanted;
  const places = wanted.places.map(({ row, column, isRight }, i) => ({
    row: Math.min(row, rows - 1),
    column: Math.min(column, columns - 1),
    isRight: isRight && canGoRight(plugins, traces[i]),
  }));
  const settled: number[] = [];
  const isIn = (i: number, row: number, column: number): boolean =>
    places[i].row === row && places[i].column === column;
  for (const i of [...traces.keys()].sort((a, b) => +(a === last) - +(b === last))) {
    const place = places[i];
    const mates = settled.filter((j) => isIn(j, place.row, place.column));
    if (!mates.every((j) => canShare(plugins, [traces[i], traces[j]], places[j].isRight === place.isRight))) {
      let cell = 0;
      while (places.some((_, j) => isIn(j, cell % rows, Math.floor(cell / rows)))) cell++;
      places[i] = { row: cell % rows, column: Math.floor(cell / rows), isRight: false };
      columns = Math.max(columns, places[i].column + 1);
    }
    settled.push(i);
  }
  return { rows, columns, places };
}

/** Hands out ids of one stem. What has had an id keeps it, and with it its settings, unless another has taken it. */
function idGiver(stem: string, inUse: string[]): (wanted: string[]) => string {
  const given = new Set<string>();
  return (wanted) => {
    let id = wanted.find((each) => !given.has(each));
    for (let n = 1; !id; n++) id = [n > 1 ? stem + n : stem].find((each) => !given.has(each) && !inUse.includes(each));
    given.add(id);
    return id;
  };
}

const PLACING = ['domain', 'anchor', 'overlaying', 'side', 'position'];
/** Without these, a right axis takes its ticks from the left one's grid, and they are no round numbers. */
const RIGHT_AXIS = { side: 'right', tickmode: 'auto', showgrid: false, zeroline: false, automargin: true };

const LEGEND_ON_TOP = { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom' };

/** In its usual place, the legend would cover the labels of a right axis. One that the person has placed stays. */
function legendChanges(figure: Figure, hasRightAxis: boolean): Change[] {
  const settings = Object.entries(LEGEND_ON_TOP).map(([key, value]) => ({ path: `layout.legend.${key}`, value }));
  const isFrom = (wanted: (value: unknown) => unknown): boolean =>
    settings.every(({ path, value }) => getAt(figure, path) === wanted(value));
  if (hasRightAxis) return isFrom(() => undefined) ? settings.map(({ path, value }) => set(path, value)) : [];
  return isFrom((value) => value) ? settings.map(({ path }) => unset(path)) : [];
}

/** Bars on the two axes of one cell stand side by side. The editor knows its own groups by their names. */
function barChanges(plugins: PluginSet, figure: Figure, members: number[], places: Place[]): Change[] {
  const traces = tracesOf(figure);
  const bars = members.filter((i) => hintsOf(plugins, traces[i]).hasBars);
  const areMixed = new Set(bars.map((i) => places[i].isRight)).size > 1;
  const isStacked = /stack|relative/.test(`${getAt(figure, 'layout.barmode')}`);
  const mustStack = areMixed && !isStacked && bars.some((i) => activeOf(traces[i], 'groupby'));
  const groups = bars.flatMap((i) => {
    const [path, side] = [`data[${i}].offsetgroup`, places[i].isRight ? 'right' : 'left'];
    if (areMixed) return set(path, isStacked || mustStack ? `${side} axis` : `${side} axis ${i + 1}`);
    return /^(left|right) axis/.test(`${traces[i].offsetgroup as string}`) ? unset(path) : [];
  });
  return mustStack ? [...groups, set('layout.barmode', 'relative')] : groups;
}

/** The changes that put the traces in these places. `moved` is the trace that gives way if two cannot share a cell. */
export function placementChanges(plugins: PluginSet, figure: Figure, wanted: Placement, moved?: number): Change[] {
  const traces = tracesOf(figure);
  const { rows, columns, places } = untangled(plugins, traces, wanted, moved);
  const hasGrid = rows * columns > 1;
  const subplots = Array.from({ length: rows }, () => Array<string>(columns).fill(''));
  const cartesian = traces.filter((trace) => coordinatesOf(plugins, trace) === 'cartesian');
  const before = cartesian.flatMap((trace) => ['x', 'y'].map((letter) => axisIdOf(trace, letter)));
  const inUse = [...before, ...traces.flatMap((trace) => subplotOf(plugins, trace)?.id ?? [])];
  const givers = new Map<string, ReturnType<typeof idGiver>>();
  const after: string[] = [];
  const changes: Change[] = [];

  /** Gives these traces one axis or subplot. */
  function join(members: number[], key: string, stem: string, idOf: (trace: Attributes) => string): string {
    if (!givers.has(stem)) givers.set(stem, idGiver(stem, inUse));
    const id = (givers.get(stem) as ReturnType<typeof idGiver>)(members.map((i) => idOf(traces[i])));
    for (const i of members) changes.push(id === stem ? unset(`data[${i}].${key}`) : set(`data[${i}].${key}`, id));
    after.push(id);
    return id;
  }
  function settle(id: string, settings: Attributes): void {
    const path = axisPath(id);
    const stale = getAt(figure, `${path}.overlaying`) ? [...PLACING, ...Object.keys(RIGHT_AXIS)] : PLACING;
    changes.push(...stale.map((key) => unset(`${path}.${key}`)));
    for (const [key, value] of Object.entries(settings))
      if (value !== undefined) changes.push(set(`${path}.${key}`, value));
  }

  // The moved trace comes last, so that the axes it leaves stay with those that stay.
  const order = [...traces.keys()].sort((a, b) => +(a === moved) - +(b === moved));
  const cells = [...groupBy(order, (i) => `${places[i].row} ${places[i].column}`).values()];
  for (const members of cells) {
    const [first, { row, column }] = [traces[members[0]], places[members[0]]];
    if (coordinatesOf(plugins, first) !== 'cartesian') {
      const subplot = subplotOf(plugins, first);
      const id = subplot && join(members, subplot.key, subplot.stem, (trace) => `${subplotOf(plugins, trace)?.id}`);
      const path = `${id ? `layout.${id}` : `data[${members[0]}]`}.domain`;
      changes.push(hasGrid ? set(path, { row, column }) : unset(path));
      continue;
    }
    const sides = [false, true].map((isRight) => members.filter((i) => places[i].isRight === isRight));
    const x = join(members, 'xaxis', 'x', (trace) => axisIdOf(trace, 'x'));
    const [y, over] = sides
      .filter(({ length }) => length)
      .map((side) => join(side, 'yaxis', 'y', (trace) => axisIdOf(trace, 'y')));
    const isUsual = !hasGrid && x === 'x' && y === 'y';
    settle(x, { anchor: isUsual ? undefined : y });
    settle(y, { anchor: isUsual ? undefined : x });
    if (over) settle(over, { ...RIGHT_AXIS, overlaying: y, anchor: x });
    subplots[row][column] = x + y;
    changes.push(...barChanges(plugins, figure, members, places));
  }
  // An axis that has lost its traces would keep its place over the others.
  for (const [name, axis] of Object.entries(objectOr(figure.layout))) {
    const id = name.replace('axis', '');
    const wasPlaced = before.includes(id) || PLACING.some((key) => getAt(axis, key));
    if (/^[xy]axis\d*$/.test(name) && wasPlaced && !after.includes(id)) changes.push(unset(`layout.${name}`));
  }
  changes.push(
    ...legendChanges(
      figure,
      changes.some(({ op, path }) => op === 'set' && path.endsWith('.overlaying')),
    ),
  );
  changes.push(hasGrid ? set('layout.grid', { rows, columns, subplots }) : unset('layout.grid'));
  const placed = applyChanges(figure, changes);
  // What referred to an axis that has gone refers to the one that its traces are now on.
  for (const list of ['shapes', 'annotations', 'images'])
    for (const [k, item] of (Array.isArray(figure.layout?.[list]) ? (figure.layout[list] as unknown[]) : []).entries())
      for (const key of ['xref', 'yref', 'axref', 'ayref']) {
        const [id, ...rest] = `${getAt(item, key) as string}`.split(' ');
        const user = traces.findIndex((trace) => cartesian.includes(trace) && axisIdOf(trace, id[0]) === id);
        if (user >= 0 && !after.includes(id))
          changes.push(
            set(`layout.${list}[${k}].${key}`, [axisIdOf(tracesOf(placed)[user], id[0]), ...rest].join(' ')),
          );
      }
  return changes;
}
