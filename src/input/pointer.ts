// Turns pointer events into hovers, presses, drags and pinches.
import { relocated } from '../core/figure/items.js';
import type { Change } from '../core/figure/types.js';
import type { Behaviour, Drag, GestureContext, Magnification, Pointer, Zone } from '../engine/gestures.js';
import type { Plot } from '../engine/plot.js';
import { clickBeside, clickOn } from './click.js';
import { controlElement, controlsAround, modifiersOf, type Target } from './controls.js';
import { hoverAt } from './hover/hits.js';
import type { Hover } from './hover/hover.js';
import { screenBox } from './screen-box.js';
import { WheelZoom } from './wheel.js';
import { zoneAt } from './zones.js';

/** How far a pointer may stray and still be pressing. */
const SLOP = { mouse: 3, touch: 8 };
/** A finger that moves this many times more down than across scrolls the page. */
const STEEP = 2.5;
const PIXELS_PER_LINE = 16;

interface Press {
  start: Pointer;
  controls: Target[];
  zone?: Zone;
  /** Whether the pointer is left to a surface, and not captured. */
  isLoose: boolean;
  /** Set once the pointer has strayed, even if nothing drags. */
  moved?: boolean;
  drag?: Drag;
}

/** A control with a role hides what is under it; one without, such as a shape, lets the plot answer too. */
const covers = (controls: Target[]): boolean =>
  controls.some(({ element }) => element.hasAttribute('role') && !element.hasAttribute('aria-roledescription'));

/** The host for one drag. If an assignment moves the trace or the item that is dragged, the drag's changes go with it. A selection names the traces as they are when it ends. */
function followingItems(host: GestureContext): GestureContext {
  const locate = host.locator();
  const own: Pick<GestureContext, 'apply' | 'preview'> = {
    apply: (changes, source) => host.apply(source === 'select' ? changes : relocated(changes, locate), source),
    preview: (changes, source) => host.preview(relocated(changes, locate), source),
  };
  return Object.assign(Object.create(host), own);
}

/** Fingers closer than this many pixels count as this far apart. */
const LEAST_SPREAD = 8;

/** Two fingers keep the data that is between them. */
function pinchOf(before: Pointer[], now: Pointer[]): Magnification {
  const spread = ([a, b]: Pointer[]): number => Math.max(LEAST_SPREAD, Math.hypot(a.x - b.x, a.y - b.y));
  const factor = spread(before) / spread(now);
  const [from, to] = [before, now].map(([a, b]) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }));
  return { factor, x: from.x - factor * to.x, y: from.y - factor * to.y };
}

export class PointerInput {
  readonly #host: GestureContext;
  readonly #wheel: WheelZoom;
  readonly #fingers = new Map<number, Pointer>();
  #press?: Press;
  #last?: { id?: string; time: number; pointer: Pointer };
  /** A single press that waits to see whether a second follows. */
  #waiting?: { timer: ReturnType<typeof setTimeout>; run(): void };
  #hovered: Target[] = [];

  constructor(
    private readonly stage: HTMLElement,
    host: GestureContext,
    private readonly hover: Hover,
  ) {
    this.#host = host;
    this.#wheel = new WheelZoom(host);
  }

  get dragging(): boolean {
    return !!this.#press?.drag;
  }

