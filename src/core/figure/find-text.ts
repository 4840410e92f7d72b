import { isPlainObject } from './equal.js';
import type { Key } from './path.js';

/** Only the start of a long list is read, so that looking costs little whatever the size of the data. */
const MOST_ITEMS = 500;
/** A longer list under any other name is data, and is not read at all. */
const LISTS_OF_LABELS = /^(text|annotations|shapes|data)$/;
const MOST_DEPTH = 7;
/** These hold no label. */
const PASSED_OVER = /^(config|customdata|frames|geojson|ids|source|template)$/;

type Test = (text: string) => boolean;

/** What has been found in each list and object so far. It is only for figures whose parts never change in place. */
export type Findings = WeakMap<object, Key[] | undefined>;

function findIn(container: object, test: Test, known: Findings | undefined, depth: number): Key[] | undefined {
  const isList = Array.isArray(container);
  const count = isList && typeof container[0] !== 'number' ? Math.min(container.length, MOST_ITEMS) : 0;
  for (const key of isList ? Array(count).keys() : isPlainObject(container) ? Object.keys(container) : []) {
    const part = (container as Record<Key, unknown>)[key];
    const isData = Array.isArray(part) && part.length > MOST_ITEMS && !LISTS_OF_LABELS.test(`${key}`);
    const found = !isData && (isList || !PASSED_OVER.test(`${key}`)) && findText(part, test, known, depth + 1);
    if (found) return [key, ...found];
  }
  return undefined;
}

/** Where the first text in a figure is that passes a test. A list that starts with a number is passed over. */
export function findText(value: unknown, test: Test, known?: Findings, depth = 0): Key[] | undefined {
  if (typeof value === 'string') return test(value) ? [] : undefined;
  if (typeof value !== 'object' || !value || depth > MOST_DEPTH) return undefined;
  if (known?.has(value)) return known.get(value);
  const found = findIn(value, test, known, depth);
  known?.set(value, found);
  return found;
}
