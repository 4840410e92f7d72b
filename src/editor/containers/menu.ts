import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { groupBy } from '../../core/data/each.js';
import { Part } from '../editor-element.js';
import { baseStyles } from '../styles.js';
import type { PlotPanel } from './panel.js';

const styles = css`
  :host {
    flex: none;
    width: 132px;
    overflow: auto;
    background: var(--_surface);
    border-inline-end: 1px solid var(--_border);
  }
  .list {
    padding: 6px 8px;
  }
  .list > div {
    padding-block: 4px;
  }
  p {
    padding: 6px 8px 4px;
    font-size: 0.8em;
    font-weight: 600;
    color: var(--_muted);
    text-transform: uppercase;
    letter-spacing: 0.06em;
  }
  button {
    width: 100%;
    min-height: 30px;
    padding: 4px 8px;
    overflow-wrap: anywhere;
  }
  button:hover {
    background: var(--_border);
  }
  button[aria-selected='true'] {
    font-weight: 600;
    color: var(--_accent);
    background: var(--_tint);
  }
  .narrow {
    display: none;
    padding: 8px 12px;
  }
  @container plot-editor (width < 430px) {
    :host {
      width: auto;
      border-inline-end: 0;
      border-bottom: 1px solid var(--_border);
    }
    .list {
      display: none;
    }
    .narrow {
      display: block;
    }
  }
`;

const STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1 }));

/** The editor's panels by group: tabs at the side, or a drop-down where there is no room for them. */
export class PlotMenu extends Part {
  static override styles: CSSResultGroup = [baseStyles, styles];

  #onKey(event: KeyboardEvent): void {
    const tabs = [...this.renderRoot.querySelectorAll('button')];
    const at = tabs.indexOf(event.target as HTMLButtonElement) + (STEPS.get(event.key) ?? NaN);
    const next = event.key === 'Home' ? 0 : event.key === 'End' ? -1 : at % tabs.length;
    if (isNaN(next)) return;
    event.preventDefault();
    tabs.at(next)?.focus();
    tabs.at(next)?.click();
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const { orderedPanels: panels, panel: open } = session;
    const groups = [...groupBy(panels, ({ group }) => this.localise(group))];
    const label = this.t('Panels');
    const tab = (panel: PlotPanel): TemplateResult =>
      html`<button
        type="button"
        role="tab"
        part="menu-item"
        aria-selected=${panel === open && !this.isSearching}
        tabindex=${panel === open ? 0 : -1}
        @click=${() => session.open(panel)}
      >
        ${this.localise(panel.name)}
      </button>`;
    const option = (panel: PlotPanel): TemplateResult =>
      html`<option value=${panels.indexOf(panel)} .selected=${panel === open}>${this.localise(panel.name)}</option>`;
    const choose = ({ target }: Event): void => session.open(panels[+(target as HTMLSelectElement).value]);
    return html`<div
        class="list"
        part="menu"
        role="tablist"
        aria-orientation="vertical"
        aria-label=${label}
        @keydown=${this.#onKey}
      >
        ${groups.map(([name, members]) => html`<div>${name ? html`<p aria-hidden="true">${name}</p>` : nothing}${members.map(tab)}</div>`)}
      </div>
      <div class="narrow" part="menu">
        <select class="box" aria-label=${label} @change=${choose}>
          ${groups.map(([name, members]) => (name ? html`<optgroup label=${name}>${members.map(option)}</optgroup>` : members.map(option)))}
        </select>
      </div>`;
  }
}
