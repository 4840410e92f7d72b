// What plugins of an app's own can do: assets, drawing surfaces and several kinds of hit.
import { expect, waitUntil } from '@open-wc/testing';
import { assetAt, BAND, defineComponent, defineTrace, string } from '../../src/entries/plugin.js';
import { use } from '../../src/entries/script.js';
import { eventPoint } from '../../src/engine/event-point.js';
import { hoverAt } from '../../src/input/hover/hits.js';
import { mount } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const textOf = (element) => element.shadowRoot.querySelector('.picture').textContent;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const wordType = (name, more) =>
  defineTrace({
    name,
    coordinates: 'domain',
    attributes: {},
    defaults() {},
    calc: () => ({}),
    marks: (_, { layout }) => [{ kind: 'text', text: `drawn by ${name}`, font: layout.font, x: 100, y: 100 }],
    ...more,
  });

async function mountWith(plugins, figure) {
  const element = await mount({});
  const renders = [];
  element.addEventListener('plot-render', () => renders.push(textOf(element)));
  Object.assign(element, { plugins, figure });
  return { element, renders };
}

describe('plugins', () => {
  it('that are added by use() redraw the charts that waited for them, and no others', async () => {
    const [waiting, other] = [await mount({ data: [{ type: 'late' }] }), await mount({ data: [{ y: [1] }] })];
    let renders = 0;
    other.addEventListener('plot-render', () => renders++);
    expect(waiting.problems).to.have.length(1);
    use(wordType('late'));
    await Promise.all([waiting.updateComplete, other.updateComplete]);
    expect([textOf(waiting), waiting.problems, renders]).to.eql(['drawn by late', [], 0]);
  });

  it("of an element are that element's alone", async () => {
    const figure = { data: [{ type: 'own' }] };
    const [{ element }, other] = [await mountWith([wordType('own')], figure), await mount(figure)];
    await element.updateComplete;
    expect([textOf(element), textOf(other)]).to.eql(['drawn by own', 'Not drawn: own']);
  });

  it('are refused with the cause when they are none, or lack their coordinates', () => {
    expect(() => use({ name: 'plain' })).to.throw(/Plugin 0 .*defineTrace/);
    expect(() => use(wordType('lost', { coordinates: 'nowhere' }))).to.throw("'lost' needs 'nowhere'");
  });

  it('give hits of their own kinds, with the settings of that kind', () => {
    const box = { x: 0, y: 0, width: 1, height: 1 };
    const hit = { kind: 'link', index: 1, box, color: 'red', fields: {}, labels: {}, distance: 0 };
    const hover = () => [{ ...hit, settings: { customdata: ['a', 'b'] } }];
    const { plot } = drawn({ data: [{ type: 'net' }] }, { plugins: [wordType('net', { hover })] });
    const [{ series, point }] = hoverAt(plot, { x: 200, y: 200 }).found;
    expect(eventPoint(series, point)).to.include({ kind: 'link', pointNumber: 1, customdata: 'b' });
  });
});

describe('assets', () => {
  /** Shows the two words that `load` gives for `layout.words`. */
  const wordsFrom = (load) =>
    defineComponent({
      name: 'words',
      attributes: { words: string('') },
      assets: ({ layout }) => [1, 2].map((n) => ({ key: layout.words + n, load: (_, signal) => load(n, signal) })),
      draw({ layout, assets }) {
        const found = [1, 2].map((n) => assetAt(assets, layout.words + n));
        const text = found.map((asset) => asset.value ?? asset.reason ?? '?').join();
        return [{ key: 'words', order: [BAND.info], marks: [{ kind: 'text', text, font: layout.font }] }];
      },
    });
  const figure = { layout: { words: 'a', xaxis: { visible: false }, yaxis: { visible: false } } };

  it('that come soon are in the first picture', async () => {
    const { element, renders } = await mountWith(
      [wordsFrom((n) => (n > 1 ? Promise.reject(new Error('lost')) : 'one'))],
      figure,
    );
    await element.updateComplete;
    expect(renders).to.eql(['one,lost']);
  });

  it('that come late give one more picture, which updateComplete waits for', async () => {
    const { element, renders } = await mountWith([wordsFrom((n) => pause(400 * n).then(() => n))], figure);
    await element.updateComplete;
    expect(renders).to.eql(['?,?', '1,2']);
  });

  it('are given up when the element is removed', async () => {
    const signals = [];
    const hang = (_, signal) => new Promise((_, reject) => (signals.push(signal), (signal.onabort = reject)));
    const { element, renders } = await mountWith([wordsFrom(hang)], figure);
    await waitUntil(() => renders.length);
    element.remove();
    await element.updateComplete;
    expect(signals.map(({ aborted }) => aborted)).to.eql([true, true]);
  });
});

describe('a drawing surface', () => {
  it('lies among the layers, paints only what is new, picks, is exported and is freed', async () => {
    const log = [];
    const board = () => ({
      element: Object.assign(document.createElement('div'), { className: 'board' }),
      paint: ({ data }) => pause(20).then(() => log.push(`paint ${data}`)),
      pick: (x) => `picked at ${x}`,
      snapshot: () => [{ kind: 'path', d: 'M1,2h3', stroke: 'red' }],
      free: () => log.push('free'),
    });
    const marks = ({ trace, frame }) => ({ marks: [], surface: { type: 'board', box: frame.box, data: trace.name } });
    const type = wordType('board', { surfaces: { board }, marks });
    const { element } = await mountWith([type], {
      data: [{ type: 'board', name: 'a' }],
      layout: { title: { text: 'Above' } },
    });
    await element.updateComplete;
    const surface = element.shadowRoot.querySelector('.board');
    expect([log, surface.offsetLeft, surface.nextElementSibling.textContent]).to.eql([['paint a'], 80, 'Above']);

    await element.relayout('title.text', 'Other');
    await element.restyle('name', 'b');
    expect([log, element.host.pick('trace 0', 5, 5)]).to.eql([['paint a', 'paint b'], 'picked at 5']);
    expect(decodeURIComponent(await element.toImage({ format: 'svg' }))).to.contain('M1,2h3');

    log.length = 0;
    await element.deleteTraces(0);
    expect([log, surface.isConnected]).to.eql([['free'], false]);
  });
});
