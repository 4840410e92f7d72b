// Numbers as people and spreadsheets write them.

export type DecimalMark = '.' | ',';

const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const SIGNS = /^([-+]?)(?:(?:[A-Z]{1,2})?\p{Sc}\s?)?([-+]?)([\d.,][\d.,\s'’]*?)(e[-+]?\d+)?\s?(?:%|\p{Sc})?(-?)$/iu;
const grouped = (group: string, mark: string): RegExp =>
  new RegExp(
    `^(?:\\d*|[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3})(?:${mark}\\d*)?$`,
  );
const DIGITS = { '.': grouped(',', '\\.'), ',': grouped('\\.', ',') };
/** A leading zero, or more digits than a number can hold. */
const CODE = /^(0\d+|\+?\d{16,})$/;
const LONGEST_NUMBER = 64;
/** Other groups of three capitals may be part of a name, as in `INV 204`. */
const CODES =
  'USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|TRY|RUB|INR|BRL|MXN|ZAR|KRW|SGD|HKD|ILS|AED';
const CURRENCY_WORD = new RegExp(`^(?:${CODES})\\s|\\s?(?:${CODES}|kr\\.?|zł|Kč|Ft|Euro)$`);

/** The sign or the code of the currency that a number is written with, if any. */
export const currencyOf = (text: string): string =>
  PLAIN.test(text) ? '' : ((/[A-Z]{0,2}\p{Sc}/u.exec(text) ?? CURRENCY_WORD.exec(text))?.[0].trim() ?? '');

export const isCode = (text: string): boolean => CODE.test(text) && (text[0] === '0' || !Number.isSafeInteger(+text));

/** East Asian keyboards type digits and signs in full width. */
export const halfWidth = (text: string): string => text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/** NaN for anything else. A currency or percent sign is left out, and brackets or a minus at the end mean negative. */
export function readNumber(text: string, mark: DecimalMark): number {
  if (PLAIN.test(text) && (mark === '.' || !text.includes('.'))) return +text;
  if (text.length > LONGEST_NUMBER) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  const match = SIGNS.exec(
    halfWidth(text)
      .replace(CURRENCY_WORD, '')
      .replace(/[−–]/g, '-')
      .replace(/^\((.*)\)$/, '-$1'),
  );
  if (!match) return NaN;
  const [, before, inside, digits, exponent = '', after] = match;
  const sign = before + inside + after;
  if (sign.length > 1 || !/\d/.test(digits) || !DIGITS[mark].test(digits)) return NaN;
  return +(sign + digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.') + exponent);
}
