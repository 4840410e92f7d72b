// Puts a <plot-figure> with every trace type on the page. It is removed after each test.
import { fixtureSync } from '@open-wc/testing';
import '../../src/entries/script.js';

export async function mount(figure, { width = 700, height = 450, ...properties } = {}) {
  const element = fixtureSync('<plot-figure></plot-figure>');
  Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
  Object.assign(element, properties, { figure });
  await element.updateComplete;
  return element;
}

/** A list that fills with the `detail` of each such event. */
export function record(element, type) {
  const details = [];
  element.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** The viewport point of a data point, for real input. */
export function pointAt(element, x, y, axes = {}) {
  const { left, top } = element.getBoundingClientRect();
  const pixel = element.toPixel({ x, y, ...axes });
  return [left + pixel.x, top + pixel.y];
}

export const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const labelsOf = (element) => all(element, 'text').map((text) => text.textContent);
