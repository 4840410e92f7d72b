import { isList } from '../../../entries/plugin.js';
import type { TransformOf } from './attributes.js';
import { GAP } from './rows.js';
import type { Scale } from './scale.js';

type Filter = TransformOf<'filter'>;

/** A missing value passes only `!=` and `}{`. */
function testOf({ operation, value }: Filter, { numberOf }: Scale): (number: number) => boolean {
  const given = Array.from(isList(value) ? value : [value], (each) => numberOf(each));
  const [low, high = low] = given;
  const members = new Set(given.filter((number) => !Number.isNaN(number)));
  const tests: Record<Filter['operation'], (number: number) => boolean> = {
    '=': (n) => n === low,
    '!=': (n) => n !== low,
    '<': (n) => n < low,
    '<=': (n) => n <= low,
    '>': (n) => n > low,
    '>=': (n) => n >= low,
    '[]': (n) => n >= low && n <= high,
    '()': (n) => n > low && n < high,
    '[)': (n) => n >= low && n < high,
    '(]': (n) => n > low && n <= high,
    '][': (n) => n <= low || n >= high,
    ')(': (n) => n < low || n > high,
    '](': (n) => n <= low || n > high,
    ')[': (n) => n < low || n >= high,
    '{}': (n) => members.has(n),
    '}{': (n) => !members.has(n),
  };
  return tests[operation];
}

export function filtered(rows: Uint32Array, filter: Filter, scale: Scale): Uint32Array {
  const [passes, { numbers }] = [testOf(filter, scale), scale];
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] !== GAP && passes(numbers[rows[i]])) kept[count++] = rows[i];
    else if (filter.preservegaps) kept[count++] = GAP;
  }
  return kept.subarray(0, count);
}
