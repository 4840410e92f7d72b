// Gives axes of any subplot their units, reading each data array once.
import type { UnitSettings } from '../axes/attributes.js';
import { autoType } from '../axes/auto-type.js';
import {
  categoriesIn,
  categoryKey,
  categoryUnits,
  distinct,
  orderByValue,
  orderCategories,
  ordersByValue,
} from '../axes/categories.js';
import type { AxisType, Units } from '../axes/types.js';
import { continuousUnits } from '../axes/units.js';
import { sameItems } from '../data/each.js';
import type { Values } from '../data/values.js';
import { own } from '../figure/equal.js';
import type { Plot, Series } from '../pipeline/plot.js';

/** A trace on an axis, and the letter of the data that it puts there. */
export interface AxisUser {
  series: Series;
  letter: string;
}

function arraysOf({ series: { type, trace }, letter }: AxisUser): Values[] {
  const start = own(trace, `${letter}0`);
  const arrays = type.axisData?.(trace, letter) ?? [(own(trace, letter) as Values) ?? (start ? [start] : undefined)];
  return arrays.filter((values): values is Values => !!values?.length);
}

/** Fills in `type` from the first trace that has data, and what follows from it. */
export function unitDefaults(plot: Plot, settings: UnitSettings, users: AxisUser[]): AxisType {
  const strict = (settings.autotypenumbers ??= plot.layout.autotypenumbers) === 'strict';
  for (let i = 0; i < users.length && settings.type === '-'; i++) {
    const [values] = arraysOf(users[i]);
    if (values) settings.type = plot.data.memo(values, `type ${strict}`, () => autoType(values, strict));
  }
  if (settings.type === '-') settings.type = 'linear';
  settings.categoryorder ??= settings.categoryarray?.length ? 'array' : 'trace';
  return settings.type;
}

/** The same units as in the last plot if they have the same categories, so that no trace is calculated again. */
function unitsWith(plot: Plot, key: string, type: AxisType, categories: unknown[]): Units {
  const same = (old: Units): boolean =>
    sameItems(old.categories, categories) || sameItems(old.categories.map(categoryKey), categories.map(categoryKey));
  return plot.memo(
    key,
    [type],
    () => categoryUnits(type, categories),
    (old) => old.categories === categories || same(old),
  );
}

/** `name` is the axis's path under the layout. Call `unitDefaults` first. */
export function unitsFor(plot: Plot, name: string, settings: UnitSettings, users: AxisUser[]): Units {
  const { categoryorder, categoryarray } = settings;
  const type = settings.type as AxisType;
  if (!type.endsWith('category')) return plot.memo(`units ${name}`, [type], () => continuousUnits(type, name));
  const found = users
    .filter(({ series }) => series.trace.visible === true)
    .flatMap(arraysOf)
    .map((values) => plot.data.memo(values, type, () => categoriesIn(values, type)));
  const categories = plot.memo(`categories ${name}`, [type, categoryorder, categoryarray, ...found], () =>
    orderCategories(distinct(found), type, categoryorder, categoryarray),
  );
  return unitsWith(plot, `category units ${name}`, type, categories);
}

/** After calculation, the units for an order such as `total descending`. Undefined when the order stays. */
export function reorderedUnits(
  plot: Plot,
  name: string,
  { categoryorder }: UnitSettings,
  users: AxisUser[],
): Units | undefined {
  const units = plot.units.get(name) as Units;
  if (units.type !== 'category' || !ordersByValue(categoryorder)) return undefined;
  const shown = users.filter(({ series }) => series.calc);
  const categories = plot.memo(
    `order ${name}`,
    [units, categoryorder, ...shown.map(({ series }) => series.calc)],
    () => {
      const points = shown.flatMap(({ series, letter }) => series.type.categoryValues?.(series as never, letter) ?? []);
      return orderByValue(units, categoryorder, points);
    },
  );
  return sameItems(categories, units.categories)
    ? undefined
    : unitsWith(plot, `ordered units ${name}`, units.type, categories);
}
