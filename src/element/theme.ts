// The default fonts and colours that a page gives through CSS variables.
import { css, type ReactiveController, unsafeCSS } from '@lit/reactive-element';
import { parseColor } from '../core/data/color.js';
import { equal } from '../core/figure/equal.js';
import type { Attributes } from '../core/figure/types.js';

/** Each variable is put to use on a probe, where the browser resolves `light-dark()`, `currentColor` and `rem`. */
const PROBED = {
  'font-family': 'font-family',
  'font-size': 'font-size',
  text: 'border-top-color',
  paper: 'border-right-color',
  background: 'border-bottom-color',
  grid: 'border-left-color',
  axis: 'outline-color',
};
const NAMES = [...Object.keys(PROBED), 'colorway'];

/** CSS has no event for a changed value but that of a transition, so the probe has one that takes no time. */
export const themeStyles = css`
  .stage::before {
    content: '';
    position: absolute;
    forced-color-adjust: none;
    ${unsafeCSS(
      Object.entries(PROBED)
        .map(([name, property]) => `${property}:var(--plot-${name});`)
        .join(''),
    )}
    transition: 1ms step-start allow-discrete;
    transition-property: ${unsafeCSS([...Object.values(PROBED), ...NAMES.map((name) => `--plot-${name}`)].join())};
  }
  @media (forced-colors: active) {
    :host {
      --plot-text: CanvasText;
      --plot-paper: Canvas;
      --plot-grid: GrayText;
    }
  }
`;

/** Variables are read for all charts before any of them paints, so that styles are worked out once. */
const unread = new Set<ThemeController>();

export class ThemeController implements ReactiveController {
  readonly #element: HTMLElement;
  readonly #stage: () => Element | undefined;
  /** The variables that are set and that make sense, as written, until they are probed. */
  #written?: [string, string][];
  #theme?: Attributes;

  constructor(element: HTMLElement, stage: () => Element | undefined) {
    this.#element = element;
    this.#stage = stage;
  }

  hostConnected(): void {
    unread.add(this);
  }

  hostDisconnected(): void {
    unread.delete(this);
  }

  invalidate(): void {
    if (this.#element.isConnected) unread.add(this);
  }

  /** As the layout of a template. It is the same object for as long as it says the same. */
  get theme(): Attributes | undefined {
    for (const controller of unread) {
      const style = getComputedStyle(controller.#element);
      controller.#written = NAMES.map((name): [string, string] => [
        name,
        style.getPropertyValue(`--plot-${name}`),
      ]).filter(([name, value]) => value && (name === 'colorway' || CSS.supports(PROBED[name as 'text'], value)));
    }
    unread.clear();
    if (this.#written) {
      const theme = this.#written.length ? this.#probe(this.#written) : undefined;
      this.#written = undefined;
      if (!equal(theme, this.#theme)) this.#theme = theme;
    }
    return this.#theme;
  }

  #probe(written: [string, string][]): Attributes {
    const probe = getComputedStyle(this.#stage() ?? this.#element, '::before');
    const value = Object.fromEntries(
      written.map(([name, text]) => [name, probe.getPropertyValue(PROBED[name as 'text'] ?? '') || text]),
    );
    const line = value.axis ?? value.text;
    const axis = { gridcolor: value.grid, linecolor: line, tickcolor: line, zerolinecolor: line };
    const colorway = value.colorway?.match(/[#\w]+(\([^)]*\))?/g)?.filter(parseColor);
    const background = value.background ?? value.paper;
    return {
      font: { family: value['font-family'], size: parseFloat(value['font-size']) || undefined, color: value.text },
      paper_bgcolor: value.paper,
      plot_bgcolor: background,
      colorway: colorway?.length ? colorway : undefined,
      xaxis: axis,
      yaxis: axis,
      polar: { bgcolor: background, radialaxis: axis, angularaxis: axis },
      scene: { xaxis: axis, yaxis: axis, zaxis: axis },
      geo: {
        bgcolor: background,
        coastlinecolor: line,
        countrycolor: line,
        subunitcolor: line,
        framecolor: line,
        lonaxis: { gridcolor: value.grid },
        lataxis: { gridcolor: value.grid },
      },
      ternary: { bgcolor: background, aaxis: axis, baxis: axis, caxis: axis },
      smith: { bgcolor: background, realaxis: axis, imaginaryaxis: axis },
    };
  }
}
