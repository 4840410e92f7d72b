import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { clamp } from '../../core/data/number.js';
import type { Locale } from '../../core/i18n/locale.js';
import { styles } from '../../input/styles-directive.js';
import { readNumber } from '../table/numbers.js';
import type { Control, View } from './control.js';
import { entry } from './entry.js';

const SHOWN_DIGITS = 7;
/** Enough to keep what was typed, and few enough to drop the noise of binary fractions. */
const KEPT_DIGITS = 14;

const tidy = (number: number): number => +number.toPrecision(KEPT_DIGITS);

export function writeNumber(number: number, { formats }: Locale): string {
  const rounded = Math.abs(number) < 10 ** SHOWN_DIGITS ? +number.toPrecision(SHOWN_DIGITS) : Math.round(number);
  return `${rounded}`.replace('.', formats.decimal);
}

/** A point is a decimal mark in every language. A comma is one too, unless the language groups thousands with it. */
export function typedNumber(typed: string, { formats }: Locale): number {
  const text = typed
    .trim()
    .replace(/\s*(px|°)$/, '')
    .replace(/^(-?)0+(?=\d)/, '$1');
  const marks = formats.decimal === ',' && text.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  return marks.map((mark) => readNumber(text, mark)).find(Number.isFinite) ?? NaN;
}

/** A field's number as it is shown: perhaps as a percentage, or as the rest of one. */
interface Scale {
  now?: number;
  min: number;
  max: number;
  step: number;
  unit?: string;
  set(shown: number, gesture?: unknown): boolean;
}

function scaleOf({ field, element }: View): Scale {
  const { percent, inverse } = element;
  const { kind, min = -Infinity, max = Infinity } = field.attribute ?? {};
  const factor = percent || inverse ? 100 : 1;
  const show = (value: number): number => tidy(factor * (inverse ? 1 - value : value));
  const [low, high] = (kind === 'angle' ? [-180, 180] : [min, max]).map(show).sort((a, b) => a - b);
  return {
    now: typeof field.value === 'number' ? show(field.value) : undefined,
    min: element.min ?? low,
    max: element.max ?? high,
    step: element.step ?? (high - low <= 2 && kind !== 'integer' ? 0.01 : 1),
    unit: element.unit ?? (factor > 1 ? '%' : kind === 'angle' ? '°' : undefined),
    set: (shown, gesture) => field.set(tidy(inverse ? (factor - shown) / factor : shown / factor), { gesture }),
  };
}

function numberBox(view: View, { now, min, max, step, unit, set }: Scale): TemplateResult {
  const { field, locale, t } = view;
  function accept(typed: string): boolean {
    if (!typed.trim() || field.attribute?.extras?.includes(typed)) return field.set(typed.trim() || undefined);
    const number = typedNumber(typed, locale);
    if (isNaN(number)) return field.refuse(t('Enter a number.'));
    if (field.attribute?.kind === 'integer' && number % 1) return field.refuse(t('Enter a whole number.'));
    if (number < min) return field.refuse(t('The minimum is {value}.', { value: writeNumber(min, locale) }));
    if (number > max) return field.refuse(t('The maximum is {value}.', { value: writeNumber(max, locale) }));
    return set(number);
  }
  const spin = (typed: string, steps: number): unknown =>
    set(clamp(tidy((typedNumber(typed, locale) || 0) + steps * step), min, max));
  const word = typeof field.value === 'string' && field.value !== 'auto' ? field.value : '';
  const text = now === undefined ? word : writeNumber(now, locale);
  return html`<span class="measure ${unit ? 'with-unit' : ''}">
    ${entry(view, { text, accept, placeholder: t('Auto'), spin: { now, min, max, step: spin } })}
    ${unit && text ? html`<span class="unit" aria-hidden="true">${unit}</span>` : nothing}
  </span>`;
}

export const number: Control = (view) => numberBox(view, scaleOf(view));

/** A range input whose whole drag is one step of undo. */
export function track({ memory }: View, { now, min, max, step, set }: Scale, label?: string): TemplateResult {
  function move({ target }: Event): void {
    if (!memory.has('drag')) memory.set('drag', {});
    set((target as HTMLInputElement).valueAsNumber, memory.get('drag'));
  }
  const at = clamp(now ?? min, min, max);
  return html`<input
    type="range"
    part="control"
    aria-label=${label ?? nothing}
    aria-labelledby=${label ? nothing : 'label'}
    min=${min}
    max=${max}
    step=${step}
    .value=${live(`${at}`)}
    ${styles({ '--_at': `${(100 * (at - min)) / (max - min)}%` })}
    @input=${move}
    @change=${(event: Event) => (move(event), memory.delete('drag'))}
    @pointerdown=${() => memory.delete('drag')}
  />`;
}

export const slider: Control = (view) => {
  const scale = scaleOf(view);
  const min = isFinite(scale.min) ? scale.min : 0;
  const max = isFinite(scale.max) ? scale.max : min + 100;
  return html`${track(view, { ...scale, min, max })}${numberBox(view, scale)}`;
};

export const size: Control = ({ t }) =>
  html`<plot-field
      attr="layout.autosize"
      label="Size"
      control="radio"
      .options=${[
        { value: true, label: t('Auto') },
        { value: false, label: t('Custom') },
      ]}
    ></plot-field>
    <plot-field attr="layout.width" label="Width" unit="px"></plot-field>
    <plot-field attr="layout.height" label="Height" unit="px"></plot-field>`;
