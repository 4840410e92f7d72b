// The ES module, which loads what a figure needs.
import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import '../../src/index.js';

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
