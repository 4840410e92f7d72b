import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { keysOf } from '../../core/figure/equal.js';
import type { Figure } from '../../core/figure/types.js';
import { segments } from '../fields/segments.js';
import { Container } from '../editor-element.js';
import { baseStyles } from '../styles.js';
import { axisLabel } from '../words.js';

/** Its fields edit the object at `path`, which is whole or within the scope around it. Without one, the layout. */
export class PlotScope extends Container {
  static override properties = { path: {} };

  declare path?: string;

  protected override pathsWithin(outer: readonly string[]): readonly string[] {
    const path = this.path || 'layout';
    return /^(layout|config|data)\b/.test(path) ? [path] : outer.map((each) => `${each}.${path}`);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

/** The names in a resolved layout that have one of these stems, such as `xaxis` and `xaxis2`, in order. */
export const numberedIn = ({ layout = {} }: Figure, stems: string): string[] =>
  keysOf(layout)
    .filter((name) => RegExp(`^(${stems})\\d*$`).test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare);

const ALL = 'all';

/** Its fields edit one axis, or all of them, as the person chooses. */
export class PlotAxes extends Container {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      .row {
        margin-block: 2px 8px;
      }
    `,
  ];
  static override properties = { axis: {} };

  /** The one that is chosen, such as `yaxis2`, or `all`. */
  declare axis?: string;

  get #axes(): string[] {
    const { resolved } = this.session;
    const polar = numberedIn(resolved, 'polar').flatMap((name) => [`${name}.radialaxis`, `${name}.angularaxis`]);
    const inScenes = numberedIn(resolved, 'scene').flatMap((name) => [...'xyz'].map((way) => `${name}.${way}axis`));
    return [...numberedIn(resolved, '[xy]axis'), ...polar, ...inScenes];
  }

  /** A search for a path such as `yaxis.type` chooses its axis. */
  get #chosen(): string {
    const isNamed = (name: string): boolean =>
      this.session.query.some((word) => word.split('.').includes(name.split('.').pop() as string));
    return this.#axes.find(isNamed) ?? [ALL, ...this.#axes].find((name) => name === this.axis) ?? this.#axes[0];
  }

  protected override get isShown(): boolean {
    return this.isSearching ? this.hasShownMember : this.link.isFound();
  }

  protected override pathsWithin(): readonly string[] {
    const chosen = this.#chosen;
    return this.#axes.filter((name) => chosen === ALL || name === chosen).map((name) => `layout.${name}`);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.link.scope?.paths.length) return nothing;
    const { t, locale } = this.session;
    const axes = this.#axes.map((value) => ({ value, label: axisLabel(value, locale) }));
    if (!axes.length) return html`<plot-empty>${t('Nothing here yet.')}</plot-empty>`;
    const options = [{ value: ALL, label: t('All') }, ...axes];
    return html`<div class="row">
        <div class="segments" role="radiogroup" aria-label=${t('Axes')}>
          ${segments(
            'radio',
            options,
            (value) => value === this.#chosen,
            (value) => (this.axis = value),
          )}
        </div>
      </div>
      <slot></slot>`;
  }
}
