import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon } from '../icons.js';
import { Part } from '../editor-element.js';
import { baseStyles } from '../styles.js';
import type { Option, View } from './control.js';
import { FieldController } from './controller.js';
import { controlNamed, controlNameOf } from './controls.js';
import { fieldStyles } from './styles.js';

const NUMBER = { type: Number };
const FLAG = { type: Boolean };

/** A labelled control for one attribute. It takes its kind, limits and default from the schema. */
export class PlotField extends Part {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles];
  static override properties = {
    attr: {},
    label: {},
    help: {},
    control: {},
    options: {},
    placeholder: {},
    unit: {},
    min: NUMBER,
    max: NUMBER,
    step: NUMBER,
    percent: FLAG,
    inverse: FLAG,
  };

  /** A path within the scope, or one that starts with `layout.`, `config.` or `data[`. */
  declare attr?: string;
  declare label?: string;
  declare help?: string;
  /** The control to use in the place of the schema's. */
  declare control?: string;
  /** The choices to offer: values joined with `|`, or a list with labels. */
  declare options?: string | Option[];
  declare placeholder?: string;
  declare unit?: string;
  /** In the units that are shown. */
  declare min?: number;
  declare max?: number;
  declare step?: number;
  /** Shows a fraction as a percentage. */
  declare percent?: boolean;
  /** Shows a fraction as the percentage that it leaves. */
  declare inverse?: boolean;

  declare protected readonly link: FieldController;
  readonly #drafts = new Map<string, string>();
  readonly #memory = new Map<string, unknown>();
  #place = '';

  protected override createLink(): FieldController {
    return new FieldController(
      this,
      () => this.attr,
      () => this.label,
    );
  }

  #reset(): void {
    this.#drafts.clear();
    this.session.columns.claim(this.link.paths[0]);
    this.renderRoot.querySelector<HTMLElement>('#control, input')?.focus();
    this.link.reset();
  }

  protected override render(): unknown {
    const field = this.link;
    const place = field.paths.join();
    if (place !== this.#place) [this.#drafts, this.#memory].forEach((kept) => kept.clear());
    this.#place = place;
    if (!field.applies) return nothing;
    const { t, locale } = this.session;
    const view: View = { field, element: this, t, locale, drafts: this.#drafts, memory: this.#memory };
    const name = controlNameOf(view);
    const control = controlNamed(name)(view);
    const isGroup = name === 'size' || (name === 'font' && !field.attribute);
    return isGroup ? control : keyed(place, this.#row(name, control));
  }

  #row(name: string, control: TemplateResult): TemplateResult {
    const { link: field, t } = this;
    const isSet = field.isSet && name !== 'trace-type' && (name !== 'column' || field.hasColumn);
    const isMixed = field.mixed && /radio|flags/.test(name);
    const message = field.error || field.problem || (isMixed && t('Mixed')) || this.localise(this.help);
    return html`<div class="field ${name} ${isSet ? 'set' : ''}" part="field">
      <label id="label" for="control" part="label" title=${field.paths.join(', ')}>${field.label}</label>
      <div class="row control">${control}</div>
      ${isSet ? html`<button type="button" class="tool reset" part="button" title=${t('Reset')} aria-label=${t('Reset')} aria-describedby="label" @click=${this.#reset}>${icon('reset')}</button>` : nothing}
      ${keyed(
        !field.error,
        html`<p
          id="message"
          class="note ${field.error ? 'error' : field.problem ? 'warning' : ''}"
          part="message"
          role=${field.error ? 'alert' : nothing}
          ?hidden=${!message}
        >
          ${message}
        </p>`,
      )}
    </div>`;
  }
}
