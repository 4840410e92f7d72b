// What the person can say about a loaded file: its sheet, its header row, how each column is read, and what has taken
// the place of a column that is gone.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { own } from '../../core/figure/equal.js';
import type { Option } from '../fields/control.js';
import { withFollowers } from '../state/following.js';
import type { OwnTable } from '../state/own-table.js';
import { missingIn, succession } from '../state/renewal.js';
import type { Session } from '../state/session.js';
import type { Reading } from '../table/types.js';

export type Answers = NonNullable<OwnTable['file']>['answers'];
export type Answer = (answers: Answers) => unknown;

const MOST_HEADER_ROWS = 30;
const MOST_MISSING = 20;
export const READINGS: Reading[] = ['.', ',', 'dmy', 'mdy', 'serial', 'text'];

function dropDown<T>(
  { t }: Session,
  label: string,
  options: Option<T>[],
  value: unknown,
  choose: (value: T) => unknown,
): TemplateResult {
  const isChosen = options.some((option) => option.value === value);
  const onChange = ({ target }: Event): unknown =>
    choose(options[(target as HTMLSelectElement).selectedIndex - +!isChosen].value);
  return html`<select class="box" aria-label=${label} @change=${onChange}>
    ${isChosen ? nothing : html`<option disabled .selected=${live(true)}>${t('Choose…')}</option>`}
    ${options.map((option) => html`<option value=${`${option.value}`} .selected=${live(option.value === value)}>${option.label}</option>`)}
  </select>`;
}

export function readingSelect(
  session: Session,
  label: string,
  name: string,
  offered: Reading[],
  value: unknown,
  answer: Answer,
): TemplateResult {
  const { t } = session;
  const labels = {
    text: t('Text'),
    dmy: t('Day first'),
    mdy: t('Month first'),
    serial: t('Spreadsheet date'),
    '.': `${t('Number')} (1,234.5)`,
    ',': `${t('Number')} (1.234,5)`,
  };
  const options = offered.map((reading) => ({ value: reading, label: labels[reading] }));
  return dropDown(session, label, options, value, (reading) => answer({ readings: { [name]: reading } }));
}

export function tableSettings(session: Session, answer: Answer): TemplateResult | typeof nothing {
  const { t, columns } = session;
  const { file, sheets = [], headerRow, names = [], readings } = columns.table ?? {};
  if (!file) return nothing;
  const line = (label: string, control: TemplateResult): TemplateResult =>
    html`<label class="setting"><bdi class="grow">${label}</bdi>${control}</label>`;
  const rows = Array.from({ length: MOST_HEADER_ROWS + 1 }, (_, value) => ({
    value,
    label: value ? `${value}` : t('None'),
  }));
  const tabs = sheets.map((value) => ({ value, label: value }));
  return html`${
      tabs.length > 1
        ? line(
            t('Sheet'),
            dropDown(session, t('Sheet'), tabs, file.answers.sheet ?? sheets[0], (sheet) =>
              answer({ sheet, headerRow: undefined }),
            ),
          )
        : nothing
    }
    <details>
      <summary>${t('Header and column types')}</summary>
      ${line(
        t('Header row'),
        dropDown(session, t('Header row'), rows, headerRow, (row) => answer({ headerRow: row })),
      )}
      ${names.slice(0, 200).map((name) => line(name, readingSelect(session, `${t('Type')}: ${name}`, name, READINGS, own(readings, name), answer)))}
    </details>`;
}

/** One entry for each column that the chart uses and the table lacks. */
export function missingColumns(session: Session): TemplateResult[] {
  const { t, columns, figure } = session;
  const take = (old: string, next: string): unknown =>
    session.apply(withFollowers(session, session.figure, succession(columns, session.figure, old, next)));
  return missingIn(columns, figure)
    .slice(0, MOST_MISSING)
    .map(
      (name) =>
        html`<li part="message">
          ${t('“{name}” is not in this table. Choose the column that takes its place.', { name })}
          ${dropDown(session, name, columns.options, undefined, (next) => take(name, next))}
        </li>`,
    );
}
