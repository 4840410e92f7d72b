// The chart's data as a table, and as CSV.
import { html, type TemplateResult } from 'lit';
import { contrast, cssColor, over } from '../core/data/color.js';
import { plainText } from '../core/text/rich-text.js';
import { drawContext } from '../engine/context.js';
import type { Plot } from '../engine/plot.js';
import type { PointRecord } from '../engine/points.js';
import type { Series } from '../engine/series.js';
import { download } from './download.js';
import { eventPoint } from './hover/hits.js';
import { styles } from './styles-directive.js';

/** The table shows the first rows of each trace; the file has them all. */
const MOST_ROWS_SHOWN = 500;
const BOOKKEEPING = /^(curveNumber|pointNumbers?|pointIndex|pointIndices|binNumber)$/;
/** A spreadsheet would run a cell that starts like this. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

function* pointsOf(plot: Plot, series: Series, most = Infinity): Generator<PointRecord> {
  const [count, context] = [Math.min(series.type.count?.(series) ?? 0, most), drawContext(plot, series)];
  for (let i = 0; i < count; i++) {
    const point = series.type.point?.(series, i, context);
    if (point) yield point;
  }
}

function columnsOf(plot: Plot): string[] {
  const samples = plot.series.flatMap((series) =>
    [...pointsOf(plot, series, 100)].map((point) => eventPoint(series, point)),
  );
  const simple = samples.flatMap((sample) =>
    Object.keys(sample).filter((name) => sample[name] !== undefined && typeof sample[name] !== 'object'),
  );
  return [...new Set(simple)].filter((name) => !BOOKKEEPING.test(name));
}

function csvCell(value: unknown): string {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : `${value}`;
  const text = `${value ?? ''}`.replace(FORMULA, "'$&");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line for each point, with its line end. */
export function csvLines(plot: Plot): string[] {
  const columns = columnsOf(plot);
  const line = (cells: unknown[]): string => `${cells.map(csvCell).join()}\r\n`;
  const lines = [line([plot.locale.t('Series'), ...columns])];
  for (const series of plot.series) {
    const name = plainText(series.trace.name);
    for (const point of pointsOf(plot, series)) {
      const values = eventPoint(series, point);
      lines.push(line([name, ...columns.map((column) => values[column])]));
    }
  }
  return lines;
}

function saveCsv(plot: Plot): void {
  // The mark tells a spreadsheet that the file is UTF-8.
  const url = URL.createObjectURL(new Blob(['\ufeff', csvLines(plot).join('')], { type: 'text/csv' }));
  download(url, `${plot.config.toImageButtonOptions.filename}.csv`);
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

export function dataTable(plot: Plot, close: () => void): TemplateResult {
  const { locale, layout } = plot;
  const columns = columnsOf(plot);
  const cut = plot.series.some((series) => (series.type.count?.(series) ?? 0) > MOST_ROWS_SHOWN);
  const row = (series: Series, point: PointRecord): TemplateResult => {
    const values = eventPoint(series, point);
    return html`<tr>
      <th scope="row">${plainText(series.trace.name)}</th>
      ${columns.map((name) => html`<td>${plainText(point.labels[name] ?? `${values[name] ?? ''}`)}</td>`)}
    </tr>`;
  };
  return html`<div
    class="table"
    part="table"
    role="dialog"
    dir=${locale.rtl ? 'rtl' : 'ltr'}
    aria-label=${locale.t('Data table')}
    ${styles({ background: cssColor(over(layout.paper_bgcolor)), color: contrast(layout.paper_bgcolor) })}
    @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && (event.preventDefault(), close())}
  >
    <div class="actions">
      <span>${cut ? locale.t('The first {count} row(s) of each series', { count: MOST_ROWS_SHOWN }) : ''}</span>
      <button type="button" @click=${() => saveCsv(plot)}>${locale.t('Download CSV')}</button>
      <button type="button" @click=${close}>${locale.t('Close')}</button>
    </div>
    <div class="rows" tabindex="0" role="group" aria-label=${locale.t('Data table')}>
      <table>
        <thead>
          <tr>
            <th scope="col">${locale.t('Series')}</th>
            ${columns.map((name) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${plot.series.map((series) => [...pointsOf(plot, series, MOST_ROWS_SHOWN)].map((point) => row(series, point)))}
        </tbody>
      </table>
    </div>
  </div>`;
}
