import { expect } from '@open-wc/testing';
import { csvOf } from '../../src/engine/table.js';
import { screenBox } from '../../src/input/screen-box.js';
import {
  centreOf,
  click,
  doubleClick,
  drag,
  holding,
  moveTo,
  nextFrame,
  onScreen,
  press,
  touch,
} from '../support/input.js';
import { all, mount, pointAt, record, tooltipsOf } from '../support/mount.js';
import { caseFigure, drawn } from '../support/plot.js';

const two = (layout = {}, config = {}) => ({
  data: [
    { name: 'oak', x: [1, 2, 3], y: [10, 20, 30], text: ['a', 'b', 'c'], customdata: [7, 8, 9] },
    { name: 'ash', x: [1, 2, 3], y: [30, 5, 10] },
  ],
  layout,
  config,
});

describe('hover', () => {
  beforeEach(() => moveTo([1100, 800]));

  it('labels the nearest point, tells of it once, and repaints nothing', async () => {
    const element = await mount(two());
    const [hovers, unhovers, renders] = ['plot-hover', 'plot-unhover', 'plot-render'].map((type) =>
      record(element, type),
    );
    const mutations = [];
    new MutationObserver((records) => mutations.push(...records)).observe(all(element, '.picture')[0], {
      subtree: true,
      attributes: true,
      childList: true,
    });
    const [x, y] = pointAt(element, 2, 20);
    await moveTo([x + 3, y]);
    await moveTo([x, y]);
    expect(tooltipsOf(element)).to.eql(['(2, 20)\nb oak']);
    expect(hovers).to.have.length(1);
    expect(hovers[0].points[0]).to.include({ curveNumber: 0, pointNumber: 1, x: 2, y: 20, customdata: 8 });
    await moveTo([1100, 800]);
    expect([tooltipsOf(element).length, unhovers.length, renders.length, mutations.length]).to.eql([0, 1, 0, 0]);
  });

  it('compares along x, with labels that do not overlap', async () => {
    const figure = two({ hovermode: 'x' });
    figure.data[1].y = [30, 20.1, 10];
    const element = await mount(figure);
    await moveTo(pointAt(element, 2, 12));
    expect(tooltipsOf(element)).to.have.members(['20\nb oak', '20.1 ash', '2']);
    const [a, b] = all(element, '[part=tooltip]').map((label) => label.getBoundingClientRect());
    expect(a.bottom <= b.top || b.bottom <= a.top).to.be.true;
  });

  it('lists no neighbour under the heading of a unified label', async () => {
    const element = await mount(await caseFigure('unified-hover-neighbour'));
    await moveTo(pointAt(element, 100, 20));
    expect(tooltipsOf(element)).to.eql(['100\nforecast : 23']);
    await moveTo(pointAt(element, 99, 20));
    expect(tooltipsOf(element)).to.eql(['99\nmeasured : 18']);
  });

  it('shows a mark for missing custom data, and zero as zero', async () => {
    const element = await mount(await caseFigure('hover-null-customdata'));
    const seen = [];
    for (const [x, y] of [
      [1, 20],
      [2, 35],
      [3, 25],
    ]) {
      await moveTo(pointAt(element, x, y));
      seen.push(...tooltipsOf(element));
    }
    expect(seen).to.eql(['wood: oak', 'wood: -', 'wood: 0']);
  });

  it('follows hoverinfo and formats in templates, and keeps text as text', async () => {
    const element = await mount({
      data: [
        {
          x: ['2024-03-05'],
          y: [1234.5],
          text: '<img src=x>',
          hovertemplate: '%{x|%d %B} %{y:,.2f} %{text}<extra></extra>',
        },
      ],
    });
    await moveTo(pointAt(element, '2024-03-05', 1234.5));
    expect(tooltipsOf(element)).to.eql(['05 March 1,234.50 <img src=x>']);
    await element.restyle({ hovertemplate: null, hoverinfo: 'y' });
    expect(tooltipsOf(element)).to.eql(['1,234.5']);
    await element.restyle({ hoverinfo: 'none' });
    expect(tooltipsOf(element)).to.be.empty;
  });

  it("shows the app's own content", async () => {
    const element = await mount(two({}, { tooltip: ([point]) => `mine ${point.y}` }));
    await moveTo(pointAt(element, 2, 20));
    expect(tooltipsOf(element)).to.eql(['mine 20']);
    const own = Object.assign(document.createElement('b'), { slot: 'tooltip', textContent: 'slotted' });
    element.append(own);
    await moveTo(pointAt(element, 3, 30));
    expect(own.getBoundingClientRect().x).to.be.closeTo(pointAt(element, 3, 30)[0], 80);
  });

  const places = {
    'a transform': (box) => (box.style.cssText = 'transform: translate(40px, 30px) scale(0.6); transform-origin: 0 0'),
    'a zoom': (box) => (box.style.zoom = '1.4'),
    'a scrolled box that ends at the point': (box) => (
      (box.style.cssText = 'width: 310px; height: 200px; overflow: auto'),
      box.scrollTo(80, 110)
    ),
    'a modal dialog': (box, element) =>
      box.appendChild(document.createElement('dialog')).appendChild(element).parentElement.showModal(),
    'another shadow root': (box, element) =>
      box.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(element),
  };
  for (const [name, arrange] of Object.entries(places)) {
    it(`is under the pointer inside ${name}`, async () => {
      const element = await mount(two());
      arrange(element.parentElement, element);
      await element.updateComplete;
      // A scroll hides the label, and its event comes with the next frame.
      await nextFrame();
      const [x, y] = onScreen(element, element.toPixel({ x: 2, y: 20 }));
      await moveTo([x, y]);
      const [label] = all(element, '[part=tooltip]');
      const { x: left, y: top, height } = screenBox(label);
      expect(label.textContent).to.contain('(2, 20)');
      expect(left - x).to.be.within(2, 20);
      expect(top + height / 2).to.be.closeTo(y, 2);
      expect(label.parentElement.matches(':popover-open'), 'in the top layer').to.be.true;
    });
  }

  it('shows on a tap, which is also a click', async () => {
    const element = await mount(two());
    const clicks = record(element, 'plot-click');
    await touch([pointAt(element, 3, 10)]);
    expect(tooltipsOf(element)).to.eql(['(3, 10) ash']);
    expect(clicks.map(({ points }) => points[0].curveNumber)).to.eql([1]);
  });

  it('walks points and series by key, past gaps, and says each', async () => {
    const figure = two();
    figure.data[0].y = [10, null, 30];
    const element = await mount(figure);
    all(element, '.stage')[0].focus();
    const spoken = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Home']) {
      await press(key);
      spoken.push(all(element, '[aria-live]')[0].textContent);
    }
    expect(spoken).to.eql(['oak (1, 10) a', 'oak (3, 30) c', 'ash (3, 10)', 'ash (1, 30)']);
    await press('Escape');
    expect(tooltipsOf(element)).to.be.empty;
  });
});

