// A drop-down whose options are pictures.
import { html, nothing, type TemplateResult } from 'lit';
import { clamp } from '../../core/data/number.js';
import { styles } from '../../input/styles-directive.js';
import { icon } from '../icons.js';
import { placePopover } from '../popover.js';
import type { Option, View } from './control.js';

export interface Picture extends Option {
  picture: TemplateResult;
}

export interface Gallery {
  /** Made only while it is open. */
  options(): Picture[];
  chosen: Picture;
  columns: number;
  /** Whether labels are shown, or only heard. */
  captions?: boolean;
  choose?(value: unknown): unknown;
}

function onKey(event: KeyboardEvent, columns: number): void {
  const list = event.currentTarget as HTMLElement;
  const items = [...list.querySelectorAll<HTMLElement>('[role=option]')];
  const at = items.indexOf(event.target as HTMLElement);
  const forward = list.matches(':dir(rtl)') ? -1 : 1;
  const steps = {
    ArrowRight: forward,
    ArrowLeft: -forward,
    ArrowDown: columns,
    ArrowUp: -columns,
    Home: -at,
    End: items.length,
  };
  const step = new Map(Object.entries(steps)).get(event.key);
  if (event.key === 'Tab') list.hidePopover();
  if (step === undefined) return;
  event.preventDefault();
  items[clamp(at + step, 0, items.length - 1)].focus();
}

export function gallery(view: View, { options, chosen, columns, captions, choose }: Gallery): TemplateResult {
  const { field, memory, element, t } = view;
  const isOpen = !!memory.get('open');
  function onToggling(event: ToggleEvent): void {
    placePopover(event);
    // The options are about to go, and the focus would go with them.
    if ((event.currentTarget as Element).contains(element.shadowRoot?.activeElement ?? null))
      element.renderRoot.querySelector<HTMLElement>('#control')?.focus();
    memory.set('open', event.newState === 'open');
    element.requestUpdate();
  }
  /** Nothing in the list can take the focus until the list shows. */
  async function onToggled({ currentTarget }: ToggleEvent): Promise<void> {
    const list = currentTarget as HTMLElement;
    await element.updateComplete;
    (list.querySelector<HTMLElement>('[aria-selected=true]') ?? list.querySelector('button'))?.focus();
  }
  function take(event: Event, value: unknown): void {
    (event.currentTarget as Element).parentElement?.hidePopover();
    element.renderRoot.querySelector<HTMLElement>('#control')?.focus();
    if (choose) choose(value);
    else field.set(value);
  }
  const option = ({ value, label, picture }: Picture): TemplateResult =>
    html`<button
      type="button"
      role="option"
      tabindex=${value === chosen.value ? 0 : -1}
      title=${label}
      aria-label=${captions ? nothing : label}
      aria-selected=${value === chosen.value}
      @click=${(event: Event) => take(event, value)}
    >
      ${picture}${captions ? html`<span>${label}</span>` : nothing}
    </button>`;
  const openOnArrow = (event: KeyboardEvent): unknown =>
    event.key === 'ArrowDown' && (event.preventDefault(), (event.target as HTMLElement).click());
  return html`<button
      id="control"
      type="button"
      class="box picker"
      part="control"
      role="combobox"
      popovertarget="options"
      aria-controls="options"
      aria-expanded=${isOpen}
      @keydown=${openOnArrow}
    >
      ${field.mixed ? nothing : chosen.picture}<span class="grow"
        >${field.mixed ? t('Mixed') : chosen.label || t('Auto')}</span
      >${icon('chevron')}
    </button>
    <div
      id="options"
      class="gallery"
      popover
      part="popover"
      role="listbox"
      aria-labelledby="label"
      ${styles({ '--_columns': `${columns}` })}
      @beforetoggle=${onToggling}
      @toggle=${onToggled}
      @keydown=${(event: KeyboardEvent) => onKey(event, columns)}
    >
      ${isOpen ? options().map(option) : nothing}
    </div>`;
}
