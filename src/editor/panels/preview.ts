// The first rows of the columns that are loaded, under their names and types.
import { css, html, nothing, type TemplateResult } from 'lit';
import { parseDate } from '../../core/data/dates.js';
import { isDataArray, readValues } from '../../core/data/values.js';
import { own } from '../../core/figure/equal.js';
import { writeNumber } from '../fields/numbers.js';
import type { Session } from '../state/session.js';
import { wordFor } from '../words.js';

const SHOWN = { rows: 12, columns: 100 };

export const previewStyles = css`
  .sheet {
    margin-block: 12px 6px;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  table {
    min-width: 100%;
    font: inherit;
    font-variant-numeric: tabular-nums;
    color: inherit;
    border-collapse: collapse;
  }
  th,
  td {
    max-width: 160px;
    padding: 4px 10px;
    overflow: hidden;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th {
    font-weight: 600;
    background: var(--_surface);
  }
  td {
    border-top: 1px solid var(--_border);
  }
  th span {
    display: block;
    font-size: 0.85em;
    font-weight: 400;
    color: var(--_accent);
  }
  .number {
    text-align: end;
  }
`;

function typeOf(cells: unknown[]): string {
  const given = cells.filter((cell) => cell != null);
  if (given.every((cell) => typeof cell === 'number')) return 'number';
  return given.every((cell) => !isNaN(parseDate(cell))) ? 'date' : 'text';
}

export function preview({ columns, locale, t }: Session): TemplateResult | typeof nothing {
  const loaded = columns.options.filter(({ value }) => isDataArray(columns.get(value)));
  const shown = loaded.slice(0, SHOWN.columns).map(({ value: name, label }) => {
    const values = readValues(columns.get(name));
    const cells = Array.from({ length: Math.min(values.length, SHOWN.rows) }, (_, row) => values[row]);
    return { label, cells, length: values.length, type: `${own(columns.table?.types, name) ?? typeOf(cells)}` };
  });
  if (!shown.length) return nothing;
  const count = Math.max(...shown.map(({ length }) => length));
  const write = (cell: unknown): string =>
    typeof cell === 'number'
      ? writeNumber(cell, locale)
      : cell instanceof Date
        ? cell.toLocaleString(locale.name)
        : `${cell ?? ''}`;
  const row = (_: unknown, i: number): TemplateResult =>
    html`<tr>
      ${shown.map(({ cells, type }) => html`<td class=${type}><bdi>${write(cells[i])}</bdi></td>`)}
    </tr>`;
  return html`<div class="sheet" tabindex="0" role="group" aria-label=${t('Data')}>
      <table>
        <thead>
          <tr>
            ${shown.map(({ label, type }) => html`<th class=${type} scope="col">${label} <span>${wordFor(type, locale)}</span></th>`)}
          </tr>
        </thead>
        <tbody>
          ${Array.from({ length: Math.min(count, SHOWN.rows) }, row)}
        </tbody>
      </table>
    </div>
    <p class="note">${t('{count} row(s)', { count })} · ${t('{count} column(s)', { count: loaded.length })}</p>`;
}
