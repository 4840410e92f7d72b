// Writes numbers by the formats of d3-format.
import { formatLocale } from 'd3-format';
import { remembering } from '../data/each.js';
import type { Formats, Locale } from './locale.js';

/** No label needs padding to a thousand characters. */
const WIDE = /\d{4}/;

/** In Plotly a format that names no precision drops trailing zeros. */
function asPlotlyReads(specifier: string): string {
  if (/^\d%$/.test(specifier)) return '~%';
  if (/^\d\.?f$/.test(specifier)) return '~f';
  return /^[^~,.\d$]*[fps]$/.test(specifier) ? specifier.replace(/.$/, '~$&') : specifier;
}

export function numberFormatter(formats: Formats): Locale['number'] {
  const { format } = formatLocale({ ...formats, minus: '−' });
  const formatter = remembering((specifier) => {
    try {
      return WIDE.test(specifier) ? undefined : format(asPlotlyReads(specifier));
    } catch {
      return undefined;
    }
  });
  return (value, specifier, onRefusal) => (formatter(specifier) ?? (onRefusal?.(), format('')))(value);
}