describe('selection', () => {
  const dots = (layout) => ({ data: [{ mode: 'markers', x: [1, 2, 3, 4], y: [1, 2, 3, 4] }], layout });

  it('takes a box, adds with Shift, and clears on a double click', async () => {
    const element = await mount({ ...dots({ dragmode: 'select' }), config: { doubleClickDelay: 2000 } });
    const [changes, selects] = ['plot-change', 'plot-select'].map((type) => record(element, type));
    await drag(pointAt(element, 1.5, 1.5), pointAt(element, 2.5, 2.5));
    await holding('Shift', () => drag(pointAt(element, 3.5, 3.5), pointAt(element, 4.1, 4.1)));
    expect(element.figure.data[0].selectedpoints).to.eql([1, 3]);
    expect(element.figure.layout.selections).to.have.length(2);
    await doubleClick(pointAt(element, 1.5, 3.5));
    expect(element.figure.data[0].selectedpoints).to.be.undefined;
    expect(selects.map(({ points }) => points.map(({ x }) => x))).to.eql([[2], [2, 4], []]);
    expect(changes.map(({ source }) => source)).to.eql(['select', 'select', 'select']);
  });

  it('takes what a lasso encloses, not its bounding box', async () => {
    const element = await mount(dots({ dragmode: 'lasso' }));
    await drag(
      ...[
        [0.9, 0.9],
        [0.9, 1.5],
        [0.9, 4],
        [3.9, 0.9],
      ].map(([x, y]) => pointAt(element, x, y)),
    );
    expect(element.figure.data[0].selectedpoints).to.eql([0, 1]);
  });

  it('selects by click', async () => {
    const element = await mount(dots({ clickmode: 'event+select' }));
    await click(pointAt(element, 3, 3));
    expect(element.figure.data[0].selectedpoints).to.eql([2]);
  });

  it('applies the selections that a figure brings', () => {
    const { plot } = drawn(dots({ selections: [{ x0: 1.5, x1: 3.5, y0: 0, y1: 5 }] }));
    expect(plot.traces[0].selectedpoints).to.eql([1, 2]);
  });
});

describe('the data table', () => {
  it('opens from the tool bar, and closes on Escape', async () => {
    const element = await mount(two());
    await moveTo(centreOf(element));
    await click(centreOf(all(element, '[aria-label="Show data table"]')[0]));
    expect(all(element, 'tbody tr')).to.have.length(6);
    await press('Escape');
    expect(all(element, 'table')).to.be.empty;
  });

  it('writes CSV in which a formula stays text and a negative number a number', async () => {
    const { plot } = drawn({ data: [{ name: '=SUM(A1)', x: ['@a', 'b,"c"'], y: [-1, 2] }] });
    expect(await csvOf(plot)).to.eql(`Series,X,Y\r\n'=SUM(A1),'@a,-1\r\n'=SUM(A1),"b,""c""",2\r\n`);
  });
});
