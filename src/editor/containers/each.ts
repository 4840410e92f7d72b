import { css, type CSSResultGroup, html, LitElement, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { applyChanges, splice } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes } from '../../core/figure/types.js';
import { Container } from '../editor-element.js';
import { icon, iconButton, outline } from '../icons.js';
import { followingTexts } from '../state/following.js';
import { chartsOf, kindOf } from '../state/trace-types.js';
import { baseStyles } from '../styles.js';
import type { PlotFold } from './fold.js';
import { addItem, copyOf, headingOf, isCollection, itemsAt, listAt, pathsIn } from './lists.js';
import { loadTableButton } from './next-steps.js';

/** Up to this many items start open; of more, only the first does. */
const MOST_OPEN = 4;
/** Items that are listed before the person asks for more. Search opens them all, so it lists fewer. */
const PAGE = { browsing: 50, searching: 10 };
const COPIED_ATTRIBUTES = ['attr', 'label', 'name', 'control', 'options', 'help', 'of', 'min', 'max', 'step', 'unit'];

const styles = css`
  [slot='icon'] {
    color: var(--_accent);
  }
  [slot='actions'] {
    gap: 0;
  }
  .action {
    margin-bottom: 6px;
  }
`;

/** Repeats its children for each item of a list, in a fold whose scope is that item. */
export class PlotEach extends Container {
  static override styles: CSSResultGroup = [baseStyles, styles];
  static override properties = { of: {}, fixed: { type: Boolean }, folded: { type: Boolean } };

  /** `data`, a list in the scope such as `annotations` or `steps`, `subplots` or `colorscales`. */
  declare of?: string;
  /** Items cannot be added, duplicated, moved or deleted. */
  declare fixed?: boolean;
  /** Items start closed. */
  declare folded?: boolean;

  /** By position. */
  #open: boolean[] = [];
  #pages = 1;
  #patternVersion = 0;
  #foldCount = 0;
  readonly #observer = new MutationObserver(() => (this.#patternVersion++, this.requestUpdate()));

  get folds(): PlotFold[] {
    return [...(this.renderRoot?.querySelectorAll('plot-fold[path]') ?? [])] as PlotFold[];
  }

  get canAdd(): boolean {
    return !this.fixed && !isCollection(this.#name);
  }

  add(): void {
    const index = itemsAt(this.session, this.#list).length;
    if (!addItem(this.session, this.#list)) return;
    this.#open[index] = true;
    this.#pages = Math.ceil((index + 1) / PAGE.browsing);
    void this.#focus(index);
  }

  get #name(): string {
    return this.of ?? 'data';
  }

  get #list(): string {
    return listAt(this.#name, this.link.scope?.paths[0] ?? 'layout');
  }

  protected override get isShown(): boolean {
    const isVacant = !this.canAdd && !this.folds.length && this.parentElement?.localName !== 'plot-panel';
    return this.isSearching ? this.hasShownMember : this.link.isFound() && !isVacant;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: COPIED_ATTRIBUTES,
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** Keeps the keyboard on an item that has moved, or near one that has gone. */
  async #focus(index: number, tool?: string): Promise<void> {
    await this.updateComplete;
    const fold = this.folds[index] ?? this.folds.at(-1);
    await fold?.updateComplete;
    const inner = (element?: Element | null): HTMLElement | null | undefined =>
      element?.shadowRoot?.querySelector('button');
    (
      fold?.querySelector<HTMLElement>(`button[name=${tool}]`) ??
      inner(fold) ??
      inner(this) ??
      inner(this.parentElement)
    )?.focus();
  }

  #actions(index: number): TemplateResult {
    const { session, t } = this;
    const list = this.#list;
    const items = itemsAt(session, list);
    const item = items[index];
    const move = (to: number, tool: string): void => {
      if (!session.apply([splice(list, index, [], [item]), splice(list, to, [item])])) return;
      this.#open.splice(to, 0, ...this.#open.splice(index, 1));
      void this.#focus(to, tool);
    };
    const duplicate = (): unknown =>
      session.apply([splice(list, index + 1, [copyOf(item, session)])]) && this.#open.splice(index + 1, 0, true);
    const remove = (): void => {
      const { figure } = session;
      const removal = splice(list, index, [], [item]);
      const titles = followingTexts(session, figure, applyChanges(figure, [removal])).filter(({ path }) =>
        path.startsWith('layout'),
      );
      if (!session.apply([removal, ...titles])) return;
      this.#open.splice(index, 1);
      void this.#focus(index);
    };
    return html`<div slot="actions" class="row">
      ${
        items.length > 1
          ? [
              iconButton('up', t('Move up'), () => move(index - 1, 'up'), index > 0),
              iconButton('down', t('Move down'), () => move(index + 1, 'down'), index < items.length - 1),
            ]
          : nothing
      }
      ${iconButton('duplicate', t('Duplicate'), duplicate, !!item)} ${iconButton('delete', t('Delete'), remove)}
    </div>`;
  }

  #copy(): Node[] {
    const source = this.querySelector<HTMLTemplateElement>(':scope > template')?.content ?? this;
    return [...source.childNodes].map((node) => document.importNode(node, true));
  }

  #fold(path: string, index: number, count: number): TemplateResult {
    const { session } = this;
    const isOpen = (this.#open[index] ??= !this.folded && (count <= MOST_OPEN || !index));
    const kind =
      /^data\[\d+\]$/.test(path) && kindOf(session.plugins, (getAt(session.resolved, path) ?? {}) as Attributes);
    const picture = kind && chartsOf(session.plugins).find(({ id }) => id === kind)?.icon;
    const onToggle = (event: CustomEvent): void => {
      if (event.composedPath()[0] !== event.currentTarget) return;
      this.#open[index] = event.detail.open;
      this.requestUpdate();
    };
    return html`<plot-fold
      path=${path}
      .heading=${headingOf(session, path, index)}
      .open=${isOpen}
      @plot-fold-toggle=${onToggle}
    >
      ${picture ? html`<span slot="icon" class="row">${outline(picture)}</span>` : nothing}
      ${this.canAdd && !this.isSearching ? this.#actions(index) : nothing}
      ${isOpen || this.isSearching ? guard([this.#patternVersion], () => this.#copy()) : nothing}
    </plot-fold>`;
  }

  protected override updated(): void {
    super.updated();
    // The panel's own buttons depend on the folds.
    if (this.#foldCount !== this.folds.length && this.parentElement instanceof LitElement)
      this.parentElement.requestUpdate();
    this.#foldCount = this.folds.length;
  }

  protected override render(): TemplateResult | typeof nothing {
    const [scope] = this.link.scope?.paths ?? [];
    if (!scope) return nothing;
    const { t } = this;
    const paths = pathsIn(this.session, this.#name, scope);
    const listed = paths.slice(0, this.#pages * PAGE[this.isSearching ? 'searching' : 'browsing']);
    const isPanelled = this.parentElement?.localName === 'plot-panel';
    const more = (): void => (this.#pages++, this.requestUpdate());
    return html`${listed.map((path, i) => this.#fold(path, i, paths.length))}
    ${!paths.length && isPanelled ? html`<plot-empty>${t('Nothing here yet.')}${this.#list === 'data' ? loadTableButton(this.session) : nothing}</plot-empty>` : nothing}
    ${listed.length < paths.length ? html`<button type="button" class="action" part="button" @click=${more}>${t('Show more')}</button>` : nothing}
    ${this.canAdd && !isPanelled && !this.isSearching ? html`<button type="button" class="action" part="button" @click=${this.add}>${icon('add')}${t('Add')}</button>` : nothing}`;
  }
}
