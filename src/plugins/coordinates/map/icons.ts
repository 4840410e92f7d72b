// The symbols that stand for the icons of a tiled map.
import { SYMBOL_KEYS } from '../../../entries/plugin.js';

const SYMBOLS = new Set<unknown>(SYMBOL_KEYS);
const ALIKE = new Map<unknown, string>([
  ['triangle', 'triangle-up'],
  ['marker', 'triangle-down'],
  ['hospital', 'cross'],
]);

/** Undefined for a picture, such as `airport`, that no symbol is like. */
export function symbolFor(icon: unknown): string | number | undefined {
  const [, name = icon, hollow] = /^(.*?)(-stroked)?(-1[15])?$/.exec(typeof icon === 'string' ? icon : '') ?? [];
  if (SYMBOLS.has(icon)) return icon as string | number;
  const symbol = SYMBOLS.has(name) ? name : ALIKE.get(name);
  return symbol ? `${symbol}${hollow ? '-open' : ''}` : undefined;
}
