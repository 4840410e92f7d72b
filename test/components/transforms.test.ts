// The meaning of transforms, as plotly.js 2 has it, and how gestures and events follow the rows.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Pipeline } from '../../src/engine/pipeline.js';
import { expandTransforms } from '../../src/plugins/components/transforms/expand.js';
import { centreOf, click, drag, moveTo, press } from '../support/input.js';
import { all, labelsOf, mount, pointAt, record } from '../support/mount.js';
import { deepFreeze, drawn } from '../support/plot.js';

const ROWS = { x: ['c', 'a', 'b', 'a', 'c', 'a'], y: [1, null, 'x', 4, 7, 10] };
const expanded = (trace, ...transforms) => expandTransforms(deepFreeze({ data: [{ ...trace, transforms }] })).data;
const summing = (func, more) => ({ type: 'aggregate', aggregations: [{ target: 'y', func }], ...more });

describe('expandTransforms', () => {
  it('filters by each operation', () => {
    const CASES = [
      ['!=', 4, [1, null, 'x', 7, 10]],
      ['=', [7, 4], [7]],
      ['>=', 7, [7, 10]],
      ['[)', [1, 7], [1, 4]],
      ['[]', 4, [4]],
      ['][', [4, 7], [1, 4, 7, 10]],
      [')(', [4, 7], [1, 10]],
      ['](', [4, 7], [1, 4, 10]],
      ['{}', [1, '10'], [1, 10]],
      ['}{', [4], [1, null, 'x', 7, 10]],
    ];
    for (const [operation, value, y] of CASES)
      expect(expanded(ROWS, { type: 'filter', target: 'y', operation, value })[0].y, operation).to.eql(y);
    const gaps = { type: 'filter', target: 'y', operation: '>', value: 3, preservegaps: true };
    expect(expanded(ROWS, gaps)[0].x).to.eql([null, null, null, 'a', 'c', 'a']);
  });

  it('works out each function, passing over what is no number', () => {
    const RESULTS = {
      count: [2, 3, 1],
      sum: [8, 14, 0],
      avg: [4, 7, null],
      median: [4, 7, null],
      mode: [1, 4, null],
      rms: [5, Math.sqrt(58), null],
      stddev: [Math.sqrt(18), Math.sqrt(18), null],
      min: [1, 4, null],
      max: [7, 10, null],
      first: [1, null, 'x'],
      last: [7, 10, 'x'],
      change: [6, null, null],
      range: [6, 6, null],
    };
    for (const [func, y] of Object.entries(RESULTS))
      expect(expanded(ROWS, summing(func)), func).to.eql([{ x: ['c', 'a', 'b'], y }]);
  });

  it('sums dates by their period', () => {
    const days = {
      x: ['2024-12-29', '2024-12-30 23:59', '2025-01-05', '2025-03-31', '2025-04-01'],
      y: [1, 2, 4, 8, 16],
    };
    const by = (period) => expanded(days, summing('sum', { period })).map(({ x, y }) => `${x} ${y}`)[0];
    expect(by('week')).to.equal('2024-12-23,2024-12-30,2025-03-31 1,6,24');
    expect(by('quarter')).to.equal('2024-10-01,2025-01-01,2025-04-01 3,12,16');
    expect(by('year')).to.equal('2024-01-01,2025-01-01 3,28');
  });

  it('sorts with missing values last, and takes the other arrays along', () => {
    const trace = {
      ...ROWS,
      ysrc: 'Sales',
      marker: {
        size: [1, 2, 3, 4, 5, 6],
        colorscale: [
          [0, 'red'],
          [1, 'blue'],
        ],
      },
    };
    expect(expanded(trace, { type: 'sort', target: 'y', order: 'descending', limit: 5 })).to.eql([
      { x: ['a', 'c', 'a', 'c', 'a'], y: [10, 7, 4, 1, null], marker: { ...trace.marker, size: [6, 5, 4, 1, 2] } },
    ]);
    expect(expanded(ROWS, { type: 'sort' })[0].x.join('')).to.equal('ccaaab');
    expect(expanded(ROWS, { type: 'sort', alphabetical: true })[0].x.join('')).to.equal('aaabcc');
  });

  it('gives the sums of a plain loop for any table', () => {
    const row = fc.record({
      x: fc.constantFrom('a', 'b', 'c'),
      group: fc.nat(2),
      y: fc.integer({ min: -99, max: 99 }),
    });
    const property = fc.property(fc.array(row, { minLength: 1 }), fc.integer({ min: -50, max: 50 }), (rows, least) => {
      const column = (name) => rows.map((each) => each[name]);
      const filter = { type: 'filter', target: 'y', operation: '>=', value: least };
      const traces = expanded({ x: column('x'), y: column('y') }, filter, summing('sum'), {
        type: 'groupby',
        groups: column('group'),
      });
      const sums = {};
      for (const { x, y, group } of rows) if (y >= least) sums[group + x] = (sums[group + x] ?? 0) + y;
      expect(Object.fromEntries(traces.flatMap(({ name, x, y }) => x.map((key, i) => [name + key, y[i]])))).to.eql(
        sums,
      );
    });
    fc.assert(property, { seed: 17, numRuns: 60 });
  });

  it('keeps the first of the whole trace in each group', () => {
    const trace = { x: ['a', 'b', 'c', 'a', 'b', 'c'], y: [9, 1, 5, 0, 2, 6] };
    const top = { type: 'sort', target: 'y', order: 'descending', limit: 2, together: true };
    const traces = expanded(trace, { type: 'groupby', groups: [1, 1, 1, 2, 2, 2] }, summing('sum'), top);
    expect(traces.map(({ x, y }) => `${x} ${y}`)).to.eql(['c,a 5,9', 'c,a 6,0']);
  });

  it('expands frames too', () => {
    const data = [{ y: [1, 2], transforms: [{ type: 'groupby', groups: ['p', 'q'] }] }, { y: [0] }];
    const [frame] = expandTransforms({ data, frames: [{ data: [{ y: [3, 4] }, { y: [5] }] }] }).frames;
    expect([frame.traces, frame.data.map(({ y }) => y)]).to.eql([
      [0, 1, 2],
      [[3], [4], [5]],
    ]);
  });
});

