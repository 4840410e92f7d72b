import { aTimeout, expect } from '@open-wc/testing';
import { applyChanges, invertChanges } from '../../src/core/figure/changes.js';
import { deepFreeze, throughJson, watchedArray } from '../support/freeze.js';
import { all, labelsOf, mount, record } from '../support/mount.js';

const lines = (scale = 1) => ['a', 'b'].map((name, i) => ({ name, x: [0, 5, 10], y: [i, 3 * scale, 2] }));
const zoom = (element, range = [2, 4]) => element.relayout({ 'xaxis.range': range });
const rangeOf = (element, axis = 'xaxis') => element.resolved.layout[axis].range;

describe('assignments', () => {
  it('draws a frozen figure, gives it back, and keeps automatic values out of it', async () => {
    const figure = deepFreeze({ data: lines() });
    const element = await mount(figure);
    expect(element.figure).to.equal(figure);
    expect(element.resolved.layout.xaxis.type).to.equal('linear');
    expect(labelsOf(element)).to.include.members(['a', 'b']);
    await zoom(element);
    expect(element.figure.layout).to.eql({ xaxis: { range: [2, 4], autorange: false } });
  });

  it('carries nothing between two charts that share a layout', async () => {
    const layout = { xaxis: { title: 'x' } };
    const [first, second] = [await mount({ data: lines(), layout }), await mount({ data: lines(), layout })];
    await zoom(first);
    second.layout = layout;
    expect(rangeOf(second)[1]).to.be.above(10);
    expect(layout).to.eql({ xaxis: { title: 'x' } });
  });

  it('paints once for a tick, and not at all for an equal figure', async () => {
    const element = await mount({ data: lines() });
    const [renders, changes] = [record(element, 'plot-render'), record(element, 'plot-change')];
    element.data = lines(2);
    element.layout = { title: { text: 'New' } };
    await element.updateComplete;
    element.figure = throughJson(element.figure);
    await element.updateComplete;
    expect([renders.length, changes.length]).to.eql([1, 0]);
    expect(renders[0].resolved.layout.title.text).to.equal('New');
  });

  it('reads no data for a new colour', async () => {
    const y = watchedArray(Array.from({ length: 500 }, (_, i) => i % 7));
    const element = await mount({ data: [{ y: y.array }] });
    y.reads = 0;
    element.data = [{ y: y.array, line: { color: 'rgb(1,2,3)' } }];
    await element.updateComplete;
    expect(all(element, '[stroke="rgb(1,2,3)"]')).to.have.length(1);
    expect(y.reads).to.equal(0);
  });

  it('follows edits in place as compare and revision say', async () => {
    const figure = { data: [{ y: [0, 1] }] };
    const element = await mount(figure);
    const sees = async (properties) => {
      const value = (figure.data[0].y[1] *= 10);
      await Object.assign(element, properties).updateComplete;
      return rangeOf(element, 'yaxis')[1] > value;
    };
    expect(await sees({ figure })).to.equal(false);
    expect(await sees({ revision: 1 })).to.equal(true);
    expect(await sees({ figure, compare: 'deep' })).to.equal(true);
    expect(await sees({ figure, compare: 'never' })).to.equal(true);
    const renders = record(element, 'plot-render');
    await Object.assign(element, { figure }).updateComplete;
    expect(renders).to.have.length(1);
  });

  it('redraws an array that was edited in place and passed to restyle again', async () => {
    const y = [0, 1];
    const element = await mount({ data: [{ y }] });
    y[1] = 50;
    await element.restyle({ y: [y] });
    expect(labelsOf(element)).to.include('50');
  });

  it('works through reactive proxies', async () => {
    const proxies = new WeakMap();
    const reactive = (value) => {
      if (Object(value) !== value || typeof value === 'function') return value;
      const handler = { get: (target, key) => reactive(target[key]), set: () => expect.fail('written to') };
      return proxies.get(value) ?? proxies.set(value, new Proxy(value, handler)).get(value);
    };
    const element = await mount(reactive({ data: lines() }));
    element.addEventListener('plot-change', ({ detail }) => (element.figure = reactive(detail.figure)));
    const renders = record(element, 'plot-render');
    await zoom(element);
    await element.extendTraces({ x: [[11]], y: [[1]] }, 0);
    expect([renders.length, rangeOf(element), element.problems]).to.eql([2, [2, 4], []]);
  });

  it('drops the zoom when new data gives the axis another type', async () => {
    const element = await mount({ data: lines() });
    await zoom(element);
    element.data = [{ x: ['2024-01-01', '2024-02-01'], y: [1, 2] }];
    await element.updateComplete;
    expect(element.figure.layout).to.equal(undefined);
    expect(rangeOf(element)[1]).to.match(/^2024-02/);
  });
});

