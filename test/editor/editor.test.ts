import { expect, fixture, waitUntil } from '@open-wc/testing';
import { applyChanges } from '../../src/entries/index.js';
import { deepFreeze } from '../support/freeze.js';
import { centreOf, drag, holding, nextFrame, press } from '../support/input.js';
import { pointAt, record } from '../support/mount.js';
import { BARS, deep, dropFile, focused, LINE, mountEditor, shown, utf16 } from './support.js';

const namesIn = (chart) => chart.figure.data.map(({ name }) => name);
const textsOf = (nodes) => nodes.map(({ textContent }) => textContent.trim());

describe('the default editor', () => {
  it('has its panels, and opening them edits nothing', async () => {
    const figure = deepFreeze(structuredClone(BARS));
    const { editor, chart, edits, open } = await mountEditor(figure);
    const names = textsOf(shown(editor, '[role=tab]'));
    expect(names.join()).to.equal(
      'Data,Traces,Subplots,General,Trace style,Axes,Legend,Colour bars,Text,Shapes,Images,Sliders,Menus,JSON',
    );
    for (const name of names) {
      await open(name);
      expect(textsOf(shown(editor, 'h2'))).to.eql([name]);
    }
    expect([edits, chart.figure === figure, editor.canUndo]).to.eql([[], true, false]);
  });

  it('duplicates, moves, deletes and folds items', async () => {
    const { chart, button, fields } = await mountEditor(BARS);
    await button('Duplicate');
    await button('Move down');
    expect(namesIn(chart)).to.eql(['Tea (copy)', 'Tea', 'Milk']);
    await press('Enter');
    expect(namesIn(chart), 'the keyboard stays on the item').to.eql(['Tea (copy)', 'Milk', 'Tea']);
    await button('Delete');
    await button('Fold all');
    expect([namesIn(chart), fields('name').length]).to.eql([['Milk', 'Tea'], 0]);
    await button('Unfold all');
    expect(fields('name').length).to.equal(2);
  });

  it('adds every kind of item without a problem', async () => {
    const { chart, open, button } = await mountEditor(LINE);
    for (const name of ['Text', 'Shapes', 'Images', 'Sliders', 'Menus']) await open(name).then(() => button('Add'));
    expect(Object.keys(chart.figure.layout)).to.eql(['annotations', 'shapes', 'images', 'sliders', 'updatemenus']);
    expect(chart.problems).to.eql([]);
  });

  it('leads from a panel that needs a trace to a new one', async () => {
    const { chart, open, button, fields } = await mountEditor({});
    await open('Axes');
    await button('Add a trace');
    expect([chart.figure.data.length, fields('type').length, focused().textContent]).to.eql([1, 1, 'Traces']);
  });

  it('finds a setting by its label or its path', async () => {
    const { editor, type, named } = await mountEditor(BARS);
    async function found(text) {
      await type(named('input', 'Search')[0], text, null);
      return shown(editor, 'label[title]').map(({ title }) => title);
    }
    expect(await found('zero line')).to.include('layout.xaxis.zeroline');
    expect(await found('margin.t')).to.eql(['layout.margin.t']);
    expect(await found('yaxis.type')).to.eql(['layout.yaxis.type']);
    expect(await found('legend.font.size')).to.eql(['layout.legend.font.size']);
    expect([await found('nonesuch'), textsOf(shown(editor, 'plot-empty'))]).to.eql([[], ['No results.']]);
  });

  it('shows problems at their paths in the JSON, and applies only JSON that is whole', async () => {
    const { editor, chart, open, clickOn, type, button } = await mountEditor({ data: [{ y: [1], opacity: 7 }] });
    await open('JSON');
    const [box] = shown(editor, 'textarea');
    await clickOn(shown(editor, 'code')[0]);
    expect(box.value.slice(box.selectionStart, box.selectionEnd)).to.equal('"opacity": 7');
    await type(box, '{"data": [}', null);
    await button('Apply');
    expect(textsOf(shown(editor, '[role=alert]'))[0]).to.include('line 1, column 11');
    await type(box, '{"data": [{"y": [2]}]}', null);
    await button('Apply');
    expect(chart.figure).to.eql({ data: [{ y: [2] }] });
  });

  it('keeps a long column that the JSON leaves out', async () => {
    const y = Float64Array.from({ length: 5000 }, (_, i) => i);
    const { editor, chart, open, button } = await mountEditor({ data: [{ y, name: 'old' }] });
    await open('JSON');
    const [box] = shown(editor, 'textarea');
    box.value = box.value.replace('old', 'new');
    box.dispatchEvent(new Event('input'));
    await button('Apply');
    expect([box.value.length < 200, namesIn(chart), chart.figure.data[0].y === y]).to.eql([true, ['new'], true]);
  });

  it('writes dates as they are drawn, and any array as a list', async () => {
    const { editor, open } = await mountEditor({
      data: [{ x: [new Date(2025, 2, 4, 9, 30)], y: BigInt64Array.of(7n) }],
    });
    await open('JSON');
    expect(JSON.parse(shown(editor, 'textarea')[0].value).data).to.eql([{ x: ['2025-03-04 09:30'], y: [7] }]);
  });

  it('opens JSON however it was saved, as one step, and says why when it cannot', async () => {
    const { editor, chart } = await mountEditor(BARS);
    const text = '{"data": [{"name": "Größe", "y": [1, NaN]}]}';
    for (const content of [`\ufeff${text}`, utf16(`\ufeff${text}`), utf16(text, false), JSON.stringify(text)]) {
      expect(dropFile(editor, content, 'a.json'), 'the browser does not open it').to.be.false;
      await waitUntil(() => editor.canUndo);
      expect(chart.figure).to.eql({ data: [{ name: 'Größe', y: [1, null] }] });
      editor.undo();
    }
    for (const [content, reason] of [
      ['{"data": [\n{"y": [1,', 'line 2'],
      ['{"name": "package"}', "A figure has data and layout, not 'name'"],
      ['<html>', 'HTML'],
    ]) {
      dropFile(editor, content, 'a.json');
      await waitUntil(() => textsOf(shown(editor, '[role=alert]')).join().includes(reason), reason);
    }
    expect(chart.figure).to.eql(BARS);
  });
});

