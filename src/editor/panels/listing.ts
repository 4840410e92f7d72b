// A figure as JSON to read and edit: a short list on one line, and a long one left out.
import { isBinaryArray } from '../../core/data/binary.js';
import { MAX_NESTING } from '../../core/data/limits.js';
import { isDataArray, readValues } from '../../core/data/values.js';
import { isPlainObject, keysOf } from '../../core/figure/equal.js';
import { childPath } from '../../core/figure/path.js';
import type { Figure } from '../../core/figure/types.js';
import { jsonOf } from '../../core/figure/write-json.js';

const MOST_VALUES = 2000;
const MOST_CHARACTERS = 20_000;

export interface Listing {
  text: string;
  /** Where each path's entry starts and ends in the text. */
  spans: Map<string, [number, number]>;
  /** The values that were left out, by the text that stands for each. */
  omitted: Map<unknown, unknown>;
}

function isLong(value: unknown): boolean {
  if (typeof value === 'string') return value.length > MOST_CHARACTERS;
  if (isBinaryArray(value)) return JSON.stringify(value).length > MOST_CHARACTERS;
  const values = isDataArray(value) ? readValues(value) : [];
  return values.length * (isDataArray(values[0]) ? readValues(values[0]).length : 1) > MOST_VALUES;
}

export function listingOf(figure: Figure): Listing {
  const listing: Listing = { text: '', spans: new Map(), omitted: new Map() };
  function write(value: unknown, path: string, depth: number): void {
    const isItems = Array.isArray(value) && isPlainObject(value[0]);
    const isGroup = isPlainObject(value) && !isDataArray(value) && keysOf(value).length > 0;
    if (!isItems && !isGroup) {
      const stand = isLong(value) && `… ${path}`;
      if (stand) listing.omitted.set(stand, value);
      listing.text += jsonOf(stand || value, figure) ?? 'null';
      return;
    }
    if (depth > MAX_NESTING) throw new RangeError(path);
    const keys = isItems ? [...value.keys()] : keysOf(value as Record<string, unknown>);
    listing.text += isItems ? '[' : '{';
    keys.forEach((key, i) => {
      listing.text += `${i ? ',' : ''}\n${'  '.repeat(depth + 1)}`;
      const [start, below] = [listing.text.length, childPath(path, key)];
      if (!isItems) listing.text += `${JSON.stringify(key)}: `;
      write((value as Record<string, unknown>)[key], below, depth + 1);
      listing.spans.set(below, [start, listing.text.length]);
    });
    listing.text += `\n${'  '.repeat(depth)}${isItems ? ']' : '}'}`;
  }
  write(figure, '', 0);
  return listing;
}

/** An edited listing's figure, with what was left out put back. */
export function restored(value: unknown, omitted: Listing['omitted']): unknown {
  if (Array.isArray(value)) return value.map((item) => restored(item, omitted));
  if (!isPlainObject(value)) return omitted.get(value) ?? value;
  return Object.fromEntries(keysOf(value).map((key) => [key, restored(value[key], omitted)]));
}