describe('an app that stores what it hears', () => {
  const echoes = {
    'at once': (element, figure) => (element.figure = figure),
    late: (element, figure) => setTimeout(() => (element.figure = figure), 5),
    'late, through JSON': (element, figure) => setTimeout(() => (element.figure = throughJson(figure)), 5),
  };
  for (const [when, echo] of Object.entries(echoes)) {
    it(`gets no loop and no redraw when it assigns it back ${when}`, async () => {
      const element = await mount({ data: lines() });
      const [renders, changes] = [record(element, 'plot-render'), record(element, 'plot-change')];
      element.addEventListener('plot-change', ({ detail }) => echo(element, detail.figure));
      await zoom(element, [1, 2]);
      await zoom(element, [3, 4]);
      await aTimeout(30);
      expect([renders.length, changes.length, rangeOf(element)]).to.eql([2, 2, [3, 4]]);
      element.figure = changes[0].figure;
      expect(rangeOf(element)).to.eql([1, 2]);
    });
  }

  it('has the same figure from the changes alone, and can undo them', async () => {
    const start = deepFreeze({ data: lines(), layout: { title: 'T' } });
    const element = await mount(start);
    const events = record(element, 'plot-change');
    zoom(element);
    element.addTraces({ y: [1] }, 0);
    element.moveTraces(0);
    element.extendTraces({ x: [[11]], y: [[1]] }, [0], 3);
    element.patch({ layout: { title: { x: 0 } } });
    element.deleteTraces(1);
    const changes = throughJson(events.flatMap((event) => event.changes));
    expect(applyChanges(start, changes)).to.eql(element.figure);
    element.apply(invertChanges(changes));
    expect(element.figure).to.eql(start);
  });
});

