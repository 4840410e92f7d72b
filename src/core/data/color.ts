import { remembering } from './each.js';
import { clamp } from './number.js';
import { isWideGamut, readColor } from './read-color.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

export const TRANSPARENT = 'rgba(0,0,0,0)';
export const DARK = '#444';
export const LIGHT = '#fff';

const parse = remembering(readColor);

export function parseColor(color: unknown): Rgba | undefined {
  return typeof color === 'string' ? parse(color) : undefined;
}

export function formatColor({ 0: r, 1: g, 2: b, 3: alpha }: ArrayLike<number>): string {
  const channels = `${Math.round(r)},${Math.round(g)},${Math.round(b)}`;
  return alpha < 1 ? `rgba(${channels},${+alpha.toFixed(4)})` : `rgb(${channels})`;
}

const safeColor = remembering((color) => {
  const parsed = parse(color);
  return !parsed ? 'none' : isWideGamut(color) ? color : formatColor(parsed);
});

/** A colour that is safe to hand to the browser: it can hold no `url()`. Anything else is `none`. */
export const cssColor = (color: unknown): string => (typeof color === 'string' ? safeColor(color) : 'none');

export function opacityOf(color: unknown): number {
  return parseColor(color)?.[3] ?? 0;
}

/** The same colour with its opacity replaced. */
export function withOpacity(color: unknown, opacity: number): string {
  const [r, g, b] = parseColor(color) ?? [0, 0, 0];
  return formatColor([r, g, b, opacity]);
}

/** `share` of the way from one colour to the other. */
export function mix(from: unknown, to: unknown, share: number): string {
  const [a, b] = [from, to].map((color) => parseColor(color) ?? [0, 0, 0, 0]);
  return formatColor(a.map((channel, i) => channel + (b[i] - channel) * share));
}

/** An opaque colour of the same hue and saturation, with `by` added to its lightness, which runs from 0 to 1. */
export function lighten(color: unknown, by: number): string {
  const channels = (parseColor(color) ?? [0, 0, 0]).slice(0, 3);
  const from = (Math.min(...channels) + Math.max(...channels)) / 2;
  const to = clamp(from + 255 * by, 0, 255);
  const spread = Math.min(to, 255 - to) / (Math.min(from, 255 - from) || 1);
  return formatColor([...channels.map((channel) => to + (channel - from) * spread), 1]);
}

/** The opaque colour that shows where `front` lies over `back`, on white. */
export function over(front: unknown, back: unknown = LIGHT): string {
  const solid = parseColor(front);
  if (solid?.[3] === 1) return formatColor(solid);
  return mix(opacityOf(back) < 1 ? over(back) : back, withOpacity(front, 1), opacityOf(front));
}

/** The luminance on which `LIGHT` and `DARK` have the same contrast ratio, as WCAG defines both. */
const EVEN_LUMINANCE = 0.2864;

const luminanceOf = remembering((color) => {
  const [r, g, b] = (parse(over(color)) as Rgba).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
});
const luminance = (color: unknown): number => luminanceOf(cssColor(color));

export const isDark = (color: unknown, limit = EVEN_LUMINANCE): boolean => luminance(color) < limit;

/** Below this contrast ratio a default colour is lost on its background. On a middle tone it stays as the figure's author saw it. */
const LEAST_CONTRAST = 2;

export function isLegible(color: unknown, background: unknown): boolean {
  const [a, b] = [over(color, background), background].map((each) => luminance(each) + 0.05);
  return Math.max(a / b, b / a) >= LEAST_CONTRAST;
}

/** A colour for text on this background. */
export function contrast(background: unknown): string {
  return isDark(background) ? LIGHT : DARK;
}
