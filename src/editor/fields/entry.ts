// A box to type in. What is being typed is never replaced by an update.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { jsonOf } from '../../core/figure/write-json.js';
import type { Control, View } from './control.js';

export interface Entry {
  text: string;
  /** Edits the figure, or says why not and gives false. */
  accept(text: string): boolean;
  /** For one of several boxes in a field. */
  label?: string;
  placeholder?: string;
  /** Makes it a spin button. */
  spin?: { now?: number; min?: number; max?: number; step(text: string, steps: number): void };
}

const STEPS = new Map(Object.entries({ ArrowUp: 1, ArrowDown: -1 }));
const LARGE_STEP = 10;

export function entry(
  { field, drafts, element, t }: View,
  { text, accept, label, placeholder, spin }: Entry,
): TemplateResult {
  const key = label ?? '';
  const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
  const forget = (): void => void (drafts.delete(key), element.requestUpdate());
  function commit(event: Event): void {
    drafts.set(key, valueOf(event));
    if (accept(valueOf(event))) forget();
  }
  function onKey(event: KeyboardEvent): void {
    const steps = STEPS.get(event.key);
    if (event.key === 'Escape' && drafts.has(key)) field.error = '';
    else if (spin && steps) spin.step(valueOf(event), steps * (event.shiftKey ? LARGE_STEP : 1));
    else return;
    event.preventDefault();
    forget();
  }
  const finite = (number?: number): unknown => (Number.isFinite(number) ? number : nothing);
  return html`<input
    id=${label ? nothing : 'control'}
    class="box"
    part="control"
    autocomplete="off"
    spellcheck="false"
    dir="auto"
    role=${spin ? 'spinbutton' : nothing}
    inputmode=${spin && (spin.min ?? -1) >= 0 ? 'decimal' : nothing}
    aria-valuenow=${finite(spin?.now)}
    aria-valuemin=${finite(spin?.min)}
    aria-valuemax=${finite(spin?.max)}
    aria-label=${label ?? nothing}
    aria-invalid=${!!field.error && drafts.has(key)}
    aria-describedby="message"
    placeholder=${field.mixed ? t('Mixed') : (placeholder ?? nothing)}
    ?data-typing=${drafts.has(key)}
    .value=${live(drafts.get(key) ?? text)}
    @input=${(event: Event) => (drafts.set(key, valueOf(event)), element.requestUpdate())}
    @change=${commit}
    @blur=${(event: Event) => valueOf(event) === text && ((field.error = ''), forget())}
    @keydown=${onKey}
  />`;
}

export const text: Control = (view) => {
  const { field, element } = view;
  const shown = typeof field.value === 'function' ? '' : `${field.value ?? ''}`;
  return entry(view, {
    text: shown,
    placeholder: element.placeholder,
    accept: (typed) => field.set(typed || undefined),
  });
};

/** Any value, as JSON. Text that is not JSON, and does not start as if it were, is taken as it is. */
export const json: Control = (view) => {
  const { field, t } = view;
  function accept(typed: string): boolean {
    try {
      return field.set(typed.trim() ? JSON.parse(typed) : undefined);
    } catch {
      return /^\s*[[{"]/.test(typed) ? field.refuse(t('This is not valid JSON.')) : field.set(typed);
    }
  }
  const { value } = field;
  const isBare = typeof value === 'string' && /^(?!(true|false|null)$)\p{L}/u.test(value);
  return entry(view, { text: isBare ? value : (jsonOf(value, field.session.figure) ?? ''), accept });
};
