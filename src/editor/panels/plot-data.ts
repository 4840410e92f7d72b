import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { emit } from '../../element/events.js';
import { addTraceButton } from '../containers/next-steps.js';
import { isFigureFile, onFileDropped, pickFile } from '../files.js';
import { icon, iconButton } from '../icons.js';
import { Part } from '../editor-element.js';
import type { Session } from '../state/session.js';
import { baseStyles } from '../styles.js';
import { readTable } from '../table/read-table.js';
import type { Reading, TableProblem, TableSource } from '../table/types.js';
import { preview, previewStyles } from './preview.js';

const styles = css`
  .drop {
    display: grid;
    gap: 10px;
    justify-items: center;
    padding: 18px 12px 12px;
    text-align: center;
    background: var(--_surface);
    border: 1px dashed var(--_edge);
    border-radius: calc(var(--_radius) + 2px);
  }
  .drop.over {
    background: var(--_tint);
    border-color: var(--_accent);
  }
  .drop > .icon {
    width: 26px;
    height: 26px;
    color: var(--_accent);
  }
  textarea {
    text-align: center;
    resize: none;
  }
  progress {
    flex: 1;
  }
  li,
  .next,
  .progress {
    margin-top: 10px;
  }
  li {
    padding-inline-start: 10px;
    overflow-wrap: anywhere;
    border-inline-start: 3px solid var(--_warning);
  }
  li.error {
    border-color: currentColor;
  }
  li select {
    margin-top: 4px;
  }
`;

const MOST_PROBLEMS = 50;

/** Takes a table that is dropped, picked or pasted, and shows the columns that there are. */
export class PlotData extends Part {
  static override styles: CSSResultGroup = [baseStyles, styles, previewStyles];

  #source?: TableSource;
  #readings: Record<string, Reading> = {};
  #problems: TableProblem[] = [];
  #job?: { stop: AbortController; progress: number };
  #isOver = false;

  /** Reads a table, whose columns the editor then offers. A later call takes the place of one under way. */
  async load(source: TableSource, readings: Record<string, Reading> = {}): Promise<void> {
    const { session } = this;
    this.#job?.stop.abort();
    const job = (this.#job = { stop: new AbortController(), progress: 0 });
    const { signal } = job.stop;
    const onProgress = (share: number): void => ((job.progress = share), this.requestUpdate());
    onProgress(0);
    const table = await readTable(source, { readings, signal, onProgress, element: session.editor }).catch(
      () => undefined,
    );
    if (this.#job === job) this.#job = undefined;
    this.requestUpdate();
    if (!table) return;
    // A question that has been answered stays, so that the answer can be changed.
    const answered = this.#problems.filter(({ path, choices }) => choices && Object.hasOwn(readings, path));
    this.#problems = [...answered, ...table.problems].sort(
      (a, b) => table.names.indexOf(a.path) - table.names.indexOf(b.path),
    );
    if (!table.names.length) return;
    [this.#source, this.#readings, session.columns.table] = [source, readings, table];
    session.fillColumns(true);
    emit(session.editor, 'plot-table', table);
  }

  protected override joined(session: Session, signal: AbortSignal): void {
    const take = (file: File): void => {
      if (isFigureFile(file)) return;
      session.open(this.closest('plot-panel') ?? session.panel);
      void this.load(file);
    };
    onFileDropped(session.editor, take, signal);
  }

  #onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    // A spreadsheet puts a picture of the cells on the clipboard, beside their text.
    const source = event.clipboardData?.getData('text/plain') || event.clipboardData?.files[0];
    if (source) void this.load(source);
  }

  /** A file is taken wherever on the editor it is dropped, and text only here. */
  #onDrop(event: DragEvent): void {
    this.#hover(event);
    const text = !event.dataTransfer?.files.length && event.dataTransfer?.getData('text/plain');
    if (text) void this.load(text);
  }

  #hover(event: DragEvent): void {
    event.preventDefault();
    this.#isOver = event.type === 'dragover';
    this.requestUpdate();
  }

  #problem({ path, message, severity, choices }: TableProblem): TemplateResult {
    const { t } = this;
    const labels = {
      text: t('Text'),
      dmy: t('Day first'),
      mdy: t('Month first'),
      '.': `${t('Number')} (1,234.5)`,
      ',': `${t('Number')} (1.234,5)`,
    };
    const choose = ({ target }: Event): unknown =>
      this.load(this.#source as TableSource, {
        ...this.#readings,
        [path]: (target as HTMLSelectElement).value as Reading,
      });
    const chosen = Object.hasOwn(this.#readings, path) && this.#readings[path];
    return html`<li class=${severity === 'error' ? 'error' : ''} part="message">
      ${message}
      ${
        choices
          ? html`<select class="box" aria-label=${path} @change=${choose}>
              <option disabled .selected=${!chosen}>${t('Choose…')}</option>
              ${[...choices, 'text' as const].map((value) => html`<option value=${value} .selected=${value === chosen}>${labels[value]}</option>`)}
            </select>`
          : nothing
      }
    </li>`;
  }

  protected override updated(): void {
    this.link.show(this.link.isFound('csv tsv'));
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.link.isFound('csv tsv')) return nothing;
    const { t } = this;
    const job = this.#job;
    const onTyped = ({ target }: Event): void => {
      const box = target as HTMLTextAreaElement;
      if (box.value.trim()) void this.load(box.value);
      box.value = '';
    };
    return html`<div
        class="drop ${this.#isOver ? 'over' : ''}"
        @dragover=${this.#hover}
        @dragleave=${this.#hover}
        @drop=${this.#onDrop}
        @paste=${this.#onPaste}
      >
        ${icon('table')}
        <p>${t('Drop a CSV or TSV file here.')}</p>
        <button
          type="button"
          class="action primary"
          part="button"
          @click=${() => pickFile('.csv,.tsv,.txt,.tab', (file) => this.load(file))}
        >
          ${t('Choose a file')}
        </button>
        <textarea
          class="box"
          rows="1"
          placeholder=${t('Paste a table')}
          aria-label=${t('Paste a table')}
          data-typing
          @change=${onTyped}
        ></textarea>
      </div>
      ${job ? html`<div class="row progress"><progress aria-label=${t('Loading…')} .value=${job.progress}></progress>${iconButton('close', t('Cancel'), () => job.stop.abort())}</div>` : nothing}
      <ul aria-live="polite">
        ${this.#problems.slice(0, MOST_PROBLEMS).map((problem) => this.#problem(problem))}
      </ul>
      ${preview(this.session)}
      ${this.session.columns.table && !this.session.figure.data?.length ? html`<p class="next">${addTraceButton(this.session)}</p>` : nothing}`;
  }
}
