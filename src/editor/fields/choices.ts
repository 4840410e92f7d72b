import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { set } from '../../core/figure/changes.js';
import { getAt, parsePath } from '../../core/figure/path.js';
import { hasFlag } from '../../core/schema/common.js';
import { numberedIn } from '../containers/scopes.js';
import { moving, presentPlacement } from '../state/placing.js';
import { axisLabel, wordFor } from '../words.js';
import type { Control, Option, View } from './control.js';
import { segments } from './segments.js';

const LITERALS = new Map<string, unknown>(Object.entries({ true: true, false: false }));

/** The field's own options as far as the schema allows them, or else all of the schema's. */
export function optionsOf({ field, element: { options }, locale }: View): Option[] {
  if (Array.isArray(options)) return options;
  const { kind, values = kind === 'boolean' ? [true, false] : [], extras = [] } = field.attribute ?? {};
  const allowed = [...values, ...extras];
  const listed = options
    ?.split('|')
    .map((word) => LITERALS.get(word) ?? (/number|integer/.test(`${kind}`) ? +word : word));
  const offered =
    listed?.filter((value) => (kind !== 'choice' && kind !== 'flags') || allowed.includes(value)) ?? allowed;
  return offered.map((value) => ({ value, label: wordFor(value, locale) }));
}

/** A value that is none of the options is shown all the same. */
export function dropDown(
  { field, locale, t }: View,
  options: Option[],
  choose: (value: unknown) => unknown,
): TemplateResult {
  const { value: now } = field;
  const word = now === undefined ? t('Auto') : typeof now === 'object' ? t('Custom') : wordFor(now, locale);
  const other = field.mixed ? t('Mixed') : word;
  const isListed = options.some(({ value }) => value === now);
  const onChange = ({ target }: Event): unknown =>
    choose(options[(target as HTMLSelectElement).selectedIndex - +!isListed].value);
  return html`<select id="control" class="box" part="control" aria-describedby="message" @change=${onChange}>
    ${isListed ? nothing : html`<option disabled .selected=${live(true)}>${other}</option>`}
    ${options.map(({ value, label }) => html`<option value=${`${value}`} .selected=${live(value === now)}>${label}</option>`)}
  </select>`;
}

export const select: Control = (view) => dropDown(view, optionsOf(view), (value) => view.field.set(value));

export const radio: Control = (view) => {
  const { field } = view;
  return html`<div class="segments" part="control" role="radiogroup" aria-labelledby="label">
    ${segments(
      'radio',
      optionsOf(view),
      (value) => value === field.value,
      (value) => field.set(value),
    )}
  </div>`;
};

export const flags: Control = (view) => {
  const { field } = view;
  const { values = [], extras = [] } = field.attribute ?? {};
  const isOn = (flag: unknown): boolean => field.value === 'all' || hasFlag(field.value, `${flag}`);
  function toggle(flag: unknown): void {
    const chosen = values.filter((each) => isOn(each) !== (each === flag));
    field.set(chosen.join('+') || (extras.includes('none') ? 'none' : undefined));
  }
  return html`<div class="segments" part="control" role="group" aria-labelledby="label">
    ${segments(
      'checkbox',
      optionsOf(view).filter(({ value }) => values.includes(value)),
      isOn,
      toggle,
    )}
  </div>`;
};

export const checkbox: Control = ({ field }) =>
  html`<input
    id="control"
    class="switch"
    part="control"
    type="checkbox"
    .checked=${live(!!field.value)}
    .indeterminate=${live(field.mixed)}
    @change=${({ target }: Event) => field.set((target as HTMLInputElement).checked)}
  />`;

/** The axis or polar subplot that a trace is on, or that an axis is anchored to, lies over or matches. */
export const axis: Control = (view) => {
  const { field, locale, t } = view;
  const {
    session,
    paths: [path],
    attribute,
  } = field;
  const [, own, letter, name] = /^layout\.(([xy])axis\d*)\.(\w+)$/.exec(path) ?? [];
  const stem = !own ? `${attribute?.values?.[0]}` : (name === 'anchor') === (letter === 'x') ? 'y' : 'x';
  const layoutName = (id: string): string => id.replace(/^[xy]/, '$&axis');
  const ids = numberedIn(session.resolved, layoutName(stem))
    .filter((other) => other !== own)
    .map((other) => other.replace('axis', ''));
  const options: Option[] = ids.map((value) => ({ value, label: axisLabel(value, locale) }));
  if (own) {
    const none = name === 'anchor' ? { value: 'free', label: t('Free') } : { value: undefined, label: t('None') };
    return dropDown(view, [none, ...options], (value) => field.set(value));
  }
  let number = 2;
  while (ids.includes(stem + number) || getAt(session.figure, `layout.${layoutName(stem)}${number}`)) number++;
  const fresh = stem + number;
  // A new y axis is a second scale on the right. Any other new axis or subplot takes a cell of its own.
  const place = stem === 'y' ? { isRight: true } : { row: 0, column: presentPlacement(session).columns };
  return dropDown(view, [...options, { value: fresh, label: `+ ${axisLabel(fresh, locale)}` }], (id) =>
    field.edit((each) => (id === fresh ? moving(session, parsePath(each)[1] as number, place) : [set(each, id)])),
  );
};
