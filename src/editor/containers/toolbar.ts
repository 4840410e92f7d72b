import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { MAX_FILE_SIZE } from '../../core/data/limits.js';
import { figureIn, isFigureFile, onFileDropped, openFigureFile, pickFile, saveAs, startChart } from '../files.js';
import { icon, iconButton } from '../icons.js';
import { Part } from '../editor-element.js';
import { placePopover } from '../popover.js';
import type { Session } from '../state/session.js';
import { goToData } from './next-steps.js';
import { baseStyles } from '../styles.js';

const styles = css`
  :host {
    padding: 8px 12px;
    border-bottom: 1px solid var(--_border);
  }
  .search {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  .search .icon {
    position: absolute;
    inset-block: 0;
    margin: auto 8px;
    color: var(--_muted);
  }
  .search input {
    padding-inline-start: 30px;
  }
  [popover] {
    max-width: 300px;
  }
  [popover] button {
    width: 100%;
    padding: 8px;
  }
  [popover] button:hover {
    background: var(--_tint);
  }
  .error {
    margin-top: 6px;
  }
  @container plot-editor (width < 380px) {
    .wide {
      display: none;
    }
  }
`;

/** Search, undo and redo, and opening and saving. */
export class PlotToolbar extends Part {
  static override styles: CSSResultGroup = [baseStyles, styles];

  #failure = '';
  /** What an action that went well had to say. */
  #notice = '';

  async #attempt(action: () => unknown): Promise<void> {
    this.#failure = this.#notice = '';
    try {
      const notice = await action();
      if (typeof notice === 'string') this.#notice = notice;
    } catch (error) {
      this.#failure = (error as Error).message;
    }
    this.requestUpdate();
  }

  readonly #open = (file: File): Promise<void> =>
    this.#attempt(async () => {
      if (file.size > MAX_FILE_SIZE)
        throw new Error(this.t('The file is larger than {size} MB.', { size: MAX_FILE_SIZE / 1e6 }));
      openFigureFile(this.session, figureIn(this.session, await file.arrayBuffer()));
    });

  protected override joined({ editor }: Session, signal: AbortSignal): void {
    onFileDropped(editor, (file) => isFigureFile(file) && this.#open(file), signal);
  }

  protected override updated(): void {
    const input = this.renderRoot.querySelector('input');
    if (input?.value.trim() && !this.isSearching) input.value = '';
  }

  protected override render(): TemplateResult {
    const { session, t } = this;
    const formats = [
      ['json', t('Save as JSON')],
      ['plotly', t('Save for plotly.js')],
      ['html', t('Save as a web page')],
      ['png', t('Download {format}', { format: 'PNG' })],
      ['svg', t('Download {format}', { format: 'SVG' })],
    ] as const;
    const search = ({ target }: Event): void => session.search((target as HTMLInputElement).value);
    return html`<div class="row" part="toolbar">
        <div class="search">
          ${icon('search')}<input
            class="box"
            type="search"
            placeholder=${t('Search')}
            aria-label=${t('Search')}
            @input=${search}
          />
        </div>
        ${iconButton('undo', t('Undo'), () => session.travel('undo'), session.can('undo'))}
        ${iconButton('redo', t('Redo'), () => session.travel('redo'), session.can('redo'))}
        ${iconButton('new', t('New chart'), () => (startChart(session, {}), goToData(session)))}
        ${iconButton('open', t('Open a figure'), () => pickFile('.json,.ipynb', this.#open))}
        <button type="button" class="action" part="button" popovertarget="formats" aria-label=${t('Save')}>
          ${icon('download')}<span class="wide">${t('Save')}</span>
        </button>
        <div id="formats" popover part="popover" @beforetoggle=${placePopover}>
          ${formats.map(
            ([format, label]) =>
              html`<button
                type="button"
                popovertarget="formats"
                popovertargetaction="hide"
                @click=${() => this.#attempt(() => saveAs(session, format))}
              >
                ${label}
              </button>`,
          )}
        </div>
      </div>
      ${this.#failure ? html`<p class="note error" part="message" role="alert">${this.#failure}</p>` : nothing}
      ${this.#notice ? html`<p class="note" part="message" role="status">${this.#notice}</p>` : nothing}`;
  }
}
