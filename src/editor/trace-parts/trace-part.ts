// What the parts share that stand among a trace's fields, and edit more than one attribute.
import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isList } from '../../core/data/each.js';
import { equal } from '../../core/figure/equal.js';
import type { Attributes } from '../../core/figure/types.js';
import type { TraceType } from '../../engine/trace-type.js';
import { Part } from '../editor-element.js';
import type { Option } from '../fields/control.js';
import { fieldStyles } from '../fields/styles.js';
import { editTrace, tracesOf } from '../state/following.js';
import { sourcePath } from '../state/references.js';
import { type Roles, rolesOf, typeNameOf, valuesIn, withTransform } from '../state/shaping.js';
import { baseStyles } from '../styles.js';

const styles = css`
  .stack .row > * {
    flex: 1;
    min-width: 0;
  }
  .stack .row > :is(.tool, input[type='color'], input[type='checkbox']) {
    flex: none;
  }
  .item {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding-bottom: 6px;
  }
  .many {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    max-height: 180px;
    padding: 1px;
    overflow: auto;
  }
  .stack > .action {
    justify-self: start;
  }
  #side {
    padding-block: 6px;
    color: var(--_muted);
  }
  summary {
    padding-block: 2px;
    color: var(--_accent);
    cursor: pointer;
  }
  input[type='color'] {
    width: 30px;
    height: 30px;
    padding: 0;
    background: none;
    border: 0;
  }
`;

export abstract class TracePart extends Part {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, styles];

  /** What search finds it by. */
  protected abstract get words(): string;
  /** Whether it is of use to this trace. */
  protected abstract get applies(): boolean;
  protected abstract renderFields(): unknown;

  protected get index(): number {
    return Number(/^data\[(\d+)\]$/.exec(this.link.scope?.paths[0] ?? '')?.[1]);
  }

  protected get trace(): Attributes {
    return tracesOf(this.session.figure)[this.index];
  }

  protected get type(): TraceType | undefined {
    return this.session.plugins.traceTypes.get(typeNameOf(this.trace));
  }

  protected get roles(): Roles {
    return rolesOf(this.session.plugins, this.trace);
  }

  /** Whether the trace has one row for each point, as a matrix has not. */
  protected get hasRows(): boolean {
    const { where, amount } = this.roles;
    const arrays = [where, amount].map((name) => valuesIn(this.trace[name]));
    return arrays.some(({ length }) => length) && !arrays.some((values) => isList(values[0]));
  }

  /** What one of the trace's arrays is called. */
  protected captionOf(attribute: string): string {
    const source = this.trace[sourcePath(attribute)];
    return typeof source === 'string'
      ? this.session.columns.labelOf(source)
      : attribute.replace(/^./, (first) => first.toUpperCase());
  }

  protected replace(old: Attributes | undefined, next: Attributes | undefined): void {
    editTrace(this.session, this.index, (trace) => withTransform(trace, old, next));
  }

  /** A value that is none of the options is shown all the same. Without a `label`, it is the field's main control. */
  protected select<T>(options: Option<T>[], value: T, choose: (value: T) => unknown, label?: string): TemplateResult {
    const isChosen = (option: Option<T>): boolean => equal(option.value, value);
    const all = options.some(isChosen)
      ? options
      : [...options, { value, label: typeof value === 'string' ? value : this.t('Custom') }];
    return html`<select
      id=${label ? nothing : 'control'}
      class="box"
      part="control"
      aria-label=${label ?? nothing}
      aria-describedby="message"
      @change=${({ target }: Event) => choose(all[(target as HTMLSelectElement).selectedIndex].value)}
    >
      ${all.map((option) => html`<option .selected=${live(isChosen(option))}>${option.label}</option>`)}
    </select>`;
  }

  /** The box tells the browser why an entry is refused: `accept` gives the reason, or nothing. */
  protected box(
    label: string,
    text: string,
    accept: (typed: string) => string | void,
    placeholder?: string,
  ): TemplateResult {
    const commit = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      input.setCustomValidity(accept(input.value.trim()) ?? '');
      input.ariaInvalid = `${!input.reportValidity()}`;
    };
    return html`<input
      class="box"
      part="control"
      dir="auto"
      autocomplete="off"
      aria-label=${label}
      placeholder=${placeholder ?? nothing}
      .value=${text}
      @input=${({ target }: Event) => (target as HTMLInputElement).setCustomValidity('')}
      @change=${commit}
    />`;
  }

  protected field(label: string, controls: unknown, note?: string | false, isWarning = false): TemplateResult {
    return html`<div class="field" part="field">
      <label id="label" for="control" part="label">${label}</label>
      <div class="row control"><div class="stack">${controls}</div></div>
      <p id="message" class="note ${isWarning ? 'warning' : ''}" part="message" role="status" ?hidden=${!note}>
        ${note || nothing}
      </p>
    </div>`;
  }

  /** What to say of the column that a transform names. */
  protected doubtAbout(name: unknown): string | undefined {
    const { columns, t } = this.session;
    const [awaited] = columns.claimed(`data[${this.index}].transforms`) ?? [];
    if (awaited !== undefined)
      return columns.isWaiting(awaited) ? t('Loading…') : t('Could not load “{name}”.', { name: awaited });
    return typeof name === 'string' && columns.lacks(name)
      ? t('“{name}” is not in this table. Choose the column that takes its place.', { name })
      : undefined;
  }

  get #isShown(): boolean {
    return !!this.trace && this.link.isFound(this.words) && this.applies;
  }

  protected override updated(): void {
    this.link.show(this.#isShown);
  }

  protected override render(): unknown {
    return this.#isShown ? this.renderFields() : nothing;
  }
}
