// Numbers as axes write them when no d3 format is given.
import { clamp } from '../../core/data/number.js';
import type { Formats } from '../../core/i18n/locale.js';
import type { TickSettings } from './attributes.js';

export type NumberStyle = Pick<TickSettings, 'exponentformat' | 'minexponent' | 'separatethousands'>;

export const PLAIN_STYLE: NumberStyle = { exponentformat: 'B', minexponent: 3, separatethousands: false };

const MINUS = '−';
/** From 10⁻³⁰ to 10³⁰. */
const PREFIXES = 'qryzafpnμm kMGTPEZYRQ';
const HOVER_DIGITS = 4;

export const signed = (value: number): string => (value < 0 ? MINUS + -value : `${value}`);

const magnitude = (value: number): number => Math.floor(Math.log10(value) + 0.01);

/** Whether this power of ten is written with a letter, such as `k`. */
export function hasPrefix(format: string, power: number): boolean {
  return format === 'SI extended' ? power >= -30 && power < 33 : /^(SI|B)$/.test(format) && power >= -15 && power < 15;
}

/** The power of ten that numbers up to `largest` are written in. */
export function exponentFor(largest: number, { exponentformat, minexponent }: NumberStyle): number {
  const power = magnitude(largest || 1);
  if (Math.abs(power) <= minexponent || exponentformat === 'none') return 0;
  return hasPrefix(exponentformat, power) ? 3 * Math.floor(power / 3) : power;
}

/** The decimals that tell ticks this far apart from each other. */
export const decimalsFor = (step: number): number => 2 - magnitude(step);

function suffixOf(exponent: number, format: string): string {
  if (hasPrefix(format, exponent)) return format === 'B' && exponent === 9 ? 'B' : PREFIXES[exponent / 3 + 10];
  return /^e$/i.test(format)
    ? `${format}${exponent < 0 ? '' : '+'}${signed(exponent)}`
    : `×10<sup>${signed(exponent)}</sup>`;
}

/** The digits in groups of these sizes, which count from the right and repeat. */
function groupsOf(digits: string, sizes: number[]): string[] {
  const groups: string[] = [];
  for (let end = digits.length, i = 0; end > 0; i++) {
    const size = Math.max(1, sizes[i % sizes.length] || 3);
    groups.unshift(digits.slice(Math.max(0, end - size), end));
    end -= size;
  }
  return groups;
}

/** Rounds to `decimals`, and writes the result in units of ten to the `exponent`, which `bare` leaves unsaid. */
export function formatNumber(
  value: number,
  decimals: number,
  exponent: number,
  style: NumberStyle,
  { decimal, thousands, grouping }: Formats,
  bare?: boolean,
): string {
  // Most ticks are small whole numbers.
  if (!exponent && decimals >= 0 && Number.isInteger(value) && Math.abs(value) < 1000) return signed(value);
  const [mantissa, power] = Math.abs(value).toExponential().split('e');
  const scaled = Number(`${mantissa}e${+power - exponent}`);
  const places = decimals + exponent;
  // Rounding in decimal notation sends a half upwards, and brings in no false digits.
  const units = Math.round(Number(`${mantissa}e${+power + decimals}`));
  if (!units) return '0';
  const rounded = Number.isSafeInteger(units) ? Number(`${units}e${-places}`) : scaled;
  const digits = `${rounded}`.includes('e')
    ? rounded.toFixed(clamp(places, 0, 100)).replace(/(\.\d*?)0+$/, '$1')
    : `${rounded}`;
  const [whole, fraction] = digits.split('.');
  const grouped =
    fraction || whole.length > 4 || style.separatethousands ? groupsOf(whole, grouping).join(thousands) : whole;
  const suffix = exponent && !bare ? suffixOf(exponent, style.exponentformat) : '';
  return (value < 0 ? MINUS : '') + grouped + (fraction ? decimal + fraction : '') + suffix;
}

/** One number by itself, to seven digits, or to `decimals` if that is more. */
export function formatAlone(value: number, formats: Formats, style = PLAIN_STYLE, decimals = -Infinity): string {
  if (!Number.isFinite(value)) return '';
  const size = Math.abs(value) || 1;
  return formatNumber(
    value,
    Math.max(decimals, decimalsFor(size) + HOVER_DIGITS),
    exponentFor(size, style),
    style,
    formats,
  );
}
