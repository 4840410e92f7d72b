import { isBinaryArray } from '../data/binary.js';
import { MAX_NESTING } from '../data/limits.js';
import { readValues } from '../data/values.js';
import { own } from './equal.js';

/** One step of a path: an attribute's name, or an index. */
export type Key = string | number;

const NAME = /^[^.[\]"]+$/;
/** A name, an index that a number holds exactly, or a name written as a JSON string. */
const STEP = /(?:^|(?!^)\.)([^.[\]"]+)|\[(\d{1,15})\]|\[("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/y;

/** Splits `data[0].marker.color`. A name with a dot or a bracket in it is written `["a.b"]`. Throws on a bad path. */
export function parsePath(path: string): Key[] {
  if (typeof path !== 'string' || !path) throw new Error('A path is text such as "layout.xaxis.range".');
  const keys: Key[] = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < path.length;) {
    const [step, name, index, quoted] = STEP.exec(path) ?? [];
    if (!step) throw new Error(`"${path}" is not a path such as "data[0].marker.color".`);
    const key: Key = index ? Number(index) : (name ?? JSON.parse(quoted));
    if (key === '__proto__') throw new Error(`"${path}" is refused: __proto__ is no attribute.`);
    if (keys.push(key) > MAX_NESTING) throw new Error(`A path has at most ${MAX_NESTING} steps.`);
  }
  return keys;
}

/** The path one step below another; the root's path is empty. */
export function childPath(path: string, key: Key): string {
  if (typeof key === 'number' || !NAME.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

export function formatPath(keys: readonly Key[]): string {
  return keys.reduce<string>(childPath, '');
}

/** Whether a path names the same place as `ancestor`, or one inside it. */
export function isWithin(path: string, ancestor: string): boolean {
  return path.startsWith(ancestor) && (path.length === ancestor.length || '.['.includes(path[ancestor.length]));
}

/** The value at a path, or undefined. */
export function getAt(root: unknown, path: string | readonly Key[]): unknown {
  let value = root;
  for (const key of typeof path === 'string' ? parsePath(path) : path) {
    value = own(typeof key === 'number' && isBinaryArray(value) ? readValues(value) : value, key);
  }
  return value;
}
