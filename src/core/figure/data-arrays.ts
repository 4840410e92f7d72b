// Which arrays of a figure hold data, told from where they are, so that none has to be read to find out.
import { isDataArray } from '../data/values.js';
import { isPlainObject } from './equal.js';
import type { Key } from './path.js';

/** Arrays in a trace that are settings or lists of items. */
const SETTINGS = new Set<Key>([
  'aggregations',
  'colorscale',
  'colorscales',
  'constraintrange',
  'dimensions',
  'range',
  'selectedpoints',
  'steps',
  'styles',
  'tickformatstops',
  'transforms',
]);
/** Elsewhere, an array longer than this is data, unless it lists objects. */
const LONGEST_SETTING = 256;

/** Above this many values, `compare: 'reference'` takes another array as changed without reading it. */
export const MAX_COMPARED_VALUES = 100_000;

export function holdsData(value: unknown, keys: readonly Key[]): value is object {
  if (!Array.isArray(value)) return isDataArray(value);
  const traces = keys[0] === 'frames' ? 2 : 0;
  const inTrace = keys[traces] === 'data' && keys.length > traces + 2;
  const [parent, key] = keys.slice(-2);
  const isSetting = SETTINGS.has(typeof key === 'number' ? parent : key) || parent === 'domain';
  if (inTrace && !isSetting) return true;
  return value.length > LONGEST_SETTING && keys.length > 1 && !isPlainObject(value[0]);
}
