import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isWithin } from '../../core/figure/path.js';
import type { Figure, Problem } from '../../core/figure/types.js';
import { figureIn, openFigure } from '../files.js';
import { Part } from '../editor-element.js';
import { baseStyles } from '../styles.js';
import { type Listing, listingOf, restored } from './listing.js';

const styles = css`
  textarea,
  code {
    font:
      12px/1.5 ui-monospace,
      monospace;
  }
  textarea.box {
    display: block;
    height: 400px;
    padding: 8px;
    text-overflow: clip;
    white-space: pre;
    background: var(--_surface);
    resize: vertical;
  }
  .row,
  .note,
  ul {
    margin-top: 8px;
  }
  li button {
    display: block;
    width: 100%;
    padding: 6px 8px;
    overflow-wrap: anywhere;
  }
  li button:hover {
    background: var(--_tint);
  }
  code {
    display: block;
  }
`;

const MOST_PROBLEMS = 100;

/** The figure as JSON that can be edited, and its problems, each of which leads to its place. */
export class PlotJson extends Part {
  static override styles: CSSResultGroup = [baseStyles, styles];

  #listed?: Listing & { figure: Figure };
  #draft?: string;
  #error = '';

  /** It stands still while there is a draft. */
  get #listing(): Listing & { figure: Figure } {
    const { figure } = this.session;
    if (this.#listed && (this.#draft !== undefined || this.#listed.figure === figure)) return this.#listed;
    try {
      return (this.#listed = { ...listingOf(figure), figure });
    } catch {
      // The figure contains itself or holds an array that cannot be read, which its problems say.
      return (this.#listed = { ...listingOf({}), figure });
    }
  }

  #setDraft(draft?: string, error = ''): void {
    [this.#draft, this.#error] = [draft, error];
    this.requestUpdate();
  }

  #apply(): void {
    if (this.#draft === undefined) return;
    try {
      openFigure(this.session, restored(figureIn(this.session, this.#draft), this.#listing.omitted) as Figure);
      this.#setDraft();
    } catch (error) {
      this.#setDraft(this.#draft, (error as Error).message);
    }
  }

  #reveal({ path }: Problem): void {
    const { spans, text } = this.#listing;
    const [, [start, end] = [0, 0]] = [...spans].find(([each]) => isWithin(path, each)) ?? [];
    const box = this.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
    box.focus();
    box.setSelectionRange(start, end);
    box.scrollTop =
      (text.slice(0, start).split('\n').length / text.split('\n').length) * box.scrollHeight - box.clientHeight / 2;
  }

  protected override updated(): void {
    this.link.show(this.link.isFound());
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.link.isFound()) return nothing;
    const { t, problems } = this.session;
    const { text, omitted } = this.#listing;
    const problem = (each: Problem): TemplateResult =>
      html`<li>
        <button type="button" part="message" @click=${() => this.#reveal(each)}>
          <code class=${each.severity}>${each.path}</code>${each.message}
        </button>
      </li>`;
    return html`<textarea
        class="box"
        part="control"
        dir="ltr"
        spellcheck="false"
        aria-label="JSON"
        aria-describedby="error"
        aria-invalid=${!!this.#error}
        ?data-typing=${this.#draft !== undefined}
        .value=${live(this.#draft ?? text)}
        @input=${({ target }: Event) => this.#setDraft((target as HTMLTextAreaElement).value)}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && this.#apply()}
      ></textarea>
      ${omitted.size ? html`<p class="note">${t('Long lists are shown as “…”, and are kept.')}</p>` : nothing}
      ${this.#error ? html`<p id="error" class="note error" part="message" role="alert">${this.#error}</p>` : nothing}
      <div class="row">
        <button type="button" class="action primary" part="button" @click=${this.#apply}>${t('Apply')}</button>
        <button type="button" class="action" part="button" @click=${() => this.#setDraft()}>${t('Cancel')}</button>
      </div>
      <ul lang="en" dir="ltr">
        ${problems.slice(0, MOST_PROBLEMS).map(problem)}
      </ul>`;
  }
}