describe('methods', () => {
  it('fire their events in order before they return, and nothing for no change', async () => {
    const element = await mount({ data: lines() });
    const heard = [];
    for (const type of ['plot-before-change', 'plot-change', 'input']) {
      element.parentNode.addEventListener(type, (event) => heard.push([type, event.detail?.source]));
    }
    element.restyle('name', 'z', 0);
    element.restyle('name', 'z', 0);
    expect(heard.join(' ')).to.equal('plot-before-change,api plot-change,api input,');
  });

  it('change nothing when they are refused or cannot be carried out', async () => {
    const figure = { data: lines() };
    const element = await mount(figure);
    const wanted = ['layout.title', 'data[9].name'].map((path) => ({ op: 'set', path, value: 'x' }));
    expect(() => element.apply(wanted)).to.throw('data[9]');
    element.addEventListener('plot-before-change', (event) => event.preventDefault());
    await zoom(element);
    expect(element.figure).to.equal(figure);
  });

  it('come after a pending assignment', async () => {
    const element = await mount({});
    element.figure = { data: lines() };
    element.restyle({ name: 'z' }, 1);
    expect(element.data.map(({ name }) => name)).to.eql(['a', 'z']);
  });

  it('reset the view and revert', async () => {
    const element = await mount({ data: lines() });
    element.relayout({ 'xaxis.range[1]': 4, title: 'T' });
    expect(element.layout.xaxis.range[0]).to.be.closeTo(-0.6, 0.2);
    element.resetView();
    expect(element.layout).to.eql({ title: 'T' });
    element.revert();
    expect(element.figure).to.eql({ data: lines() });
  });

  it("convert between data and pixels from the element's corner", async () => {
    const layout = { xaxis: { range: ['2024-01-01', '2024-01-03'] }, yaxis: { type: 'log', range: [0, 2] } };
    const element = await mount({ data: [{ x: ['2024-01-02'], y: [10] }], layout });
    expect(element.toPixel({ x: '2024-01-02', y: 10 })).to.eql({ x: 350, y: 235 });
    expect(element.toData({ x: 350, y: 235 })).to.eql({ x: '2024-01-02', y: 10 });
    expect(() => element.toData({ x: 1, xaxis: 'x7' })).to.throw('x7');
  });

  it('export at another size, and leave the picture alone', async () => {
    const element = await mount({ data: lines() });
    const renders = record(element, 'plot-render');
    const image = Object.assign(new Image(), { src: await element.toImage({ width: 300, height: 200, scale: 2 }) });
    await image.decode();
    expect([image.width, image.height, renders.length]).to.eql([600, 400, 0]);
    expect(await element.toImage({ format: 'svg' })).to.match(/^data:image\/svg\+xml,.*%3Ctext/);
  });
});

describe('streaming', () => {
  const stream = () => ({ data: [{ x: Float64Array.of(0, 1), y: Float64Array.of(0, 1) }] });
  const append = (element, x) => element.extendTraces({ x: [[x]], y: [[x]] }, [0], 50);

  it('paints once for many appends, and never alters a figure that it gave out', async () => {
    const element = await mount(stream());
    const [renders, events] = [record(element, 'plot-render'), record(element, 'plot-change')];
    for (let x = 2; x < 1000; x++) append(element, x);
    await element.updateComplete;
    expect(renders).to.have.length(1);
    expect([...events[0].figure.data[0].x]).to.eql([0, 1, 2]);
    expect(events.at(-1).changes.map(({ op, value }) => `${op} ${value}`)).to.eql([
      'splice 999',
      'splice ',
      'splice 999',
      'splice ',
    ]);
    expect(rangeOf(element)).to.eql([950, 999]);
  });

  it('converts only the new values of a plain array', async () => {
    let reads = 0;
    class Watched extends Date {
      getFullYear() {
        reads++;
        return super.getFullYear();
      }
      getTime() {
        reads++;
        return super.getTime();
      }
      valueOf() {
        reads++;
        return super.valueOf();
      }
    }
    const x = Array.from({ length: 20_000 }, (_, i) => new Watched(i * 1000));
    const element = await mount({ data: [{ x, y: x.map((_, i) => i % 9) }] });
    const atFirst = reads;
    await element.extendTraces({ x: [[new Date(2000, 0, 1)]], y: [[1]] }, 0, 20_000);
    expect(rangeOf(element)[1]).to.equal('2000-01-01');
    expect(reads - atFirst).to.be.below(atFirst / 10);
  });

  it('leaves a zoomed view where it is', async () => {
    const element = await mount(stream());
    zoom(element);
    await append(element, 90);
    expect(rangeOf(element)).to.eql([2, 4]);
  });

  it("fits a y axis with autorange 'visible' to the points in view", async () => {
    const y = [1000, 1, 2, 3, 2, 1, -1000];
    const element = await mount({ data: [{ y, mode: 'lines' }], layout: { yaxis: { autorange: 'visible' } } });
    expect(rangeOf(element, 'yaxis')[1]).to.be.above(1000);
    await zoom(element);
    expect(rangeOf(element, 'yaxis').map(Math.round)).to.eql([2, 3]);
  });
});
