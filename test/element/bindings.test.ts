import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { invertChanges } from '../../src/core/figure/changes.js';
import { deepFreeze } from '../support/freeze.js';
import { nextFrame, prefer } from '../support/input.js';
import { labelsOf, mount, record } from '../support/mount.js';
import { caseFigure } from '../support/plot.js';

const dots = (marker = {}) => [{ y: [1, 2], mode: 'markers', marker }];
const activeOf = (element, list = 'sliders') => element.resolved.layout[list][0].active;
const bound = (bindings, layout) => mount(deepFreeze({ data: dots(), layout: { bindings, ...layout } }));

describe('inferred bindings', () => {
  const steps = ['red', 'blue'].map((color, i) => ({
    method: 'update',
    args: [{ 'marker.color': color, 'marker.size': 6 + i }, { 'title.text': color }],
  }));

  it('make the step whose values all match the active one, defaults included', async () => {
    const element = await mount({ data: dots(), layout: { sliders: [{ steps }] } });
    const events = record(element, 'plot-change');
    element.restyle({ 'marker.color': 'red' });
    expect(activeOf(element)).to.equal(-1);
    element.relayout({ title: 'red' });
    expect(activeOf(element)).to.equal(0);
    element.patch({ data: dots({ color: 'blue', size: 7 }), layout: { title: { text: 'blue' } } });
    expect([activeOf(element), events.length]).to.eql([1, 3]);
  });

  for (const given of [{}, { active: 1 }]) {
    it(`let an edit be undone whole, though no step matched ${JSON.stringify(given)} before it`, async () => {
      const figure = { data: dots({ size: 20 }), layout: { sliders: [{ steps, ...given }] } };
      const element = await mount(figure);
      const events = record(element, 'plot-change');
      element.restyle({ 'marker.size': 30 });
      expect(activeOf(element)).to.equal(-1);
      element.apply(invertChanges(events[0].changes));
      expect(element.figure).to.eql(figure);
      element.restyle({ 'marker.size': 40 });
      expect(activeOf(element)).to.equal(-1);
    });
  }

  it('follow assignments', async () => {
    const sliders = [{ steps: [3, 9].map((size) => ({ args: ['marker.size', size] })) }];
    const element = await mount({ data: dots({ size: 3 }), layout: { sliders } });
    const [moves, edits] = [record(element, 'binding-change'), record(element, 'plot-change')];
    await Object.assign(element, { data: dots({ size: 9 }) }).updateComplete;
    expect([activeOf(element), edits, moves]).to.eql([
      1,
      [],
      [{ binding: 'data[0].marker.size', value: 9, previous: 3 }],
    ]);
    await Object.assign(element, { data: dots({ size: 4 }) }).updateComplete;
    expect(activeOf(element)).to.equal(-1);
  });

  it('start at the step that the figure shows', async () => {
    const element = await mount(await caseFigure('slider-initial-step'));
    expect(activeOf(element)).to.equal(0);
    expect(labelsOf(element).filter((label) => label === 'small')).to.have.length(2);
  });
});

