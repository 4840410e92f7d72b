import { expect } from '@open-wc/testing';
import { isLegible } from '../../src/core/data/color.js';
import { centreOf, click } from '../support/input.js';
import { all, mount, record } from '../support/mount.js';

const DARK_PAGE = '--plot-paper:#14181f;--plot-text:#d9dee4';
async function mountOn(variables, figure, options) {
  const element = await mount(null, options);
  element.remove();
  element.style.cssText += variables;
  element.figure = figure;
  document.body.lastElementChild.append(element);
  await element.updateComplete;
  return element;
}
const BARS = { type: 'bar', y: [1, 2], error_y: { type: 'constant', value: 0.2 } };
const marked = (layout) => ({
  data: [BARS],
  layout: { shapes: [{ x0: 0, x1: 1, y0: 0, y1: 1 }], annotations: [{ x: 0, y: 1, text: 'Here' }], ...layout },
});

function lostColors({ resolved: { data, layout } }) {
  const onPlot = {
    error: data[0].error_y.color,
    shape: layout.shapes[0].line.color,
    arrow: layout.annotations[0].arrowcolor,
    note: layout.annotations[0].font.color,
  };
  const lost = Object.keys(onPlot).filter((name) => !isLegible(onPlot[name], layout.plot_bgcolor));
  return isLegible(layout.xaxis.tickfont.color, layout.paper_bgcolor) ? lost : [...lost, 'ticks'];
}

describe('default colours can be seen', () => {
  for (const [page, variables] of [
    ['a plain page', ''],
    ['a dark page', DARK_PAGE],
  ]) {
    for (const layout of [
      {},
      { paper_bgcolor: '#fff' },
      { paper_bgcolor: '#000' },
      { plot_bgcolor: '#000' },
      { font: { color: '#fff' } },
      { font: { color: '#000' } },
    ]) {
      it(`on ${page}, with the layout ${JSON.stringify(layout)}`, async () =>
        expect(lostColors(await mountOn(variables, marked(layout)))).to.eql([]));
    }
  }

  it('where a variable is no colour', async () => {
    const { layout } = (await mountOn('--plot-paper:12px;--plot-grid:#fff #000;--plot-colorway:bleu', marked()))
      .resolved;
    expect([layout.paper_bgcolor, layout.colorway[0]]).to.eql(['#fff', '#1f77b4']);
  });
});

describe('theme="page"', () => {
  it('lets the page win over the template, and the figure over both', async () => {
    const element = await mountOn(DARK_PAGE, marked({ template: 'plotly' }));
    expect(element.resolved.layout.plot_bgcolor).to.equal('#e5ecf6');
    element.setAttribute('theme', 'page');
    const { layout } = element.resolved;
    expect([layout.paper_bgcolor, layout.colorway[0], lostColors(element)]).to.eql(['rgb(20, 24, 31)', '#636efa', []]);
    expect([
      layout.xaxis.gridcolor === layout.plot_bgcolor,
      isLegible(layout.xaxis.gridcolor, layout.plot_bgcolor),
    ]).to.eql([false, false]);
    await element.relayout('plot_bgcolor', '#200');
    expect(element.resolved.layout.plot_bgcolor).to.equal('#200');
  });

  it("is left out of an image with the figure's theme", async () => {
    const element = await mountOn(DARK_PAGE, marked({ template: 'plotly' }), { theme: 'page' });
    const isDark = async (theme) =>
      decodeURIComponent(await element.toImage({ format: 'svg', theme })).includes('rgb(20,24,31)');
    expect([await isDark(), await isDark('figure')]).to.eql([true, false]);
  });
});

describe('the overlay slot', () => {
  it('lies over the chart, and keeps its own events', async () => {
    const element = await mount({ data: [BARS] });
    const box = Object.assign(document.createElement('input'), { type: 'checkbox', slot: 'overlay' });
    box.style.cssText = 'left:200px;top:300px';
    element.append(box);
    const [clicks, changes] = ['plot-click', 'change'].map((type) => record(element, type));
    await click(centreOf(box));
    expect([box.checked, clicks.length, changes.length, all(element, '.stage')[0].matches(':focus')]).to.eql([
      true,
      0,
      1,
      false,
    ]);
    expect(box.getBoundingClientRect().top - element.getBoundingClientRect().top).to.be.closeTo(300, 5);
  });
});
