import { extent } from 'd3-array';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatDate, parseDate } from '../../core/data/dates.js';
import { toNumber } from '../../core/data/number.js';
import type { Attributes } from '../../core/figure/types.js';
import { keyOf } from '../../plugins/components/transforms/rows.js';
import { typedNumber, writeNumber } from '../fields/numbers.js';
import { icon, iconButton } from '../icons.js';
import { sourcePath } from '../state/references.js';
import { distinctIn, transformsOf, typeOfColumn, valuesIn, withTransform } from '../state/shaping.js';
import { editWithColumn } from '../state/shaping-edits.js';
import { TracePart } from './trace-part.js';

/** A column with more names than this gets a box to type one in. */
const MOST_LISTED = 200;

/** A filter that lets every row through, so that adding one changes nothing yet. */
function openFilter(column: unknown): Attributes {
  const type = typeOfColumn(column);
  if (type === 'text') return { operation: '}{', value: [] };
  const [least = 0] = extent(
    Array.from(valuesIn(column), (value) => (type === 'date' ? parseDate(value) : toNumber(value))),
  );
  return { operation: '>=', value: type === 'date' ? formatDate(least) : least };
}

/** Keeps the rows that meet some conditions, on any column of the table. */
export class PlotFilters extends TracePart {
  protected get words(): string {
    return `${this.t('Filter')} ${this.t('Rows')} filter`;
  }

  protected get applies(): boolean {
    return this.hasRows && (this.session.columns.options.length > 0 || this.#filters.length > 0);
  }

  get #filters(): Attributes[] {
    return transformsOf(this.trace).filter(({ type }) => type === 'filter');
  }

  /** `place` counts the filters, and may be one past the last. */
  #setColumn(place: number, name: string): void {
    void editWithColumn(this.session, this.index, name, (trace, target) =>
      withTransform(trace, this.#filters[place], { type: 'filter', targetsrc: name, target, ...openFilter(target) }),
    );
  }

  #names(filter: Attributes, keys: string[]): TemplateResult {
    const listed = [filter.value ?? []].flat().map(keyOf);
    const keeps = /^(=|\{\})$/.test(`${(filter.operation as string | undefined) ?? '='}`);
    const toggle = (key: string): void => {
      const value = listed.includes(key) ? listed.filter((other) => other !== key) : [...listed, key];
      this.replace(filter, { ...filter, operation: keeps ? '{}' : '}{', value });
    };
    const isKept = (key: string): boolean => listed.includes(key) === keeps;
    const areAll = keys.every(isKept);
    const toggleAll = (): void => this.replace(filter, { ...filter, operation: areAll ? '{}' : '}{', value: [] });
    const line = (label: string, isOn: boolean, change: () => void): TemplateResult =>
      html`<label class="row"
        ><input type="checkbox" .checked=${live(isOn)} @change=${change} /><bdi class="grow">${label}</bdi></label
      >`;
    return html`<div class="many" role="group" aria-label=${this.t('Values')}>
      ${line(`(${this.t('All')})`, areAll, toggleAll)} ${keys.map((key) => line(key, isKept(key), () => toggle(key)))}
    </div>`;
  }

  #comparison(filter: Attributes, type: string): TemplateResult[] {
    const { t, locale } = this.session;
    const signs = type === 'text' ? ['=', '!='] : ['>=', '>', '<=', '<', '=', '!=', '[]'];
    const labels: Record<string, string> = {
      '>=': t('is at least'),
      '>': t('is above'),
      '<=': t('is at most'),
      '<': t('is below'),
      '=': t('is'),
      '!=': t('is not'),
      '[]': t('is between'),
    };
    const operation = `${(filter.operation as string | undefined) ?? '='}`.replace('}{', '!=');
    const [first = '', second = first] = [filter.value ?? 0].flat();
    const values = /^[[\]()]{2}$/.test(operation) ? [first, second] : [first];
    const store = (sign: string, all: unknown[]): void =>
      this.replace(filter, { ...filter, operation: sign, value: /^[[\]()]{2}$/.test(sign) ? all : all[0] });
    const accept = (end: number, typed: string): string | void => {
      const value = type === 'number' ? typedNumber(typed, locale) : typed;
      if (Number.isNaN(value)) return t('Enter a number.');
      if (type === 'date' && isNaN(parseDate(typed))) return t('Enter a date such as 2025-03-31.');
      store(operation, [first, second].with(end, value));
    };
    const boxes = values.map((value, end) =>
      this.box(
        values.length < 2 ? t('Value') : end ? t('End') : t('Start'),
        typeof value === 'number' ? writeNumber(value, locale) : keyOf(value),
        (typed) => accept(end, typed),
      ),
    );
    return [
      this.select(
        signs.map((value) => ({ value, label: labels[value] })),
        operation,
        (sign) => store(sign, [first, second]),
        t('Condition'),
      ),
      html`<div class="row">${boxes}</div>`,
    ];
  }

  #filter(filter: Attributes, place: number): TemplateResult {
    const { session, t, trace } = this;
    const { target = 'x' } = filter;
    const column = typeof target === 'string' ? trace[target] : target;
    const name = filter.targetsrc ?? (typeof target === 'string' ? (trace[sourcePath(target)] ?? target) : null);
    const type = typeOfColumn(column);
    const keys = type === 'text' ? distinctIn(column).filter(Boolean) : [];
    const choose = (chosen: unknown): unknown => typeof chosen === 'string' && this.#setColumn(place, chosen);
    return html`<div class="item" role="group" aria-label="${t('Filter')} ${place + 1}">
      <div class="row">
        ${this.select<unknown>(session.columns.options, name, choose, t('Column {number}', { number: place + 1 }))}
        ${iconButton('delete', t('Delete'), () => this.replace(filter, undefined))}
      </div>
      ${keys.length && keys.length <= MOST_LISTED ? this.#names(filter, keys) : this.#comparison(filter, type)}
    </div>`;
  }

  protected renderFields(): unknown {
    const { session, t } = this;
    const filters = this.#filters;
    const { options } = session.columns;
    const first = options.find(({ value }) => typeOfColumn(session.columns.get(value)) === 'text') ?? options[0];
    const add = first
      ? html`<button
          type="button"
          class="action"
          part="button"
          @click=${() => this.#setColumn(filters.length, first.value)}
        >
          ${icon('add')}${t('Add a filter')}
        </button>`
      : nothing;
    const doubt = filters.map(({ targetsrc }) => this.doubtAbout(targetsrc)).find(Boolean);
    return this.field(t('Filter'), [filters.map((filter, place) => this.#filter(filter, place)), add], doubt, true);
  }
}
