// The units of category axes, and the order of their categories.
import { groupBy, isList } from '../../core/data/each.js';
import { toNumber } from '../../core/data/number.js';
import type { Values } from '../../core/data/values.js';
import { hasTwoLevels } from './auto-type.js';
import type { AxisType, Units } from '../../engine/axis-types.js';
import { byArray, mapPositions } from './units.js';

const isPresent = (value: unknown): boolean => value !== undefined && value !== null;

/** `1` and `'1'` are one category. A value that cannot be made text has an empty name. */
export function categoryKey(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isList(value)) return Array.from(value, (part) => (isList(part) ? '' : categoryKey(part))).join('\0');
  return typeof value === 'object' && !(value instanceof Date) ? '' : String(value);
}

/** The values, or the `[outer, inner]` pairs of two levels. */
function itemsOf(values: Values, type: AxisType): Values {
  if (type === 'category') return values;
  if (!hasTwoLevels(values)) return [];
  return Array.from(values[0], (outer, i) =>
    isPresent(outer) && isPresent(values[1][i]) ? [outer, values[1][i]] : null,
  );
}

/** The categories of these arrays, in order of first appearance. */
export function distinctCategories(arrays: Values[]): unknown[] {
  const found = new Map<string, unknown>();
  for (const values of arrays) {
    for (let i = 0; i < values.length; i++) {
      const key = categoryKey(values[i]);
      if (isPresent(values[i]) && !found.has(key)) found.set(key, values[i]);
    }
  }
  return [...found.values()];
}

export const categoriesIn = (values: Values, type: AxisType): unknown[] => distinctCategories([itemsOf(values, type)]);

const ascending = (a: unknown, b: unknown): number =>
  (a as string) < (b as string) ? -1 : +((a as string) > (b as string));

/** Applies a `categoryorder` that needs no values. Pairs stay together under their outer category. */
export function orderCategories(found: unknown[], type: AxisType, order: string, listed: Values = []): unknown[] {
  const result = order === 'array' && type === 'category' ? distinctCategories([listed, found]) : [...found];
  if (order.startsWith('category')) {
    const sortable = (value: unknown): unknown => (typeof value === 'object' ? categoryKey(value) : value);
    result.sort((a, b) => ascending(sortable(a), sortable(b)));
    if (order.endsWith('descending')) result.reverse();
  }
  if (type === 'category') return result;
  return [...groupBy(result, (pair) => categoryKey((pair as unknown[])[0])).values()].flat();
}

export function categoryUnits(type: AxisType, categories: readonly unknown[]): Units {
  const indices = new Map(categories.map((category, i) => [categoryKey(category), i]));
  const indexOf = (value: unknown): number => (isPresent(value) ? (indices.get(categoryKey(value)) ?? NaN) : NaN);
  return {
    type,
    categories,
    position: (value) => (isNaN(indexOf(value)) ? toNumber(value) : indexOf(value)),
    positions: byArray((values) => mapPositions(itemsOf(values, type), indexOf)),
    problemWith: (values) =>
      values.length && hasTwoLevels(values) !== (type === 'multicategory')
        ? `This is not drawn, as a ${type} axis takes ${type === 'category' ? 'one array of labels' : 'two arrays: the groups and the labels'}.`
        : undefined,
    value: (position) => categories[Math.round(position)] ?? null,
  };
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const AGGREGATES: Record<string, (sorted: number[]) => number> = {
  total: sum,
  sum,
  min: (sorted) => sorted[0],
  max: (sorted) => sorted[sorted.length - 1],
  mean: (sorted) => sum(sorted) / sorted.length,
  'geometric mean': (sorted) => Math.exp(sum(sorted.map(Math.log)) / sorted.length),
  median: (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
};

export const ordersByValue = (order: string): boolean => !/^(trace|array|category)/.test(order);

export interface CategoryValues {
  positions: ArrayLike<number>;
  values: ArrayLike<number>;
}

/** The categories in an order such as `total descending`. */
export function orderByValue({ categories }: Units, order: string, points: CategoryValues[]): unknown[] {
  const groups = categories.map((): number[] => []);
  for (const { positions, values } of points) {
    for (let i = 0; i < positions.length; i++) if (Number.isFinite(values[i])) groups[positions[i]]?.push(values[i]);
  }
  const aggregate = AGGREGATES[order.replace(/ \w+$/, '')];
  const scores = groups.map((group) => aggregate(group.sort((a, b) => a - b)) || 0);
  const sign = order.endsWith('descending') ? -1 : 1;
  return [...categories.keys()].sort((a, b) => sign * (scores[a] - scores[b])).map((i) => categories[i]);
}
