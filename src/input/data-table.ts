// The chart's data as a table over the picture.
import { html, type TemplateResult } from 'lit/html.js';
import { contrast, cssColor } from '../core/data/color.js';
import type { Locale } from '../core/i18n/locale.js';
import { backdropOf } from '../core/schema/ink.js';
import { plainText } from '../core/text/rich-text.js';
import type { Plot } from '../engine/plot.js';
import { csvOf, tableOf } from '../engine/table.js';
import { download } from './download.js';
import { styles } from './styles-directive.js';

/** The table shows the first rows of each trace; the file has them all. */
const MOST_ROWS_SHOWN = 500;

async function saveCsv(plot: Plot): Promise<void> {
  // The mark tells a spreadsheet that the file is UTF-8.
  const url = URL.createObjectURL(new Blob(['\ufeff', await csvOf(plot)], { type: 'text/csv' }));
  download(url, `${plot.config.toImageButtonOptions.filename}.csv`);
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

/** Every number is written in one way, with all its digits. Like an axis, it leaves four whole digits ungrouped, as for a year. */
function cellText(value: unknown, { number }: Locale): string {
  if (typeof value !== 'number') return plainText(`${value ?? ''}`);
  if (Number.isNaN(value)) return '';
  return number(value, Number.isInteger(value) && Math.abs(value) < 10_000 ? 'd' : ',.15~g');
}

export function dataTable(plot: Plot, close: () => void): TemplateResult {
  const { locale, layout } = plot;
  const { headings, rows, isCut } = tableOf(plot, MOST_ROWS_SHOWN);
  const row = ([name, ...cells]: unknown[]): TemplateResult =>
    html`<tr>
      <th scope="row">${name}</th>
      ${cells.map((cell) => html`<td dir=${typeof cell === 'number' ? 'ltr' : 'auto'}>${cellText(cell, locale)}</td>`)}
    </tr>`;
  return html`<div
    class="table"
    part="table"
    role="dialog"
    dir=${locale.rtl ? 'rtl' : 'ltr'}
    aria-label=${locale.t('Data table')}
    ${styles({ background: cssColor(backdropOf(layout)), color: contrast(backdropOf(layout)) })}
    @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && (event.preventDefault(), close())}
  >
    <div class="actions">
      <span>${isCut ? locale.t('The first {count} row(s) of each series', { count: MOST_ROWS_SHOWN }) : ''}</span>
      <button type="button" @click=${() => saveCsv(plot)}>${locale.t('Download CSV')}</button>
      <button type="button" @click=${close}>${locale.t('Close')}</button>
    </div>
    <div class="rows" tabindex="0" role="group" aria-label=${locale.t('Data table')}>
      <table>
        <thead>
          <tr>
            ${headings.map((name) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(row)}
        </tbody>
      </table>
    </div>
  </div>`;
}
