// Reports the number formats of a trace that cannot be read. Many are used only on hover, when it is too late to say.
import { getAt } from '../figure/path.js';
import { noNumberFormat } from '../schema/spelling.js';
import type { Plot, Series } from './plot.js';
import { numberFormatsIn } from './text-template.js';

const TEMPLATES = ['hovertemplate', 'texttemplate'];
const FORMATS = 'xhoverformat yhoverformat zhoverformat contours.labelformat number.valueformat delta.valueformat'
  .split(' ')
  .map((name) => name.split('.'));

export function checkFormats({ locale, report }: Plot, { trace, units, index }: Series): void {
  const check = (name: string, format: unknown): unknown =>
    format && locale.number(0, format as string, () => report(`data[${index}].${name}`, noNumberFormat(format)));
  for (const name of TEMPLATES) {
    const template = getAt(trace, [name]);
    if (template && typeof template === 'string') for (const format of numberFormatsIn(template)) check(name, format);
  }
  // On a date axis, `xhoverformat` is a date format.
  for (const path of FORMATS) if (units[path[0][0]]?.type !== 'date') check(path.join('.'), getAt(trace, path));
}
