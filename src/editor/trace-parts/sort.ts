import { html, nothing } from 'lit';
import type { Attributes } from '../../core/figure/types.js';
import { typedNumber } from '../fields/numbers.js';
import { editTrace } from '../state/following.js';
import {
  activeOf,
  AUTOMATIC,
  funcOf,
  transformOf,
  typeOfColumn,
  valuesIn,
  withoutTransform,
} from '../state/shaping.js';
import { TracePart } from './trace-part.js';

/** Orders a trace's points by one of its arrays, and keeps the first few. */
export class PlotSort extends TracePart {
  protected get words(): string {
    const { t } = this;
    return `${t('Sort')} ${t('Ascending')} ${t('Descending')} ${t('Only the first')} ${t('Top')} sort limit`;
  }

  protected get applies(): boolean {
    return this.hasRows;
  }

  #change(settings: Attributes): void {
    const { trace } = this;
    const next = { type: 'sort', ...activeOf(trace, 'sort'), ...settings, name: undefined } as Attributes;
    const alphabetical = typeOfColumn(trace[next.target as string]) === 'text' || undefined;
    this.replace(transformOf(trace, 'sort'), { ...next, alphabetical, together: true });
  }

  #clear(): void {
    const { session, index } = this;
    editTrace(session, index, (trace) => withoutTransform(session.plugins, trace, 'sort'));
  }

  #limit(typed: string): string | void {
    const limit = typed ? typedNumber(typed, this.session.locale) : undefined;
    if (limit !== undefined && !(Number.isInteger(limit) && limit > 0)) return this.t('Enter a whole number.');
    this.#change({ limit });
  }

  protected renderFields(): unknown {
    const { t, trace } = this;
    const { where, amount } = this.roles;
    const sort = activeOf(trace, 'sort');
    const isCounted = funcOf(activeOf(trace, 'aggregate')) === 'count';
    const targets = [where, amount]
      .filter((name) => valuesIn(trace[name]).length || (isCounted && name === amount))
      .map((value) => ({
        value: value as unknown,
        label: isCounted && value === amount ? t('Count') : this.captionOf(value),
      }));
    const choose = (target: unknown): void =>
      target ? this.#change({ target, order: target === amount ? 'descending' : 'ascending' }) : this.#clear();
    const orders = [
      { value: 'ascending' as unknown, label: t('Ascending') },
      { value: 'descending', label: t('Descending') },
    ];
    const controls = [
      this.select([{ value: undefined, label: t('None') }, ...targets], sort && (sort.target ?? 'x'), choose),
      sort
        ? this.select(orders, sort.order ?? 'ascending', (order) => this.#change({ order }), t('Direction'))
        : nothing,
      sort
        ? html`<label class="row"
            ><span class="note">${t('Only the first')}</span
            >${this.box(t('Only the first'), `${(sort.limit as number | undefined) ?? ''}`, (typed) => this.#limit(typed), t('All'))}</label
          >`
        : nothing,
    ];
    return this.field(t('Sort'), controls, sort?.name === AUTOMATIC && t('The line runs in the order of its dates.'));
  }
}
