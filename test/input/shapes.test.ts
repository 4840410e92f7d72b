import { expect, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  centreOf,
  click,
  drag,
  holding,
  mouseDown,
  mouseUp,
  moveTo,
  onScreen,
  press,
  touch,
} from '../support/input.js';
import { all, labelsOf, mount, pointAt, record } from '../support/mount.js';
import { deepFreeze } from '../support/plot.js';

/** Each with the values of a trace, and two values inside its range. */
const AXES = {
  linear: { axis: { range: [0, 10] }, values: [0, 10], inner: [3, 7] },
  reversed: { axis: { range: [10, 0] }, values: [0, 10], inner: [7, 3] },
  log: { axis: { type: 'log', range: [0, 3] }, values: [1, 1000], inner: [10, 100] },
  date: {
    axis: { range: ['2024-01-01', '2024-01-11'] },
    values: ['2024-01-01', '2024-01-11'],
    inner: ['2024-01-04', '2024-01-08'],
  },
  category: { axis: { range: [0, 3] }, values: [...'abcd'], inner: ['b', 'c'] },
};

const figureOn = ({ axis, values }, layout, config) =>
  deepFreeze({ data: [{ x: values, y: values }], layout: { xaxis: axis, yaxis: axis, ...layout }, config });
const between = (type, { inner: [low, high] }) => ({ type, x0: low, y0: low, x1: high, y1: high, editable: true });
const line = (more) => ({ ...between('line', AXES.linear), ...more });
const mountShape = (shape, config) => mount(figureOn(AXES.linear, { shapes: [shape] }, config));

