import { expect } from '@open-wc/testing';
import { drawn } from '../support/plot.js';

const layoutOf = (trace, layout) => drawn({ data: [trace], layout }).plot.layout;

describe('the resolved layout', () => {
  it('holds the gap between bars that is in force', () => {
    const histogram = { type: 'histogram', x: [1, 2, 2] };
    expect(layoutOf({ type: 'bar', y: [1] }).bargap).to.equal(0.2);
    expect([layoutOf(histogram).bargap, layoutOf(histogram, { bargap: 0.1 }).bargap]).to.eql([0, 0.1]);
    expect(layoutOf({ type: 'waterfall', y: [1] }).waterfallgap).to.equal(0.2);
  });

  it("holds a type's own colourway", () => {
    const colorway = ['red', 'blue'];
    expect(layoutOf({ type: 'pie', values: [1] }, { colorway }).piecolorway).to.eql(colorway);
    expect(layoutOf({ type: 'treemap', labels: ['a'], parents: [''] }, { colorway }).treemapcolorway).to.eql(colorway);
  });
});
