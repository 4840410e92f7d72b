import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Option } from './control.js';

/** Native radio buttons or check boxes, drawn as a row of buttons. */
export function segments<T>(
  type: 'radio' | 'checkbox',
  options: Option<T>[],
  isOn: (value: T) => boolean,
  choose: (value: T) => unknown,
): TemplateResult[] {
  return options.map(
    ({ value, label }) =>
      html`<label
        ><input
          type=${type}
          name="choice"
          value=${`${value}`}
          .checked=${live(isOn(value))}
          @change=${() => choose(value)}
        />${label}</label
      >`,
  );
}
