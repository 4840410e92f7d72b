/** Quotes, currency, percent signs and spaces, which Plotly allows around and in a number. It also allows `#`, but `#333` is a colour. */
const DECORATION = /^['"%,$\s]+| |['"%,$\s]+$/g;
/** Commas that part thousands, or lakhs and crores. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d\d\d?)*,\d{3}(\.\d*)?(e[+-]?\d+)?$/i;
/** A comma that cannot part thousands is a decimal mark, and then points may part them. */
const DECIMAL_COMMA = /^[+-]?(\d+|\d{1,3}(\.\d{3})+),\d+$/;
const LONGEST_NUMBER = 400;

function withoutCommas(text: string): string {
  if (!text.includes(',')) return text;
  if (GROUPED.test(text)) return text.replaceAll(',', '');
  return DECIMAL_COMMA.test(text) ? text.replaceAll('.', '').replace(',', '.') : text;
}

/** How a text that is a number uses a comma, if it has one. */
export function commaIn(text: string): 'thousands' | 'decimal' | undefined {
  const bare = text.includes(',') ? text.replace(DECORATION, '') : '';
  return GROUPED.test(bare) ? 'thousands' : DECIMAL_COMMA.test(bare) ? 'decimal' : undefined;
}

/** The shortest number that is the same in single precision: 0.1 for 0.10000000149011612. */
export function shortestSingle(value: number): number {
  for (let digits = 1; digits < 9 && Number.isFinite(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

/** An item of a list as it was meant, without the false digits of single precision. */
export function meantItem(list: ArrayLike<unknown>, index: number): unknown {
  const item = list[index];
  if (item instanceof Float32Array) return Array.from(item, shortestSingle);
  return list instanceof Float32Array && item !== undefined ? shortestSingle(item as number) : item;
}

/** As `Number.isFinite`, for loops over many numbers: until the engine has fully optimised one, that call allocates. */
export const isBounded = (value: number): boolean => value > -Infinity && value < Infinity;

/** The finite number that a value stands for, else NaN. */
export function toNumber(value: unknown): number {
  let number = NaN;
  if (typeof value === 'number') number = value;
  else if (typeof value === 'bigint') number = Number(value);
  else if (typeof value === 'string' && value.length < LONGEST_NUMBER) {
    number = Number(withoutCommas(value.replace(DECORATION, '')) || NaN);
  }
  return isBounded(number) ? number : NaN;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export const RADIANS = Math.PI / 180;
