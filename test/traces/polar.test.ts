import { expect } from '@open-wc/testing';
import { doubleClick, drag, moveTo } from '../support/input.js';
import { all, mount } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const tooltips = (element) => all(element, '[part~=tooltip]').map(({ textContent }) => textContent.trim());
const POINTS = { type: 'scatterpolar', mode: 'markers', r: [5, 10], theta: [0, 90] };
/** The centre is at (200, 200), and a unit of r is 15 pixels. */
const figureOf = (data, polar = {}) => ({
  data,
  layout: {
    width: 400,
    height: 400,
    showlegend: false,
    margin: { l: 50, r: 50, t: 50, b: 50 },
    polar: { radialaxis: { range: [0, 10] }, ...polar },
  },
});
const spots = (trace, polar) => {
  const [{ x, y }] = drawn(figureOf([trace], polar)).marks('symbols', 'trace');
  return Array.from(x, (left, i) => [Math.round(left), Math.round(y[i])]);
};
async function mounted(data) {
  const element = await mount(figureOf(data));
  const { left, top } = element.getBoundingClientRect();
  return { element, at: (right, up) => [left + 200 + right, top + 200 - up] };
}

describe('polar subplots', () => {
  it('place points by direction, hole, sector and unit', () => {
    expect(spots(POINTS)).to.eql([
      [275, 200],
      [200, 50],
    ]);
    expect(spots(POINTS, { angularaxis: { direction: 'clockwise' } })).to.eql([
      [200, 125],
      [350, 200],
    ]);
    expect(spots(POINTS, { hole: 0.2 })[0]).to.eql([290, 200]);
    expect(spots(POINTS, { sector: [0, 90] })).to.eql([
      [200, 350],
      [50, 50],
    ]);
    expect(spots({ ...POINTS, theta: [0, Math.PI / 2], thetaunit: 'radians' })).to.eql(spots(POINTS));
    expect(spots({ ...POINTS, theta: ['a', 'b'] })[1]).to.eql([50, 200]);
    expect(spots({ ...POINTS, r: [5, 11] })[1]).to.eql([NaN, NaN]);
  });

  it('label radians as fractions of π', () => {
    const polar = { radialaxis: { visible: false }, angularaxis: { thetaunit: 'radians', dtick: Math.PI / 2 } };
    expect(drawn(figureOf([POINTS], polar)).texts('polar')).to.eql(['0', '1⁄2π', 'π', '3⁄2π']);
  });

  it('stack bars, and label the one under the pointer', async () => {
    const bars = { type: 'barpolar', r: [2, 3, 1, 1], theta: ['E', 'N', 'W', 'S'] };
    const data = [bars, { ...bars, r: [4, 5, 1, 1], name: 'outer' }];
    expect([...drawn(figureOf(data)).plot.series[1].calc.tops]).to.eql([6, 8, 2, 2]);
    const { element, at } = await mounted(data);
    await moveTo(at(10, 90));
    expect(tooltips(element)).to.eql(['r: 5\nθ: N outer']);
  });

  it('label a point', async () => {
    const { element, at } = await mounted([POINTS]);
    await moveTo(at(76, 2));
    expect(tooltips(element)).to.eql(['r: 5\nθ: 0°']);
  });

  it('zoom to a dragged ring, and go back on a double click', async () => {
    const { element, at } = await mounted([POINTS]);
    await drag(at(0, 30), at(0, 120));
    expect(element.layout.polar.radialaxis.range.map(Math.round)).to.eql([2, 8]);
    await doubleClick(at(-40, 40));
    expect(element.layout.polar.radialaxis.range).to.eql([0, 10]);
  });

  it('turn by their rim, and stretch and turn the radial axis by its end', async () => {
    const { element, at } = await mounted([POINTS]);
    await drag(at(0, 165), at(-165, 0));
    expect(element.layout.polar.angularaxis.rotation).to.be.closeTo(90, 1);
    await drag(at(165, 0), at(135, 0));
    expect(element.layout.polar.radialaxis.range[1]).to.be.closeTo(12, 0.1);
    await drag(at(165, 0), at(150, 150));
    expect(element.layout.polar.radialaxis.angle).to.be.closeTo(45, 1);
    await doubleClick(at(-40, 40));
    const { radialaxis, angularaxis } = element.resolved.layout.polar;
    expect([radialaxis.range, radialaxis.angle, angularaxis.rotation]).to.eql([[0, 10], 0, 0]);
  });

  it('select points in a box', async () => {
    const { element, at } = await mounted([POINTS]);
    element.relayout('dragmode', 'select');
    await element.updateComplete;
    await drag(at(40, 40), at(100, -40));
    expect(element.data[0].selectedpoints).to.eql([0]);
  });
});
