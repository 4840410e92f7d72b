import { ContextProvider } from '@lit/context';
import { css, type CSSResultGroup, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { own } from '../core/figure/equal.js';
import type { Figure } from '../core/figure/types.js';
import { emit } from '../element/events.js';
import { type PlotFigureElement, watchLanguage } from '../entries/index.js';
import { type Scope, scopeContext } from './editor-element.js';
import { keepFocus } from './focus.js';
import { defaultPanels } from './panels/default.js';
import type { ColumnOption, LoadColumn } from './state/columns.js';
import type { DataSources } from './state/references.js';
import { Session } from './state/session.js';
import { baseStyles, themeStyles } from './styles.js';

const FORWARDED = ['plot-before-change', 'plot-change'] as const;

const stop = (event: Event): void => event.stopPropagation();

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    container: plot-editor / inline-size;
    contain-intrinsic-inline-size: 480px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 4px);
  }
  .frame,
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .frame {
    flex-direction: column;
  }
  .panels {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: auto;
  }
  @container (width < 430px) {
    .body {
      flex-direction: column;
    }
  }
`;

/** Edits a `<plot-figure>`. With no children it is the default editor; with children it is made of those. */
export class PlotEditorElement extends LitElement {
  static override styles: CSSResultGroup = [baseStyles, themeStyles, styles];
  static override properties = {
    for: {},
    target: { attribute: false },
    figure: { noAccessor: true },
    dataSources: { attribute: false, hasChanged: (): boolean => true },
    dataSourceOptions: { attribute: false },
    loadColumn: { attribute: false },
  };

  /** The id of the chart. */
  declare for?: string;
  /** Columns by name. Assigning it gives new values to every attribute that names one. */
  declare dataSources?: DataSources | null;
  /** The columns to offer, with their labels. Without it, all of `dataSources`. */
  declare dataSourceOptions?: readonly ColumnOption[] | null;
  /** Gives a column that is not in `dataSources`, when it is first used. */
  declare loadColumn?: LoadColumn | null;

  readonly #session = new Session(this);
  readonly #found = new Set<object>();
  readonly #scope: Scope = {
    session: this.#session,
    paths: ['layout'],
    words: '',
    report: (member, shown) => {
      if (this.#found.has(member) !== !!shown) this.requestUpdate();
      this.#found[shown ? 'add' : 'delete'](member);
    },
  };
  #target?: PlotFigureElement | null;
  /** Holds the figure while there is no target. It is never on the page. */
  #ownChart?: PlotFigureElement;
  #stops: (() => void)[] = [];
  #view?: unknown;

  constructor() {
    super();
    new ContextProvider(this, { context: scopeContext, initialValue: this.#scope });
    this.addEventListener('keydown', this.#onKey);
    keepFocus(this, this.#session);
    // The editor's own scope never changes, so a part that is added later needs no telling.
    this.#session.subscribe(() => this.requestUpdate());
  }

  /** The chart that is being edited: the one that was set, else the one that `for` names. */
  get target(): PlotFigureElement | null {
    const root = this.getRootNode() as Partial<Document>;
    return this.#target ?? ((this.for && root.getElementById?.(this.for)) as PlotFigureElement | null) ?? null;
  }
  set target(chart: PlotFigureElement | null | undefined) {
    this.#target = chart;
  }

  /** The figure as it now stands. Set it where there is no target. */
  get figure(): Figure {
    return (this.target || this.#ownChart)?.figure ?? {};
  }
  set figure(figure: Figure | string | null | undefined) {
    const chart = this.target || this.#standIn();
    chart.figure = figure;
    this.#session.refresh();
    void chart.updateComplete?.then(() => this.#session.fillColumns());
  }

  get canUndo(): boolean {
    return this.#session.can('undo');
  }

  get canRedo(): boolean {
    return this.#session.can('redo');
  }

  /** Takes back the last edit, whether it was made here or on the chart. */
  undo(): void {
    this.#session.travel('undo');
  }

  redo(): void {
    this.#session.travel('redo');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { refresh } = this.#session;
    // The chart may come later than the editor, or be replaced, and so may the editor's children.
    const page = new MutationObserver(() => (this.#link(), this.requestUpdate()));
    page.observe(this.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id'] });
    this.#stops = [watchLanguage(this, refresh), () => page.disconnect()];
    this.#link(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stops.splice(0).forEach((stop) => stop());
    this.#session.chart?.removeEventListener('keydown', this.#onKey);
    this.#session.release();
  }

  #standIn(): PlotFigureElement {
    if (this.#ownChart) return this.#ownChart;
    const chart = (this.#ownChart = document.createElement('plot-figure'));
    for (const type of FORWARDED) {
      chart.addEventListener(
        type,
        (event) => emit(this, type, event.detail, event.cancelable) || event.preventDefault(),
      );
    }
    return chart;
  }

  #link(again = false): void {
    const session = this.#session;
    const { target } = this;
    const chart = target && 'apply' in target ? target : this.#standIn();
    if (!this.isConnected || (chart === session.chart && !again)) return;
    session.chart?.removeEventListener('keydown', this.#onKey);
    chart.addEventListener('keydown', this.#onKey);
    session.follow(chart);
    void chart.updateComplete.then(() => this.isConnected && session.fillColumns(true));
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y'))
      return;
    // Text that is being typed has the browser's own undo.
    const [source] = event.composedPath() as Element[];
    if (
      source.matches(
        event.currentTarget === this ? '[data-typing], [type=search]' : 'input, textarea, [contenteditable]',
      )
    )
      return;
    event.preventDefault();
    this.#session.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  };

  protected override willUpdate(changed: PropertyValues<this>): void {
    const session = this.#session;
    this.#link();
    if (changed.has('dataSources')) {
      const old = changed.get('dataSources');
      session.columns.supersede(
        Object.keys(this.dataSources ?? {}).filter((name) => own(old, name) !== own(this.dataSources, name)),
      );
    }
    if (changed.has('dataSources') || changed.has('loadColumn')) session.fillColumns(true);
    else if (changed.has('dataSourceOptions')) session.refresh();
  }

  /** Another panel, or another search, starts at its top. */
  protected override updated(): void {
    const { query, panel } = this.#session;
    const view = query.join() || panel;
    if (view !== this.#view) this.renderRoot.querySelector('.panels')?.scrollTo(0, 0);
    this.#view = view;
  }

  protected override render(): TemplateResult {
    const { t, locale, query, panels } = this.#session;
    const isCustom = [...this.children].some((child) => !child.slot);
    return html`<div class="frame" lang=${locale.name} dir=${locale.rtl ? 'rtl' : 'ltr'} @input=${stop} @change=${stop}>
      <slot name="header"></slot>
      ${isCustom ? nothing : html`<plot-toolbar></plot-toolbar>`}
      <div class="body">
        ${panels.size > 1 ? html`<plot-menu></plot-menu>` : nothing}
        <div class="panels">
          ${isCustom ? html`<slot></slot>` : defaultPanels}
          ${query.length && !this.#found.size ? html`<plot-empty role="status">${t('No results.')}</plot-empty>` : nothing}
        </div>
      </div>
    </div>`;
  }
}
