// A zoom on a category axis is stored as numbers, which must follow its categories when others come or go.
import { set } from '../core/figure/changes.js';
import { getAt } from '../core/figure/path.js';
import type { Change, Figure } from '../core/figure/types.js';
import type { Units } from '../engine/axis-types.js';

type AxisUnits = ReadonlyMap<string, Units>;

/** The range that shows the same categories, with the same room beside them. It is undefined when none of them is left. */
export function rangeAmong(before: Units, after: Units, range: number[]): number[] | undefined {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const [first, last] = [Math.max(0, Math.ceil(low)), Math.min(before.categories.length - 1, Math.floor(high))];
  const places = before.categories
    .slice(first, last + 1)
    .map((category) => after.position(category))
    .filter(Number.isFinite);
  if (!places.length) return undefined;
  const ends = [
    places.reduce((a, b) => Math.min(a, b)) - (first - low),
    places.reduce((a, b) => Math.max(a, b)) + (high - last),
  ];
  return range[0] < range[1] ? ends : ends.reverse();
}

/** The changes that keep each category axis for which `isZoomed` holds on its categories. */
export function keepCategories(
  before: AxisUnits,
  after: AxisUnits,
  figure: Figure,
  isZoomed: (path: string) => boolean,
): Change[] {
  return [...after].flatMap(([name, units]) => {
    const old = before.get(name);
    const path = `layout.${name}.range`;
    if (old?.type !== 'category' || units.type !== 'category' || old === units || !isZoomed(path)) return [];
    const range = getAt(figure, path);
    if (!Array.isArray(range) || !range.every(Number.isFinite)) return [];
    const moved = rangeAmong(old, units, range);
    return moved?.some((end, i) => Math.abs(end - range[i]) > 1e-9) ? [set(path, moved)] : [];
  });
}
