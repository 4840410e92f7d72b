/** Quotes, currency, percent signs, spaces and thousands commas, which Plotly allows around and in a number. It also allows `#`, but `#333` is a colour. */
const DECORATION = /^['"%,$\s]+|[, ]|['"%,$\s]+$/g;
const LONGEST_NUMBER = 400;

/** The finite number that a value stands for, else NaN. */
export function toNumber(value: unknown): number {
  let number = NaN;
  if (typeof value === 'number') number = value;
  else if (typeof value === 'bigint') number = Number(value);
  else if (typeof value === 'string' && value.length < LONGEST_NUMBER) {
    number = Number(value.replace(DECORATION, '') || NaN);
  }
  return Number.isFinite(number) ? number : NaN;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export const RADIANS = Math.PI / 180;
