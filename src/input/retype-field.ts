import { keyed } from 'lit/directives/keyed.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { clamp } from '../core/data/number.js';
import { set } from '../core/figure/changes.js';
import type { GestureContext } from '../engine/gestures.js';
import type { Plot } from '../engine/plot.js';
import { RETYPE, type Retyping } from '../kit/layout/retype.js';
import { cssFont } from '../render/fonts.js';
import { controlElement } from './controls.js';
import { withElement } from './element-directive.js';

const LEAST_WIDTH = 160;
const opened = new WeakSet<Retyping>();
const closed = new WeakSet<Retyping>();

/** The field in which a label is retyped. Enter or leaving it keeps the text, and Escape does not. */
export function retypeField(host: GestureContext, plot: Plot, stage: HTMLElement): TemplateResult | typeof nothing {
  const retyping = plot.view.get(RETYPE) as Retyping | undefined;
  if (!retyping) return nothing;
  const { control, path, text, font, source = 'text' } = retyping;

  const open = (element: Element): void => {
    const field = element as HTMLInputElement;
    if (opened.has(retyping)) return;
    opened.add(retyping);
    const whole = stage.getBoundingClientRect();
    const label = controlElement(stage, control)?.getBoundingClientRect() ?? whole;
    const scale = stage.offsetWidth / whole.width;
    const width = clamp(label.width * scale + 40, LEAST_WIDTH, plot.width);
    const left = clamp((label.x + label.width / 2 - whole.x) * scale - width / 2, 0, plot.width - width);
    Object.assign(field.style, {
      font: cssFont(font),
      left: `${left}px`,
      top: `${(label.y + label.height / 2 - whole.y) * scale}px`,
      width: `${width}px`,
    });
    field.value = text;
    queueMicrotask(() => (field.focus(), field.select()));
  };
  const close = (event: Event, keep: boolean): void => {
    if (closed.has(retyping)) return;
    closed.add(retyping);
    const { value } = event.target as HTMLInputElement;
    host.setView(RETYPE, undefined);
    if (keep && value !== text) host.apply([set(path, value)], source);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.isComposing || !/^(Enter|Escape)$/.test(event.key)) return;
    event.preventDefault();
    close(event, event.key === 'Enter');
    host.focusControl(control);
  };
  const stop = (event: Event): void => event.stopPropagation();
  return html`${keyed(
    retyping,
    html`<input
      class="retype"
      part="text-field"
      dir="auto"
      aria-label=${plot.locale.t('Text')}
      ${withElement(open)}
      @keydown=${onKey}
      @blur=${(event: Event) => close(event, true)}
      @input=${stop}
      @change=${stop}
    />`,
  )}`;
}
