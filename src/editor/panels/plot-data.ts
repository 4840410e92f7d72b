import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { own } from '../../core/figure/equal.js';
import { emit } from '../../element/events.js';
import { addTraceButton } from '../containers/next-steps.js';
import { isFigureFile, onFileDropped, pickFile } from '../files.js';
import { icon, iconButton } from '../icons.js';
import { Part } from '../editor-element.js';
import { referencesIn } from '../state/references.js';
import type { Session } from '../state/session.js';
import { baseStyles } from '../styles.js';
import { readTable } from '../table/read-table.js';
import type { Reading, TableProblem, TableSource } from '../table/types.js';
import { preview, previewStyles } from './preview.js';
import { suggested, suggestedStyles } from './suggested.js';
import { type Answers, missingColumns, readingSelect, tableSettings } from './table-settings.js';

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
  .drop.small {
    grid-template-columns: auto 1fr;
    padding: 8px;
  }
  .drop.small > :is(.icon, p) {
    display: none;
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
  summary {
    margin-top: 8px;
    color: var(--_accent);
    cursor: pointer;
  }
  .setting {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: 6px;
    align-items: center;
    margin-top: 6px;
  }
  li select {
    margin-top: 4px;
  }
`;

const MOST_PROBLEMS = 50;

/** Takes a table that is dropped, picked or pasted, and shows the columns that there are. */
export class PlotData extends Part {
  static override styles: CSSResultGroup = [baseStyles, styles, previewStyles, suggestedStyles];

  /** Why the last file was refused. */
  #refusals: TableProblem[] = [];
  #job?: { stop: AbortController; progress: number };
  #isOver = false;

  /** Reads a table, whose columns the editor then offers. A later call takes the place of one under way. */
  load(source: TableSource, readings: Record<string, Reading> = {}): Promise<void> {
    return this.#read(source, { readings });
  }

  async #read(source: TableSource, answers: Answers): Promise<void> {
    const { session } = this;
    const { columns } = session;
    this.#job?.stop.abort();
    const job = (this.#job = { stop: new AbortController(), progress: 0 });
    const onProgress = (share: number): void => ((job.progress = share), this.requestUpdate());
    onProgress(0);
    const options = {
      ...answers,
      usualReadings: columns.readings,
      signal: job.stop.signal,
      onProgress,
      element: session.editor,
    };
    const table = await readTable(source, options).catch(() => undefined);
    if (this.#job === job) this.#job = undefined;
    this.requestUpdate();
    if (!table) return;
    this.#refusals = table.names.length ? [] : table.problems;
    if (!table.names.length) return;
    columns.readings = { ...columns.readings, ...answers.readings };
    // A question that has been answered stays, so that the answer can be changed.
    const asked = columns.table?.file?.source === source ? columns.table.problems : [];
    const answered = asked.filter(({ path, choices }) => choices && Object.hasOwn(answers.readings ?? {}, path));
    const problems = [...answered, ...table.problems].sort(
      (a, b) => table.names.indexOf(a.path) - table.names.indexOf(b.path),
    );
    session.useTable({ ...table, problems, file: { source, answers } });
    emit(session.editor, 'plot-table', table);
  }

  /** Reads the present file again. */
  readonly #answer = (more: Answers): void => {
    const { source, answers } = this.session.columns.table?.file ?? {};
    if (source) void this.#read(source, { ...answers, ...more, readings: { ...answers?.readings, ...more.readings } });
  };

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
    const { session } = this;
    const chosen = own(session.columns.table?.file?.answers.readings, path);
    return html`<li class=${severity === 'error' ? 'error' : ''} part="message">
      ${message} ${choices ? readingSelect(session, path, path, [...choices, 'text'], chosen, this.#answer) : nothing}
    </li>`;
  }

  protected override updated(): void {
    this.link.show(this.link.isFound('csv tsv xlsx excel'));
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.link.isFound('csv tsv xlsx excel')) return nothing;
    const { session, t } = this;
    const { table } = session.columns;
    const used = [...new Set(referencesIn(session.figure).flatMap(({ names }) => names))];
    const isUnrelated = used.length > 0 && used.every((name) => session.columns.lacks(name));
    const job = this.#job;
    const onTyped = ({ target }: Event): void => {
      const box = target as HTMLTextAreaElement;
      if (box.value.trim()) void this.load(box.value);
      box.value = '';
    };
    return html`<div
        class="drop ${table ? 'small' : ''} ${this.#isOver ? 'over' : ''}"
        @dragover=${this.#hover}
        @dragleave=${this.#hover}
        @drop=${this.#onDrop}
        @paste=${this.#onPaste}
      >
        ${icon('table')}
        <p>${t('Drop a CSV, TSV or Excel file here.')}</p>
        <button
          type="button"
          class="action primary"
          part="button"
          @click=${() => pickFile('.csv,.tsv,.txt,.tab,.xlsx', (file) => this.load(file))}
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
        ${[...this.#refusals, ...(table?.problems ?? [])].slice(0, MOST_PROBLEMS).map((problem) => this.#problem(problem))}
        ${isUnrelated ? nothing : missingColumns(session)}
      </ul>
      ${isUnrelated ? html`<p class="next note warning" part="message">${t('The chart is not from this table. Its columns are: {names}.', { names: used.join(', ') })}</p>` : nothing}
      ${suggested(session)} ${preview(session)} ${tableSettings(session, this.#answer)}
      ${table && !session.figure.data?.length ? html`<p class="next">${addTraceButton(session)}</p>` : nothing}`;
  }
}
