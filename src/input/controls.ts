import type { Behaviour, ChartAccess, Modifiers } from '../engine/gestures.js';

export interface Target {
  id: string;
  element: SVGElement;
  behaviour: Behaviour;
}

/** The controls that an element of the picture lies in, from the innermost outwards. */
export function controlsAround(host: ChartAccess, from: Element | null): Target[] {
  const element = from?.closest<SVGElement>('[data-control]');
  if (!element) return [];
  const id = element.dataset.control as string;
  return [{ id, element, behaviour: host.behaviours.get(id) ?? {} }, ...controlsAround(host, element.parentElement)];
}

export const controlElement = (stage: HTMLElement, id: string): SVGElement | null =>
  stage.querySelector(`[data-control="${CSS.escape(id)}"]`);

export const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  shift: event.shiftKey,
  alt: event.altKey,
  ctrl: event.ctrlKey || event.metaKey,
});
