import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icons.js';
import { Container } from '../editor-element.js';
import { placePopover } from '../popover.js';
import { baseStyles } from '../styles.js';

const styles = css`
  :host {
    padding-block: 4px;
  }
  .head {
    min-height: 28px;
  }
  h3 {
    display: flex;
    flex: 1;
    gap: 8px;
    align-items: center;
    font-size: 0.85em;
    font-weight: 600;
    color: var(--_muted);
    text-transform: uppercase;
    letter-spacing: 0.05em;
  }
  h3::after {
    flex: 1;
    content: '';
    border-top: 1px solid var(--_border);
  }
`;

/** Fields under a heading. It hides when none of them applies. */
export class PlotSection extends Container {
  static override styles: CSSResultGroup = [baseStyles, styles];
  static override properties = { name: {} };

  declare name?: string;

  protected override get caption(): string {
    return this.localise(this.name);
  }

  protected override render(): TemplateResult {
    return html`<div part="section">
      <div class="head row" ?hidden=${!this.name}>
        ${this.name ? html`<h3 part="heading">${this.caption}</h3>` : nothing}<slot name="settings"></slot>
      </div>
      <slot></slot>
    </div>`;
  }
}

/** A section's less common fields, in a pop-over by its heading. Search shows them among the others. */
export class PlotSettings extends Container {
  protected override render(): TemplateResult {
    this.slot = this.isSearching || this.parentElement?.localName !== 'plot-section' ? '' : 'settings';
    if (this.isSearching) return html`<slot></slot>`;
    const label = this.t('More settings');
    return html`<button
        type="button"
        class="tool"
        part="button"
        popovertarget="settings"
        title=${label}
        aria-label=${label}
      >
        ${icon('settings')}
      </button>
      <div id="settings" popover part="popover" role="dialog" aria-label=${label} @beforetoggle=${placePopover}>
        <slot></slot>
      </div>`;
  }
}
