import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { parseColor } from '../../core/data/color.js';
import { applyChanges, set, unset } from '../../core/figure/changes.js';
import { own } from '../../core/figure/equal.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes } from '../../core/figure/types.js';
import { keyOf } from '../../plugins/components/transforms/rows.js';
import { activeOf, distinctIn } from '../state/shaping.js';
import { splitBy } from '../state/shaping-edits.js';
import { canSplit } from '../state/trace-types.js';
import { TracePart } from './trace-part.js';

/** More groups than this are not listed one by one. */
const MOST_LISTED = 50;

const hexOf = (color: unknown): string =>
  `#${(parseColor(color as string) ?? [0, 0, 0])
    .slice(0, 3)
    .map((part) => Math.round(part).toString(16).padStart(2, '0'))
    .join('')}`;

/** Draws one series for each value of a column, and styles each. */
export class PlotSplit extends TracePart {
  protected get words(): string {
    return `${this.t('Split by')} ${this.t('Groups')} ${this.t('Colour')} groupby`;
  }

  protected get applies(): boolean {
    return (
      canSplit(this.type) &&
      this.hasRows &&
      (this.session.columns.options.length > 0 || !!activeOf(this.trace, 'groupby'))
    );
  }

  /** Sets attributes in one group's style. Undefined takes one away. */
  #style(split: Attributes, key: string, values: Attributes): void {
    const styles: unknown[] = Array.isArray(split.styles) ? split.styles : [];
    const place = styles.findLastIndex((style) => keyOf(own(style, 'target')) === key);
    const changes = Object.entries(values).map(([path, value]) =>
      value === undefined ? unset(`value.${path}`) : set(`value.${path}`, value),
    );
    const style = applyChanges((styles[place] ?? { target: key }) as Attributes, changes);
    this.replace(split, { ...split, styles: place < 0 ? [...styles, style] : styles.with(place, style) });
  }

  #group(split: Attributes, key: string, part: unknown): TemplateResult {
    const { t } = this;
    const hasLine = /^scatter/.test(`${this.type?.name}`);
    const color = getAt(
      part,
      hasLine && /lines/.test(`${own(part, 'mode') as string}`) ? 'line.color' : 'marker.color',
    );
    const recolor = ({ target }: Event): void => {
      const { value } = target as HTMLInputElement;
      this.#style(split, key, { 'marker.color': value, ...(hasLine && { 'line.color': value }) });
    };
    const show = ({ target }: Event): void =>
      this.#style(split, key, { visible: (target as HTMLInputElement).checked ? undefined : 'legendonly' });
    const name = `${(own(part, 'name') as string | undefined) ?? key}`;
    return html`<div class="row">
      <input
        type="checkbox"
        aria-label="${t('Show')}: ${key}"
        .checked=${live(own(part, 'visible') !== 'legendonly')}
        @change=${show}
      />
      <input type="color" aria-label="${t('Colour')}: ${key}" .value=${live(hexOf(color))} @change=${recolor} />
      ${this.box(`${t('Name')}: ${key}`, name, (typed) => this.#style(split, key, { name: typed || undefined }), key)}
    </div>`;
  }

  protected renderFields(): unknown {
    const { session, t, index } = this;
    const split = activeOf(this.trace, 'groupby');
    const choose = (name: unknown): unknown =>
      typeof name === 'string' ? splitBy(session, index, name) : name === undefined && this.replace(split, undefined);
    const keys = distinctIn(split?.groups);
    const parts = (getAt(session.resolved, `data[${index}].parts`) ?? []) as unknown[];
    const groups =
      split && keys.length === parts.length
        ? html`<details>
            <summary>${t('Groups')} (${keys.length})</summary>
            <div class="many">${keys.slice(0, MOST_LISTED).map((key, i) => this.#group(split, key, parts[i]))}</div>
          </details>`
        : nothing;
    const options = [{ value: undefined as unknown, label: t('None') }, ...session.columns.options];
    return this.field(
      t('Split by'),
      [this.select(options, split && (split.groupssrc ?? null), choose), groups],
      this.doubtAbout(split?.groupssrc),
      true,
    );
  }
}
