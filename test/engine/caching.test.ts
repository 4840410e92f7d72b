import { expect } from '@open-wc/testing';
import { textMeasure } from '../../src/render/fonts.js';
import { headless } from '../../src/engine/headless.js';
import { Pipeline } from '../../src/engine/pipeline.js';
import { engine } from '../support/engine.js';
import '../support/plot.js';

function drawer() {
  const [pipeline, surroundings] = [new Pipeline(), headless({ measure: textMeasure() })];
  return (figure) => {
    const plot = pipeline.layOut(engine.preparedNow(figure), surroundings);
    const { layers } = pipeline.draw(plot).scene;
    return { plot, layers: layers.filter(({ trace }) => trace !== undefined) };
  };
}

describe('the pipeline', () => {
  const [a, b] = [{ y: [1, 2, 3] }, { y: [3, 1, 2] }];

  it('calculates nothing for a new colour, and draws only that trace again', () => {
    const draw = drawer();
    const [before, after] = [draw({ data: [a, b] }), draw({ data: [a, { ...b, line: { color: 'red' } }] })];
    expect(after.plot.series.map(({ calc }, i) => calc === before.plot.series[i].calc)).to.eql([true, true]);
    expect(after.layers.map((layer, i) => layer === before.layers[i])).to.eql([true, false]);
  });

  it('draws no trace again for a new title', () => {
    const draw = drawer();
    const [before, after] = [draw({ data: [a, b] }), draw({ data: [a, b], layout: { title: { text: 'New' } } })];
    expect(after.layers).to.have.ordered.members(before.layers);
  });

  it('reports again what a cached stage found', () => {
    const draw = drawer();
    const data = [{ x: [1, 2, 3, 4, 5, 'six'], y: [1, 2, 3, 4, 5, 6], colour: 'red' }];
    const first = draw({ data }).plot.problems;
    expect(first).to.have.length(2);
    expect(draw({ data, layout: { title: 'Again' } }).plot.problems).to.eql(first);
  });
});
