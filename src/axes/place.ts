import type { DataCache } from '../data/cache.js';
import { columnOf } from '../data/column.js';
import type { Values } from '../data/values.js';
import type { Report } from '../figure/types.js';
import type { Units } from './types.js';
import { infiniteValues } from './units.js';

/** The positions of a data array. What is wrong with it, such as values that have no place, is reported at `path`. */
export function place(
  units: Units,
  values: Values,
  path: string,
  { data, report }: { data: DataCache; report: Report },
): ArrayLike<number> {
  const positions = units.positions(values);
  const problem =
    units.problemWith?.(values) ??
    (columnOf(positions, data).gaps && data.memo(values, infiniteValues, () => infiniteValues(values)));
  if (problem) report(path, problem);
  return positions;
}
