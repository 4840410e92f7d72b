// Gives axes of any subplot their units, reading each data array once.
import { sameItems } from '../../core/data/each.js';
import type { Values } from '../../core/data/values.js';
import { own } from '../../core/figure/equal.js';
import type { AxisType, Units } from '../../engine/axis-types.js';
import type { ArrangingPlot, ResolvedPlot } from '../../engine/plot.js';
import type { ResolvedSeries } from '../../engine/series.js';
import type { UnitSettings } from './attributes.js';
import { autoType } from './auto-type.js';
import {
  categoriesIn,
  categoryKey,
  categoryUnits,
  distinctCategories,
  orderByValue,
  orderCategories,
  ordersByValue,
} from './categories.js';
import { continuousUnits } from './units.js';

/** A trace on an axis, and the letter of the data that it puts there. */
export interface AxisUser {
  series: ResolvedSeries;
  letter: string;
}

function arraysOf({ series: { type, trace }, letter }: AxisUser): Values[] {
  const start = own(trace, `${letter}0`);
  const arrays = type.axisData?.(trace, letter) ?? [(own(trace, letter) as Values) ?? (start ? [start] : undefined)];
  return arrays.filter((values): values is Values => !!values?.length);
}

/** Fills in `type` from the first trace that has data, and what follows from it. */
export function unitDefaults(plot: ResolvedPlot, settings: UnitSettings, users: AxisUser[]): AxisType {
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
function unitsWith(plot: ResolvedPlot, key: string, type: AxisType, categories: unknown[]): Units {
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
export function unitsFor(plot: ResolvedPlot, name: string, settings: UnitSettings, users: AxisUser[]): Units {
  const { categoryorder, categoryarray } = settings;
  const type = settings.type as AxisType;
  if (!type.endsWith('category')) return plot.memo(`units ${name}`, [type], () => continuousUnits(type, name));
  const found = users
    .filter(({ series }) => series.trace.visible === true)
    .flatMap(arraysOf)
    .map((values) => plot.data.memo(values, type, () => categoriesIn(values, type)));
  const categories = plot.memo(`categories ${name}`, [type, categoryorder, categoryarray, ...found], () =>
    orderCategories(distinctCategories(found), type, categoryorder, categoryarray),
  );
  return unitsWith(plot, `category units ${name}`, type, categories);
}

/** After calculation, the units for an order such as `total descending`. Undefined when the order stays. */
export function reorderedUnits(
  plot: ArrangingPlot,
  name: string,
  { categoryorder }: UnitSettings,
  users: AxisUser[],
): Units | undefined {
  const units = plot.units.get(name) as Units;
  if (units.type !== 'category' || !ordersByValue(categoryorder)) return undefined;
  const letters = new Map(users.map(({ series, letter }) => [series.index, letter]));
  const shown = plot.series.filter(({ index }) => letters.has(index));
  const categories = plot.memo(`order ${name}`, [units, categoryorder, ...shown.map(({ calc }) => calc)], () => {
    const points = shown.flatMap(
      (series) => series.type.categoryValues?.(series, letters.get(series.index) as string) ?? [],
    );
    return orderByValue(units, categoryorder, points);
  });
  return sameItems(categories, units.categories)
    ? undefined
    : unitsWith(plot, `ordered units ${name}`, units.type, categories);
}
