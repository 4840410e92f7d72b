// Puts a <plot-figure> with every trace type on the page. It is removed after each test.
import { fixtureSync } from '@open-wc/testing';
import { providePlugins } from '../../src/element/page-engine.js';
import { PluginLibrary } from '../../src/engine/library.js';
import '../../src/entries/script.js';
import { BASE_PLUGINS } from '../../src/generated/base-plugins.js';
import { importPlugin } from '../../src/generated/imports.js';
import { MANIFEST } from '../../src/generated/manifest.js';
import { SCRIPT_PLUGINS } from '../../src/generated/script-plugins.js';

// The source has no files beside the script, so the separate plugins are imported.
providePlugins(BASE_PLUGINS, new PluginLibrary(MANIFEST, SCRIPT_PLUGINS, importPlugin));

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

/** The text of each hover label. */
export const tooltipsOf = (element) => all(element, '[part~=tooltip]').map(({ textContent }) => textContent.trim());

/** The rows of the chart's CSV file, for cells with no comma or quotation mark in them. */
export const csvRowsOf = async (element) =>
  (await element.toCsv())
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
