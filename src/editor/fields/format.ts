// A number or date format, picked from examples or typed.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { set, unset } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Control, View } from './control.js';
import { entry } from './entry.js';

/** On an axis, a currency is a prefix or a suffix beside the format. */
interface Example {
  format: string;
  prefix?: string;
  suffix?: string;
}

const plain = (formats: string[]): Example[] => formats.map((format) => ({ format }));
const NUMBERS = plain([',.0f', ',.1f', ',.2f', 'd', '.3~s', '.2e', '.0%', '.1%']);
const MONEY: Example[] = [',.0f', ',.2f'].flatMap((format) => [
  ...[...'$€£¥'].map((prefix) => ({ format, prefix })),
  { format, suffix: '\u00a0€' },
]);
const DATES = plain([
  '%Y',
  '%b %Y',
  '%b',
  '%-d %b',
  '%-d %b %Y',
  '%d.%m.%Y',
  '%m/%d/%Y',
  '%d/%m/%Y',
  '%Y-%m-%d',
  '%a %-d',
  '%H:%M',
]);
const EXAMPLE = { number: 1234.5, share: 0.125, date: Date.UTC(2025, 2, 31, 14, 30) };
const CURRENCY = /^\s?\p{Sc}$/u;

const SPREADSHEET_DATES: Record<string, string> = {
  yyyy: '%Y',
  yy: '%y',
  mmmm: '%B',
  mmm: '%b',
  mm: '%m',
  m: '%-m',
  dddd: '%A',
  ddd: '%a',
  dd: '%d',
  d: '%-d',
  hh: '%H',
  h: '%-H',
  ss: '%S',
};

/** A spreadsheet's pattern, such as `#,##0.00` or `dd.mm.yyyy`, as d3 writes it. Any other text stays as it is. */
function fromSpreadsheet(typed: string, isDate: boolean): string {
  if (isDate && /^[ymdhs\s\-/.,:]+$/i.test(typed))
    return typed
      .toLowerCase()
      .replace(/(?<=h:)mm|y+|m+|d+|h+|s+/g, (part, at: number, all: string) =>
        all.slice(at - 2, at) === 'h:' ? '%M' : (SPREADSHEET_DATES[part] ?? part),
      );
  const [whole, digits, decimals = '', percent] = (!isDate && /^([#,]*[#0])(?:\.([0#]+))?(%?)$/.exec(typed)) || [];
  return whole
    ? `${digits.includes(',') ? ',' : ''}.${decimals.length}${decimals.includes('#') ? '~' : ''}${percent || 'f'}`
    : typed;
}

function isReadable({ locale }: View, format: string, isDate: boolean): boolean {
  let isRefused = false;
  if (!isDate) locale.number(EXAMPLE.number, format, () => (isRefused = true));
  return isDate ? /%[-_0]?\d?[a-z]/i.test(format) : !isRefused;
}

export const format: Control = (view) => {
  const { field, locale, t } = view;
  const { session, paths } = field;
  const beside = (path: string, name: string): string => path.replace(/\w+$/, name);
  const isDate = paths.every((path) => getAt(session.resolved, beside(path, 'type')) === 'date');
  const hasAffixes = paths[0].endsWith('.tickformat');
  const value = typeof field.value === 'string' ? field.value : '';
  const currencyAt = (path: string, name: string): string | undefined =>
    hasAffixes ? CURRENCY.exec(`${getAt(session.figure, beside(path, `tick${name}`)) as string}`)?.[0] : undefined;
  const examples = [{ format: '' }, ...(isDate ? DATES : [...NUMBERS, ...(hasAffixes ? MONEY : [])])] as Example[];
  const chosen = examples.findIndex(
    (each) =>
      each.format === value &&
      (['prefix', 'suffix'] as const).every((name) => each[name] === currencyAt(paths[0], name)),
  );
  function labelOf({ format, prefix = '', suffix = '' }: Example): string {
    if (!format) return t('Auto');
    return isDate
      ? locale.date(EXAMPLE.date, format)
      : prefix + locale.number(format.endsWith('%') ? EXAMPLE.share : EXAMPLE.number, format) + suffix;
  }
  function choose({ target }: Event): void {
    const example = examples[(target as HTMLSelectElement).selectedIndex];
    field.edit((path) => [
      example.format ? set(path, example.format) : unset(path),
      ...(['prefix', 'suffix'] as const).flatMap((name) => {
        const place = beside(path, `tick${name}`);
        return example[name] ? set(place, example[name]) : currencyAt(path, name) ? unset(place) : [];
      }),
    ]);
  }
  function accept(text: string): boolean {
    const typed = fromSpreadsheet(text.trim(), isDate);
    if (typed && !isReadable(view, typed, isDate))
      return field.refuse(t('This is not a format. Pick one of the examples.'));
    return field.set(typed || undefined);
  }
  const option = (example: Example, i: number): TemplateResult =>
    html`<option .selected=${live(i === chosen)}>${labelOf(example)}</option>`;
  return html`<div class="stack">
    <select class="box" part="control" aria-label=${t('Examples')} @change=${choose}>
      ${examples.map(option)}
      <option disabled ?hidden=${chosen >= 0} .selected=${live(chosen < 0)}>
        ${value ? labelOf({ format: value }) : t('Custom')}
      </option>
    </select>
    ${entry(view, { text: value, accept, placeholder: view.element.placeholder ?? (isDate ? '%b %Y' : ',.0f') })}
  </div>`;
};