describe('a chart with transforms', () => {
  const SALES = { type: 'bar', x: ['a', 'b', 'a', 'b', 'a'], y: [1, 2, 4, 8, 16] };
  const split = { type: 'groupby', groups: ['N', 'N', 'N', 'S', 'S'], nameformat: '%{group}' };
  const figure = (layout) => ({
    data: [
      { ...SALES, transforms: [split, summing('sum')] },
      { name: 'Plan', x: ['a'], y: [20] },
    ],
    layout,
    config: { displayModeBar: false },
  });

  it('lists its groups in their place, each with a colour, and hides one on a click', async () => {
    const chart = await mount(figure());
    expect(labelsOf(chart).filter((label) => /^[A-Z]/.test(label))).to.eql(['N', 'S', 'Plan']);
    const [{ parts }, plan] = chart.resolved.data;
    expect(new Set([...parts, plan].map(({ marker }) => marker.color)).size).to.equal(3);
    expect(await chart.toCsv()).to.include('N,a,5\r\nN,b,2\r\nS,b,8\r\nS,a,16');
    await click(centreOf(all(chart, 'text').find(({ textContent }) => textContent === 'S')));
    if (!chart.data[0].transforms[0].styles)
      await new Promise((resolve) => chart.addEventListener('plot-change', resolve));
    expect(chart.data[0].transforms[0].styles).to.eql([{ target: 'S', value: { visible: 'legendonly' } }]);
    expect([chart.data.length, chart.problems]).to.eql([2, []]);
  });

  it('names the rows of a point in hover and selection, and reaches it by keyboard', async () => {
    const chart = await mount(figure({ dragmode: 'select' }));
    const hovers = record(chart, 'plot-hover');
    await moveTo(pointAt(chart, -0.2, 3));
    expect(hovers.at(-1).points[0]).to.deep.include({ curveNumber: 0, y: 5, pointNumbers: [0, 2] });
    await drag(pointAt(chart, -0.45, 17), pointAt(chart, 0.45, 0.5));
    expect(chart.data[0].selectedpoints).to.eql([0, 2, 4]);
    chart.showHover([{ curveNumber: 0, pointNumber: 3 }]);
    await chart.updateComplete;
    expect(all(chart, '[part~=tooltip]')[0].textContent).to.include('8');
    all(chart, '[role=application]')[0].focus();
    await press('ArrowRight');
    expect(all(chart, '[part~=tooltip]')[0].textContent).to.include('5');
  });

  it('lets a slider set the value of a filter', async () => {
    const steps = [0, 5].map((value) => ({ value, label: `From ${value}` }));
    const chart = await mount({
      data: [{ ...SALES, transforms: [{ type: 'filter', target: 'y', operation: '>', value: 0 }, summing('sum')] }],
      layout: { sliders: [{ bindto: 'data[0].transforms[0].value', steps }] },
    });
    all(chart, '[role=slider]')[0].focus();
    await press('ArrowRight');
    await chart.updateComplete;
    expect([chart.resolved.data[0].y, chart.problems]).to.eql([[8, 16], []]);
  });

  it('works nothing out again for another style', () => {
    const pipeline = new Pipeline();
    const sums = (opacity, styles) =>
      drawn({ data: [{ ...SALES, opacity, transforms: [{ ...split, styles }, summing('sum')] }] }, {}, pipeline).plot
        .series[1].trace.y;
    expect(sums(1)).to.equal(sums(0.5, [{ target: 'S', value: { name: 'South' } }]));
  });

  it('says what is wrong at its path in the figure', () => {
    const transforms = [{ type: 'filtre' }, { type: 'sort', target: 'z' }, split, { type: 'filter', operation: '~' }];
    const { plot } = drawn({
      data: [
        { ...SALES, transforms },
        { y: [1, 'one', 3], transforms: [split] },
      ],
    });
    const paths = ['transforms[0].type', 'transforms[1].target', 'transforms[3].operation'].map(
      (path) => `data[0].${path}`,
    );
    expect(plot.problems.map(({ path }) => path)).to.have.members([...paths, 'data[1].y']);
  });
});
