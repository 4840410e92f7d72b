// What cannot be seen cannot be worked, and what can be seen can be worked by any input.
import { expect } from '@open-wc/testing';
import { centreOf, click, drag, mouseDown, mouseUp, moveTo, press, touch, pinchTouchpad } from '../support/input.js';
import { all, mount, pointAt, record, tooltipsOf } from '../support/mount.js';

const LINE = { x: [0, 5, 10], y: [0, 5, 10], mode: 'markers' };
const VIEW = { xaxis: { range: [0, 10] }, yaxis: { range: [0, 10] } };
const focus = (element) => all(element, '.stage')[0].focus();
const button = (element, name) => all(element, `[aria-label="${name}"]`)[0];

describe('the keyboard', () => {
  beforeEach(() => moveTo([1100, 800]));

  it('cannot reach what the data table covers', async () => {
    const element = await mount({ data: [LINE, LINE] });
    await moveTo(pointAt(element, 5, 5));
    await click(centreOf(button(element, 'Show data table')));
    const [entry] = all(element, '[part~=legend-item]');
    entry.focus();
    expect([element.shadowRoot.activeElement === entry, tooltipsOf(element)]).to.eql([false, []]);
  });

  it('cannot reach a handle that is out of view', async () => {
    const shapes = [{ type: 'line', x0: 1, x1: 9, y0: 5, y1: 5, editable: true, name: 'cut' }];
    const element = await mount({ data: [LINE], layout: { ...VIEW, shapes } });
    const names = () => all(element, '[aria-label^=cut]').map(({ ariaLabel }) => ariaLabel);
    await element.relayout('xaxis.range', [0, 5]);
    expect(names()).to.eql(['cut', 'cut, point 1']);
    await element.relayout('xaxis.range', [20, 30]);
    expect(names()).to.eql([]);
  });

  it('labels a point that is out of view inside its own chart', async () => {
    const element = await mount({ data: [LINE], layout: { yaxis: { range: [9, 11] } } });
    focus(element);
    await press('Home');
    expect(all(element, '[part~=tooltip]')[0].getBoundingClientRect().bottom).to.be.below(
      element.getBoundingClientRect().bottom,
    );
  });

  it('moves up and down in a heatmap', async () => {
    const element = await mount({
      data: [
        {
          type: 'heatmap',
          z: [
            [1, 2],
            [3, 4],
          ],
          hovertemplate: '%{z}<extra></extra>',
        },
      ],
    });
    focus(element);
    const seen = [];
    for (const key of ['ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowDown'])
      seen.push((await press(key), tooltipsOf(element)[0]));
    expect(seen).to.eql(['1', '3', '4', '2']);
  });
});

describe('a polar chart', () => {
  it('zooms by keys, wheel and pinch', async () => {
    const element = await mount({
      data: [{ type: 'scatterpolar', r: [1, 8] }],
      layout: { polar: { radialaxis: { range: [0, 8] } } },
    });
    const top = () => element.resolved.layout.polar.radialaxis.range[1];
    focus(element);
    await press('+');
    expect(top()).to.equal(4);
    const changed = new Promise((resolve) => element.addEventListener('plot-change', resolve));
    await pinchTouchpad([350, 240], 100);
    await changed;
    const wheeled = top();
    await touch(
      [
        [340, 240],
        [380, 240],
      ],
      [
        [320, 240],
        [400, 240],
      ],
    );
    expect([wheeled > 4, top() < 0.6 * wheeled]).to.eql([true, true]);
  });
});

describe('a finger', () => {
  it('does not press a tool bar button that it cannot see yet', async () => {
    const element = await mount({ data: [LINE] });
    await moveTo([300, 200]);
    const place = centreOf(button(element, 'Pan'));
    await moveTo([1100, 800]);
    await touch([place]);
    expect(element.layout?.dragmode).to.equal(undefined);
    await new Promise((resolve) => setTimeout(resolve, 400));
    await touch([place]);
    expect(element.layout.dragmode).to.equal('pan');
  });
});

describe('a drag', () => {
  it("leaves an annotation and a line's end where they can be taken hold of again", async () => {
    const layout = {
      ...VIEW,
      annotations: [{ x: 2, y: 8, text: 'Here', showarrow: false }],
      shapes: [{ type: 'line', x0: 5, x1: 8, y0: 2, y1: 3 }],
    };
    const element = await mount({ data: [LINE], layout, config: { editable: true } });
    await drag(pointAt(element, 2, 8), pointAt(element, 14, 8));
    await drag(pointAt(element, 8, 3), pointAt(element, 14, 6));
    expect([element.layout.annotations[0].x, element.layout.shapes[0].x1]).to.eql([10, 10]);
  });

  it('that is escaped or ends where it began is cancelled', async () => {
    const element = await mount({ data: [LINE], layout: { ...VIEW, dragmode: 'pan' } });
    const [cancels, edits] = ['plot-change-cancel', 'plot-change'].map((type) => record(element, type));
    const start = pointAt(element, 3, 7);
    await drag(start, pointAt(element, 6, 7), start);
    await mouseDown();
    await moveTo(pointAt(element, 6, 7));
    await press('Escape');
    await mouseUp();
    expect([cancels, edits]).to.eql([[{ source: 'pan' }, { source: 'pan' }], []]);
  });
});

describe('the tool bar', () => {
  it('keeps clear of a title that can be retyped', async () => {
    const element = await mount(
      {
        data: [LINE],
        layout: { title: { text: 'A fairly long title of a narrow chart' } },
        config: { editable: true },
      },
      { width: 420 },
    );
    await moveTo([200, 200]);
    const [bar, title] = [
      all(element, '.toolbar')[0],
      all(element, 'text').find(({ textContent }) => /fairly/.test(textContent)),
    ].map((each) => each.getBoundingClientRect());
    expect(bar.left).to.be.above(title.right);
  });

  it('takes a treemap back to its root', async () => {
    const element = await mount({ data: [{ type: 'treemap', labels: ['a', 'b', 'c'], parents: ['', 'a', 'b'] }] });
    await click(centreOf(all(element, 'text').find(({ textContent }) => textContent === 'b')));
    expect(element.data[0].level).to.equal('b');
    await click(centreOf(button(element, 'Reset axes')));
    expect(element.data[0].level).to.equal(undefined);
  });
});
