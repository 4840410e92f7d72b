// Echoes, sources and canvases: what the app or the browser does late, or wrongly, loses nothing.
import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { connectData } from '../../src/element/connect.js';
import { createContext, holdsPixels } from '../../src/render/canvas.js';
import { throughJson } from '../support/freeze.js';
import { all, mount, record } from '../support/mount.js';

const urlOf = (text) => URL.createObjectURL(new Blob([text]));

describe('an echo', () => {
  it('two events late loses no point of a large window', async () => {
    const size = 100_000;
    const values = () => Float64Array.from({ length: size }, (_, i) => i);
    const element = await mount({ data: [{ x: values(), y: values() }] });
    const edits = record(element, 'plot-change');
    for (let i = 0; i < 12; i++) {
      await element.extendTraces({ x: [[size + i]], y: [[-i]] }, 0, size);
      if (i >= 2) element.figure = edits[i - 2].figure;
    }
    expect([...element.data[0].x.slice(-12)]).to.eql(Array.from({ length: 12 }, (_, i) => size + i));
  });

  it("through JSON makes the edits the app's own", async () => {
    const element = await mount({ data: [{ y: [1] }, { y: [2] }] });
    for (const visible of ['legendonly', true, 'legendonly']) void element.restyle('visible', visible, 0);
    const echo = throughJson(element.figure);
    element.figure = echo;
    await element.updateComplete;
    element.figure = { data: [{ ...echo.data[0], visible: true }, echo.data[1]] };
    expect(element.resolved.data[0].visible).to.equal(true);
  });

  it('changes nothing, whether it is late, debounced or a copy, with frames and a rolling window', async () => {
    const start = {
      data: [
        { name: 'a', x: [0, 1, 2], y: [0, 1, 2] },
        { name: 'b', y: [5] },
      ],
      frames: [
        { name: 'f', data: [{}, { y: [9] }] },
        { name: 'g', data: [{}, { y: [8] }] },
      ],
    };
    const EDITS = [
      (element, n) => element.extendTraces({ x: [[n + 3]], y: [[n]] }, 0, 4),
      (element, n) => element.relayout('xaxis.range', [0, n + 1]),
      (element, n) => element.restyle('marker.size', n + 1, 1),
      (element, n) => element.relayout({ frame: element.layout?.frame === 'f' ? 'g' : 'f', 'title.text': `${n}` }),
      (element, n) => element.restyle('y', [[n]], 1),
    ];
    const step = fc.record({ edit: fc.constantFrom(...EDITS.keys()), lag: fc.option(fc.nat(3)), isCopy: fc.boolean() });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const [bound, unbound] = [await mount(start), await mount(start)];
      const emitted = record(bound, 'plot-change');
      let echoed = -1;
      for (const [n, { edit, lag, isCopy }] of steps.entries()) {
        await Promise.all([bound, unbound].map((element) => EDITS[edit](element, n)));
        const next = lag === null ? -1 : emitted.length - 1 - lag;
        if (next <= echoed) continue;
        echoed = next;
        bound.figure = isCopy ? throughJson(emitted[next].figure) : emitted[next].figure;
      }
      expect(throughJson(bound.resolved)).to.eql(throughJson(unbound.resolved));
      for (const each of [bound, unbound]) each.remove();
    });
    await fc.assert(property, { seed: 8, numRuns: 60, includeErrorInReport: true });
  });
});

describe('a source', () => {
  it('takes a part that is set beside it, in either order', async () => {
    const [src, config] = [`src="${urlOf('{"data":[{"y":[1,2]}]}')}"`, `config='{"staticPlot":true}'`];
    for (const attributes of [`${src} ${config}`, `${config} ${src}`]) {
      const element = fixtureSync(`<plot-figure ${attributes}></plot-figure>`);
      expect(element.ariaBusy).to.equal('true');
      await element.updateComplete;
      expect([element.data.length, element.config, element.ariaBusy]).to.eql([1, { staticPlot: true }, null]);
    }
  });

  it('is given up when the element is removed', async () => {
    const { fetch } = window;
    let signal;
    window.fetch = (_, options) => new Promise(() => ({ signal } = options));
    const element = fixtureSync('<plot-figure src="/never"></plot-figure>');
    await waitUntil(() => signal).finally(() => (window.fetch = fetch));
    element.remove();
    await waitUntil(() => signal.aborted);
  });

  for (const [text, cause] of [
    ['{"error":"quota"}', 'quota'],
    ['{"data":"oops"}', 'oops'],
    ['{"cells":[]}', 'notebook'],
    [' ', 'empty'],
  ]) {
    it(`that holds ${JSON.stringify(text)} keeps the picture and its zoom, by every route`, async () => {
      const routes = [
        (element) => (element.src = urlOf(text)),
        (element) => (element.figure = new TextEncoder().encode(text)),
      ];
      if (text.trim())
        routes.push(
          (element) => element.setAttribute('figure', text),
          (element) => (element.figure = JSON.parse(text)),
        );
      for (const route of routes) {
        const element = await mount({ data: [{ y: [1, 2] }] });
        await element.relayout('xaxis.range', [0, 7]);
        route(element);
        await element.updateComplete;
        expect([element.data.length, element.resolved.layout.xaxis.range]).to.eql([1, [0, 7]]);
        expect(element.problems[0].message).to.include(cause);
      }
    });
  }
});

describe('connected data', () => {
  it('stays with its trace, and comes again after a revert', async () => {
    const element = await mount({ data: [{ name: 'remote' }, { name: 'local', y: [1] }] });
    const disconnect = connectData(element, 0, async () => ({ x: [1, 2], y: [7, 8] }));
    const remote = () => element.data.find(({ name }) => name === 'remote').y;
    await element.moveTraces(0, 1);
    await waitUntil(remote);
    expect(element.data.map(({ y }) => y)).to.eql([[1], [7, 8]]);
    await element.revert();
    await waitUntil(remote);
    disconnect();
  });

  it('reports a failed request until a later try succeeds', async () => {
    const element = await mount({ data: [{}] });
    let tries = 0;
    const disconnect = connectData(element, 0, async () =>
      tries++ ? { y: [1] } : Promise.reject(new Error('No route')),
    );
    await waitUntil(() => element.problems[0]?.message.includes('No route'));
    await waitUntil(() => element.data[0].y, 'another try', { timeout: 5000 });
    expect(element.problems).to.eql([]);
    disconnect();
  });
});

describe('a canvas', () => {
  const DENSE = { data: [{ y: Array.from({ length: 3000 }, (_, i) => i % 97), mode: 'markers' }] };
  const hasInk = (canvas) =>
    canvas
      .getContext('2d')
      .getImageData(0, canvas.height >> 1, canvas.width, 3000)
      .data.some(Boolean);

  it('is painted again when the browser gives it back', async function () {
    // WebKit has no such event.
    if (!('oncontextrestored' in HTMLCanvasElement.prototype)) this.skip();
    const [canvas] = all(await mount(DENSE), 'canvas');
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
    expect(hasInk(canvas)).to.equal(true);
  });

  it('is made coarser where the browser has none so tall, and an image that large is refused', async () => {
    const element = await mount(DENSE, { width: 300, height: 70_000 });
    expect(hasInk(all(element, 'canvas')[0])).to.equal(true);
    // WebKit has one.
    const outcome = holdsPixels(createContext(300, 70_000)) ? 'data:image/png' : 'no canvas of 300 × 70000';
    expect(await element.toImage().catch(({ message }) => message)).to.include(outcome);
  });
});
