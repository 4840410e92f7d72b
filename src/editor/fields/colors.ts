import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { cssColor, opacityOf, parseColor, withOpacity } from '../../core/data/color.js';
import { equal } from '../../core/figure/equal.js';
import { styles } from '../../input/styles-directive.js';
import type { ColorStops } from '../../core/schema/attribute.js';
import { COLOR_SCALE_NAMES, readColorStops } from '../../core/schema/color-stops.js';
import { placePopover } from '../popover.js';
import type { Control } from './control.js';
import { entry } from './entry.js';
import { gallery, type Picture } from './gallery.js';
import { track } from './numbers.js';

const hexes = (list: string): string[] => list.split(' ').map((hex) => `#${hex}`);

const PALETTES = Object.entries({
  'Category 10': hexes('1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 7f7f7f bcbd22 17becf'),
  Plotly: hexes('636efa ef553b 00cc96 ab63fa ffa15a 19d3f3 ff6692 b6e880 ff97ff fecb52'),
  'Okabe–Ito': hexes('0072b2 e69f00 009e73 d55e00 56b4e9 cc79a7 f0e442 000000'),
  Tableau: hexes('4e79a7 f28e2c e15759 76b7b2 59a14f edc949 af7aa1 ff9da7 9c755f bab0ab'),
  Set2: hexes('66c2a5 fc8d62 8da0cb e78ac3 a6d854 ffd92f e5c494 b3b3b3'),
  Dark2: hexes('1b9e77 d95f02 7570b3 e7298a 66a61e e6ab02 a6761d 666666'),
});
const GREYS = hexes('000000 222222 444444 666666 888888 aaaaaa cccccc e5e5e5 f5f5f5 ffffff');

function hexOf(color: unknown): string {
  const channels = (parseColor(color) ?? [0, 0, 0]).slice(0, 3);
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

export const color: Control = (view) => {
  const { field, memory, t } = view;
  const { value, session } = field;
  const opacity = parseColor(value) ? opacityOf(value) : 1;
  // A colour that is chosen where there was none is meant to show.
  const tinted = (hex: string): string => (opacity % 1 ? withOpacity(hex, opacity) : hex);
  function pick({ target }: Event): void {
    if (!memory.has('pick')) memory.set('pick', {});
    field.set(tinted((target as HTMLInputElement).value), { gesture: memory.get('pick') });
  }
  function accept(text: string): boolean {
    const typed = text.trim().replace(/^[\da-f]{6}$/i, '#$&');
    return !typed || parseColor(typed)
      ? field.set(typed || undefined)
      : field.refuse(t('Enter a colour such as #1f77b4.'));
  }
  const fade = (percent: number, gesture?: unknown): boolean =>
    field.set(percent < 100 ? withOpacity(value, percent / 100) : hexOf(value), { gesture });
  const swatches = [...((session.resolved.layout?.colorway ?? []) as string[]).slice(0, GREYS.length), ...GREYS];
  const parsed = parseColor(value);
  const text = !parsed || !opacity ? '' : /^rgb/.test(`${value}`) && opacity === 1 ? hexOf(value) : `${value}`;
  const swatch = (each: string): TemplateResult =>
    html`<button
      type="button"
      class="swatch"
      aria-label=${each}
      title=${each}
      ${styles({ '--_color': cssColor(each) })}
      @click=${() => field.set(tinted(each))}
    ></button>`;
  const onToggle = (event: ToggleEvent): void => {
    placePopover(event);
    memory.set('open', event.newState === 'open');
    view.element.requestUpdate();
  };
  return html`<span class="tinted">
    ${entry(view, { text, accept, placeholder: opacity ? t('Auto') : t('None') })}
    <button
      type="button"
      class="swatch"
      popovertarget="palette"
      aria-label=${t('Palette')}
      aria-describedby="label"
      ${styles({ '--_color': parsed ? cssColor(value) : 'transparent' })}
    ></button>
    <div id="palette" popover part="popover" role="dialog" aria-label=${t('Palette')} @beforetoggle=${onToggle}>
      ${
        memory.get('open')
          ? html`<div class="swatches">${swatches.map(swatch)}</div>
              <label class="line"
                >${t('Custom')}<input
                  type="color"
                  .value=${live(hexOf(value))}
                  @input=${pick}
                  @change=${() => memory.delete('pick')}
              /></label>
              <div class="line">
                ${t('Opacity')}${track(view, { now: Math.round(100 * opacity), min: 0, max: 100, step: 1, set: fade }, t('Opacity'))}
              </div>`
          : ''
      }
    </div>
  </span>`;
};

const strip = (stops: string[]): TemplateResult =>
  html`<span class="strip" ${styles({ 'background-image': `linear-gradient(90deg,${stops.join()})` })}></span>`;

function scalePicture(value: unknown, label: string): Picture {
  const stops = (readColorStops(value) ?? []) as ColorStops;
  return { value, label, picture: strip(stops.map(([at, each]) => `${cssColor(each)} ${100 * at}%`)) };
}

export const colorscale: Control = (view) => {
  const { field, t } = view;
  const nameOf = (stops: unknown): string | undefined =>
    COLOR_SCALE_NAMES.find((name) => equal(readColorStops(name), readColorStops(stops)));
  // Some names stand for another's colours.
  const names = (): string[] => COLOR_SCALE_NAMES.filter((name) => nameOf(name) === name);
  const name = nameOf(field.value);
  return gallery(view, {
    options: () => names().map((each) => scalePicture(each, each)),
    chosen: scalePicture(name ?? field.value, name ?? t('Custom')),
    columns: 3,
    captions: true,
  });
};

/** The colours that traces or slices take in turn. */
export const palette: Control = (view) => {
  const { field, t } = view;
  const pictureOf = ([label, value]: [string, string[]]): Picture => {
    const share = 100 / value.length;
    return {
      value,
      label,
      picture: strip(value.map((each, i) => `${cssColor(each)} ${i * share}% ${(i + 1) * share}%`)),
    };
  };
  const given = (field.value ?? []) as string[];
  const known = PALETTES.find(([, colors]) => equal(colors, given.slice(0, colors.length).map(hexOf)));
  return gallery(view, {
    options: () => PALETTES.map(pictureOf),
    chosen: pictureOf(known ?? [t('Custom'), given]),
    columns: 2,
    captions: true,
  });
};
