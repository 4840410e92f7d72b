import { expect } from '@open-wc/testing';
import { doubleClick, drag, mouseDown, mouseUp, moveTo, press } from '../support/input.js';
import { all, mount, pointAt, record, tooltipsOf } from '../support/mount.js';

const line = (name, more = {}, layout = {}) => ({
  data: [{ name, mode: 'lines+markers', ids: ['a', 'b', 'c', 'd'], x: [1, 2, 3, 4], y: [10, 20, 30, 40], ...more }],
  layout: { margin: { t: 30, b: 30 }, ...layout },
});
const member = (figure, link) => mount(figure, { height: 220, group: 'fleet', link });
const xRange = (element) => element.resolved.layout.xaxis.range;
const settled = (...elements) => Promise.all(elements.map(({ updateComplete }) => updateComplete));
const zoom = (element, from, to) => drag(pointAt(element, from, 25), pointAt(element, to, 25));
const sourcesOf = (changes) => changes.map(({ source }) => source);

describe('linked charts', () => {
  beforeEach(() => moveTo([1100, 800]));

  it('share a zoom with one edit each, and a reset from whichever is touched', async () => {
    const [a, b] = [await member(line('a')), await member(line('b', { y: [22, 24, 26, 28] }))];
    const home = xRange(a);
    const [edits, follows] = [a, b].map((element) => record(element, 'plot-change'));
    await zoom(a, 1.5, 3.5);
    expect(xRange(b)).to.eql(xRange(a));
    expect(b.resolved.layout.yaxis.autorange).to.equal(true);
    await zoom(b, 2, 3);
    expect(xRange(a)[0]).to.be.closeTo(2, 0.02);
    await doubleClick(pointAt(b, 2.5, 23));
    expect([xRange(a), xRange(b)]).to.eql([home, home]);
    expect([sourcesOf(edits), sourcesOf(follows)]).to.eql([
      ['zoom', 'link', 'link'],
      ['link', 'zoom', 'reset'],
    ]);
  });

  it('go on following their own data while their range is automatic', async () => {
    const [a, b] = [await member(line('a')), await member(line('b'))];
    await zoom(a, 2, 3);
    await a.resetView();
    await Promise.all([a.extendTraces({ x: [[10]], y: [[1]] }, 0), b.extendTraces({ x: [[20]], y: [[1]] }, 0)]);
    expect([xRange(a)[1] > 10, xRange(a)[1] < 20, xRange(b)[1] > 20]).to.eql([true, true, true]);
  });

  it('follow a drag in the same frame, and go back when it is escaped', async () => {
    const leader = await member(line('a', {}, { dragmode: 'pan' }));
    const followers = await Promise.all(Array.from({ length: 19 }, () => member(line('b'))));
    const [home, edits, cancels] = [
      xRange(leader),
      record(followers[0], 'plot-change'),
      record(followers[0], 'plot-change-cancel'),
    ];
    const lags = [];
    const shown = ({ screen }) => screen.plot.layout.xaxis.range.join();
    leader.addEventListener('plot-render', () =>
      requestAnimationFrame(() => lags.push(followers.filter((each) => shown(each) !== shown(leader)).length)),
    );
    const start = pointAt(leader, 2, 25);
    await moveTo(start);
    await mouseDown();
    for (const by of [40, 80]) await moveTo([start[0] + by, start[1]]);
    expect(shown(followers[18])).to.not.equal(home.join());
    await press('Escape');
    await mouseUp();
    expect([xRange(followers[18]), edits, cancels, new Set(lags)]).to.eql([
      home,
      [],
      [{ source: 'link' }],
      new Set([0]),
    ]);
  });

  it('share only what both list, and only within their group', async () => {
    const [a, b, c] = [
      await member(line('a'), 'x y'),
      await member(line('b'), 'y'),
      await mount(line('c'), { group: 'other' }),
    ];
    await a.relayout({ 'xaxis.range': [2, 3], 'yaxis.range': [0, 5] });
    expect([b.layout.xaxis, b.layout.yaxis.range, c.layout.xaxis]).to.eql([undefined, [0, 5], undefined]);
  });

  it('give a chart that joins late their view, and let one go that leaves', async () => {
    const a = await member(line('a'));
    await a.relayout('xaxis.range', [2, 3]);
    const [late, later] = [await member(line('b')), await mount(line('c'))];
    later.setAttribute('group', 'fleet');
    await settled(later);
    expect([xRange(late), xRange(later)]).to.eql([
      [2, 3],
      [2, 3],
    ]);
    late.group = '';
    await a.relayout('xaxis.range', [1, 2]);
    expect([xRange(late), xRange(later)]).to.eql([
      [2, 3],
      [1, 2],
    ]);
  });

  it('keep their own direction, categories, time zone and matched axes', async () => {
    const [a, b] = [
      await member(line('a')),
      await member(line('b', {}, { xaxis: { autorange: 'reversed' }, xaxis2: { matches: 'x' } })),
    ];
    await b.addTraces({ x: [1], y: [1], xaxis: 'x2' });
    await a.relayout('xaxis.range', [2, 3]);
    expect([xRange(b), b.resolved.layout.xaxis2.range]).to.eql([
      [3, 2],
      [3, 2],
    ]);
    for (const each of [a, b]) each.group = '';
    const [c, d] = [
      await member(line('c', { x: ['p', 'q', 'r', 's'] })),
      await member(line('d', { x: ['n', 'o', 'p', 'q'] })),
    ];
    await c.relayout('xaxis.range', [-0.5, 1.5]);
    expect(xRange(d)).to.eql([1.5, 3.5]);
    const x = ['2024-01-01T00:00Z', '2024-01-02T00:00Z'];
    const [e, f] = await Promise.all(
      ['UTC', 'Asia/Tokyo'].map((timezone) => member(line('e', { x }, { xaxis: { timezone } }))),
    );
    await e.relayout('xaxis.range', ['2024-01-01 03:00', '2024-01-01 06:00']);
    expect(xRange(f)[0]).to.include('2024-01-01 12:00');
  });

  it('do not link axes of different types, and say so', async () => {
    const [a, b] = [
      await member(line('a')),
      await member(line('b', { x: [1, 2, 3, 4].map((day) => `2024-01-0${day}`) }), 'x hoover'),
    ];
    await a.relayout('xaxis.range', [2, 3]);
    expect(b.layout.xaxis).to.equal(undefined);
    expect(b.problems.map(({ path }) => path)).to.eql(['link', 'layout.xaxis']);
    expect(a.problems[0].message).to.match(/linear axis is not linked to the date axis.*fleet/);
  });

  it('show the label and a cursor at the same x, and fire events only where the pointer is', async () => {
    const [a, b] = [await member(line('a')), await member(line('b', { y: [5, 6, 7, 8] }))];
    const hovers = record(b, 'plot-hover');
    await moveTo(pointAt(a, 3, 30));
    expect([tooltipsOf(b).join(), all(b, '.feedback path').length, hovers]).to.eql(['7,3', 1, []]);
    await moveTo([1100, 800]);
    expect([tooltipsOf(b), all(b, '.feedback path').length]).to.eql([[], 0]);
  });

  it('share a selection by ids, also as the data under the outline changes', async () => {
    const a = await member(line('a', {}, { dragmode: 'select' }), 'selection');
    const b = await member(line('b', { ids: ['d', 'c', 'b', 'a'] }), 'selection');
    const selections = record(b, 'plot-select');
    await drag(pointAt(a, 0.9, 9), pointAt(a, 2.5, 25));
    expect(b.data[0].selectedpoints).to.eql([2, 3]);
    a.data = line('a', { y: [10, 35, 30, 40] }).data;
    await settled(a);
    await settled(b);
    expect([b.data[0].selectedpoints, a.layout.selections.length]).to.eql([[3], 1]);
    await doubleClick(pointAt(a, 3.5, 15));
    expect(b.data[0].selectedpoints).to.equal(undefined);
    expect(selections.map(({ points }) => points.map(({ id }) => id).join())).to.eql(['b,a', 'a', '']);
  });

  it('let a chart whose own outline holds the shared points keep it', async () => {
    const [a, b] = [await mount(line('a')), await mount(line('b'))];
    await Promise.all([
      a.restyle('selectedpoints', [[0]]),
      b.relayout('selections', [{ x0: 0.9, x1: 1.5, y0: 9, y1: 15 }]),
    ]);
    for (const each of [a, b]) await Object.assign(each, { group: 'fleet', link: 'selection' }).updateComplete;
    expect(b.layout.selections).to.have.length(1);
  });

  it('share the legend by name, with slices too', async () => {
    const two = (names) => ({ data: names.map((name) => ({ name, y: [1, 2] })) });
    const [a, b] = [await member(two(['oak', 'elm']), 'legend'), await member(two(['ash', 'elm', 'oak']), 'legend')];
    const pie = await member({ data: [{ type: 'pie', labels: ['elm', 'oak'], values: [1, 2] }] }, 'legend');
    await a.restyle('visible', 'legendonly', 0);
    expect([b.resolved.data.map(({ visible }) => visible), pie.layout.hiddenlabels]).to.eql([
      [true, true, 'legendonly'],
      ['oak'],
    ]);
    await pie.relayout('hiddenlabels', ['elm']);
    expect(a.resolved.data.map(({ visible }) => visible)).to.eql([true, 'legendonly']);
  });

  it('share a camera', async () => {
    const cloud = { data: [{ type: 'scatter3d', x: [1, 2], y: [1, 2], z: [1, 2] }] };
    const [a, b] = [await member(cloud), await member(cloud)];
    await a.relayout('scene.camera.eye', { x: 2, y: 0, z: 1 });
    expect(b.layout.scene.camera.eye).to.eql({ x: 2, y: 0, z: 1 });
  });
});
