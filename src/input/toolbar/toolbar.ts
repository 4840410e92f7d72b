import { html, nothing, type TemplateResult } from 'lit/html.js';
import { contrast, cssColor, withOpacity } from '../../core/data/color.js';
import { modulo } from '../../core/data/number.js';
import { getAt } from '../../core/figure/path.js';
import { backdropOf } from '../../core/schema/ink.js';
import type { GestureContext, ToolButton } from '../../engine/gestures.js';
import type { Plot } from '../../engine/plot.js';
import { styles } from '../styles-directive.js';
import { buttonsOf, type Commands } from './buttons.js';

function iconOf({ icon }: ToolButton): TemplateResult {
  if (typeof icon === 'string')
    return html`<svg viewBox="0 0 16 16" class="stroked" aria-hidden="true"><path d=${icon} /></svg>`;
  const { path = '', width = 16, ascent, descent = 0, height = (ascent ?? width) - descent } = icon;
  const transform = icon.transform ?? (ascent === undefined ? nothing : `matrix(1 0 0 -1 0 ${ascent})`);
  return html`<svg viewBox="0 0 ${width} ${height}" class=${icon.stroked ? 'stroked' : nothing} aria-hidden="true">
    <path d=${path} transform=${transform} />
  </svg>`;
}

/** Arrow keys move along the bar, as in any tool bar. */
function moveFocus(event: KeyboardEvent): void {
  const step = /Right|Down/.test(event.key) ? 1 : /Left|Up/.test(event.key) ? -1 : 0;
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  if (!step) return;
  event.preventDefault();
  buttons[modulo(buttons.indexOf(event.target as HTMLButtonElement) + step, buttons.length)].focus();
}

export function toolbar(host: GestureContext, plot: Plot, commands: Commands): TemplateResult | typeof nothing {
  const { config, layout, locale } = plot;
  if (!config.displayModeBar || config.staticPlot) return nothing;
  const ink = contrast(backdropOf(layout));
  const {
    bgcolor = withOpacity(backdropOf(layout), 0.8),
    color = withOpacity(ink, 0.65),
    activecolor = ink,
    orientation,
  } = layout.modebar;
  // A title that can be retyped may reach under the bar, which then stands down the side.
  const isBeside =
    orientation === 'v' || (config.edits.titleText && getAt(plot.figure, 'layout.modebar.orientation') !== 'h');
  const button = (one: ToolButton): TemplateResult =>
    html`<button
      type="button"
      part="toolbar-button"
      title=${one.title}
      aria-label=${one.title}
      aria-pressed=${one.pressed ?? nothing}
      @click=${() => one.run()}
    >
      ${iconOf(one)}
    </button>`;
  return html`<div
    class="toolbar ${isBeside ? 'v' : 'h'} ${config.displayModeBar === true ? 'always' : ''}"
    part="toolbar"
    role="toolbar"
    aria-label=${locale.t('Chart tools')}
    ${styles({ '--background': cssColor(bgcolor), '--ink': cssColor(color), '--active': cssColor(activecolor) })}
    @keydown=${moveFocus}
  >
    ${buttonsOf(host, plot, commands).map((group) => html`<span>${group.map(button)}</span>`)}
  </div>`;
}
