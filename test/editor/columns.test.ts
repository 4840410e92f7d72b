import { expect, waitUntil } from '@open-wc/testing';
import { dereference } from '../../src/entries/editor.js';
import { deepFreeze } from '../support/freeze.js';
import { record } from '../support/mount.js';
import { chosenIn, deep, dropFile, mountEditor, shown } from './support.js';

const SOURCES = deepFreeze({ day: ['a', 'b'], tea: [1, 2], milk: [3, 4] });
const textsOf = (nodes) => nodes.map(({ textContent }) => textContent.trim().replace(/\s+/g, ' '));

describe('dataSources', () => {
  it('fill a saved figure, without writing to it', () => {
    const saved = deepFreeze({
      data: [{ xsrc: 'day', ysrc: 'constructor', y: [9], marker: { sizesrc: 'tea' } }, { zsrc: ['tea', 'milk'] }],
    });
    const [first, second] = dereference(saved, SOURCES).data;
    expect([first.x === SOURCES.day, first.y, first.marker.size]).to.eql([true, [9], [1, 2]]);
    expect(second.z.join(' ')).to.equal('1,3 2,4');
  });

  it('are chosen by name, and new ones reach every trace that names them', async () => {
    const { editor, chart, control, choose, settle } = await mountEditor(
      { data: [{}, { ysrc: 'tea' }] },
      { dataSources: SOURCES, dataSourceOptions: deepFreeze([{ value: 'tea', label: 'Cups of tea' }]) },
    );
    await choose(control('y'), 'Cups of tea');
    expect(chart.figure.data).to.eql([
      { ysrc: 'tea', y: [1, 2], name: 'Cups of tea' },
      { ysrc: 'tea', y: [1, 2] },
    ]);
    editor.dataSources = deepFreeze({ tea: [5, 6, 7] });
    await settle();
    expect(chart.figure.data.map(({ y }) => y)).to.eql(Array(2).fill([5, 6, 7]));
    editor.undo();
    expect([chart.figure.data, editor.canUndo]).to.eql([[{}, { ysrc: 'tea', y: [5, 6, 7] }], false]);
  });
});

describe('loadColumn', () => {
  async function mountSlow(figure) {
    const calls = [];
    const mounted = await mountEditor(figure, {
      dataSourceOptions: Object.keys(SOURCES).map((value) => ({ value, label: value })),
      loadColumn: (name) => new Promise((resolve, reject) => calls.push({ name, resolve, reject })),
    });
    const answer = (index) => (calls[index].resolve(SOURCES[calls[index].name]), mounted.settle());
    return { ...mounted, calls, answer, asked: () => calls.map(({ name }) => name) };
  }

  it('is asked only for columns in use, once each', async () => {
    const { chart, control, choose, message, answer, asked } = await mountSlow({
      data: [{ ysrc: 'tea' }, { ysrc: 'tea' }],
    });
    expect(message('y')).to.equal('Loading…');
    await answer(0);
    await choose(control('x'), 'tea');
    expect([asked(), chart.figure.data[0].x, chart.figure.data[1].y]).to.eql([['tea'], [1, 2], [1, 2]]);
  });

  it('never overwrites a later choice with a slow answer', async () => {
    const { chart, control, choose, answer } = await mountSlow({ data: [{}] });
    await choose(control('y'), 'tea');
    await choose(control('y'), 'milk');
    await answer(1);
    await answer(0);
    expect([chart.figure.data, chosenIn(control('y'))]).to.eql([[{ ysrc: 'milk', y: [3, 4], name: 'milk' }], 'milk']);
  });

  it('gives nothing to the trace that has taken the place of a deleted one', async () => {
    const { chart, control, choose, answer, button } = await mountSlow({ data: [{ name: 'a' }, { name: 'b' }] });
    await choose(control('y'), 'tea');
    await button('Delete');
    await answer(0);
    expect(chart.figure.data).to.eql([{ name: 'b' }]);
  });

  it('gives a column that comes after a change of type to its new place', async () => {
    const { chart, control, choose, answer, clickOn, named } = await mountSlow({ data: [{ type: 'bar' }] });
    await choose(control('y'), 'tea');
    await clickOn(control('type'));
    await clickOn(named('[role=option]', 'Pie')[0]);
    await answer(0);
    expect(chart.figure.data[0]).to.deep.include({ type: 'pie', valuessrc: 'tea', values: [1, 2] });
  });

  it('shows a failure, keeps the figure, and can be tried again', async () => {
    const { chart, edits, control, choose, message, calls, answer, button, settle } = await mountSlow({ data: [{}] });
    await choose(control('y'), 'tea');
    calls[0].reject(new Error('No answer.'));
    await settle();
    expect([message('y').split('\n')[0], edits]).to.eql(['Could not load “tea”. No answer.', []]);
    await button('Try again');
    await answer(1);
    expect([message('y'), chart.figure.data[0].y]).to.eql([undefined, [1, 2]]);
  });
});

describe('the Data panel', () => {
  it('takes a file that is dropped anywhere, and lets the person settle what it leaves open', async () => {
    const { editor, choose, named } = await mountEditor({}, { dataSources: SOURCES });
    const tables = record(editor, 'plot-table');
    dropFile(editor, 'When,Sum\n03/04/2025,1\n05/04/2025,2\n', 'a.csv');
    await waitUntil(() => shown(editor, 'li').length);
    expect(textsOf(shown(editor, 'li'))[0]).to.include('Column “When”: in 03/04/2025, the day or the month');
    await choose(named('select', 'When')[0], 'Day first');
    await waitUntil(() => tables.length === 2);
    expect(tables[1].columns.When).to.eql(['2025-04-03', '2025-04-05']);
    expect(textsOf(shown(editor, 'th'))).to.eql(['When Date', 'Sum Number']);
  });

  it('keeps the last table when a file is refused', async () => {
    const { editor } = await mountEditor({});
    dropFile(editor, 'a\n1\n', 'a.csv');
    await waitUntil(() => shown(editor, 'th').length);
    dropFile(editor, '%PDF-1.7', 'a.pdf');
    await waitUntil(() => shown(editor, 'li').length);
    expect(textsOf(shown(editor, 'li, th'))).to.eql(['This is not a CSV or TSV file.', 'a Number']);
  });

  it('takes pasted cells, whose names stay text whatever they are', async () => {
    const names = ['__proto__', 'constructor', '<img src=x>', 'a.b[0]'];
    const { editor, chart, control, choose, button } = await mountEditor({});
    await button('Load a table');
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', `${names.join('\t')}\n1\t2\t<img src=y>\t4`);
    // Firefox leaves the data out of a ClipboardEvent that a script makes.
    shown(editor, 'textarea')[0].dispatchEvent(Object.assign(new Event('paste', { bubbles: true }), { clipboardData }));
    await waitUntil(() => shown(editor, 'th').length);
    expect([textsOf(shown(editor, 'td'))[2], deep(editor, 'img').length]).to.eql(['<img src=y>', 0]);
    await button('Add a trace');
    for (const [i, name] of names.entries()) {
      await choose(control('y'), name);
      expect(chart.figure.data[0]).to.deep.include({ ysrc: name, y: [[1, 2, '<img src=y>', 4][i]] });
    }
  });
});