  #pointerOf(event: MouseEvent): Pointer {
    const { x, y, width, height } = screenBox(this.stage);
    // An ancestor's transform or zoom shows as the ratio of the two sizes; a ratio within rounding is 1.
    const ratio = (shown: number, laidOut: number): number => (Math.abs(shown - laidOut) < 1 ? 1 : laidOut / shown);
    return {
      x: (event.clientX - x) * ratio(width, this.stage.offsetWidth),
      y: (event.clientY - y) * ratio(height, this.stage.offsetHeight),
      touch: (event as PointerEvent).pointerType === 'touch',
      ...modifiersOf(event),
      event,
    };
  }

  #under(plot: Plot, pointer: Pointer, target: Element): Pick<Press, 'controls' | 'zone'> {
    let controls = controlsAround(this.#host, target);
    if (pointer.touch && !covers(controls)) {
      const reached = [...this.#host.behaviours].reverse().find(([, { reaches }]) => reaches?.(pointer));
      if (reached) controls = controlsAround(this.#host, controlElement(this.stage, reached[0]));
    }
    return { controls, zone: covers(controls) ? undefined : zoneAt(plot, pointer) };
  }

  down(plot: Plot, event: PointerEvent, target: Element): void {
    if (event.button || target.closest('a')) return;
    const start = this.#pointerOf(event);
    if (event.isPrimary) this.#fingers.clear();
    this.#wheel.finish();
    this.#fingers.set(event.pointerId, start);
    // A captured pointer could neither select a surface's text nor work its scroll bar.
    const isLoose = !!target.closest('[data-own-input]') && !target.closest('[data-control]');
    try {
      if (!isLoose) this.stage.setPointerCapture(event.pointerId);
    } catch {
      // The pointer has gone since the event was queued.
    }
    if (this.#fingers.size === 1) this.#press = { start, isLoose, ...this.#under(plot, start, target) };
    else if (this.#fingers.size === 2 && this.#press?.zone?.magnify) this.#pinch(this.#press, this.#press.zone);
  }

  #pinch(press: Press, zone: Zone): void {
    const host = this.#host;
    const before = [...this.#fingers.values()];
    const changes = (): Change[] => zone.magnify?.(pinchOf(before, [...this.#fingers.values()])) ?? [];
    press.drag?.cancel?.();
    this.#host.show([]);
    this.hover.follow();
    press.moved = true;
    press.drag = { move: () => host.preview(changes(), 'zoom'), end: () => void host.apply(changes(), 'zoom') };
  }

  move(plot: Plot, event: PointerEvent, target: Element): void {
    const pointer = this.#pointerOf(event);
    // A pointer that was not captured may have been let go outside the chart.
    if (!event.buttons && this.#press?.isLoose) this.cancel();
    const press = this.#press;
    if (!press) return pointer.touch || event.buttons ? undefined : this.#hoverOver(plot, pointer, target);
    if (!this.#fingers.has(event.pointerId)) return;
    this.#fingers.set(event.pointerId, pointer);
    const { start, controls, zone } = press;
    if (!press.moved && Math.hypot(pointer.x - start.x, pointer.y - start.y) >= SLOP[start.touch ? 'touch' : 'mouse']) {
      press.moved = true;
      if (this.#scrolls(press, pointer)) return;
      this.hover.follow();
      for (const { drag } of [...controls.map(({ behaviour }) => behaviour), zone ?? {}])
        press.drag ??= drag?.(followingItems(this.#host), start);
    }
    press.drag?.move(pointer);
  }

  #scrolls({ start, controls, zone }: Press, pointer: Pointer): boolean {
    if (!start.touch || this.#fingers.size > 1) return false;
    const grabbed = controls.some(({ behaviour }) => behaviour.drag);
    return (
      !grabbed &&
      (!zone?.drag || (!!zone.scrolls && Math.abs(pointer.y - start.y) > STEEP * Math.abs(pointer.x - start.x)))
    );
  }

  /** The browser scrolls the page unless the first move of a touch is refused. */
  touchMove(event: Event): void {
    const [press, [finger]] = [this.#press, this.#fingers.values()];
    if (event.cancelable && press && (press.drag || !this.#scrolls(press, finger))) event.preventDefault();
  }

  #hoverOver(plot: Plot, pointer: Pointer, target: Element): void {
    const { controls, zone } = this.#under(plot, pointer, target);
    this.#enter(controls);
    this.stage.style.cursor = zone?.cursor ?? '';
    if (covers(controls)) this.hover.follow();
    else this.hover.follow((current) => hoverAt(current, pointer, this.#host.pick), pointer);
  }

  #enter(controls: Target[]): void {
    const before = this.#hovered;
    this.#hovered = controls;
    for (const { id, behaviour } of before)
      if (!controls.some((other) => other.id === id)) behaviour.hover?.(this.#host, false);
    for (const { id, behaviour } of controls)
      if (!before.some((other) => other.id === id)) behaviour.hover?.(this.#host, true);
  }

  up(plot: Plot, event: PointerEvent): void {
    const press = this.#press;
    if (!press || !this.#fingers.has(event.pointerId)) return;
    const pointer = this.#pointerOf(event);
    this.#press = undefined;
    this.#host.show([]);
    if (press.drag) {
      press.drag.end(pointer);
      this.#host.endDrag();
    } else if (!press.moved) this.#pressed(plot, press, event);
    this.#fingers.clear();
  }

  #pressed(plot: Plot, { start: pointer, controls, zone }: Press, event: PointerEvent): void {
    const time = event.timeStamp;
    const host = this.#host;
    const control = controls.find(({ behaviour }) => behaviour.press ?? behaviour.doublePress);
    // The plot may have changed by the time that a press has waited.
    const behaviour = (): Behaviour | undefined => (control ? host.behaviours.get(control.id) : zone);
    const { doubleClickDelay } = plot.config;
    const last = this.#last;
    const near =
      last && (control || Math.hypot(last.pointer.x - pointer.x, last.pointer.y - pointer.y) < 3 * SLOP.touch);
    const double = near && last.id === control?.id && time - last.time < doubleClickDelay && behaviour()?.doublePress;
    this.#last = double ? undefined : { id: control?.id, time, pointer };
    const waiting = this.#waiting;
    this.#waiting = undefined;
    clearTimeout(waiting?.timer);
    if (double) return double(host);
    waiting?.run();

    const run = (): void => {
      this.#waiting = undefined;
      behaviour()?.press?.(host, pointer);
    };
    if (control?.behaviour.doublePress) this.#waiting = { run, timer: setTimeout(run, doubleClickDelay) };
    else run();
    if (covers(controls)) return;
    if (pointer.touch) this.hover.follow((current) => hoverAt(current, pointer, this.#host.pick), pointer);
    const hovered = hoverAt(plot, pointer, host.pick);
    if (hovered) clickOn(host, plot, hovered, pointer.shift, event);
    else clickBeside(host, plot, { ...pointer, event });
  }

  /** Alt and Shift act at once, without waiting for the pointer to move. */
  modify(event: KeyboardEvent): void {
    const [finger] = this.#fingers.values();
    if (finger) this.#press?.drag?.move({ ...finger, ...modifiersOf(event) });
  }

  cancel(): void {
    const drag = this.#press?.drag;
    this.#press = undefined;
    this.#fingers.clear();
    if (!drag) return;
    drag.cancel?.();
    this.#host.show([]);
    this.#host.endDrag();
  }

  leave(): void {
    this.#enter([]);
    this.hover.follow();
  }

  wheel(plot: Plot, event: WheelEvent, target: Element): void {
    const pointer = this.#pointerOf(event);
    const { controls, zone } = this.#under(plot, pointer, target);
    const pixels = (event.deltaY || event.deltaX) * (event.deltaMode ? PIXELS_PER_LINE : 1);
    const used =
      controls.some(({ behaviour }) => behaviour.wheel?.(this.#host, pixels, pointer)) ||
      (zone && !this.#press && this.#wheel.turn(plot, zone, pixels, pointer));
    if (used) event.preventDefault();
  }

  /** Ends all that is under way, when the element is removed. */
  stop(): void {
    clearTimeout(this.#waiting?.timer);
    this.#wheel.finish();
    this.cancel();
    this.leave();
  }
}
