import { at, type Each } from '../data/each.js';
import { toNumber } from '../data/number.js';
import {
  type Attribute,
  choice,
  color,
  derived,
  flags,
  integer,
  number,
  or,
  perPoint,
  type Resolved,
  string,
} from './attribute.js';

/** Every part is undefined until `inheritFont` fills it in. */
export const font = {
  family: string(derived),
  size: number(derived as number, 1),
  color: color(derived),
  weight: or(integer(derived as number, 1, 1000), ['normal', 'bold']),
  style: choice('normal|italic', derived),
  variant: choice('normal|small-caps|all-small-caps|all-petite-caps|petite-caps|unicase', derived),
  textcase: choice('normal|word caps|upper|lower', derived),
  lineposition: flags('under|over|through', derived, 'none'),
  shadow: string(derived),
};

export type Font = Resolved<typeof font>;
export type PointFont = { [K in keyof Font]: Each<Font[K]> };

const PARTS = Object.keys(font) as (keyof Font)[];

/** A font whose parts may differ by point. */
export const pointFont = Object.fromEntries(PARTS.map((part) => [part, perPoint<unknown>(font[part])])) as {
  [K in keyof Font]: Attribute<Each<Font[K]>>;
};

export const DEFAULT_FONT: Font = {
  family: '"Open Sans", verdana, arial, sans-serif',
  size: 12,
  color: '#444',
  weight: 'normal',
  style: 'normal',
  variant: 'normal',
  textcase: 'normal',
  lineposition: 'none',
  shadow: 'none',
};

/** Fills in what `target` lacks or leaves empty: from `overrides`, else from `parent`. */
export function inheritFont<F extends PointFont>(target: F, parent: PointFont, overrides?: Partial<PointFont>): F {
  for (const part of PARTS) (target as Record<string, unknown>)[part] ||= overrides?.[part] ?? parent[part];
  return target;
}

/** The font of one point. Where a list has no usable item, `fallback` counts. */
export function fontAt(source: Partial<PointFont>, index: number, fallback: Font): Font {
  const result: Record<string, unknown> = {};
  for (const part of PARTS) {
    const value = at<unknown>(source[part], index);
    result[part] =
      (part !== 'size' && typeof value === 'string' ? value : Math.max(0, toNumber(value))) || fallback[part];
  }
  return result as Font;
}
