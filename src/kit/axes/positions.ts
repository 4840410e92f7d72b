import type { DataCache } from '../../core/data/cache.js';
import { columnOf, faultless } from '../../core/data/column.js';
import type { Values } from '../../core/data/values.js';
import type { Report } from '../../core/figure/types.js';
import type { Units } from '../../engine/axis-types.js';
import { infiniteValues } from './units.js';

/** The positions of a data array. What is wrong with it, such as values that have no place, is reported at `path`. */
export function positionsOnAxis(
  units: Units,
  values: Values,
  path: string,
  { data, report }: { data: DataCache; report: Report },
): ArrayLike<number> {
  const positions = units.positions(values);
  const problem =
    units.problemWith?.(values) ??
    (columnOf(positions, data).gaps &&
      !faultless.has(positions) &&
      data.memo(values, infiniteValues, () => infiniteValues(values)));
  if (problem) report(path, problem);
  return positions;
}
