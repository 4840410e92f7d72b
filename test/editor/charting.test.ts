// From a table as it comes to a chart, whose numbers are checked against sums by another route.
import { expect, waitUntil } from '@open-wc/testing';
import { nextFrame, press } from '../support/input.js';
import { record } from '../support/mount.js';
import { seeded } from '../support/traces.js';
import { BARS, chosenIn, dropFile, focused, mountEditor, shown } from './support.js';

const random = seeded(11);
const pick = (values) => values[Math.floor(values.length * random())];
/** One row for each sale, in no order, with refunds and gaps. */
const SALES = Array.from({ length: 120 }, (_, i) => ({
  date: `2025-0${pick([1, 2, 3])}-${pick([10, 17, 28])}`,
  region: pick(['North', 'South']),
  product: pick(['Tea', 'Cake', 'Juice']),
  revenue: i % 17 ? Math.round(1200 * random() - 200) / 4 : null,
}));
const csvOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join()).join('\n');

function totals(rows, keyOf) {
  const sums = {};
  for (const row of rows) sums[keyOf(row)] = (sums[keyOf(row)] ?? 0) + (row.revenue ?? 0);
  return sums;
}

async function start(figure, properties) {
  const mounted = await mountEditor(figure, properties);
  const { editor, chart, settle, clickOn, control, named, choose } = mounted;
  const tables = record(editor, 'plot-table');
  const selectIn = (tag, index = 0) => shown(shown(editor, tag)[0], 'select')[index];
  return {
    ...mounted,
    async load(text) {
      const count = tables.length;
      dropFile(editor, text, 'table.csv');
      await waitUntil(() => tables.length > count, 'The table is read.', { timeout: 5000 });
      await settle();
    },
    pickIn: (tag, label, index) => choose(selectIn(tag, index), label),
    async retype(name, index) {
      await clickOn(control('type', index));
      await clickOn(named('[role=option]', name)[0]);
    },
    text: (tag) =>
      shown(shown(editor, tag)[0], '[part~=message]')
        .map(({ textContent }) => textContent.trim())
        .join(),
    /** What the chart draws, by the series's name and then by `x`. */
    numbers(x = 'x', y = 'y') {
      const traces = chart.resolved.data.flatMap((trace) => trace.parts ?? trace);
      return Object.fromEntries(
        traces.map((each) => [each.name, Object.fromEntries(each[x].map((key, i) => [key, each[y][i]]))]),
      );
    },
  };
}

async function barsOf(text, x, y) {
  const mounted = await start({ data: [{ type: 'bar' }] });
  await mounted.load(text);
  await mounted.open('Traces');
  await mounted.choose(mounted.control('x'), x);
  await mounted.choose(mounted.control('y'), y);
  return mounted;
}

