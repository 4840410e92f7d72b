// Whether a chart is near the viewport, so that those which are not can wait.
import type { ReactiveController } from '@lit/reactive-element';

/** A chart is painted this many pixels before it scrolls into view. */
const MARGIN = 300;
/** Charts that are out of view are brought up to date for this many milliseconds at a time. */
const SLICE = 8;

function isNearViewport(element: Element): boolean {
  const { top, right, bottom, left, width, height } = element.getBoundingClientRect();
  return (
    width + height > 0 &&
    bottom > -MARGIN &&
    right > -MARGIN &&
    top < innerHeight + MARGIN &&
    left < innerWidth + MARGIN
  );
}

const watched = new Map<Element, NearnessController>();
let observer: IntersectionObserver | undefined;
let isPrinting = false;

function startObserving(): IntersectionObserver {
  for (const type of ['beforeprint', 'afterprint']) {
    addEventListener(type, () => {
      isPrinting = type === 'beforeprint';
      for (const controller of watched.values()) controller.onChange();
    });
  }
  const margins = { rootMargin: `${MARGIN}px`, scrollMargin: `${MARGIN}px` };
  return new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) watched.get(target)?.note(isIntersecting);
  }, margins);
}

/** The charts whose new size has not been painted yet. */
const postponed = new Set<NearnessController>();

async function catchUp(): Promise<void> {
  while (postponed.size) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const end = performance.now() + SLICE;
    for (const controller of postponed) {
      if (performance.now() > end) break;
      await controller.catchUp();
    }
  }
}

export class NearnessController implements ReactiveController {
  readonly #element: HTMLElement;
  #isLazy = false;
  /** Undefined until it has been asked or observed. */
  #isNear?: boolean;
  #holds = 0;

  /** `onChange` asks for a paint, and gives a promise of it. */
  constructor(
    element: HTMLElement,
    readonly onChange: () => Promise<unknown>,
  ) {
    this.#element = element;
  }

  get isLazy(): boolean {
    return this.#isLazy;
  }
  set isLazy(isLazy: boolean) {
    if (isLazy === this.#isLazy) return;
    this.hostDisconnected();
    this.#isLazy = isLazy;
    if (this.#element.isConnected) this.hostConnected();
    void this.onChange();
  }

  /** Whether the chart is to have no picture for now. One that has the focus keeps it. */
  get isFar(): boolean {
    if (!this.#isLazy || isPrinting || this.#holds) return false;
    return !(this.#isNear ??= isNearViewport(this.#element)) && !this.#element.shadowRoot?.activeElement;
  }

  note(isNear: boolean): void {
    if (isNear === this.#isNear) return;
    this.#isNear = isNear;
    void this.onChange();
  }

  /** Counts the chart as near for as long as some work lasts. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    const wasFar = this.isFar;
    this.#holds++;
    if (wasFar) void this.onChange();
    try {
      return await work();
    } finally {
      this.#holds--;
      if (this.isFar) void this.onChange();
    }
  }

  /** To be called when the page has given the chart another size. The charts in view are served first. */
  resized(): void {
    if (isPrinting || isNearViewport(this.#element)) return void this.onChange();
    postponed.add(this);
    if (postponed.size === 1) void catchUp();
  }

  catchUp(): Promise<unknown> | undefined {
    return postponed.delete(this) ? this.onChange() : undefined;
  }

  hostConnected(): void {
    if (!this.#isLazy) return;
    watched.set(this.#element, this);
    (observer ??= startObserving()).observe(this.#element);
  }

  hostDisconnected(): void {
    postponed.delete(this);
    if (watched.delete(this.#element)) observer?.unobserve(this.#element);
    this.#isNear = undefined;
  }
}
