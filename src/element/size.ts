import type { ReactiveController } from 'lit';
import { remembering } from '../core/data/each.js';
import { DEFAULT_HEIGHT, DEFAULT_WIDTH } from '../core/schema/layout.js';

const controllers = new WeakMap<Element, SizeController>();
/** Boxes to read. All are read before any chart paints, so that the page is laid out once for all of them. */
const unread = new Set<SizeController>();
let observer: ResizeObserver | undefined;

const naturalSizeSheet = remembering((size): CSSStyleSheet => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`:host{contain-intrinsic-size:${size}}`);
  return sheet;
}, 100);

/** Follows an element's content box. While it has none, the last size stands. */
export class SizeController implements ReactiveController {
  width = DEFAULT_WIDTH;
  height = DEFAULT_HEIGHT;
  /** From the element's corner to that of the content. */
  left = 0;
  top = 0;

  readonly #element: HTMLElement;
  readonly #onResize: (isObserved: boolean) => void;
  #sheet?: CSSStyleSheet;
  #fixed: number[] = [];
  /** Nothing on the page gives it a width, as in a box that shrinks to fit. */
  #isCollapsed = false;

  constructor(element: HTMLElement, onResize: (isObserved: boolean) => void) {
    this.#element = element;
    this.#onResize = onResize;
    controllers.set(element, this);
  }

  hostConnected(): void {
    observer ??= new ResizeObserver((entries) => {
      for (const { target } of entries) controllers.get(target)?.invalidate();
      SizeController.readAll(true);
    });
    observer.observe(this.#element);
    this.invalidate();
  }

  hostDisconnected(): void {
    observer?.unobserve(this.#element);
    unread.delete(this);
  }

  invalidate(): void {
    if (this.#element.isConnected) unread.add(this);
  }

  /** The figure's own width and height, or 0: what the element takes where the page's CSS gives it none. */
  setNatural(width: number, height: number): void {
    if ((this.#fixed[0] && !width) || (this.#fixed[1] && !height)) this.invalidate();
    this.#fixed = [width, height];
    const root = this.#element.shadowRoot as ShadowRoot;
    const across = width || (this.#isCollapsed ? DEFAULT_WIDTH : 0);
    const sheet = across || height ? naturalSizeSheet(`${across}px ${height || DEFAULT_HEIGHT}px`) : undefined;
    if (sheet === this.#sheet) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== this.#sheet).concat(sheet ?? []);
    this.#sheet = sheet;
  }

  /** `observing` is true inside the observer's callback, where a change of size would be reported as a loop. */
  static readAll(observing = false): void {
    const collapsed = [...unread].filter((controller) => !controller.#read(observing));
    unread.clear();
    if (!collapsed.length) return;
    const widen = (): void => {
      for (const controller of collapsed) {
        controller.#isCollapsed = true;
        controller.setNatural(controller.#fixed[0], controller.#fixed[1]);
        controller.invalidate();
      }
      SizeController.readAll();
    };
    if (observing) requestAnimationFrame(widen);
    else widen();
  }

  /** False when the element is on show but has no width. */
  #read(isObserved: boolean): boolean {
    const element = this.#element;
    const style = getComputedStyle(element);
    const [left, right, top, bottom] = [
      style.paddingLeft,
      style.paddingRight,
      style.paddingTop,
      style.paddingBottom,
    ].map((padding) => parseFloat(padding) || 0);
    const width = Math.round(element.clientWidth - left - right);
    const height = Math.round(element.clientHeight - top - bottom);
    [this.left, this.top] = [element.clientLeft + left, element.clientTop + top];
    if (width > 0 && height > 0 && (width !== this.width || height !== this.height)) {
      [this.width, this.height] = [width, height];
      this.#onResize(isObserved);
    }
    return this.#isCollapsed || width > 0 || height <= 0;
  }
}