describe('a long table', function () {
  this.timeout(30_000);

  it('is summed, split, filtered and cut, with names that follow', async () => {
    const { chart, editor, numbers, text, pickIn, button, clickOn, type, named } = await barsOf(
      csvOf(SALES),
      'product',
      'revenue',
    );
    const byProduct = (rows) => totals(rows, ({ product }) => product);
    const of = (region) => SALES.filter((row) => row.region === region);
    expect(numbers()).to.eql({ revenue: byProduct(SALES) });
    expect(text('plot-summarise')).to.equal('Rows with the same “product” are added up.');
    expect(['xaxis', 'yaxis'].map((axis) => chart.layout[axis].title.text)).to.eql(['product', 'revenue']);
    await pickIn('plot-split', 'region');
    expect(numbers()).to.eql({ North: byProduct(of('North')), South: byProduct(of('South')) });
    await pickIn('plot-split', 'None');
    await button('Add a filter');
    await clickOn(named('label', 'South')[0]);
    await pickIn('plot-sort', 'revenue');
    await type(named('input', 'Only the first')[0], '2');
    const top = Object.entries(byProduct(of('North')))
      .sort((a, b) => b[1] - a[1])
      .slice(0, 2);
    expect(Object.entries(numbers().revenue)).to.eql(top);
    await pickIn('plot-summarise', 'Count');
    expect(chart.layout.yaxis.title.text).to.equal('Count');
    for (const [product, count] of Object.entries(numbers().Count))
      expect(count).to.equal(of('North').filter((row) => row.product === product).length);
    while (editor.canUndo) editor.undo();
    expect(chart.figure).to.eql({ data: [{ type: 'bar' }] });
  });

  it('gives a line for each region by month, from a thumbnail', async () => {
    const { load, button, numbers } = await start({});
    await load(csvOf(SALES));
    await button('revenue by date');
    for (const [region, sums] of Object.entries(numbers()))
      expect(Object.values(sums).reduce((a, b) => a + b)).to.equal(totals(SALES, (row) => row.region)[region]);
    expect(Object.keys(numbers())).to.have.members(['North', 'South']);
  });

  it('is split by a column of names that is chosen for colour, and summed by quarter', async () => {
    const { control, choose, button, numbers, pickIn } = await barsOf(csvOf(SALES), 'date', 'revenue');
    await button('More settings');
    await choose(control('marker.color'), 'region');
    await pickIn('plot-summarise', 'By quarter', 1);
    const { North, South } = totals(SALES, ({ region }) => region);
    expect(numbers()).to.eql({ North: { '2025-01-01': North }, South: { '2025-01-01': South } });
  });

  it('is summed in the cells of a heatmap, which says what it lacks', async () => {
    const { chart, control, choose, retype, text } = await barsOf(csvOf(SALES), 'product', 'region');
    await retype('Heatmap');
    expect(text('plot-needs')).to.equal('To draw this, choose a column for: Z.');
    await choose(control('z'), 'revenue');
    const { x, y, z } = chart.resolved.data[0];
    expect(Object.fromEntries(z.map((sum, i) => [x[i] + y[i], sum]))).to.eql(
      totals(SALES, (row) => row.product + row.region),
    );
  });

  it('with refunds gives totals as bars, and a line in the order of its dates', async () => {
    const file = await (await fetch('/test/editor/tables/refunds.csv')).text();
    const { chart, numbers, retype, choose, control, text } = await barsOf(file, 'product', 'revenue');
    expect(numbers().revenue).to.eql({ A: 180, B: 50 });
    await chart.relayout('xaxis.range', [0, 1]);
    await retype('Line');
    await choose(control('x'), 'date');
    expect(Object.values(numbers().revenue)).to.eql([200, -200, -120, 100, 250]);
    expect([text('plot-sort'), chart.layout.xaxis.range]).to.eql([
      'The line runs in the order of its dates.',
      undefined,
    ]);
  });
});

it('a wide table gives a series for each column', async () => {
  const { load, button, numbers } = await start({});
  await load('Shop,Tea,Cake\nEast,1,2\nWest,3,\n');
  await button('Tea, Cake by Shop');
  expect(numbers()).to.eql({ Tea: { East: 1, West: 3 }, Cake: { East: 2, West: null } });
});

it('a table trace takes its columns and their headings', async () => {
  const { chart, editor, load, open, retype, choose, control, named } = await start({ data: [{}] });
  await load('Shop,Tea\nEast,1\nWest,3\n');
  await open('Traces');
  await retype('Table');
  await waitUntil(() => control('cells.values'), 'Its code comes.', { timeout: 5000 });
  await choose(control('cells.values'), 'Shop');
  await choose(named('select', 'Column 2', editor)[0], 'Tea');
  expect(
    shown(chart, 'th, td')
      .map(({ textContent }) => textContent)
      .join(),
  ).to.equal('Shop,Tea,East,1,West,3');
});

