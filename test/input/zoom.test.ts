import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import {
  centreOf,
  click,
  doubleClick,
  drag,
  holding,
  mouseDown,
  mouseUp,
  moveTo,
  press,
  touch,
  wheel,
} from '../support/input.js';
import { all, mount, pointAt, record } from '../support/mount.js';
import { deepFreeze } from '../support/plot.js';

const square = (layout = {}, config = {}) =>
  deepFreeze({
    data: [{ x: [0, 5, 10], y: [0, 5, 10] }],
    layout: { xaxis: { range: [0, 10] }, yaxis: { range: [0, 10] }, ...layout },
    config,
  });

function expectRange(element, axis, range, slack = 0.06) {
  element.resolved.layout[axis].range.forEach((end, i) => expect(end, axis).to.be.closeTo(range[i], slack));
}

async function pressTool(element, name) {
  await moveTo(centreOf(element));
  await click(centreOf(all(element, `button[aria-label="${name}"]`)[0]));
}

describe('zoom and pan', () => {
  it('zooms to a box in one edit, with whole ranges', async () => {
    const element = await mount(square());
    const [changes, changing] = ['plot-change', 'plot-changing'].map((type) => record(element, type));
    await drag(pointAt(element, 2, 8), pointAt(element, 6, 3));
    expectRange(element, 'xaxis', [2, 6]);
    expectRange(element, 'yaxis', [3, 8]);
    expect(changes.map(({ source }) => source)).to.eql(['zoom']);
    expect(changes[0].changes.map(({ path }) => path)).to.have.members(
      ['xaxis', 'yaxis'].flatMap((axis) => [`layout.${axis}.range`, `layout.${axis}.autorange`]),
    );
    expect(changing).not.to.be.empty;
  });

  it('zooms one axis for a thin box, and leaves a fixed axis alone', async () => {
    const element = await mount(square());
    await drag(pointAt(element, 2, 5), pointAt(element, 6, 5.1));
    expectRange(element, 'yaxis', [0, 10], 0);
    const fixed = await mount(square({ xaxis: { range: [0, 10], fixedrange: true } }));
    element.remove();
    await drag(pointAt(fixed, 2, 8), pointAt(fixed, 6, 3));
    expectRange(fixed, 'xaxis', [0, 10], 0);
    expectRange(fixed, 'yaxis', [3, 8]);
  });

  it('keeps a reversed axis reversed, and writes log and date ranges in their units', async () => {
    const element = await mount({
      data: [{ x: ['2024-01-01', '2024-01-11'], y: [1, 1e4] }],
      layout: { yaxis: { type: 'log', autorange: 'reversed' } },
    });
    await drag(pointAt(element, '2024-01-03', 10), pointAt(element, '2024-01-08', 1000));
    expectRange(element, 'yaxis', [3, 1]);
    expect(element.figure.layout.xaxis.range[0]).to.match(/^2024-01-0(2 23|3)/);
  });

  it('pans, within the allowed limits', async () => {
    const element = await mount(square({ dragmode: 'pan', yaxis: { range: [0, 10], minallowed: -1 } }));
    const changes = record(element, 'plot-change');
    await drag(pointAt(element, 5, 5), pointAt(element, 3, 8));
    expectRange(element, 'xaxis', [2, 12]);
    expectRange(element, 'yaxis', [-1, 9]);
    expect(changes.map(({ source }) => source)).to.eql(['pan']);
  });

  it('pans with Shift, and is cancelled by Escape', async () => {
    const element = await mount(square());
    await holding('Shift', () => drag(pointAt(element, 5, 5), pointAt(element, 4, 5)));
    expectRange(element, 'xaxis', [1, 11]);
    await moveTo(pointAt(element, 3, 3));
    await mouseDown();
    await moveTo(pointAt(element, 6, 6));
    await press('Escape');
    await mouseUp();
    expectRange(element, 'xaxis', [1, 11]);
  });

  it('slides an axis by its middle, and stretches it by an end', async () => {
    const element = await mount(square());
    const below = (x) => pointAt(element, x, -0.4);
    await drag(below(9.5), below(4.75));
    expectRange(element, 'xaxis', [0, 20], 0.15);
    await drag(below(10), below(12));
    expectRange(element, 'xaxis', [-2, 18], 0.15);
    expectRange(element, 'yaxis', [0, 10], 0);
  });

  it('moves matched axes together, and keeps pixels square', async () => {
    const element = await mount({
      data: [
        { x: [0, 10], y: [0, 10] },
        { x: [0, 10], y: [0, 1], xaxis: 'x2', yaxis: 'y2' },
      ],
      layout: {
        yaxis: { domain: [0.4, 1], scaleanchor: 'x' },
        yaxis2: { domain: [0, 0.3] },
        xaxis2: { matches: 'x', anchor: 'y2' },
      },
    });
    await drag(pointAt(element, 2, 8), pointAt(element, 6, 7.9));
    const { xaxis, xaxis2 } = element.resolved.layout;
    expect(xaxis2.range).to.eql(xaxis.range);
    expect(xaxis.range[1] - xaxis.range[0]).to.be.closeTo(4, 0.2);
    const [a, b] = [element.toPixel({ x: 0, y: 0 }), element.toPixel({ x: 1, y: 1 })];
    expect(b.x - a.x).to.be.closeTo(a.y - b.y, 0.01);
  });

  it('zooms about the pointer with the wheel, in one edit, when that is turned on', async () => {
    const element = await mount(square({}, { scrollZoom: true }));
    const changes = record(element, 'plot-change');
    const place = pointAt(element, 2, 2);
    await wheel(place, -100);
    await waitUntil(() => changes.length);
    expect(changes).to.have.length(1);
    expect(element.resolved.layout.xaxis.range[1]).to.be.below(9.5);
    expect(pointAt(element, 2, 2)[0]).to.be.closeTo(place[0], 1);
    element.config = {};
    await wheel(place, -100);
    await aTimeout(250);
    expect(changes).to.have.length(1);
  });

  it('resets on a double click, and then fits the data', async () => {
    const element = await mount(square({ xaxis: { range: [0, 4] } }, { doubleClickDelay: 2000 }));
    await drag(pointAt(element, 1, 8), pointAt(element, 2, 3));
    const changes = record(element, 'plot-change');
    await doubleClick(centreOf(element));
    expectRange(element, 'xaxis', [0, 4], 0);
    await doubleClick(centreOf(element));
    expect(element.resolved.layout.xaxis.range[1]).to.be.above(10);
    expect(changes.map(({ source }) => source)).to.eql(['reset', 'reset']);
  });

  it('has a tool bar', async () => {
    const element = await mount(square());
    await pressTool(element, 'Zoom in');
    expectRange(element, 'xaxis', [2.5, 7.5]);
    await pressTool(element, 'Reset axes');
    expectRange(element, 'xaxis', [0, 10], 0);
    await pressTool(element, 'Pan');
    expect(element.figure.layout.dragmode).to.equal('pan');
    expect(all(element, '[aria-pressed=true]').map(({ title }) => title)).to.eql(['Pan']);
  });

  it('adds and removes buttons as the config says', async () => {
    let pressed;
    const config = {
      modeBarButtonsToRemove: ['zoomin', 'pan2d'],
      modeBarButtonsToAdd: ['drawline', { name: 'Mine', click: (chart) => (pressed = chart) }],
    };
    const element = await mount(square({}, config));
    await pressTool(element, 'Mine');
    const titles = all(element, 'button').map(({ title }) => title);
    expect(titles).to.include('Draw line').and.not.include('Zoom in').and.not.include('Pan');
    expect(pressed === element).to.be.true;
  });

  it('does nothing in a static plot', async () => {
    const element = await mount(square({}, { staticPlot: true }));
    await drag(pointAt(element, 2, 8), pointAt(element, 6, 3));
    expectRange(element, 'xaxis', [0, 10], 0);
    expect(all(element, 'button').length).to.equal(0);
  });

  it('zooms with one finger, and pinches with two', async () => {
    const element = await mount(square());
    const changes = record(element, 'plot-change');
    const at = (x, y) => pointAt(element, x, y);
    await touch([at(1, 9)], [at(3, 7)], [at(9, 1)]);
    expectRange(element, 'xaxis', [1, 9]);
    await touch([at(4, 5), at(6, 5)], [at(3.5, 5), at(6.5, 5)], [at(3, 5), at(7, 5)]);
    expectRange(element, 'xaxis', [3, 7]);
    expect(changes).to.have.length(2);
  });

  it('lets a finger scroll the page', async () => {
    const element = await mount(square());
    element.parentElement.style.height = '3000px';
    const [x, y] = pointAt(element, 5, 1);
    await touch([[x, y]], [[x, y - 40]], [[x, y - 100]], [[x, y - 150]]);
    expect(scrollY).to.be.above(50);
    expectRange(element, 'yaxis', [0, 10], 0);
    element.parentElement.style.height = '';
  });

  it('zooms, pans and resets by key', async () => {
    const element = await mount(square());
    await press('Tab');
    all(element, '.stage')[0].focus();
    await press('+');
    await holding('Shift', () => press('ArrowRight'));
    expectRange(element, 'xaxis', [3, 8]);
    await press('0');
    expectRange(element, 'xaxis', [0, 10], 0);
  });

  it('keeps a zoom, a selection, the tool and a hidden series while data arrives, also in mid-drag', async () => {
    const figureAt = (tick) => ({
      data: ['a', 'b'].map((name, i) => ({ name, x: [0, 2, 4, 6, 10], y: [0, 3 + i, 5, 6 + Math.sin(tick) / 10, 10] })),
      layout: {},
    });
    const element = await mount(figureAt(0));
    let ticks = 0;
    const timer = setInterval(() => (element.figure = figureAt(++ticks)), 100);
    const slowDrag = async (from, to) => {
      await moveTo(from);
      await mouseDown();
      await moveTo(from.map((value) => value + 20));
      const seen = ticks;
      await waitUntil(() => ticks > seen + 1);
      await moveTo(to);
      await mouseUp();
    };
    try {
      await slowDrag(pointAt(element, 1, 9), pointAt(element, 8, 1));
      await pressTool(element, 'Box Select');
      await slowDrag(pointAt(element, 3, 8), pointAt(element, 7, 4.5));
      await click(centreOf(all(element, '[aria-label=b]')[0]));
      await aTimeout(700);
    } finally {
      clearInterval(timer);
    }
    expectRange(element, 'xaxis', [1, 8]);
    const { data, layout } = element.figure;
    expect([layout.dragmode, data[0].selectedpoints, data[1].visible]).to.eql(['select', [2, 3], 'legendonly']);
    expect(data[0].y).to.eql(figureAt(ticks).data[0].y);
  });
});
