// Chooses the column, or for a matrix the columns, that an attribute takes its values from.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { parseColor } from '../../core/data/color.js';
import { isList } from '../../core/data/each.js';
import { set, unset } from '../../core/figure/changes.js';
import { getAt, parsePath } from '../../core/figure/path.js';
import { withFollowers } from '../state/following.js';
import { referencesIn, sourcePath, takesColumns } from '../state/references.js';
import { withTheirTraces } from '../state/renewal.js';
import { typeOfTrace } from '../state/schema.js';
import type { Session } from '../state/session.js';
import { distinctIn, typeOfColumn } from '../state/shaping.js';
import { splitBy } from '../state/shaping-edits.js';
import { canSplit } from '../state/trace-types.js';
import type { Control, View } from './control.js';

/** A column of names that is chosen for the colour splits the trace, since names are no colours. */
function splitsInstead(session: Session, path: string, name: string | undefined): boolean {
  const [, index] = /^data\[(\d+)\]\.marker\.color$/.exec(path) ?? [];
  const values = name !== undefined && session.columns.get(name);
  const type = index ? session.plugins.traceTypes.get(typeOfTrace(session.figure, +index)) : undefined;
  if (!values || !canSplit(type) || typeOfColumn(values) !== 'text') return false;
  if (distinctIn(values).every((word) => !word || parseColor(word))) return false;
  return (splitBy(session, +index, name), true);
}

async function choose({ field, element }: View, names: string[]): Promise<void> {
  const { session } = field;
  let { paths } = field;
  const { columns } = session;
  const source = names.length > 1 ? names : names[0];
  const claim = columns.claim(paths[0], names);
  const loading = columns.load(names, true);
  if (loading) {
    element.requestUpdate();
    await loading;
    // Meanwhile the person may have chosen again, changed the type, or moved or deleted the trace.
    const place = columns.placeOf(claim);
    if (!place) return;
    paths = paths.with(0, place);
  }
  const values = names.length ? columns.values(source, paths[0]) : undefined;
  if (names.length && !values) return session.refresh();
  columns.claim(paths[0]);
  if (splitsInstead(session, paths[0], names[0])) return;
  const changes = paths.flatMap((path) =>
    values ? [set(sourcePath(path), source), set(path, values)] : [unset(sourcePath(path)), unset(path)],
  );
  const { figure } = session;
  session.apply(withFollowers(session, figure, withTheirTraces(columns, figure, changes)));
}

export const column: Control = (view) => {
  const { field, t } = view;
  const {
    session,
    paths: [path],
  } = field;
  // The resolved value may be a sum of the column.
  const value = getAt(session.figure, path) ?? field.value;
  const { columns, figure } = session;
  const { options } = columns;
  const source = getAt(figure, sourcePath(path)) ?? columns.nameOf(value);
  const claimed = columns.claimed(path);
  const names = claimed ?? [source ?? []].flat().map(String);
  const [, index] = /^data\[(\d+)\]\.z$/.exec(path) ?? [];
  const type = index ? session.plugins.traceTypes.get(typeOfTrace(figure, +index)) : undefined;
  const isMatrix = takesColumns(path) || !!type?.editor?.roles?.across;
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
  const absent = names.find((name) => columns.lacks(name));
  const lost =
    isWaiting || absent !== undefined
      ? undefined
      : names.find((name) => !columns.get(name) && (claimed || !value || columns.failure(name) !== undefined));
  const isStranger = !!inline && !!columns.table && referencesIn(getAt(figure, parsePath(path).slice(0, 2))).length > 0;
  const warning =
    absent !== undefined
      ? t('“{name}” is not in this table. Choose the column that takes its place.', { name: absent })
      : isStranger && t('These values are not from this table.');
  const slots = isMatrix && names.length ? [...names, undefined] : [names[0]];
  return html`<div class="stack">
    ${slots.map(select)}
    <p id="status" class="note" role="status" ?hidden=${!isWaiting && lost === undefined && !warning}>
      ${isWaiting ? t('Loading…') : nothing}${warning ? html`<span class="warning">${warning}</span>` : nothing}
      ${
        lost === undefined
          ? nothing
          : html`<span class="error">${t('Could not load “{name}”.', { name: lost })} ${columns.failure(lost)}</span>
              <button type="button" class="link" @click=${() => choose(view, names)}>${t('Try again')}</button>`
      }
    </p>
  </div>`;
};
