import { hexOfName } from './color-names.js';
import { remembering } from './each.js';
import { clamp, modulo } from './number.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

export const TRANSPARENT = 'rgba(0,0,0,0)';
export const DARK = '#444';
export const LIGHT = '#fff';

/** Colour spaces that only the browser understands. They paint as they are, and mix as grey. */
const MODERN = /^((ok)?l(ab|ch)|hwb|color)\([\w\s.,%/+-]+\)$/;

function fromFunction(space: string, parts: string[]): Rgba | undefined {
  const share = (part: string, whole: number): number => parseFloat(part) / (part.endsWith('%') ? 100 : whole);
  const alpha = parts[3] ? clamp(share(parts[3], 1), 0, 1) : 1;
  if (parts.length < 3 || !parts.every((part) => isFinite(parseFloat(part)))) return undefined;
  if (space === 'rgb') {
    const [r, g, b] = parts.map((part) => clamp(255 * share(part, 255), 0, 255));
    return [r, g, b, alpha];
  }
  let [saturation, light] = [parts[1], parts[2]].map((part) => share(part, parseFloat(part) > 1 ? 100 : 1));
  if (space === 'hsv') {
    const value = light;
    light = value * (1 - saturation / 2);
    saturation = (value - light) / Math.min(light, 1 - light) || 0;
  }
  const reach = clamp(saturation, 0, 1) * Math.min(light, 1 - light);
  const [r, g, b] = [0, 8, 4].map((start) => {
    const turn = modulo(start + parseFloat(parts[0]) / 30, 12);
    return 255 * clamp(light - reach * clamp(Math.min(turn - 3, 9 - turn), -1, 1), 0, 1);
  });
  return [r, g, b, alpha];
}

const parse = remembering((source): Rgba | undefined => {
  const text = source.trim().toLowerCase();
  const call = /^(rgb|hsl|hsv)a?\s*\(([^()]*)\)?;?$/.exec(text);
  if (call) return fromFunction(call[1], call[2].trim().split(/[\s,/]+/));
  if (MODERN.test(text)) return [128, 128, 128, 1];
  if (text === 'transparent') return [0, 0, 0, 0];
  const hex = hexOfName(text) ?? /^(?:#|(?=.{6}$))([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1];
  if (!hex) return undefined;
  const [r, g, b, alpha = 255] = (hex.match(hex.length > 4 ? /../g : /./g) as string[]).map((digits) =>
    parseInt(digits.padEnd(2, digits), 16),
  );
  return [r, g, b, alpha / 255];
});

export function parseColor(color: unknown): Rgba | undefined {
  return typeof color === 'string' ? parse(color) : undefined;
}

export function formatColor([r, g, b, alpha]: ArrayLike<number> & Iterable<number>): string {
  const channels = `${Math.round(r)},${Math.round(g)},${Math.round(b)}`;
  return alpha < 1 ? `rgba(${channels},${+alpha.toFixed(4)})` : `rgb(${channels})`;
}

const safeColor = remembering((color) => {
  const parsed = parse(color);
  return !parsed ? 'none' : MODERN.test(color) ? color : formatColor(parsed);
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
  return mix(opacityOf(back) < 1 ? over(back) : back, withOpacity(front, 1), opacityOf(front));
}

/** The luminance on which `LIGHT` and `DARK` have the same contrast ratio, as WCAG defines both. */
const EVEN_LUMINANCE = 0.2864;

export function isDark(color: unknown, limit = EVEN_LUMINANCE): boolean {
  const [r, g, b] = (parseColor(over(color)) as Rgba).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b < limit;
}

/** A colour for text on this background. */
export function contrast(background: unknown): string {
  return isDark(background) ? LIGHT : DARK;
}
