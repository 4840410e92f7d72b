import { parseDate } from '../../core/data/dates.js';
import { isList } from '../../core/data/each.js';
import { toNumber } from '../../core/data/number.js';
import type { Values } from '../../core/data/values.js';
import type { AxisType } from '../../engine/axis-types.js';

const SAMPLES = 1000;
/** Such as `007`: a number would lose its zeros. */
const IDENTIFIER = /^0\d+$/;

/** Such as the age band `05-09`. With a year of two digits, only a whole date is taken for one. */
const SHORT_SPAN = /^\s*\d\d-\d\d?\s*$/;

/** Such as `2010-11`, which is a month too. */
function isSeason(value: unknown): boolean {
  const [, first, second] = (typeof value === 'string' && /^(\d{4})-(\d\d)$/.exec(value)) || [];
  return (Number(first) + 1) % 100 === Number(second);
}

export const hasTwoLevels = (values: Values): values is Values[] => isList(values[0]) && isList(values[1]);

/** The type of axis that suits these values, judged by a sample. With `strict`, text is never a number. */
export function autoType(values: Values, strict: boolean): AxisType {
  if (ArrayBuffer.isView(values)) return 'linear';
  if (hasTwoLevels(values)) return 'multicategory';
  const sample = new Set<unknown>();
  const stride = Math.max(1, (values.length - 1) / SAMPLES);
  for (let i = 0; i < values.length; i += stride) sample.add(values[Math.round(i)]);
  let [dates, plainNumbers, numbers, words, identifiers] = [0, 0, 0, 0, 0];
  for (const value of sample) {
    const numeric = !isNaN(toNumber(value));
    const text = typeof value === 'string';
    if (typeof value !== 'number' && !isNaN(parseDate(value)) && !(text && SHORT_SPAN.test(value))) dates++;
    if (numeric) plainNumbers++;
    if (numeric && !(strict && text)) numbers++;
    else if (text || typeof value === 'boolean') words++;
    if (text && IDENTIFIER.test(value)) identifiers++;
  }
  if (sample.size > 1 && [...sample].every(isSeason)) return 'category';
  if (dates > 2 * plainNumbers) return 'date';
  return identifiers || words > 2 * numbers ? 'category' : 'linear';
}