describe('layout.bindings', () => {
  const lookup = { red: 0, green: 1, blue: 2 };
  const updatemenus = [{ buttons: Object.keys(lookup).map((label) => ({ label, method: 'skip' })) }];
  const bindings = [{ bind: 'layout.updatemenus[0].active', to: 'data[0].marker.color', lookup }];

  it('write through a lookup on the first draw, after a method and after an assignment', async () => {
    const element = await mount({ data: dots({ color: 'green' }), layout: { updatemenus, bindings } });
    const events = record(element, 'plot-change');
    expect(element.layout.updatemenus[0].active).to.equal(1);
    element.restyle('marker.color', 'blue');
    expect(events[0].changes.map(({ value }) => value)).to.eql(['blue', 2]);
    await Object.assign(element, { data: dots({ color: 'red' }) }).updateComplete;
    expect([activeOf(element, 'updatemenus'), events.map(({ source }) => source)]).to.eql([0, ['api', 'binding']]);
  });

  it('settle a chain, and a pair that point at each other, in one edit', async () => {
    const element = await bound(
      [
        { bind: 'layout.font.size', to: 'layout.margin.pad' },
        { bind: 'layout.margin.pad', to: 'data[0].marker.size' },
        { bind: 'data[0].marker.size', to: 'layout.margin.pad' },
      ],
      { margin: { pad: 6 } },
    );
    const [events, moves] = [record(element, 'plot-change'), record(element, 'binding-change')];
    element.restyle('marker.size', 9);
    expect([element.layout.font.size, events.length, moves.length]).to.eql([9, 1, 2]);
    element.relayout('margin.pad', 11);
    expect([element.data[0].marker.size, element.problems]).to.eql([11, []]);
  });

  it('settle a long chain that is listed backwards', async () => {
    const links = Array.from({ length: 40 }, (_, i) => ({
      bind: `layout.meta.v${40 - i}`,
      to: `layout.meta.v${39 - i}`,
    }));
    const meta = Object.fromEntries(Array.from({ length: 41 }, (_, i) => [`v${i}`, i]));
    const element = await bound(links, { meta });
    expect([element.layout.meta.v40, element.problems]).to.eql([0, []]);
  });

  it('report automatic values, whatever moves them', async () => {
    const element = await bound([{ to: 'layout.yaxis.range' }]);
    const moves = record(element, 'binding-change');
    await element.extendTraces({ y: [[50]] }, 0);
    expect(moves).to.have.length(1);
    expect(moves[0].value[1]).to.be.above(50);
  });

  it("let two charts copy each other's range and settle at once", async () => {
    const charts = [await bound([{ to: 'layout.xaxis.range' }]), await bound([{ to: 'layout.xaxis.range' }])];
    const moves = charts.map((chart) => record(chart, 'binding-change'));
    charts.forEach((chart, i) =>
      chart.addEventListener('binding-change', ({ detail }) => charts[1 - i].relayout('xaxis.range', detail.value)),
    );
    await charts[0].relayout('xaxis.range', [3, 4]);
    await nextFrame();
    expect([charts[1].layout.xaxis.range, moves[0].length, moves[1].length]).to.eql([[3, 4], 1, 1]);
  });

  it('name each binding that is wrong, and keep the others working', async () => {
    const element = await bound([
      { bind: 'layout.title.text', to: 'data[0].marker.colour' },
      { bind: 'layout.__proto__.x', to: 'layout.width' },
      { bind: 'layout.meta', to: 'layout.dragmode', lookup: { pan: 1 } },
      { bind: 'layout.showlegend', to: 'layout.showlegend', lookup: { true: false, false: true } },
      { bind: 'layout.font.size', to: 'data[0].marker.size' },
      { to: 'data[4000000000].x' },
    ]);
    element.restyle('marker.size', 20);
    expect(element.problems.map(({ path }) => path).sort()).to.eql([0, 1, 2, 3, 5].map((i) => `layout.bindings[${i}]`));
    expect(element.layout.font.size).to.equal(20);
  });
});

