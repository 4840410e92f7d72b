import { clamp } from '../core/data/number.js';

const GAP = 4;
const EDGE = 8;
const WIDTH = 300;
const HEIGHT = 420;

/** For a pop-over's `beforetoggle`: puts it by the button before it, or that button's field, on the side with more room. */
export function placePopover(event: ToggleEvent): void {
  if (event.newState !== 'open') return;
  const { style, previousElementSibling: button } = event.currentTarget as HTMLElement;
  const anchor = button?.closest('.control') ?? (button as Element);
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const width = Math.min(WIDTH, clientWidth - 2 * EDGE);
  const below = innerHeight - bottom;
  const isBelow = below > Math.min(top, HEIGHT);
  style.width = `${width}px`;
  style.left = `${clamp(anchor.matches(':dir(rtl)') ? left : right - width, EDGE, clientWidth - width - EDGE)}px`;
  style.top = isBelow ? `${bottom + GAP}px` : '';
  style.bottom = isBelow ? '' : `${innerHeight - top + GAP}px`;
  style.maxHeight = `${Math.min(HEIGHT, (isBelow ? below : top) - GAP - EDGE)}px`;
}
