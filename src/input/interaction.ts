// All that answers the pointer and the keyboard, and all that is shown above the picture.
import { html, nothing, render } from 'lit/html.js';
import type { Change, Source } from '../core/figure/types.js';
import type { Mark } from '../core/scene/marks.js';
import type { ChartAccess, GestureContext } from '../engine/gestures.js';
import type { Plot } from '../engine/plot.js';
import type { ImageFormat } from '../render/export.js';
import { Painter } from '../render/painter.js';
import { joinChildren } from '../render/svg-join.js';
import { JOIN } from '../render/svg-patch.js';
import { controlsAround, modifiersOf } from './controls.js';
import { dataTable } from './data-table.js';
import { download } from './download.js';
import { Hover } from './hover/hover.js';
import { KeyboardInput } from './keyboard.js';
import { PointerInput } from './pointer.js';
import { retypeField } from './retype-field.js';
import { Shield } from './shield.js';
import { interactionStyles } from './styles.js';
import { toolbar } from './toolbar/toolbar.js';

/** What is needed of the element. */
export interface ChartElement extends HTMLElement {
  toImage(options: { format?: ImageFormat; width?: number; height?: number; scale?: number }): Promise<string>;
}

export class Interaction {
  readonly #overlay = document.createElement('div');
  readonly #feedback: Painter;
  readonly #shield = new Shield();
  readonly hover: Hover;
  readonly #pointer: PointerInput;
  readonly #keyboard: KeyboardInput;
  readonly host: GestureContext;
  #tableOpen = false;
  #spoken = '';

  constructor(
    private readonly chart: ChartElement,
    private readonly stage: HTMLElement,
    access: ChartAccess,
  ) {
    // From now on a control may have the focus, and must keep its element.
    JOIN.code = joinChildren;
    // The chart's own getters stay live through the prototype.
    const show: GestureContext['show'] = (...feedback) => this.#show(...feedback);
    const host: GestureContext = (this.host = Object.assign(Object.create(access), { show }));
    const root = stage.getRootNode() as ShadowRoot;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, interactionStyles.styleSheet as CSSStyleSheet];
    const feedback = Object.assign(document.createElement('div'), { className: 'feedback' });
    stage.append(this.#shield.element, feedback, this.#overlay);
    this.#feedback = new Painter(feedback);
    this.hover = new Hover(chart, stage, host, (marks) => this.#show(marks));
    this.#pointer = new PointerInput(stage, host, this.hover);
    this.#keyboard = new KeyboardInput(host, this.hover);
    this.painted();
  }

  #show(marks: Mark[], changes: Change[] = [], source?: Source): void {
    const { width = 0, height = 0 } = this.host.plot ?? {};
    this.#feedback.paint({ width, height, layers: marks.length ? [{ key: 'feedback', order: [], marks }] : [] }, 1);
    if (source) this.host.announce(changes, source);
  }

  /** To be called after each paint. */
  painted(): void {
    this.#shield.lower();
    this.hover.refresh();
    this.#render();
  }

  #render(): void {
    const { host, stage, chart } = this;
    const { plot } = host;
    if (!plot) return;
    const toggleTable = (): void => {
      this.#tableOpen = !this.#tableOpen;
      // What the table covers can be neither hovered, focused nor pressed.
      this.#pointer.leave();
      stage.querySelector('.picture')?.toggleAttribute('inert', this.#tableOpen);
      this.#render();
      (this.#overlay.querySelector<HTMLElement>('.rows') ?? stage).focus();
    };
    const saveImage = async (): Promise<void> => {
      const options = plot.config.toImageButtonOptions;
      download(await chart.toImage(options), `${options.filename}.${options.format}`);
    };
    render(
      html`${this.#tableOpen ? nothing : toolbar(host, plot, { element: chart, saveImage, toggleTable })}
        ${retypeField(host, plot, stage)} ${this.#tableOpen ? dataTable(plot, toggleTable) : nothing}
        <div class="spoken" aria-live="polite">${this.#spoken}</div>`,
      this.#overlay,
    );
  }

  /** `target` is passed apart, since an event that had to wait for this code no longer knows its own. */
  handle(event: Event, target: Element): void {
    const { host } = this;
    const { plot } = host;
    const pointer = this.#pointer;
    if (!plot || plot.config.staticPlot) return;
    if (this.#overlay.contains(target)) return event.type === 'pointermove' ? pointer.leave() : undefined;
    if (this.#tableOpen) return;
    this.#readyToolbar(event);
    switch (event.type) {
      case 'pointerdown':
        return pointer.down(plot, event as PointerEvent, target);
      case 'pointermove':
        if (!(event as PointerEvent).buttons)
          this.#shield.raise(this.stage.querySelector('.picture') as Element, plot.area);
        return pointer.move(plot, event as PointerEvent, target);
      case 'pointerup':
        return pointer.up(plot, event as PointerEvent);
      case 'pointercancel':
        return pointer.cancel();
      case 'pointerleave':
        // A finger leaves as it lifts, and its label is to stay.
        return (event as PointerEvent).pointerType === 'touch' ? undefined : pointer.leave();
      case 'touchmove':
        return pointer.touchMove(event);
      case 'wheel':
        return pointer.wheel(plot, event as WheelEvent, target);
      case 'keydown':
      case 'keyup':
        return this.#key(plot, event as KeyboardEvent, target);
      case 'click':
        // Only assistive technology clicks with no pointer.
        if (!(event as MouseEvent).detail) controlsAround(this.host, target)[0]?.behaviour.press?.(host);
        return;
      case 'focusin':
      case 'focusout':
        return this.#focus(event as FocusEvent, target);
    }
  }

  /** The tool bar takes presses only once it can be seen: under a mouse at once, and after the tap that brings it up. */
  #readyToolbar({ type, pointerType }: Partial<PointerEvent>): void {
    if (type === 'click' || type === 'keyup' || (type === 'pointermove' && pointerType !== 'touch'))
      this.stage.toggleAttribute('data-ready', true);
    else if (type === 'pointerdown' && pointerType === 'touch') this.stage.removeAttribute('data-ready');
  }

  #focus({ type, relatedTarget }: FocusEvent, target: Element): void {
    const crossed = controlsAround(this.host, target).filter(({ element }) => !element.contains(relatedTarget as Node));
    for (const { behaviour } of crossed) behaviour[type === 'focusin' ? 'focus' : 'blur']?.(this.host);
    if (type === 'focusout' && target === this.stage) {
      this.#keyboard.forget();
      if (!this.stage.matches(':hover')) this.hover.follow();
    }
  }

  #key(plot: Plot, event: KeyboardEvent, target: Element): void {
    const { host } = this;
    const [{ key }, modifiers] = [event, modifiersOf(event)];
    let used: boolean;
    if (this.#pointer.dragging) {
      if (key === 'Escape') this.#pointer.cancel();
      else this.#pointer.modify(event);
      used = true;
    } else if (event.type === 'keyup') return;
    else if (target === this.stage) {
      used = this.#keyboard.key(plot, key, modifiers);
      this.#spoken = this.hover.spoken;
      this.#render();
    } else {
      const controls = controlsAround(this.host, target);
      const { press, doublePress } = controls[0]?.behaviour ?? {};
      const action = (key === 'Enter' || key === ' ') && ((modifiers.shift && doublePress) || press);
      used =
        controls.some(({ behaviour }) => behaviour.key?.(host, key, modifiers)) || (!!action && (action(host), true));
    }
    if (used) event.preventDefault();
  }

  /** To be called when the element is removed. */
  stop(): void {
    this.#pointer.stop();
  }
}
