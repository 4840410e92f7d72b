// Gestures on tables, flows, matrices and ternary plots, with real input.
import { expect } from '@open-wc/testing';
import { invertChanges } from '../../src/core/figure/changes.js';
import { centreOf, click, doubleClick, drag, moveTo, nextFrame, onScreen, press } from '../support/input.js';
import { all, mount, record } from '../support/mount.js';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const mountTrace = (trace, layout = {}) => mount({ data: [trace], layout, config: { displayModeBar: false } });
const control = (chart, id) => chart.shadowRoot.querySelector(`[data-control="${id}"]`);
const tooltipOf = (chart) => chart.shadowRoot.querySelector('[part~=tooltip]')?.textContent ?? '';
const moved = ([x, y], across, down) => [x + across, y + down];

describe('a table', () => {
  const columns = (rows) => [times(rows, (i) => `Row ${i}`), times(rows, (i) => (i * 7) % 10)];
  const mountTable = (rows) =>
    mountTrace({ type: 'table', header: { values: ['Name', 'Score'] }, cells: { values: columns(rows) } });
  const rowsOf = (chart) => all(chart, 'tbody tr').map((row) => [...row.cells].map((cell) => cell.textContent));

  it('sorts on a click, and moves a column as an edit', async () => {
    const chart = await mountTable(4);
    await click(centreOf(all(chart, 'th')[1]));
    await chart.updateComplete;
    expect(rowsOf(chart).map(([, score]) => score)).to.eql(['0', '1', '4', '7']);
    expect(all(chart, 'th')[1].getAttribute('aria-sort')).to.equal('ascending');
    await drag(...all(chart, 'th').map(centreOf));
    await chart.updateComplete;
    expect(chart.data[0].columnorder).to.eql([1, 0]);
    expect(rowsOf(chart)[1]).to.eql(['1', 'Row 3']);
  });

  it('scrolls to the last of 100,000 rows with few elements', async () => {
    const chart = await mountTable(100_000);
    const [box] = all(chart, '[role=document]');
    box.scrollTop = box.scrollHeight;
    await nextFrame();
    expect(rowsOf(chart).at(-1)[0]).to.equal('Row 99999');
    expect(rowsOf(chart).length).to.be.below(60);
    expect(all(chart, 'table')[0].getAttribute('aria-rowcount')).to.equal('100001');
  });
});

it('a dragged Sankey node stays through new data, and can be undone', async () => {
  const trace = (value) => ({
    type: 'sankey',
    arrangement: 'freeform',
    node: { label: ['A', 'B', 'C'] },
    link: { source: [0, 0], target: [1, 2], value },
  });
  const chart = await mountTrace(trace([1, 3]));
  const edits = record(chart, 'plot-change');
  const place = () => centreOf(control(chart, 'sankey 0 node 1'));
  const start = place();
  await moveTo(start);
  expect(tooltipOf(chart)).to.include('incoming flow count: 1');
  await drag(start, moved(start, -200, 0));
  await chart.updateComplete;
  expect(edits).to.have.length(1);
  chart.data = [trace([1, 4])];
  await chart.updateComplete;
  expect(place()[0]).to.be.closeTo(start[0] - 200, 1.5);
  await chart.apply(invertChanges(edits[0].changes));
  expect(place()[0]).to.be.closeTo(start[0], 0.5);
});

it('a brush on parallel coordinates selects the rows in its range', async () => {
  const values = times(11, (i) => i);
  const dimensions = [{ values }, { values: values.map((value) => value ** 2) }];
  const chart = await mountTrace({ type: 'parcoords', dimensions });
  const selections = record(chart, 'plot-select');
  const middle = centreOf(control(chart, 'parcoords 0 brush 0'));
  await drag(moved(middle, 0, -40), moved(middle, 0, 70));
  const [low, high] = chart.data[0].dimensions[0].constraintrange;
  const rows = selections.at(-1).points.map(({ pointNumber }) => pointNumber);
  expect(rows).to.eql(values.filter((value) => value >= low && value <= high));
  expect(rows).to.eql([3, 4, 5, 6]);
  control(chart, 'parcoords 0 brush 0').focus();
  await press('Delete');
  expect(chart.data[0].dimensions[0].constraintrange).to.equal(undefined);
});

it('a selection in one cell of a scatter matrix selects its rows', async () => {
  const dimensions = [{ values: [1, 2, 3] }, { values: [30, 10, 20] }];
  const chart = await mountTrace({ type: 'splom', dimensions }, { dragmode: 'select' });
  const at = (x, y) => onScreen(chart, chart.toPixel({ x, y, xaxis: 'x', yaxis: 'y2' }));
  await drag(at(1.5, 25), at(3.05, 9.5));
  expect([...chart.resolved.data[0].selectedpoints]).to.eql([1, 2]);
});

it('a category is dragged past another', async () => {
  const chart = await mountTrace({ type: 'parcats', dimensions: [{ values: ['a', 'b'] }, { values: ['c', 'c'] }] });
  const [from, to] = ['a 1', 'b 1'].map((label) => centreOf(all(chart, `[aria-label="${label}"]`)[0]));
  await drag(from, moved(to, 0, 10));
  expect(chart.data[0].dimensions[0].categoryarray).to.eql(['b', 'a']);
});

it('a ternary plot zooms on a drag, and goes back on a double click', async () => {
  const chart = await mountTrace({ type: 'scatterternary', a: [1, 2], b: [1, 1], c: [1, 3] });
  const middle = moved(centreOf(chart), 0, 50);
  await drag(middle, moved(middle, 40, 30));
  expect(chart.resolved.layout.ternary.aaxis.min).to.be.above(0.1);
  await doubleClick(middle);
  expect(chart.resolved.layout.ternary.aaxis.min).to.equal(0);
});
