// Reports the number formats of a trace that cannot be read. Many are used only on hover, when it is too late to say.
import { own } from '../core/figure/equal.js';
import { formatPath, getAt } from '../core/figure/path.js';
import { noNumberFormat } from '../core/schema/spelling.js';
import { numberFormatsIn } from '../core/text/template.js';
import type { Workspace } from './plot.js';
import type { ScaledSeries } from './series.js';

const TEMPLATES = ['hovertemplate', 'texttemplate'];
/** `axis` is the one whose values it formats. If that has dates, it is a date format. */
const FORMATS: { keys: string[]; axis?: string }[] = [
  { keys: ['xhoverformat'], axis: 'x' },
  { keys: ['yhoverformat'], axis: 'y' },
  { keys: ['zhoverformat'], axis: 'z' },
  { keys: ['contours', 'labelformat'] },
  { keys: ['number', 'valueformat'] },
  { keys: ['delta', 'valueformat'] },
];

export function checkFormats({ locale, report }: Workspace, { trace, units, index }: ScaledSeries): void {
  function check(keys: string[], format: unknown): void {
    if (!format) return;
    locale.number(0, format as string, () => report(formatPath(['data', index, ...keys]), noNumberFormat(format)));
  }
  for (const name of TEMPLATES) {
    const template = own(trace, name);
    if (template && typeof template === 'string') for (const format of numberFormatsIn(template)) check([name], format);
  }
  for (const { keys, axis } of FORMATS) if (!axis || units[axis]?.type !== 'date') check(keys, getAt(trace, keys));
}
