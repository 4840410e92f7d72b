import type { Box } from '../core/scene/marks.js';

/** The CSS zoom of an element and of all around it. */
export function zoomOf(element?: Element | null): number {
  if (!element) return 1;
  const around = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return element.currentCSSZoom ?? (+getComputedStyle(element).zoom || 1) * zoomOf(around);
}

/** An element's box in the pointer's units. WebKit, which has no `currentCSSZoom`, gives it with the zoom left out. */
export function screenBox(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
}