describe('undo', () => {
  it('covers gestures on the chart, with the usual keys', async () => {
    const { chart, control, type } = await mountEditor(LINE);
    await type(control('name'), 'Mine');
    await drag(pointAt(chart, 1.5, 12), pointAt(chart, 2.5, 28));
    const state = () => [chart.figure.data[0].name, chart.resolved.layout.xaxis.autorange];
    const keys = async (key) => (await holding('Control', () => press(key)), state());
    expect([state(), await keys('z'), await keys('z'), await keys('y')]).to.eql([
      ['Mine', false],
      ['Mine', true],
      [undefined, true],
      ['Mine', true],
    ]);
    await holding('Shift', () => keys('Z'));
    expect(state()).to.eql(['Mine', false]);
  });

  it('takes one drag of a slider as one step', async () => {
    const { editor, chart, edits, open, field } = await mountEditor(LINE);
    await open('Trace style');
    const [x, y] = centreOf(deep(field('opacity'), '[type=range]')[0]);
    await drag([x + 30, y], [x + 10, y], [x - 10, y], [x - 30, y]);
    const { opacity } = chart.figure.data[0];
    expect([edits.length > 2, opacity < 0.4]).to.eql([true, true]);
    editor.undo();
    expect([chart.figure, editor.canUndo]).to.eql([LINE, false]);
    editor.redo();
    expect(chart.figure.data[0].opacity).to.equal(opacity);
  });

  it("takes an added item away with its list, but never with the app's own items", async () => {
    const { editor, chart, open, button } = await mountEditor(LINE);
    await open('Text');
    await button('Add');
    for (const step of ['undo', 'redo', 'undo']) editor[step]();
    expect(chart.figure).to.eql(LINE);
    editor.redo();
    chart.apply([{ op: 'splice', path: 'layout.annotations', index: 1, value: [{ text: 'App' }], previous: [] }]);
    editor.undo();
    expect(chart.figure.layout.annotations).to.eql([{ text: 'App' }]);
  });

  it('brings back an empty object that meant something', async () => {
    const figure = { ...LINE, layout: { xaxis: { rangeslider: {} } } };
    const { editor, chart, control, type } = await mountEditor(figure, {
      children: '<plot-field attr="xaxis.rangeslider.thickness"></plot-field>',
    });
    await type(control('xaxis.rangeslider.thickness'), '0.3');
    for (const step of ['undo', 'redo', 'undo']) editor[step]();
    expect(chart.figure).to.eql(figure);
  });

  it('has no step for an edit that the app refuses, and shows the old value', async () => {
    const { editor, chart, control, type } = await mountEditor(BARS);
    chart.addEventListener('plot-before-change', (event) => event.preventDefault());
    await type(control('name'), 'Other');
    expect([control('name').value, editor.canUndo]).to.eql(['Tea', false]);
  });

  it('works when the figure lives in a frozen store', async () => {
    let state = deepFreeze(structuredClone(BARS));
    const { editor, chart, control, type, button } = await mountEditor(state);
    chart.addEventListener('plot-change', ({ detail }) => {
      chart.figure = state = deepFreeze(applyChanges(state, detail.changes));
    });
    await type(control('name'), 'Other');
    await button('Delete');
    editor.undo();
    editor.undo();
    expect(state).to.eql(BARS);
  });
});

describe("an editor's chart", () => {
  it('is a figure of its own when there is no target', async () => {
    const editor = await fixture(
      '<plot-editor><plot-field attr="showlegend" label="Legend"></plot-field></plot-editor>',
    );
    const [edits, leaks] = [record(editor, 'plot-change'), record(editor, 'change')];
    editor.figure = deepFreeze(structuredClone(BARS));
    await waitUntil(() => deep(editor, 'input')[0]?.checked);
    deep(editor, 'input')[0].click();
    expect(edits.map(({ figure, source }) => [figure.layout, source])).to.eql([[{ showlegend: false }, 'editor']]);
    editor.undo();
    expect([editor.figure, leaks]).to.eql([BARS, []]);
  });

  it('may come later, be replaced, or be given as an element', async () => {
    const { editor, chart, control, page } = await mountEditor(BARS);
    const another = (name) => Object.assign(document.createElement('plot-figure'), { data: [{ name, y: [1] }] });
    chart.remove();
    await nextFrame();
    page.append(Object.assign(another('Later'), { id: 'chart' }));
    await waitUntil(() => control('name')?.value === 'Later');
    editor.target = page.appendChild(another('Given'));
    await waitUntil(() => control('name')?.value === 'Given');
  });
});
