import type { Values } from '../data/values.js';
import type { Report } from '../figure/types.js';
import type { Units } from './types.js';

/** The positions of a data array. What is wrong with it, such as values that have no place, is reported at `path`. */
export function place(units: Units, values: Values, path: string, report: Report): ArrayLike<number> {
  const problem = units.problemWith?.(values);
  if (problem) report(path, problem);
  return units.positions(values);
}
