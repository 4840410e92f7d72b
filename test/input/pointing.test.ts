// What events say of the pointer, labels that an app asks for, and selections that are changed by their outline.
import { expect } from '@open-wc/testing';
import { click, doubleClick, drag, holding, mouseDown, mouseUp, moveTo, press } from '../support/input.js';
import { all, mount, pointAt, record, tooltipsOf } from '../support/mount.js';

const dots = (layout = {}, config = {}) => ({
  data: [
    { name: 'oak', mode: 'markers', x: [1, 2, 3, 4], y: [10, 20, 30, 40] },
    { name: 'ash', mode: 'markers', x: [1, 2, 3, 4], y: [45, 45, 45, 45] },
  ],
  layout: { xaxis: { range: [0, 5] }, yaxis: { range: [0, 50] }, ...layout },
  config,
});
const xsOf = ({ points }) => points.map(({ x }) => x).join();

beforeEach(() => moveTo([1100, 800]));

describe('clicks and hover', () => {
  it('carry the native event, the place and the box of the point', async () => {
    const element = await mount(dots());
    const [hovers, clicks] = ['plot-hover', 'plot-click'].map((type) => record(element, type));
    await holding('Shift', () => click(pointAt(element, 2, 20)));
    const { x, y } = element.toPixel({ x: 2, y: 20 });
    for (const { event, points, xvals } of [hovers[0], clicks[0]]) {
      const { x0, x1, y0, y1 } = points[0].bbox;
      expect([event instanceof MouseEvent, event.shiftKey, x0 < x && x < x1, y0 < y && y < y1]).to.eql([
        true,
        true,
        true,
        true,
      ]);
      expect(xvals[0]).to.be.closeTo(2, 0.02);
    }
  });

  it('come from anywhere in a subplot when the layout asks', async () => {
    const element = await mount(dots());
    const [hovers, unhovers, clicks] = ['plot-hover', 'plot-unhover', 'plot-click'].map((type) =>
      record(element, type),
    );
    await click(pointAt(element, 4, 10));
    expect([hovers, clicks]).to.eql([[], []]);
    await element.relayout({ clickanywhere: true, hoveranywhere: true });
    await click(pointAt(element, 3, 5));
    await click([20, 20]);
    expect(clicks.map(({ points, xvals, yvals }) => [points, Math.round(xvals[0]), Math.round(yvals[0])])).to.eql([
      [[], 3, 5],
    ]);
    expect([Math.round(hovers.at(-1).xvals[0]), unhovers.length]).to.eql([3, 1]);
  });
});

describe('showHover', () => {
  it('labels a place or points, follows them, and fires nothing', async () => {
    const element = await mount(dots());
    const events = ['plot-hover', 'plot-unhover'].map((type) => record(element, type));
    await element.showHover({ x: 2, y: 20 });
    expect(tooltipsOf(element)).to.eql(['(2, 20) oak']);
    await element.showHover({ x: 3 });
    expect(tooltipsOf(element)).to.have.members(['30 oak', '45 ash', '3']);
    await element.showHover([
      { curveNumber: 1, pointNumber: 0 },
      { curveNumber: 7, pointNumber: 0 },
    ]);
    await element.restyle('y', [[44, 44]], 1);
    expect(tooltipsOf(element)).to.eql(['(1, 44) ash']);
    await element.hideHover();
    expect([tooltipsOf(element), events.flat()]).to.eql([[], []]);
    expect(() => element.showHover({ x: 1, xaxis: 'x4' })).to.throw("no axis 'x4'");
  });
});

describe('a selection', () => {
  it('is reported while it is drawn, and when the app sets or clears one', async () => {
    const element = await mount(dots({ dragmode: 'select' }));
    const [during, selections] = ['plot-selecting', 'plot-select'].map((type) => record(element, type));
    await moveTo(pointAt(element, 0.5, 5));
    await mouseDown();
    await moveTo(pointAt(element, 2.5, 25));
    expect([xsOf(during.at(-1)), selections]).to.eql(['1,2', []]);
    await mouseUp();
    await element.relayout('selections', [{ x0: 2.5, x1: 4.5, y0: 25, y1: 42 }]);
    await element.resetView();
    expect(selections.map(xsOf)).to.eql(['1,2', '3,4', '']);
    expect([selections[0].event instanceof MouseEvent, selections[1].range]).to.eql([
      true,
      { x: [2.5, 4.5], y: [25, 42] },
    ]);
  });

  it('is moved, resized, added to and cleared by its outline', async () => {
    const element = await mount(dots({ dragmode: 'select', selections: [{ x0: 0.5, x1: 1.5, y0: 5, y1: 15 }] }));
    const [selections, edits] = ['plot-select', 'plot-change'].map((type) => record(element, type));
    await drag(pointAt(element, 0.8, 12), pointAt(element, 1.8, 22));
    expect(element.layout.selections[0].x0).to.be.closeTo(1.5, 0.02);
    await drag(pointAt(element, 2.5, 25), pointAt(element, 3.5, 35));
    expect(element.data[0].selectedpoints).to.eql([1, 2]);
    await holding('Shift', () => drag(pointAt(element, 3.2, 32), pointAt(element, 4.5, 42)));
    await doubleClick(pointAt(element, 2.5, 22));
    expect([selections.map(xsOf), edits.map(({ source }) => source)]).to.eql([
      ['2', '2,3', '2,3,4', ''],
      Array(4).fill('select'),
    ]);
  });

  it('made with a lasso is moved whole, also by keys, unless the config forbids it', async () => {
    const figure = dots({ dragmode: 'lasso', selections: [{ path: 'M0.5,5L1.5,5L1,18Z' }] });
    const element = await mount(figure);
    await drag(pointAt(element, 1, 7), pointAt(element, 2, 17));
    expect([...element.resolved.data[0].selectedpoints]).to.eql([1]);
    await press('Delete');
    expect([element.layout.selections, element.data[0].selectedpoints]).to.eql([undefined, undefined]);
    expect(all(await mount({ ...figure, config: { editSelection: false } }), '[aria-label=Selection]')).to.eql([]);
  });
});
