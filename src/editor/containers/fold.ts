import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { emit } from '../../element/events.js';
import { icon } from '../icons.js';
import { Container } from '../editor-element.js';
import { baseStyles } from '../styles.js';

const styles = css`
  .fold {
    margin-block: 2px 8px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 2px);
  }
  .head {
    gap: 0;
    padding-inline-end: 4px;
    background: var(--_surface);
    border-radius: inherit;
  }
  .open .head {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  button {
    flex: 1;
    min-width: 0;
    min-height: 36px;
    padding-inline: 8px;
    font-weight: 600;
  }
  button > .icon {
    color: var(--_muted);
    transition: rotate 0.15s;
  }
  [aria-expanded='false'] > .icon {
    rotate: -90deg;
  }
  [aria-expanded='false']:dir(rtl) > .icon {
    rotate: 90deg;
  }
  .content {
    padding: 6px 10px;
    padding-inline-end: 4px;
  }
  ::slotted(plot-fold) {
    margin: 6px 0 -4px;
    margin-inline-end: 6px;
  }
`;

/** A titled box that opens and closes. Its slots `icon` and `actions` lie beside the title. */
export class PlotFold extends Container {
  static override styles: CSSResultGroup = [baseStyles, styles];
  static override properties = { name: {}, heading: {}, open: { type: Boolean }, path: {} };

  declare name?: string;
  /** A title that is not translated, in the place of `name`. */
  declare heading?: string;
  declare open?: boolean;
  /** The object that its fields edit, if not the one around it. */
  declare path?: string;

  toggle(open = !this.open): void {
    this.open = open;
    emit(this, 'plot-fold-toggle', { open });
  }

  protected override get caption(): string {
    return this.heading ?? this.localise(this.name);
  }

  protected override get isShown(): boolean {
    return this.isSearching ? this.hasShownMember : this.link.isFound();
  }

  protected override pathsWithin(outer: readonly string[]): readonly string[] {
    return !this.open && !this.isSearching ? [] : this.path ? [this.path] : outer;
  }

  protected override render(): TemplateResult {
    const isOpen = !!this.open || this.isSearching;
    return html`<div class="fold ${isOpen ? 'open' : ''}" part="fold" role="group" aria-labelledby="name">
      <div class="head row">
        <button type="button" aria-expanded=${isOpen} @click=${() => this.toggle()}>
          ${icon('chevron')}<slot name="icon"></slot><span id="name" class="grow">${this.caption}</span>
        </button>
        <slot name="actions"></slot>
      </div>
      <div class="content" ?hidden=${!isOpen}><slot></slot></div>
    </div>`;
  }
}
