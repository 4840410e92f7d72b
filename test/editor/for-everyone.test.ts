import { expect, waitUntil } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { FIGURES } from '../../demo/figures.js';
import { registerLocale, translate } from '../../src/entries/index.js';
import { prefer, press } from '../support/input.js';
import { BARS, deep, dropFile, focused, LINE, mountEditor, shown } from './support.js';

const shipped = async (name) => (await fetch(`/locales/${name}.json`)).json();

/** Something in every panel, and no word of its own. */
const FULL = {
  data: [{ ...LINE.data[0], name: '1', marker: { color: [1, 2, 3], showscale: true } }],
  layout: {
    title: { text: '2' },
    showlegend: true,
    annotations: [{ text: '3' }],
    shapes: [{ x0: 1, x1: 2, y0: 10, y1: 20 }],
    images: [{}],
    sliders: [{ steps: [{ label: '4' }] }],
    updatemenus: [{ buttons: [{ label: '5' }] }],
  },
};

/** Calls back with each panel open, and a table loaded. */
async function inEveryPanel({ editor, settle }, visit) {
  dropFile(editor, 'p,q,q\n03/04/2025,1,2\n', 'a.csv');
  await waitUntil(() => shown(editor, 'th').length);
  for (const tab of deep(editor, '[role=tab]')) {
    tab.click();
    await settle();
    await visit(tab.textContent.trim());
  }
}

async function inEveryPopover({ editor, settle }, visit) {
  const buttons = shown(editor, '[popovertarget]');
  const kinds = new Map(buttons.map((button) => [button.closest('.field')?.classList[1] ?? button, button]));
  for (const button of kinds.values()) {
    button.click();
    await settle();
    await visit();
    button.popoverTargetElement.hidePopover();
  }
}

describe('the editor, for everyone', () => {
  for (const [scheme, width] of [
    ['light', 500],
    ['dark', 320],
  ]) {
    it(`has no axe finding, and nothing sticks out, when ${scheme} and ${width} px wide`, async () => {
      if (scheme === 'dark') await prefer({ colorScheme: scheme });
      const mounted = await mountEditor(FULL, { width });
      const { editor, page } = mounted;
      page.style.colorScheme = 'light dark';
      const findings = new Set();
      async function check(context) {
        const { violations } = await window.axe.run(context, { resultTypes: ['violations'] });
        for (const { id, nodes } of violations) findings.add(`${id}: ${nodes[0].html.slice(0, 160)}`);
      }
      await inEveryPanel(mounted, async (name) => {
        await check(editor);
        const [panels] = deep(editor, '.panels');
        if (panels.scrollWidth > panels.clientWidth) findings.add(`${name} is too wide`);
        if (name === 'Text') await inEveryPopover(mounted, () => check(deep(editor, ':popover-open')[0]));
      });
      expect([...findings]).to.eql([]);
      expect(getComputedStyle(editor).backgroundColor === 'rgb(255, 255, 255)').to.equal(scheme === 'light');
    }).timeout(180_000);
  }

  it('leaves no word untranslated in a pseudo-language', async () => {
    const keys = Object.keys((await shipped('de')).dictionary);
    registerLocale({ name: 'qps', dictionary: Object.fromEntries(keys.map((key) => [key, `⟦${key}⟧`])) });
    const mounted = await mountEditor(FULL, { lang: 'qps' });
    const { editor, chart, settle } = mounted;
    const stray = new Set();
    // Fonts, palettes and colour scales have proper names, and paths and JSON are code.
    const isProper = (node) => node.matches('textarea, style, #label') || node.closest('.font, .palette, .colorscale');
    function look() {
      const texts = deep(editor, '*').flatMap((node) => [
        ...(node.localName === 'label' || !isProper(node) ? [...node.childNodes] : []).map((child) =>
          child.nodeType === 3 ? child.data : '',
        ),
        ...(isProper(node) ? [] : ['title', 'aria-label', 'placeholder'].map((name) => node.getAttribute(name))),
      ]);
      for (const text of texts) {
        const words = text
          ?.replace(/⟦.*⟧|#\w+|\S*(data\[|layout\.|:\/\/)\S*|px|JSON|Plotly/gs, '')
          .match(/[a-z]{2,}/gi);
        if (words) stray.add(text.trim());
      }
    }
    await inEveryPanel(mounted, () => (look(), inEveryPopover(mounted, look)));
    deep(editor, '[role=tab]')[4].click();
    for (const { data } of Object.entries(FIGURES).flatMap(([name, each]) => (/million/.test(name) ? [] : each))) {
      chart.figure = { data: [{ ...data[0], name: '1', ...(data[0].title && { title: { text: '2' } }) }] };
      await settle();
      look();
    }
    expect([...stray]).to.eql([]);
  }).timeout(180_000);

  it("takes its own language, else its chart's, also for custom labels", async () => {
    for (const name of ['de', 'ar']) registerLocale(await shipped(name));
    registerLocale({ name: 'de', dictionary: { Headline: 'Schlagzeile' } });
    const { editor, chart, field } = await mountEditor(BARS, {
      children: '<plot-field attr="title.text" label="Headline"></plot-field>',
    });
    chart.lang = 'de';
    await waitUntil(() => deep(editor, 'label')[0].textContent === 'Schlagzeile');
    editor.lang = 'ar';
    await waitUntil(() => getComputedStyle(field('title.text')).direction === 'rtl');
    expect([translate(field('title.text'), 'Save'), translate(chart, 'Save')]).to.eql(['حفظ', 'Speichern']);
    editor.lang = 'no such tag!';
    expect(translate(editor, 'Save')).to.equal('Speichern');
  });

  it('reaches every panel and every control of one by keyboard', async () => {
    const { editor, named, settle } = await mountEditor(FULL);
    named('[role=tab]', 'Traces')[0].focus();
    for (const key of ['End', 'Home', 'ArrowDown', 'ArrowDown', 'ArrowDown']) await press(key);
    await settle();
    const [panel] = shown(editor, 'plot-panel');
    const reached = new Set();
    for (let i = 0; i < 80 && (await press('Tab'), editor.matches(':focus-within')); i++) reached.add(focused());
    const missed = shown(panel, 'button, select, input:not([type=radio]), [contenteditable]').filter(
      (node) => !reached.has(node),
    );
    expect([panel.name, reached.size > 20, missed.length]).to.eql(['General', true, 0]);
  });

  it('is themed by variables and parts', async () => {
    const { editor, page } = await mountEditor(BARS);
    page.append(
      Object.assign(document.createElement('style'), {
        textContent: 'plot-editor{--plot-editor-accent:rgb(1,2,3)} plot-editor::part(label){color:rgb(4,5,6)}',
      }),
    );
    expect(getComputedStyle(shown(editor, '.primary')[0]).backgroundColor).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(shown(editor, '#label')[0]).color).to.equal('rgb(4, 5, 6)');
  });
});
