import { nothing } from 'lit';
import { editTrace } from '../state/following.js';
import {
  activeOf,
  aggregateFor,
  AUTOMATIC,
  defined,
  funcOf,
  transformOf,
  typeOfColumn,
  valuesIn,
  withoutTransform,
} from '../state/shaping.js';
import { TracePart } from './trace-part.js';

/** Makes one point of all rows that have the same X, or whose dates lie in one period. */
export class PlotSummarise extends TracePart {
  protected get words(): string {
    const { t } = this;
    return [
      t('Summarise'),
      t('Total'),
      ...[...this.#funcs, ...this.#periods].map(({ label }) => label),
      'aggregate',
    ].join(' ');
  }

  protected get applies(): boolean {
    const isOffered = this.type?.editor?.repeats !== 'kept' && valuesIn(this.trace[this.roles.where]).length > 0;
    return this.hasRows && (isOffered || !!activeOf(this.trace, 'aggregate'));
  }

  get #funcs(): { value: string; label: string }[] {
    const { t } = this;
    const labels = {
      sum: t('Sum'),
      count: t('Count'),
      avg: t('Mean'),
      median: t('Median'),
      min: t('Least'),
      max: t('Most'),
    };
    return Object.entries(labels).map(([value, label]) => ({ value, label }));
  }

  get #periods(): { value: unknown; label: string }[] {
    const { t } = this;
    const labels = {
      day: t('By day'),
      week: t('By week'),
      month: t('By month'),
      quarter: t('By quarter'),
      year: t('By year'),
    };
    return Object.entries(labels).map(([value, label]) => ({ value, label }));
  }

  #choose(func: string | undefined, period: unknown): void {
    const { session, index, trace, roles } = this;
    if (func) this.replace(transformOf(trace, 'aggregate'), { ...aggregateFor(trace, roles, func), period });
    else editTrace(session, index, () => withoutTransform(session.plugins, trace, 'aggregate'));
  }

  protected renderFields(): unknown {
    const { session, index, t, trace, roles } = this;
    if (this.type?.editor?.repeats === 'counted') {
      const choose = (histfunc: unknown): unknown => editTrace(session, index, () => defined({ ...trace, histfunc }));
      return this.field(
        t('Summarise'),
        this.select<unknown>(
          this.#funcs.filter(({ value }) => value !== 'median'),
          trace.histfunc ?? 'count',
          choose,
        ),
      );
    }
    const aggregate = activeOf(trace, 'aggregate');
    const func = funcOf(aggregate);
    const funcs = [{ value: undefined as string | undefined, label: t('None') }, ...this.#funcs];
    const periods = [{ value: undefined, label: t('Each date') }, ...this.#periods];
    const controls = [
      this.select(funcs, func, (chosen) => this.#choose(chosen, aggregate?.period)),
      func && typeOfColumn(trace[roles.where]) === 'date'
        ? this.select(periods, aggregate?.period, (period) => this.#choose(func, period), t('Period'))
        : nothing,
    ];
    const name = [roles.where, roles.across ?? []]
      .flat()
      .map((attribute) => this.captionOf(attribute))
      .join(', ');
    return this.field(
      t('Summarise'),
      controls,
      aggregate?.name === AUTOMATIC && t('Rows with the same “{name}” are added up.', { name }),
    );
  }
}
