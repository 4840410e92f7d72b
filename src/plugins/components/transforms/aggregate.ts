import { deviation, fsum, greatest, max, median, min } from 'd3-array';
import { type DataCache, DAY, formatDate, parseDate, startOfDay, type Values } from '../../../entries/plugin.js';
import type { TransformOf } from './attributes.js';
import { GAP, grouped, keyOf, picked, type Rows } from './rows.js';
import { type Scale, scaleOf } from './scale.js';

type Aggregate = TransformOf<'aggregate'>;
type Aggregation = Aggregate['aggregations'][number];

/** The first day of the period that a date lies in. Weeks start on Monday. */
function periodStart(value: unknown, period: NonNullable<Aggregate['period']>): string {
  const date = new Date(parseDate(value));
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const day = startOfDay(year, month, date.getUTCDate());
  const starts = {
    day,
    week: day - ((date.getUTCDay() + 6) % 7) * DAY,
    month: startOfDay(year, month),
    quarter: startOfDay(year, month - (month % 3)),
    year: startOfDay(year, 0),
  };
  return formatDate(starts[period]);
}

/** The most frequent. On a tie, the one that got there first. */
function modeOf(numbers: Float64Array): number | undefined {
  const counts = new Map<number, number>();
  return greatest(numbers, (number: number) => counts.set(number, (counts.get(number) ?? 0) + 1).get(number));
}

function statistic(numbers: Float64Array, { func, funcmode }: Aggregation): number | undefined {
  const { length } = numbers;
  switch (func) {
    case 'sum':
      return fsum(numbers);
    case 'avg':
      return fsum(numbers) / length;
    case 'median':
      return median(numbers);
    case 'mode':
      return modeOf(numbers);
    case 'rms':
      return Math.sqrt(fsum(numbers, (number) => number * number) / length);
    case 'stddev':
      if (funcmode === 'sample') return deviation(numbers);
      return length === 1 ? 0 : (deviation(numbers) ?? NaN) * Math.sqrt((length - 1) / length);
    case 'min':
      return min(numbers);
    case 'max':
      return max(numbers);
    default:
      return (max(numbers) ?? NaN) - (min(numbers) ?? NaN);
  }
}

function knownNumbers({ numbers }: Scale, rows: Uint32Array): Float64Array {
  const known = new Float64Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (Number.isFinite(numbers[rows[i]])) known[count++] = numbers[rows[i]];
  return known.subarray(0, count);
}

/** One value for each group. Missing values are passed over, except by `count`, `first`, `last` and `change`. */
function summarised(values: Values, groups: Uint32Array[], aggregation: Aggregation, data: DataCache): Values {
  const { func } = aggregation;
  if (func === 'count') return groups.map(({ length }) => length);
  if (func === 'first' || func === 'last')
    return groups.map((rows) => values[rows[func === 'first' ? 0 : rows.length - 1]] ?? null);
  const scale = scaleOf(values, data);
  // A spread of dates is a length of time, and no date.
  const isLength = /stddev|range|change/.test(func);
  return groups.map((rows) => {
    const number =
      func === 'change'
        ? scale.numbers[rows[rows.length - 1]] - scale.numbers[rows[0]]
        : (statistic(knownNumbers(scale, rows), aggregation) ?? NaN);
    return Number.isNaN(number) ? null : isLength ? number : scale.valueOf(number);
  });
}

/** One row for each distinct value of `by`, or each pair of those of `by` and `andBy`. */
export function aggregated(
  table: Rows,
  transform: Aggregate,
  by: Values,
  andBy: Values | undefined,
  data: DataCache,
): Rows {
  const { period, aggregations } = transform;
  const present = table.rows.includes(GAP) ? table.rows.filter((row) => row !== GAP) : table.rows;
  const outer = [...grouped(present, by, period ? (value) => periodStart(value, period) : keyOf)];
  const found = outer.flatMap(([key, rows]) =>
    andBy ? [...grouped(rows, andBy)].map(([, inner]) => ({ key, rows: inner })) : { key, rows },
  );
  const groups = found.map(({ rows }) => rows);
  const firsts = Uint32Array.from(groups, (rows) => rows[0]);
  const columns = new Map<string, Values>();
  for (const [path, values] of table.columns)
    columns.set(path, period && values === by ? found.map(({ key }) => key || null) : picked(values, firsts));
  // Of two aggregations with one target, the first counts.
  for (const aggregation of aggregations.filter(({ enabled }) => enabled).reverse()) {
    const values = table.columns.get(aggregation.target) ?? (aggregation.func === 'count' ? [] : undefined);
    if (values) columns.set(aggregation.target, summarised(values, groups, aggregation, data));
  }
  const { members } = table;
  return {
    columns,
    rows: firsts.map((_, i) => i),
    members: members
      ? groups.map((rows) => Uint32Array.from([...rows].flatMap((row) => [...members[row]])).sort())
      : groups,
    keys: found.map(({ key }) => key),
  };
}
