// Puts an editor beside a chart, and works its fields as a person does.
import { fixtureSync } from '@open-wc/testing';
import { sendKeys, setViewport } from '@web/test-runner-commands';
import '../../src/entries/script.js';
import '../../src/entries/editor.js';
import { centreOf, click, holding, nextFrame, press } from '../support/input.js';
import { record } from '../support/mount.js';
import { shown } from './parts.js';

export { deep, focused, shown } from './parts.js';

export const BARS = {
  data: [
    { type: 'bar', name: 'Tea', x: ['a', 'b'], y: [1, 2] },
    { type: 'bar', name: 'Milk', x: ['a', 'b'], y: [3, 1] },
  ],
};
export const LINE = { data: [{ mode: 'lines+markers', x: [1, 2, 3], y: [10, 30, 20] }] };

export async function mountEditor(figure, { children = '', width = 500, ...properties } = {}) {
  await setViewport({ width: 1200, height: 900 });
  const page = fixtureSync(
    `<main style="display:flex"><plot-editor for="chart" style="width:${width}px;height:860px">${children}</plot-editor><plot-figure id="chart" style="width:600px"></plot-figure></main>`,
  );
  const [editor, chart] = page.children;
  const edits = record(chart, 'plot-change');
  chart.figure = figure;
  Object.assign(editor, properties);
  const settle = async () => (await chart.updateComplete, nextFrame());
  async function clickOn(node) {
    node.scrollIntoView({ block: 'center' });
    await click(centreOf(node));
    await settle();
  }
  const named = (selector, name, root = editor) =>
    shown(root, selector).filter((node) => (node.ariaLabel ?? node.textContent.trim()) === name);
  const fields = (attr) => shown(editor, `plot-field[attr="${attr}"]`);
  const field = (attr, index = 0) => fields(attr)[index];
  const control = (attr, index) => field(attr, index) && shown(field(attr, index), '#control')[0];
  /** Types over what a box holds, and presses Enter unless told otherwise. */
  async function type(box, text, key = 'Enter') {
    await clickOn(box);
    await holding('Control', () => sendKeys({ press: 'a' }));
    await sendKeys({ type: text });
    if (key) await press(key);
    await settle();
  }
  await settle();
  return {
    page,
    editor,
    chart,
    edits,
    settle,
    clickOn,
    fields,
    field,
    control,
    type,
    named,
    message: (attr, index) => shown(field(attr, index), '.note').map((note) => note.textContent.trim())[0],
    button: (name, index = 0, root) => clickOn(named('button', name, root)[index]),
    open: (name) => clickOn(named('[role=tab]', name)[0]),
    /** A native drop-down's list lies outside the page, where no input can be sent. */
    choose(select, label) {
      select.selectedIndex = [...select.options].findIndex(({ text }) => text === label);
      select.dispatchEvent(new Event('change', { bubbles: true }));
      return settle();
    },
  };
}

export const chosenIn = (select) => select.selectedOptions[0].text;

export function dropFile(target, content, name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([content], name));
  return target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, composed: true, cancelable: true }));
}

export function utf16(text, isLittle = true) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittle);
  return new Uint8Array(view.buffer);
}