describe('the numbers of a chart', function () {
  this.timeout(30_000);

  it('stay those of an opened figure through undo, and can be chosen again', async () => {
    const dataSources = { Month: ['Jan'], Temperature: [-99], Coffee: [5] };
    const { editor, chart, control, type, choose, settle } = await start({}, { dataSources });
    const trace = { xsrc: 'Month', x: ['May', 'June'], ysrc: 'Temperature', y: [14, 18] };
    dropFile(editor, JSON.stringify({ data: [trace] }), 'saved.json');
    await waitUntil(() => chart.data?.length);
    await settle();
    await type(control('name'), 'Warmth');
    editor.undo();
    expect(chart.data).to.eql([trace]);
    editor.redo();
    expect([...control('y').options].map(({ text }) => text)).to.eql(['None', 'Month', 'Temperature']);
    await choose(control('x'), 'Temperature');
    expect(chart.data[0])
      .to.include({ name: 'Warmth' })
      .and.deep.include({ x: [14, 18], y: [14, 18] });
  });

  it('never come from two files, and an answer counts for the next', async () => {
    const { editor, chart, load, choose, named, open, control, settle } = await start({ data: [{}] });
    await load('Day,Sum\n03/04/2025,1\n04/04/2025,2\n');
    await choose(named('select', 'Day')[0], 'Day first');
    await waitUntil(() => shown(editor, 'td')[0].textContent === '2025-04-03');
    await open('Traces');
    await choose(control('x'), 'Day');
    await choose(control('y'), 'Sum');
    const arrays = () => [chart.data[0].x, chart.data[0].y];
    const first = [
      ['2025-04-03', '2025-04-04'],
      [1, 2],
    ];
    await load('Day,Amount\n02/04/2025,7\n03/04/2025,8\n04/04/2025,9\n');
    expect(arrays()).to.eql(first);
    expect(shown(editor, 'li')[0].textContent).to.include('“Sum” is not in this table.');
    await choose(named('select', 'Sum')[0], 'Amount');
    expect([...arrays(), chart.data[0].name]).to.eql([['2025-04-02', '2025-04-03', '2025-04-04'], [7, 8, 9], 'Amount']);
    for (let i = 0; i < 2; i++) editor.undo();
    await settle();
    expect([arrays(), shown(editor, 'th').length, shown(editor, 'tbody tr').length]).to.eql([first, 2, 2]);
  });

  it('of the sample are not paired with a column of the person’s table', async () => {
    const dataSources = { Month: ['Jan', 'Feb'], Coffee: [5, 6] };
    const figure = { data: [{ name: 'Coffee', xsrc: 'Month', ysrc: 'Coffee' }] };
    const { chart, load, open, choose, control, message } = await start(figure, { dataSources });
    await load('Town,Rain\nA,1\nB,2\nC,3\n');
    await open('Traces');
    await choose(control('y'), 'Rain');
    expect(chart.data[0]).to.deep.include({ name: 'Rain', x: [], y: [1, 2, 3] });
    expect(message('x')).to.include('“Month” is not in this table.');
  });
});

describe('a choice in the editor', function () {
  this.timeout(30_000);

  it('of another type and back loses nothing', async () => {
    const lying = {
      type: 'bar',
      orientation: 'h',
      x: [3, 1],
      y: ['a', 'b'],
      marker: { color: 'red' },
      xaxis: 'x2',
      yaxis: 'y2',
    };
    const layout = { grid: { rows: 2, columns: 1, pattern: 'independent' }, yaxis2: { title: { text: 'Kind' } } };
    const heatmap = { type: 'heatmap', z: [[1, 2]] };
    const figure = { data: [heatmap, lying], layout };
    const { chart, retype } = await start(figure);
    await retype('Pie', 1);
    expect(chart.data[1]).to.deep.include({ labels: ['a', 'b'], values: [3, 1], domain: { row: 1, column: 0 } });
    await retype('Bar', 1);
    await retype('Bar', 0);
    await retype('Heatmap', 0);
    expect(chart.figure).to.eql(figure);
  });

  it('of a target line is in the units of the data', async () => {
    const { chart, open, button, type, control } = await start({ data: [{ type: 'bar', y: [3000, 5000] }] });
    await open('Shapes');
    await button('Horizontal line');
    await type(control('y0'), '4000');
    expect(chart.layout.shapes[0]).to.include({ xref: 'x domain', x0: 0, x1: 1, yref: 'y', y0: 4000, y1: 4000 });
  });

  it('of a format is made from examples, and a wrong one changes nothing', async () => {
    const { chart, open, choose, named, type, control, message } = await start({
      data: [{ x: [1000, 2000], y: [1, 2] }],
    });
    await open('Axes');
    await type(control('tickformat'), '0.00');
    expect([chart.layout.xaxis.tickformat, chosenIn(named('select', 'Examples')[0])]).to.eql(['.2f', '1234.50']);
    await type(control('tickformat'), '€,.0f');
    expect([chart.layout.xaxis.tickformat, message('tickformat')]).to.eql([
      '.2f',
      'This is not a format. Pick one of the examples.',
    ]);
    await press('Escape');
    await choose(named('select', 'Examples')[0], '€1,235');
    expect(chart.layout.xaxis).to.eql({ tickformat: ',.0f', tickprefix: '€' });
  });

  it('can be made by keyboard, which keeps its place', async () => {
    const { editor, control, button, settle, named } = await start(BARS);
    const frames = async () => (await settle(), await nextFrame(), nextFrame());
    control('type').focus();
    await press('Enter');
    await frames();
    await press('ArrowRight');
    expect([focused().role, focused().ariaSelected]).to.eql(['option', 'false']);
    await press('Escape');
    await frames();
    expect(focused() === control('type')).to.equal(true);
    named('button', 'Save')[0].focus();
    for (const key of ['Enter', 'Tab', 'Escape']) await press(key);
    await frames();
    expect(focused().ariaLabel).to.equal('Save');
    await button('Add');
    editor.undo();
    await frames();
    expect(document.activeElement === editor).to.equal(true);
  });
});
