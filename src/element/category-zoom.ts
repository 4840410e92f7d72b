// A zoom or a selection on a category axis is stored as numbers, which must follow its categories when others come or go.
import { set } from '../core/figure/changes.js';
import { own } from '../core/figure/equal.js';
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

/** The changes that take the outlines on an axis along with their categories. */
function outlineChanges(
  id: string,
  before: Units,
  after: Units,
  figure: Figure,
  isEdited: (path: string) => boolean,
): Change[] {
  const [letter] = id;
  const selections = own(figure.layout, 'selections');
  return (Array.isArray(selections) && isEdited('layout.selections') ? selections : []).flatMap((item, i) => {
    const [place, path] = [`layout.selections[${i}]`, own(item, 'path')];
    const number = letter === 'x' ? /(?<=[ML])[^,]+/g : /(?<=,)[^LMZ]+/g;
    const values = (
      typeof path === 'string' ? (path.match(number) ?? []) : [0, 1].map((end) => own(item, letter + end))
    ).map(Number);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const moved = own(item, `${letter}ref`) === id && high > low && rangeAmong(before, after, [low, high]);
    if (!moved || Math.abs(moved[0] - low) + Math.abs(moved[1] - high) < 1e-9) return [];
    const carry = (value: unknown): number => moved[0] + ((Number(value) - low) * (moved[1] - moved[0])) / (high - low);
    if (typeof path === 'string')
      return set(
        `${place}.path`,
        path.replace(number, (value) => `${carry(value)}`),
      );
    return values.map((value, end) => set(`${place}.${letter}${end}`, carry(value)));
  });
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
    if (old?.type !== 'category' || units.type !== 'category' || old === units) return [];
    const outlines = outlineChanges(name.replace('axis', ''), old, units, figure, isZoomed);
    const range = getAt(figure, path);
    if (!isZoomed(path) || !Array.isArray(range) || !range.every(Number.isFinite)) return outlines;
    const moved = rangeAmong(old, units, range);
    return moved?.some((end, i) => Math.abs(end - range[i]) > 1e-9) ? [set(path, moved), ...outlines] : outlines;
  });
}
