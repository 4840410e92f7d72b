// The ES module, which loads what a figure needs.
import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import '../../src/entries/index.js';

const isLoaded = (name) => performance.getEntriesByType('resource').some((entry) => entry.name.includes(name));
performance.setResourceTimingBufferSize(2000);
const create = (figure) => Object.assign(fixtureSync('<plot-figure></plot-figure>'), { figure });

describe('the main entry', () => {
  it('draws a line chart without controls, bindings or motion', async () => {
    const element = create({ data: [{ y: [1, 2] }] });
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[data-trace]')).to.not.equal(null);
    expect(['/dynamics', '/sliders/', '/rangeslider/'].filter(isLoaded)).to.eql([]);
  });

  const heard = (element, type, list = []) => (element.addEventListener(type, () => list.push(type)), list);
  const LINE = { y: [1000, 3000, 2000], mode: 'lines' };
  for (const [file, figure, shows] of [
    [
      'color-scales',
      { data: [{ y: [1, 2], marker: { color: [0, 1], colorscale: 'Greys' } }] },
      (root) => root.querySelector('[data-trace] [fill="rgb(0,0,0)"]'),
    ],
    [
      'scatter/details.',
      { data: [{ ...LINE, fill: 'tozeroy', fillcolor: 'red' }] },
      (root) => root.querySelector('[fill="rgb(255,0,0)"]'),
    ],
    ['legend/shown', { data: [LINE, LINE] }, (root) => /trace 1/.test(root.textContent)],
    [
      'paint/stack',
      { data: [{ y: Array.from({ length: 1500 }, Math.random) }] },
      (root) => root.querySelector('canvas'),
    ],
  ]) {
    it(`loads ${file} for the first figure that needs it, and paints that figure once`, async () => {
      expect(isLoaded(file)).to.equal(false);
      const element = create(figure);
      const renders = heard(element, 'plot-render');
      await element.updateComplete;
      expect([isLoaded(file), !!shows(element.shadowRoot), renders.length, element.problems]).to.eql([
        true,
        true,
        1,
        [],
      ]);
    });
  }

  it('has written the ticks in their format by updateComplete', async () => {
    const element = create({ data: [LINE], layout: { yaxis: { tickformat: '$,' } } });
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.contain('$2,000');
  });

  it('plays frames that are asked for before their code is there', async () => {
    const element = create({ data: [{ y: [1] }], frames: [{ name: 'a' }] });
    element.play();
    await waitUntil(() => element.layout?.frame === 'a');
    expect(isLoaded('/dynamics')).to.equal(true);
  });

  it('has painted the controls, and run the bindings, by updateComplete', async () => {
    const sliders = [{ bindto: 'layout.font.size', steps: [{ value: 9 }, { value: 12 }] }];
    const bindings = [{ bind: 'layout.meta', to: 'layout.sliders[0].active' }];
    const element = create({ data: [{ y: [1, 2] }], layout: { sliders, bindings, xaxis: { rangeslider: {} } } });
    await element.updateComplete;
    expect(element.shadowRoot.querySelectorAll('[role=slider]')).to.have.length(4);
    expect([element.layout.meta, element.problems]).to.eql([1, []]);
  });
});
