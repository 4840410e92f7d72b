// Colours and numbers that may differ by point, and the look of a selection.
import type { DataCache } from '../../core/data/cache.js';
import { DARK, opacityOf, parseColor, withOpacity } from '../../core/data/color.js';
import { columnOf, numbersOf, tabulate } from '../../core/data/column.js';
import { at, type Each, isList, listOf } from '../../core/data/each.js';
import { toNumber } from '../../core/data/number.js';
import type { Values } from '../../core/data/values.js';
import { getAt } from '../../core/figure/path.js';
import { color, number, style } from '../../core/schema/attribute.js';
import type { ColorScaleSettings } from '../../core/schema/common.js';
import type { ColorScale, ColorUse } from '../../engine/color-scales.js';
import type { Series } from '../../engine/series.js';
import type { TraceContext } from '../../engine/trace-type.js';

/** The `colors` hook of a type with `marker.color` and `marker.line.color`. */
export function markerColorUses(
  { trace, given }: Pick<Series<object>, 'trace' | 'given'>,
  { data }: Pick<TraceContext, 'data'>,
): ColorUse[] {
  return ['marker', 'marker.line'].flatMap((path) => {
    const group = getAt(trace, path) as ColorScaleSettings & { color: unknown };
    const { min, max } = columnOf(isList(group.color) ? numbersOf(group.color, data) : [], data);
    const shown = group.showscale ?? (getAt(given, `${path}.colorbar`) && group.cmin !== undefined);
    return min <= max || shown ? [{ path, extent: [min, max] as const }] : [];
  });
}

/** One item of a colour attribute, through its scale if it has one. */
export function colorAt(colors: Each<unknown>, index: number, scale?: ColorScale): string {
  const value = at(colors, index);
  return scale ? scale.color(value) : parseColor(value) ? (value as string) : DARK;
}

/** The colour of each of `count` points, worked out once for each array and scale. */
export function colorsOf(
  colors: Each<unknown>,
  count: number,
  scale: ColorScale | undefined,
  data: DataCache,
): Each<string> {
  if (!isList(colors)) return colors as string;
  const byScale = data.memo(colors, colorsOf, () => new WeakMap<object, string[]>());
  const key = scale?.color ?? colorsOf;
  if (byScale.get(key)?.length !== count)
    byScale.set(
      key,
      listOf(count, (i) => colorAt(colors, i, scale)),
    );
  return byScale.get(key) as string[];
}

/** A numeric attribute for `count` points. An item that is missing or negative counts as `fallback`. */
export function amountsOf(amounts: Each<unknown>, count: number, fallback: number, data: DataCache): Each<number> {
  if (!isList(amounts)) return amounts as number;
  const numbers = numbersOf(amounts, data);
  const { gaps, min } = columnOf(numbers, data);
  if (!gaps && min >= 0 && numbers.length >= count) return numbers;
  return tabulate(count, (i) => (numbers[i] >= 0 && numbers[i] < Infinity ? numbers[i] : fallback));
}

const selectionStyle = style({
  marker: { opacity: number(undefined, 0, 1), color: color(), size: number(undefined, 0) },
  textfont: { color: color() },
});
export const selectionAttributes = { selected: selectionStyle, unselected: selectionStyle };

interface SelectionStyle {
  marker: { opacity?: number; color?: string; size?: number };
  textfont?: { color?: string };
}
export interface Selectable {
  selectedpoints?: Values;
  selected?: SelectionStyle;
  unselected?: SelectionStyle;
}

/** How much of its opacity a point outside the selection keeps. */
const DIMMED = 0.2;

/** 1 for each of `count` points that is selected. Undefined when there is no selection. */
export function selectionOf({ selectedpoints }: Selectable, count: number): Uint8Array | undefined {
  if (!selectedpoints) return undefined;
  const chosen = new Uint8Array(count);
  for (let i = 0; i < selectedpoints.length; i++) chosen[toNumber(selectedpoints[i])] = 1;
  return chosen;
}

/** A part of the markers' style, with what `selected` and `unselected` say of it. */
export function withSelection<T>(
  trace: Selectable,
  chosen: Uint8Array | undefined,
  part: keyof SelectionStyle['marker'],
  base: Each<T>,
): Each<T> {
  const [inside, outside] = [trace.selected?.marker[part], trace.unselected?.marker[part]] as (T | undefined)[];
  const dims = part === 'opacity';
  if (!chosen || !(dims || inside !== undefined || outside !== undefined)) return base;
  return listOf(chosen.length, (i) => {
    const own = at(base, i);
    return chosen[i] ? (inside ?? own) : (outside ?? (dims ? ((DIMMED * (own as number)) as T) : own));
  });
}

/** The colour of a point's text under the selection. */
export function selectedTextColor(
  trace: Selectable,
  chosen: Uint8Array | undefined,
  index: number,
  base: string,
): string {
  if (!chosen) return base;
  const inside = trace.selected?.textfont?.color;
  if (chosen[index]) return inside ?? base;
  return trace.unselected?.textfont?.color ?? (inside ? base : withOpacity(base, DIMMED * opacityOf(base)));
}
