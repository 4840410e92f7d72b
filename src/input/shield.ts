// To find what is under the pointer, a browser tries each label in turn, which with thousands takes longer than a frame.
// An empty box over the plot area ends that search at once.
import type { Box } from '../core/scene/marks.js';

const MANY_LABELS = 1000;

export class Shield {
  readonly element = Object.assign(document.createElement('div'), { className: 'shield', hidden: true });
  #isStale = true;

  /** To be called after each paint, which may have brought a control under it. */
  lower(): void {
    this.element.hidden = this.#isStale = true;
  }

  /** Covers the area, if the picture has many labels and nothing there that takes the pointer itself. */
  raise(picture: Element, { x: left, y: top, width, height }: Box): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    if (picture.getElementsByTagName('text').length < MANY_LABELS) return;
    const { element } = this;
    for (const [name, size] of Object.entries({ left, top, width, height }))
      element.style.setProperty(name, `${size}px`);
    element.hidden = false;
    const own = element.getBoundingClientRect();
    element.hidden = [...picture.querySelectorAll('[data-control], [data-own-input], a')].some((each) => {
      const other = each.getBoundingClientRect();
      return other.left < own.right && other.right > own.left && other.top < own.bottom && other.bottom > own.top;
    });
  }
}
