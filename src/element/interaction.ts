// Gestures are code that a chart which is only looked at never needs, so they load at the first sign of use.
import type { ReactiveController } from 'lit';
import { loadAllCode } from '../data/lazy-code.js';
import type { Chart, Interaction } from '../gestures/interaction.js';
import { type Host } from '../pipeline/host.js';
import { extras } from './extras.js';
import { watchImages } from './images.js';

const EVENTS =
  'pointerdown pointermove pointerup pointercancel pointerleave touchmove wheel keydown keyup click focusin focusout'.split(
    ' ',
  );

export class InteractionController implements ReactiveController {
  readonly #element: Chart;
  readonly #host: Host;
  #stage?: HTMLElement;
  #interaction?: Interaction;
  /** Events that came while the code was loading. */
  #waiting?: [Event, Element][];

  constructor(element: Chart, host: Host) {
    this.#element = element;
    this.#host = host;
  }

  /** To be called after each paint. */
  painted(stage: HTMLElement): void {
    if (!this.#stage) {
      for (const type of EVENTS) stage.addEventListener(type, this);
      watchImages(stage, this.#host);
      // Where the code is there already, the tool bar is built once the page has nothing better to do.
      if (extras.Interaction) (globalThis.requestIdleCallback ?? setTimeout)(() => this.#start());
    }
    this.#stage = stage;
    if (this.#interaction) this.#interaction.painted();
    else if (this.#host.plot?.config.displayModeBar === true) this.#start();
  }

  handleEvent(event: Event): void {
    this.#start();
    if (this.#interaction) this.#interaction.handle(event, event.target as Element);
    else this.#waiting?.push([event, event.target as Element]);
  }

  #start(): void {
    if (this.#interaction || !this.#stage || this.#host.plot?.config.staticPlot !== false) return;
    if (extras.Interaction) {
      this.#interaction = new extras.Interaction(this.#element, this.#stage, this.#host);
      for (const [event, target] of this.#waiting?.splice(0) ?? []) this.#interaction.handle(event, target);
    } else if (!this.#waiting) {
      this.#waiting = [];
      // With all the rest, since hover needs some of it, and a drag must not stop to load any.
      Promise.all([import('../gestures/interaction.js'), loadAllCode()])
        .then(([{ Interaction }]) => {
          extras.Interaction = Interaction;
          this.#start();
        })
        .catch(reportError)
        .finally(() => (this.#waiting = undefined));
    }
  }

  hostDisconnected(): void {
    this.#interaction?.stop();
  }
}
