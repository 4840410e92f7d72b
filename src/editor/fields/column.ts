// Chooses the column, or for a matrix the columns, that an attribute takes its values from.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isList } from '../../core/data/each.js';
import { set, unset } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import { sourcePath } from '../state/references.js';
import { typeOfTrace } from '../state/schema.js';
import type { Control, View } from './control.js';

const MATRIX_TYPES = /^(heatmap|contour)/;

async function choose({ field, element }: View, names: string[]): Promise<void> {
  const { session, paths } = field;
  const { columns } = session;
  const source = names.length > 1 ? names : names[0];
  const claim = columns.claim(paths[0], names);
  const loading = columns.load(names, true);
  if (loading) {
    element.requestUpdate();
    await loading;
    // Meanwhile the person may have chosen again, or moved or deleted the trace.
    if (columns.claimed(paths[0]) !== claim) return;
  }
  const values = names.length ? columns.values(source) : undefined;
  if (names.length && !values) return session.refresh();
  columns.claim(paths[0]);
  session.apply(
    paths.flatMap((path) =>
      values ? [set(sourcePath(path), source), set(path, values)] : [unset(sourcePath(path)), unset(path)],
    ),
  );
}

export const column: Control = (view) => {
  const { field, t } = view;
  const {
    session,
    value,
    paths: [path],
  } = field;
  const { columns, figure } = session;
  const { options } = columns;
  const source = getAt(figure, sourcePath(path));
  const claimed = columns.claimed(path);
  const names = claimed ?? [source ?? []].flat().map(String);
  const [, index] = /^data\[(\d+)\]\.z$/.exec(path) ?? [];
  const isMatrix = !!index && MATRIX_TYPES.test(typeOfTrace(figure, +index));
  const inline = !names.length && isList(value) ? t('{count} value(s)', { count: value.length }) : '';

  function select(name: string | undefined, i: number): TemplateResult {
    const offered =
      name === undefined || options.some((option) => option.value === name)
        ? options
        : [...options, { value: name, label: name }];
    function onChange({ target }: Event): void {
      const chosen = offered[(target as HTMLSelectElement).selectedIndex - (inline ? 2 : 1)];
      void choose(view, names.toSpliced(i, 1, ...(chosen ? [chosen.value] : [])));
    }
    return html`<select
      id=${i ? nothing : 'control'}
      class="box ${name === undefined && !inline ? 'vacant' : ''}"
      part="control"
      aria-label=${i ? t('Column {number}', { number: i + 1 }) : nothing}
      aria-describedby="status"
      aria-busy=${!!name && columns.isWaiting(name)}
      @change=${onChange}
    >
      ${inline ? html`<option disabled .selected=${live(true)}>${inline}</option>` : nothing}
      <option value="" .selected=${live(name === undefined && !inline)}>
        ${i && name === undefined ? t('Add') : t('None')}
      </option>
      ${offered.map((option) => html`<option value=${option.value} .selected=${live(option.value === name)}>${option.label}</option>`)}
    </select>`;
  }

  const isWaiting = names.some((name) => columns.isWaiting(name));
  const lost = isWaiting
    ? undefined
    : names.find((name) => !columns.get(name) && (claimed || !value || columns.failure(name) !== undefined));
  const slots = isMatrix && names.length ? [...names, undefined] : [names[0]];
  return html`<div class="stack">
    ${slots.map(select)}
    <p id="status" class="note" role="status" ?hidden=${!isWaiting && lost === undefined}>
      ${isWaiting ? t('Loading…') : nothing}
      ${
        lost === undefined
          ? nothing
          : html`<span class="error">${t('Could not load “{name}”.', { name: lost })} ${columns.failure(lost)}</span>
              <button type="button" class="link" @click=${() => choose(view, names)}>${t('Try again')}</button>`
      }
    </p>
  </div>`;
};
