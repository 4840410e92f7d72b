import { isPlainObject } from './equal.js';
import type { Key } from './path.js';

/** Only the start of a long list is read, so that looking costs little whatever the size of the data. */
const MOST_ITEMS = 500;
const MOST_DEPTH = 7;
/** These hold no label. */
const PASSED_OVER = /^(config|customdata|frames|geojson|ids|source|template)$/;

/** Where the first text in a figure is that passes a test. */
export function findText(value: unknown, test: (text: string) => boolean, depth = 0): Key[] | undefined {
  if (typeof value === 'string') return test(value) ? [] : undefined;
  if (depth > MOST_DEPTH) return undefined;
  if (Array.isArray(value)) {
    const count = typeof value[0] === 'number' && value.length > MOST_ITEMS ? 0 : Math.min(value.length, MOST_ITEMS);
    for (let i = 0; i < count; i++) {
      const found = typeof value[i] !== 'number' && findText(value[i], test, depth + 1);
      if (found) return [i, ...found];
    }
  } else if (isPlainObject(value))
    for (const key in value) {
      const found = !PASSED_OVER.test(key) && findText(value[key], test, depth + 1);
      if (found) return [key, ...found];
    }
  return undefined;
}
