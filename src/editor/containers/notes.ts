import { css, type CSSResultGroup, html, LitElement, type TemplateResult } from 'lit';
import { icon } from '../icons.js';
import { Part } from '../editor-element.js';
import { baseStyles } from '../styles.js';

/** A line of help: its `label`, translated, and its children as they are. */
export class PlotHelp extends Part {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      p {
        margin-block: 4px 8px;
      }
    `,
  ];
  static override properties = { label: {} };

  declare label?: string;

  protected override render(): TemplateResult {
    return html`<p class="note" part="message" ?hidden=${this.isSearching}>
      ${this.localise(this.label)}<slot></slot>
    </p>`;
  }
}

const emptyStyles = css`
  :host {
    display: grid;
    gap: 12px;
    justify-items: center;
    padding: 40px 16px;
    color: var(--_muted);
    text-align: center;
  }
  .icon {
    width: 48px;
    height: 48px;
    padding: 12px;
    color: var(--_accent);
    background: var(--_tint);
    border-radius: 50%;
  }
`;

/** Says why there is nothing to show. */
export class PlotEmpty extends LitElement {
  static override styles: CSSResultGroup = [baseStyles, emptyStyles];

  protected override render(): TemplateResult {
    return html`${icon('chart')}<slot></slot>`;
  }
}
