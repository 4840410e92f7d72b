import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { diffFigures } from '../../src/entries/index.js';
import { deep, mountEditor, shown } from '../editor/support.js';
import { deepFreeze } from '../support/freeze.js';
import { runs } from '../support/runs.js';
import { figures } from '../support/sequences.js';

const TEXTS = ['', '0', '-1', '0.5', '3', '1e999', 'red', '2025-01-02', '[1]', '<b>a', '__proto__', 'data[0].name'];
const SOURCES = deepFreeze({ words: ['a', 'b', 'c'], numbers: [1, 5, 2], dates: ['2025-01-01', '2025-02-01', null] });

/** Works one control, as far as its kind goes. Input is not real here, to be quick. */
function work(node, choice) {
  if (node.matches('button, [type=radio], [type=checkbox]')) return node.click();
  if (node.localName !== 'select') node.value = TEXTS[choice % TEXTS.length];
  else node.selectedIndex = [...node.options].filter(({ disabled }) => !disabled).at(-1 - (choice % 2))?.index ?? -1;
  if (node.selectedIndex !== -1) for (const type of ['input', 'change']) node.dispatchEvent(new Event(type));
}

describe('the editor, worked at random', () => {
  it('throws nothing, and undo leads back to the first figure', function () {
    this.timeout(0);
    const move = fc.record({
      panel: fc.nat(13),
      picks: fc.array(fc.tuple(fc.nat(999), fc.nat(99)), { minLength: 4, maxLength: 4 }),
    });
    const property = fc.asyncProperty(figures, fc.array(move, { minLength: 3, maxLength: 3 }), async (given, moves) => {
      const figure = deepFreeze(structuredClone(given));
      const { editor, chart, settle } = await mountEditor(figure, { dataSources: SOURCES });
      try {
        for (const { panel, picks } of moves) {
          deep(editor, '[role=tab]')[1 + (panel % 12)].click();
          for (const [index, choice] of picks) {
            await settle();
            const root = deep(editor, '.gallery:popover-open')[0] ?? shown(editor, 'plot-panel')[0];
            const controls = shown(root, 'button:not([name=open]), input, select');
            if (controls.length) work(controls[index % controls.length], choice);
          }
        }
        await settle();
        while (editor.canUndo) editor.undo();
        expect(JSON.stringify(diffFigures(figure, chart.figure))).to.equal('[]');
      } finally {
        fixtureCleanup();
      }
    });
    return fc.assert(property, { ...runs(6), endOnFailure: true, includeErrorInReport: true });
  });

  it('shows every panel for a figure that is nonsense', async () => {
    const layout = { annotations: [null, 3], shapes: 'a', sliders: [{ steps: {} }], xaxis: [], colorway: 7, font: 'b' };
    const data = [null, 'a', { type: 'globe' }, { type: 3, xsrc: {} }, { y: { dtype: 'f8', bdata: '?' }, marker: 1 }];
    const { editor, chart, edits, settle } = await mountEditor({});
    for (const figure of [
      { data, layout },
      { data: {}, layout: [] },
    ]) {
      chart.figure = figure;
      for (const tab of deep(editor, '[role=tab]')) {
        tab.click();
        await settle();
        shown(editor, '[name=unfold]')[0]?.click();
        await settle();
        await Promise.all(deep(editor, '*').map((part) => part.updateComplete));
      }
    }
    expect(edits).to.eql([]);
  });
});
