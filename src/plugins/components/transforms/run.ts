// Runs a trace's transforms on its arrays. Nothing here depends on a style.
import { type DataCache, quote, type Report, type Values } from '../../../entries/plugin.js';
import { aggregated } from './aggregate.js';
import type { Transform, TransformOf } from './attributes.js';
import { filtered } from './filter.js';
import { GAP, grouped, picked, type Rows, within } from './rows.js';
import { scaleOf } from './scale.js';
import { sorted } from './sort.js';

const MOST_GROUPS = 500;

/** What is left of one group of a trace's rows, or of all. */
export interface Outcome {
  /** Its key under each `groupby`. */
  group: string[];
  /** By path under the trace. */
  arrays: [string, Values][];
  /** The rows of the trace's own arrays that a point stands for. */
  rowsAt(point: number): number[];
  /** The point that stands for each of those rows. */
  pointsByRow(): ReadonlyMap<number, number>;
}

interface Job {
  data: DataCache;
  report: Report;
}

export type ColumnName = 'target' | 'groups' | 'subgroups';

/** Where a transform's own array is among the columns. */
export const ownPath = ({ place }: Transform, name: ColumnName): string => `transforms[${place}].${name}`;

function columnFor({ columns }: Rows, transform: Transform, name: ColumnName, { report }: Job): Values | undefined {
  const given = (transform as Partial<Record<ColumnName, unknown>>)[name];
  const values = columns.get(typeof given === 'string' ? given : ownPath(transform, name));
  if (!values && (given !== undefined || name !== 'subgroups'))
    report(
      ownPath(transform, name),
      `This ${transform.type} is not run, as the trace has no array ${quote(given ?? name)}.`,
    );
  return values;
}

/** The rows in the order that a sort of the whole trace has given their keys. */
function orderedLike({ rows, keys = [] }: Rows, whole: Rows): Uint32Array {
  const ranks = new Map(Array.from(whole.rows, (row, rank) => [whole.keys?.[row], rank]));
  const rankOf = (row: number): number => ranks.get(keys[row]) as number;
  return rows.filter((row) => ranks.has(keys[row])).sort((a, b) => rankOf(a) - rankOf(b));
}

function step(table: Rows, transform: Exclude<Transform, { type: 'groupby' }>, job: Job): Rows {
  const values = columnFor(table, transform, transform.type === 'aggregate' ? 'groups' : 'target', job);
  if (!values) return table;
  const rows = within(table.rows, values);
  if (transform.type !== 'aggregate') {
    const scale = scaleOf(values, job.data);
    return {
      ...table,
      rows: transform.type === 'sort' ? sorted(rows, transform, scale) : filtered(rows, transform, scale),
    };
  }
  if (transform.period && scaleOf(values, job.data).type !== 'date') {
    job.report(`transforms[${transform.place}].period`, 'This is passed over, as the groups are no dates.');
    return step(table, { ...transform, period: undefined }, job);
  }
  transform.aggregations.forEach(({ enabled, target, func }, i) => {
    const column = table.columns.get(target);
    const path = `transforms[${transform.place}].aggregations[${i}]`;
    if (!enabled || func === 'count') return;
    if (!column) job.report(`${path}.target`, `The trace has no array ${quote(target)}.`);
    else if (/sum|avg|rms|stddev/.test(func) && scaleOf(column, job.data).type === 'category')
      job.report(`${path}.func`, `${quote(target)} holds text, so its ${func} means nothing.`, 'error');
  });
  return aggregated({ ...table, rows }, transform, values, columnFor(table, transform, 'subgroups', job), job.data);
}

function outcomeOf(group: string[], { columns, rows, members }: Rows): Outcome {
  const rowsAt = (point: number): number[] => {
    const row = rows[point] ?? GAP;
    return row === GAP ? [] : members ? Array.from(members[row]) : [row];
  };
  let points: Map<number, number> | undefined;
  const own = [...columns].filter(([path]) => !path.startsWith('transforms['));
  return {
    group,
    arrays: own.map(([path, values]) => [path, picked(values, rows)]),
    rowsAt,
    pointsByRow: () =>
      (points ??= new Map([...rows.keys()].flatMap((point) => rowsAt(point).map((row) => [row, point])))),
  };
}

function split(all: Rows, splits: TransformOf<'groupby'>[], job: Job): [string[], Rows][] {
  let groups: [string[], Rows][] = [[[], all]];
  for (const transform of splits) {
    const values = all.columns.get(ownPath(transform, 'groups')) ?? all.columns.get(`${transform.groups}`) ?? [];
    groups = groups.flatMap(([keys, table]) =>
      [...grouped(within(table.rows, values), values)].map(([key, rows]): [string[], Rows] => [
        [...keys, key],
        { ...table, rows },
      ]),
    );
    if (groups.length > MOST_GROUPS)
      job.report(
        ownPath(transform, 'groups'),
        `Only the first ${MOST_GROUPS} of ${groups.length} groups are drawn.`,
        'error',
      );
    groups = groups.slice(0, MOST_GROUPS);
  }
  return groups;
}

/** As in Plotly, a trace is split first, wherever its `groupby` stands. The others then run in order on each group. */
export function runTransforms(columns: Rows['columns'], count: number, transforms: Transform[], job: Job): Outcome[] {
  let whole: Rows = { columns, rows: new Uint32Array(count).map((_, i) => i) };
  const splits = transforms.filter((transform) => transform.type === 'groupby');
  let groups = split(whole, splits, job);
  const needsWhole = splits.length > 0 && transforms.some((each) => each.type === 'sort' && each.together);
  for (const transform of transforms) {
    if (transform.type === 'groupby') continue;
    if (needsWhole) whole = step(whole, transform, job);
    const isShared = needsWhole && transform.type === 'sort' && transform.together && whole.keys;
    groups = groups.map(([keys, table]) => [
      keys,
      isShared ? { ...table, rows: orderedLike(table, whole) } : step(table, transform, job),
    ]);
  }
  return groups.map(([keys, table]) => outcomeOf(keys, table));
}