describe('frames', () => {
  const QUICK = { frame: { duration: 5 }, transition: { duration: 0 } };
  const animation = (layout) =>
    deepFreeze({
      data: [
        { y: [0], name: 'still' },
        { x: [0, 1], y: [0, 0], ids: ['a', 'b'], mode: 'markers' },
      ],
      layout: { xaxis: { range: [-1, 2] }, yaxis: { range: [0, 10] }, ...layout },
      frames: [
        { name: 'one', group: 'g', traces: [1], data: [{ y: [1, 1], 'marker.size': 9 }], layout: { title: 'First' } },
        { name: 2, group: 'g', baseframe: 'one', traces: [1], data: [{ x: [1, 0], y: [2, 8], ids: ['b', 'a'] }] },
        { name: 'three', baseframe: 'three' },
      ],
    });
  const markers = (element) =>
    element.screen.scene.layers.find(({ trace }) => trace === 1).marks.find((mark) => mark.kind === 'symbols');
  const framesIn = (events) => events.map(({ figure }) => figure.layout.frame);

  it('are laid over the figure, with their base, and never written into it', async () => {
    const element = await mount(animation({ frame: 2 }));
    const { data, layout } = element.resolved;
    expect([data[1].y, data[1].marker.size, layout.title.text]).to.eql([[2, 8], 9, 'First']);
    expect(element.data[1].y).to.eql([0, 0]);
  });

  it('report a name that is not there, and a cycle', async () => {
    const pathFor = async (frame) => (await mount(animation({ frame }))).problems[0].path;
    expect([await pathFor('none'), await pathFor('three')]).to.eql(['layout.frame', 'frames[2].baseframe']);
  });

  it('play as one edit each, which a slider follows and an undo takes back', async () => {
    const steps = ['one', 2].map((name) => ({ method: 'animate', args: [[name]] }));
    const element = await mount(animation({ sliders: [{ steps }] }));
    const events = record(element, 'plot-change');
    await element.playThrough('g', QUICK);
    expect([framesIn(events), events[1].source, activeOf(element)]).to.eql([['one', '2'], 'frame', 1]);
    element.apply(invertChanges(events[1].changes));
    expect(activeOf(element)).to.equal(0);
  });

  it('play from the current one, in reverse, and one run after another', async () => {
    const element = await mount(animation({ frame: 'three' }));
    const events = record(element, 'plot-change');
    element.play(null, { ...QUICK, direction: 'reverse', fromcurrent: true });
    await element.playThrough([2], QUICK);
    expect(framesIn(events)).to.eql(['2', 'one', '2']);
    expect(() => element.play(['none'])).to.throw('none');
  });

  it('stop on pause, and when the element is removed', async () => {
    for (const stop of ['pause', 'remove']) {
      const element = await mount(animation());
      element.play(null, QUICK);
      element[stop]();
      await aTimeout(40);
      expect([element.layout.frame, element.playing]).to.eql(['one', false]);
    }
  });

  it('move markers smoothly, matched by ids', async () => {
    const element = await mount(animation({ frame: 'one' }));
    const [left, low, high] = [element.toPixel({ x: 0 }).x, element.toPixel({ y: 1 }).y, element.toPixel({ y: 8 }).y];
    element.play([2], { frame: { duration: 20_000 }, transition: { duration: 20_000, easing: 'linear' } });
    await waitUntil(() => markers(element).y[1] < low && markers(element).y[1] > high);
    expect(markers(element).x[1]).to.be.closeTo(left, 0.01);
    element.pause();
  });

  it('move a label with its point', async () => {
    const bars = (ids) => [{ type: 'bar', ids, x: [0, 1], y: [1, 1], text: ids.map((id) => `${id}${ids[0]}`) }];
    const element = await mount({ data: bars(['a', 'b']), frames: [{ data: bars(['b', 'a']) }] });
    element.play(null, { frame: { duration: 1e6 }, transition: { duration: 1e6 } });
    await nextFrame();
    const { marks } = element.screen.scene.layers.find(({ trace }) => trace === 0);
    expect(marks.find(({ text }) => text === 'ab').x).to.be.closeTo(element.toPixel({ x: 0 }).x, 1);
  });

  it('move ranges for an assignment with layout.transition, unless motion is reduced', async () => {
    const element = await mount(animation());
    const [start, renders] = [markers(element).x[1], record(element, 'plot-render')];
    const widen = (end, duration) =>
      (element.figure = animation({ transition: { duration, easing: 'linear' }, xaxis: { range: [-1, end] } }));
    widen(20, 20_000);
    await waitUntil(() => markers(element).x[1] < start);
    expect(markers(element).x[1]).to.be.above(element.toPixel({ x: 1 }).x);
    await prefer({ reducedMotion: 'reduce' });
    widen(40, 20_000);
    await element.updateComplete;
    await prefer({ reducedMotion: 'no-preference' });
    widen(9, 30);
    await element.updateComplete;
    expect(markers(element).x[1]).to.be.closeTo(element.toPixel({ x: 1 }).x, 0.01);
    expect(renders).to.have.length(2);
  });
});
