// Gestures are code that a chart which is only looked at never needs, so they load at the first sign of use.
import type { ReactiveController } from 'lit';
import type { ChartAccess } from '../engine/gestures.js';
import type { Hover } from '../input/hover/hover.js';
import type { ChartElement, Interaction } from '../input/interaction.js';

const EVENTS =
  'pointerdown pointermove pointerup pointercancel pointerleave touchmove wheel keydown keyup click focusin focusout'.split(
    ' ',
  );

/** Undefined until the code has been loaded or provided. */
let InteractionClass: typeof Interaction | undefined;

/** For a build that holds the code from the start, so that the very first gesture is answered at once. */
export function provideInteraction(code: typeof Interaction): void {
  InteractionClass = code;
}

export class InteractionController implements ReactiveController {
  readonly #element: ChartElement;
  readonly #host: ChartAccess;
  #stage?: HTMLElement;
  #interaction?: Interaction;
  /** What is to be done with the hover labels once there are any. */
  #wish?: (hover: Hover) => void;
  /** Events that came while the code was loading. */
  #waiting?: [Event, Element][];

  constructor(element: ChartElement, host: ChartAccess) {
    this.#element = element;
    this.#host = host;
  }

  /** To be called after each paint. */
  painted(stage: HTMLElement): void {
    if (!this.#stage) {
      for (const type of EVENTS) stage.addEventListener(type, this);
      // Where the code is there already, the tool bar is built once the page has nothing better to do.
      if (InteractionClass) (globalThis.requestIdleCallback ?? setTimeout)(() => this.#start());
    }
    this.#stage = stage;
    if (this.#interaction) this.#interaction.painted();
    else if (this.#wish || this.#host.plot?.config.displayModeBar === true) this.#start();
  }

  handleEvent(event: Event): void {
    this.#start();
    if (this.#interaction) this.#interaction.handle(event, event.target as Element);
    else this.#waiting?.push([event, event.target as Element]);
  }

  /** Does something with the hover labels, at once if their code is there. */
  withHover(action: (hover: Hover) => void): void {
    this.#start();
    this.#wish = this.#interaction ? undefined : action;
    if (this.#interaction) action(this.#interaction.hover);
  }

  /** Resolves when code that was asked for has come. */
  loading?: Promise<unknown>;

  #start(): void {
    if (this.#interaction || !this.#stage || this.#host.plot?.config.staticPlot !== false) return;
    const ofPlugins = this.#host.plot.plugins.all.flatMap((plugin) => plugin.loadGestures?.() ?? []);
    if (InteractionClass && !ofPlugins.length) {
      this.#interaction = new InteractionClass(this.#element, this.#stage, this.#host);
      for (const [event, target] of this.#waiting?.splice(0) ?? []) this.#interaction.handle(event, target);
      this.#wish?.(this.#interaction.hover);
      this.#wish = undefined;
    } else if (!this.#waiting) {
      this.#waiting = [];
      const own =
        InteractionClass ?? import('../input/interaction.js').then((code) => provideInteraction(code.Interaction));
      this.loading = Promise.all([own, ...ofPlugins])
        .then(() => this.#start())
        .catch(reportError)
        .finally(() => (this.#waiting = undefined));
    }
  }

  hostDisconnected(): void {
    this.#interaction?.stop();
  }
}
