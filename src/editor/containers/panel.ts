import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { icon, iconButton } from '../icons.js';
import { Container } from '../editor-element.js';
import type { Session } from '../state/session.js';
import { baseStyles } from '../styles.js';
import type { PlotEach } from './each.js';
import type { PlotFold } from './fold.js';
import { addTraceButton } from './next-steps.js';

const styles = css`
  header {
    position: sticky;
    top: 0;
    z-index: 1;
    min-height: 48px;
    padding: 8px 12px;
    background: var(--_paper);
  }
  h2 {
    font-size: 1.15em;
    font-weight: 600;
  }
  .content {
    padding: 0 12px 12px;
  }
`;

/** One page of the editor, with an entry in its menu. */
export class PlotPanel extends Container {
  static override styles: CSSResultGroup = [baseStyles, styles];
  static override properties = { name: {}, group: {}, needs: {} };

  declare name?: string;
  /** Its heading in the menu. */
  declare group?: string;
  /** `data`: with no trace, it offers to add one in the place of its fields. */
  declare needs?: string;

  get #isOpen(): boolean {
    return this.isSearching || this.session.panel === this;
  }

  get #isLacking(): boolean {
    return this.needs === 'data' && !this.session.figure.data?.length;
  }

  protected override get caption(): string {
    return this.localise(this.name);
  }

  protected override get isShown(): boolean {
    return this.isSearching ? this.hasShownMember : this.#isOpen;
  }

  protected override pathsWithin(outer: readonly string[]): readonly string[] {
    return this.#isOpen && !this.#isLacking ? outer : [];
  }

  protected override joined(session: Session, signal: AbortSignal): void {
    session.panels.add(this);
    session.refresh();
    signal.addEventListener('abort', () => (session.panels.delete(this), session.refresh()));
  }

  #tools(): unknown {
    const { t } = this;
    const lists = [...this.querySelectorAll<PlotEach>(':scope > plot-each')];
    const folds = [
      ...this.querySelectorAll<PlotFold>(':scope > plot-fold'),
      ...lists.flatMap((list) => list.folds ?? []),
    ];
    const isOpen = folds.some(({ open }) => open);
    const toggle = (): void => folds.forEach((fold) => fold.toggle(!isOpen));
    const growing = lists.find((list) => list.canAdd);
    return html`${folds.length > 1 ? iconButton(isOpen ? 'fold' : 'unfold', isOpen ? t('Fold all') : t('Unfold all'), toggle) : nothing}
    ${growing ? html`<button type="button" class="action primary" part="button" @click=${() => growing.add()}>${icon('add')}${t('Add')}</button>` : nothing}`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.#isOpen) return nothing;
    const { t } = this;
    return html`<div part="panel" role="group" aria-labelledby="name" @plot-fold-toggle=${() => this.requestUpdate()}>
      <header class="row" role="none">
        <h2 id="name" class="grow" part="heading" tabindex="-1">${this.caption}</h2>
        ${this.isSearching || this.#isLacking ? nothing : this.#tools()}
      </header>
      <div class="content">
        ${
          this.#isLacking
            ? html`<plot-empty>${t('Add a trace first.')} ${addTraceButton(this.session)} </plot-empty>`
            : html`<slot></slot>`
        }
      </div>
    </div>`;
  }
}