const plus = ([x, y], dx, dy) => [x + dx, y + dy];
const middleOf = ([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const shapeOf = (element) => element.figure.layout.shapes[0];
const endsOf = (element, { x0, y0, x1, y1 } = shapeOf(element)) => [pointAt(element, x0, y0), pointAt(element, x1, y1)];
const angleOf = ([a, b]) => (Math.atan2(a[1] - b[1], b[0] - a[0]) * 180) / Math.PI;
const cursorAt = (element, point) => getComputedStyle(element.shadowRoot.elementFromPoint(...point)).cursor;
const control = (element, label) => all(element, `[aria-label="${label}"]`)[0];
const swipe = (from, to) => touch([from], [middleOf([from, to])], [to]);

function expectAt(points, wanted, slack = 1) {
  wanted.flat().forEach((value, i) => expect(points.flat()[i], `coordinate ${i}`).to.be.closeTo(value, slack));
}

for (const [name, kind] of Object.entries(AXES)) {
  describe(`on ${name} axes`, () => {
    for (const [input, pull] of Object.entries({ mouse: drag, finger: swipe })) {
      it(`a ${input} moves a line's end and its body`, async () => {
        const element = await mount(figureOn(kind, { shapes: [between('line', kind)] }));
        const changes = record(element, 'plot-change');
        const [start, end] = endsOf(element);
        const turned = plus(start, -70, 40);
        await pull(end, turned);
        expectAt(endsOf(element), [start, turned]);
        expect(shapeOf(element).x0).to.equal(kind.inner[0]);
        expect(shapeOf(element).x1).to.be.a(name === 'date' ? 'string' : 'number');
        const middle = middleOf([start, turned]);
        await pull(middle, plus(middle, 60, -50));
        expectAt(endsOf(element), [plus(start, 60, -50), plus(turned, 60, -50)], 1.5);
        await pull(endsOf(element)[1], plus(start, 200, -47));
        expect(shapeOf(element).y1, 'snapped level').to.equal(shapeOf(element).y0);
        expect(changes.map(({ source }) => source)).to.eql(['shape', 'shape', 'shape']);
      });

      it(`a ${input} draws a rectangle and resizes it`, async () => {
        const element = await mount(figureOn(kind, { dragmode: 'drawrect' }));
        const [start, end] = endsOf(element, between('rect', kind));
        await pull(start, end);
        expectAt(endsOf(element), [start, end]);
        await pull(end, plus(end, 30, -20));
        const edge = plus(start, 0, -40);
        await pull(edge, plus(edge, -25, 15));
        expectAt(endsOf(element), [plus(start, -25, 0), plus(end, 30, -20)], 1.5);
        expect(element.figure.layout.shapes).to.have.length(1);
      });

      it(`a ${input} measures, and moves the ruler's end`, async () => {
        const element = await mount(figureOn(kind, { dragmode: 'ruler' }));
        const [measures, changes] = ['plot-measure', 'plot-change'].map((type) => record(element, type));
        const [start, end] = endsOf(element, between('line', kind));
        await pull(start, end);
        expectAt(endsOf(element, measures[0]), [start, end]);
        expect(measures[0].distance === null).to.equal(name === 'date' || name === 'category');
        await pull(end, plus(start, 2, -100));
        expect([measures[1].dx, measures[1].slope]).to.eql([0, null]);
        expect([measures.length, changes.length]).to.eql([2, 0]);
      });

      it(`a ${input} moves an annotation's text and head apart`, async () => {
        const at = name === 'log' ? 1 : kind.inner[0];
        const annotations = [{ x: at, y: at, ax: 50, ay: -50, text: 'Note' }];
        const element = await mount(figureOn(kind, { annotations }, { editable: true }));
        const head = pointAt(element, kind.inner[0], kind.inner[0]);
        await pull(plus(head, 50, -50), plus(head, 90, -70));
        await pull(head, plus(head, -30, 20));
        expectAt(centreOf(control(element, 'Note')), plus(head, 90, -70), 1.5);
        expectAt(centreOf(control(element, 'Note, arrowhead')), plus(head, -30, 20));
      });
    }

    it('keys move the focused handle, and remove the shape', async () => {
      const element = await mount(figureOn(kind, { shapes: [between('line', kind)] }));
      const [start, end] = endsOf(element);
      await click(middleOf([start, end]));
      await press('ArrowDown');
      await press('Tab');
      await press('ArrowLeft');
      await press('Tab');
      await holding('Shift', () => press('ArrowUp'));
      expectAt(endsOf(element), [plus(start, -1, 1), plus(end, 0, -9)], 0.01);
      await press('Delete');
      expect(element.figure.layout.shapes).to.eql([]);
      expect(element.shadowRoot.activeElement?.className).to.equal('stage');
    });
  });
}

describe('a line', () => {
  it('snaps to its first angle, steps with Shift, and is free with Alt or `snap: false`', async () => {
    const angleAfter = async (to, { key, config } = {}) => {
      const element = await mountShape(line(), config);
      const [start, end] = endsOf(element);
      const pull = () => drag(end, plus(start, ...to));
      await (key ? holding(key, pull) : pull());
      const angle = angleOf(endsOf(element));
      element.remove();
      return angle;
    };
    expect(await angleAfter([200, -106])).to.be.closeTo(
      angleOf([
        [0, 0],
        [540, -270],
      ]),
      1e-6,
    );
    expect(await angleAfter([100, -80], { key: 'Shift' })).to.be.closeTo(45, 1e-6);
    expect(await angleAfter([200, -7], { key: 'Alt' })).to.be.closeTo(2, 0.3);
    expect(await angleAfter([200, -7], { config: { snap: false } })).to.be.closeTo(2, 0.3);
  });

  it('has zones that grow with its width, and cursors that say what they do', async () => {
    const element = await mountShape(line({ y1: 3, line: { width: 0.5 } }));
    const ends = endsOf(element);
    const cursors = (...points) => points.map((point) => cursorAt(element, point));
    const middle = middleOf(ends);
    expect(cursors(plus(middle, 0, 6), plus(middle, 0, -6), plus(ends[1], 6, 0))).to.eql(['move', 'move', 'ew-resize']);
    expect(cursors(plus(middle, 0, 12), plus(ends[1], 7, 7)).filter((cursor) => /move|resize/.test(cursor))).to.eql([]);
    await swipe(plus(middle, 0, 14), plus(middle, 0, 54));
    expectAt(
      endsOf(element),
      ends.map((end) => plus(end, 0, 40)),
    );
    await element.relayout('shapes[0].line.width', 20);
    expect(cursors(plus(middle, 0, 55))).to.eql(['move']);
  });

  it('can be moved and resized when it is very short', async () => {
    const element = await mountShape(line({ x1: 3.1, y1: 3 }));
    const ends = endsOf(element);
    await drag(middleOf(ends), plus(middleOf(ends), 40, 0));
    await drag(plus(ends[1], 43, 0), plus(ends[1], 143, 0));
    expectAt(endsOf(element), [plus(ends[0], 40, 0), plus(ends[1], 140, 0)]);
  });

  it('is dragged through an assignment, with no trace repainted, and goes back on Escape', async () => {
    const figure = { data: [{ x: [0, 10], y: [0, 10] }], layout: { shapes: [line({ name: 'mine' })] } };
    const element = await mount(figure);
    const [changing, changes] = ['plot-changing', 'plot-change'].map((type) => record(element, type));
    const [, end] = endsOf(element);
    const trace = () => all(element, '[data-trace]')[0].innerHTML;
    const before = trace();
    await moveTo(end);
    await mouseDown();
    await moveTo(plus(end, 200, 30));
    await moveTo(plus(end, 210, 30));
    expect(trace(), 'past the automatic range').to.equal(before);
    await press('Escape');
    await mouseUp();
    expect([changing.length > 0, changes.length, element.figure === figure]).to.eql([true, 0, true]);

    await moveTo(end);
    await mouseDown();
    await moveTo(plus(end, 20, 30));
    element.layout = { shapes: [{ name: 'other' }, ...figure.layout.shapes] };
    await moveTo(plus(end, 40, 60));
    await mouseUp();
    expect(changes).to.have.length(1);
    expect(shapeOf(element)).to.eql({ name: 'other' });
    expectAt(endsOf(element, element.figure.layout.shapes[1])[1], plus(end, 40, 60));
  });

  for (const style of [{ transform: 'scale(0.5)', transformOrigin: '0 0' }, { zoom: 0.5 }]) {
    it(`follows the pointer under ${Object.keys(style)[0]}`, async () => {
      const element = await mountShape(line());
      const [start, end] = endsOf(element);
      Object.assign(element.parentElement.style, style);
      const { x1, y1 } = shapeOf(element);
      const handle = onScreen(element, element.toPixel({ x: x1, y: y1 }));
      await drag(handle, plus(handle, 20, 30));
      element.parentElement.removeAttribute('style');
      expectAt(endsOf(element), [start, plus(end, 40, 60)]);
    });
  }

  it('stays as it is unless it is editable', async () => {
    const element = await mountShape(line({ editable: false }));
    const [, end] = endsOf(element);
    await drag(end, plus(end, 50, 50));
    expect(shapeOf(element)).to.eql(line({ editable: false }));
  });
});

describe('other shapes', () => {
  it('a path moves by vertex and as a whole', async () => {
    const element = await mountShape({ path: 'M2,2H8L5,8Z' }, { edits: { shapePosition: true } });
    await drag(pointAt(element, 5, 8), pointAt(element, 5, 9));
    await drag(pointAt(element, 5, 4), pointAt(element, 6, 4));
    expect(shapeOf(element).path.replace(/[\d.]+/g, (value) => Math.round(value))).to.equal('M3,2L9,2L6,9Z');
  });

  it('a circle in pixel mode moves by its anchor', async () => {
    const size = { xsizemode: 'pixel', ysizemode: 'pixel', x0: -30, x1: 30, y0: -30, y1: 30 };
    const element = await mountShape({ type: 'circle', xanchor: 5, yanchor: 5, ...size, editable: true });
    await drag(pointAt(element, 5, 5), pointAt(element, 7, 4));
    await drag(plus(pointAt(element, 7, 4), 30, 0), plus(pointAt(element, 7, 4), 50, 0));
    const { xanchor, yanchor, x0, x1, y1 } = shapeOf(element);
    expectAt([xanchor, yanchor, x0, x1, y1], [7, 4, -30, 50, 30], 0.02);
  });

  it('each tool draws with `newshape`, and the eraser removes the last one touched', async () => {
    const config = { modeBarButtonsToAdd: ['eraseshape'], displayModeBar: true };
    const element = await mount(figureOn(AXES.linear, { newshape: { line: { color: 'red' } } }, config));
    for (const [i, tool] of ['line', 'circle', 'openpath', 'closedpath'].entries()) {
      await element.relayout('dragmode', `draw${tool}`);
      await drag(
        ...[
          [0, 2],
          [1, 2],
          [1, 6],
        ].map(([x, y]) => pointAt(element, 1 + 2 * i + x, y)),
      );
    }
    const drawn = () =>
      element.figure.layout.shapes.map(
        ({ type, line, path = '' }) => `${line.color} ${type}${path.replace(/[^A-Z]/g, '')}`,
      );
    expect(drawn()).to.eql(['red line', 'red circle', 'red pathMLL', 'red pathMLLZ']);
    await click(pointAt(element, 4, 4));
    await click(centreOf(control(element, 'Erase active shape')));
    expect(drawn()).to.eql(['red line', 'red pathMLL', 'red pathMLLZ']);
  });
});

describe('an annotation', () => {
  it('is retyped in place, moved by keys, and has a hover label', async () => {
    const annotations = [{ x: 5, y: 5, text: 'Old', showarrow: false, hovertext: 'More' }];
    const element = await mount(figureOn(AXES.linear, { annotations }, { editable: true }));
    const at = pointAt(element, 5, 5);
    await moveTo(at);
    expect(labelsOf(element)).to.include('More');
    await click(at);
    await sendKeys({ type: 'New' });
    await press('Enter');
    await press('ArrowRight');
    const [{ text, x, y }] = element.figure.layout.annotations;
    expect(text).to.equal('New');
    expectAt(pointAt(element, x, y), plus(at, 1, 0), 0.01);
  });
});

describe('an editable chart', () => {
  it('keeps square pixels through a zoom and a resize', async () => {
    const element = await mount(
      figureOn(AXES.linear, { yaxis: { range: [10, 0], scaleanchor: 'x', constrain: 'domain' } }),
    );
    const diagonal = () => angleOf([pointAt(element, 4, 4), pointAt(element, 5, 5)]);
    await drag(pointAt(element, 2, 3), pointAt(element, 7, 6));
    expect(element.figure.layout.xaxis.autorange).to.equal(false);
    expect(diagonal()).to.be.closeTo(-45, 0.01);
    element.style.width = '400px';
    await waitUntil(() => element.resolved.layout.width === 400);
    expect(diagonal()).to.be.closeTo(-45, 0.01);
  });

  it('lets a colour bar be dragged, and an axis be given a title', async () => {
    const element = await mount({
      data: [{ y: [1, 2], marker: { color: [1, 2], showscale: true } }],
      config: { editable: true },
    });
    await click(centreOf(control(element, 'Edit text: Click to enter X axis title')));
    await sendKeys({ type: 'Time' });
    await press('Enter');
    expect(element.layout.xaxis.title.text).to.equal('Time');
    const bar = () => centreOf(all(element, '[data-control$="colorbar"]')[0]);
    const start = bar();
    await drag(start, plus(start, -200, 20));
    expect(element.data[0].marker.colorbar.x).to.be.below(0.8);
    expect(bar()[1]).to.be.closeTo(start[1] + 20, 2);
  });
});

describe('the ruler', () => {
  it('reads in the unit of the layout, stays on its data through a zoom, and goes on Delete', async () => {
    const element = await mount(figureOn(AXES.linear, { dragmode: 'ruler', ruler: { scale: 0.5, unit: 'µm' } }));
    const measures = record(element, 'plot-measure');
    await drag(pointAt(element, 2, 2), pointAt(element, 5, 6));
    const { dx, dy, distance, slope, angle } = measures[0];
    expectAt([dx, dy, distance, slope, angle], [1.5, 2, 2.5, 4 / 3, 53.13], 0.01);
    expect(labelsOf(element).join()).to.contain('Distance: 2.5 µm');
    await element.relayout('xaxis.range', [1, 6]);
    await click(pointAt(element, 5, 6));
    await press('ArrowRight');
    expectAt(endsOf(element, measures[1]), [pointAt(element, 2, 2), plus(pointAt(element, 5, 6), 1, 0)], 0.01);
    await press('Delete');
    expect(labelsOf(element).join()).not.to.contain('Distance');
  });

  it('reads a span of dates as a duration', async () => {
    const { axis, values } = AXES.date;
    const element = await mount({
      data: [{ x: values, y: [0, 10] }],
      layout: { xaxis: axis, yaxis: AXES.linear.axis, dragmode: 'ruler' },
    });
    const measures = record(element, 'plot-measure');
    await drag(pointAt(element, '2024-01-03', 2), pointAt(element, '2024-01-07', 8));
    expect(measures[0]).to.include({ x0: '2024-01-03', dx: 4 * 864e5, distance: null, angle: null });
    expect(element.shadowRoot.activeElement?.ariaLabel).to.match(/^Ruler.*point 2$/);
    expect(labelsOf(element).join()).to.contain('Δx: 4 days').and.to.contain('Slope: 1.5 / 1 day');
  });
});
