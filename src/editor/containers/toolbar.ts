import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { MAX_FILE_SIZE } from '../../core/data/limits.js';
import { figureIn, isFigureFile, onFileDropped, openFigure, pickFile, saveAs } from '../files.js';
import { icon, iconButton } from '../icons.js';
import { Part } from '../editor-element.js';
import { placePopover } from '../popover.js';
import type { Session } from '../state/session.js';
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

  async #attempt(action: () => unknown): Promise<void> {
    this.#failure = '';
    try {
      await action();
    } catch (error) {
      this.#failure = (error as Error).message;
    }
    this.requestUpdate();
  }

  readonly #open = (file: File): Promise<void> =>
    this.#attempt(async () => {
      if (file.size > MAX_FILE_SIZE)
        throw new Error(this.t('The file is larger than {size} MB.', { size: MAX_FILE_SIZE / 1e6 }));
      openFigure(this.session, figureIn(this.session, await file.arrayBuffer()));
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
      ${this.#failure ? html`<p class="note error" part="message" role="alert">${this.#failure}</p>` : nothing}`;
  }
}
