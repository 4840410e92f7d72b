// The ES module, which loads what a figure needs.
import { expect, fixtureSync } from '@open-wc/testing';
import { validateFigure } from '../../src/entries/index.js';

const isLoaded = (name) => performance.getEntriesByType('resource').some((entry) => entry.name.includes(name));
performance.setResourceTimingBufferSize(2000);
const create = (figure) => Object.assign(fixtureSync('<plot-figure></plot-figure>'), { figure });

describe('the main entry', () => {
  it('draws a line chart without gestures, controls or other types', async () => {
    const element = create({ data: [{ y: [1, 2] }] });
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[data-trace]')).to.not.equal(null);
    expect(
      [
        '/input/',
        '/render/stack',
        '/legend/',
        '/link/chart-link',
        'd3-selection',
        '/sliders/',
        '/rangeslider/',
        '/traces/bar/',
      ].filter(isLoaded),
    ).to.eql([]);
  });

  const heard = (element, type, list = []) => (element.addEventListener(type, () => list.push(type)), list);
  const LINE = { y: [1000, 3000, 2000], mode: 'lines' };
  for (const [file, figure, shows] of [
    [
      '/colorbar/',
      { data: [{ y: [1, 2], marker: { color: [0, 77], colorscale: 'Greys', showscale: true } }] },
      (root) => root.querySelector('[data-trace] [fill="rgb(0,0,0)"]') && /60/.test(root.textContent),
    ],
    ['/legend/', { data: [LINE, LINE] }, (root) => /trace 1/.test(root.textContent)],
    [
      '/render/stack',
      { data: [{ y: Array.from({ length: 1500 }, (_, i) => i), mode: 'markers' }] },
      (root) => root.querySelector('canvas'),
    ],
    [
      '/annotations/',
      { data: [LINE], layout: { annotations: [{ text: 'Peak' }] } },
      (root) => /Peak/.test(root.textContent),
    ],
    [
      '/templates/',
      { data: [LINE], layout: { template: 'plotly' } },
      (root) => root.querySelector('[fill="rgb(229,236,246)"]'),
    ],
  ]) {
    it(`loads ${file} for the first figure that needs it, and paints that figure once`, async () => {
      expect(isLoaded(file)).to.equal(false);
      const element = create(figure);
      const renders = heard(element, 'plot-render');
      await element.updateComplete;
      expect([isLoaded(file), !!shows(element.shadowRoot), renders.length, element.problems]).to.eql([
        true,
        true,
        1,
        [],
      ]);
    });
  }

  it('loads what links charts and restores a view before their next picture', async () => {
    const [a, b] = [0, 1].map(() => Object.assign(create({ data: [LINE] }), { group: 'lazy' }));
    await b.updateComplete;
    a.viewState = { views: { xaxis: { range: [1, 2] } } };
    await a.updateComplete;
    expect(b.resolved.layout.xaxis.range).to.eql([1, 2]);
  });

  it('honours the grid of a template, whatever other charts have used', async () => {
    const layout = { template: { layout: { grid: { rows: 1, columns: 2, pattern: 'independent' } } } };
    const element = create({ data: [LINE, { ...LINE, xaxis: 'x2', yaxis: 'y2' }], layout });
    await element.updateComplete;
    expect(element.resolved.layout.xaxis2.domain[0]).to.be.above(0.5);
  });

  it('reports a number format that cannot be read, before anything is drawn', () => {
    const problems = validateFigure({ data: [LINE], layout: { yaxis: { tickformat: 'zz!' } } });
    expect(problems.map(({ path }) => path)).to.eql(['layout.yaxis.tickformat']);
  });

  it('neither hides a trace whose code is on its way, nor stores a guess at its range', async () => {
    const element = create({ data: [{ type: 'bar', x: [10, 20], y: [100, 300] }], layout: { barmode: 'stack' } });
    expect([element.resolved.data[0].visible, element.resolved.layout.barmode, element.problems]).to.eql([
      true,
      'stack',
      [],
    ]);
    await element.relayout('yaxis.range[0]', 50);
    const [low, high] = element.resolved.layout.yaxis.range;
    expect(low).to.equal(50);
    expect(high).to.be.within(300, 330);
  });

  it('resolves the layout attributes of plugins that the figure does not need', async () => {
    const element = create({ data: [LINE], layout: { sahpes: [] } });
    await element.updateComplete;
    expect([element.resolved.layout.shapes, element.resolved.layout.boxmode]).to.eql([[], 'overlay']);
    expect(element.problems[0].message).to.contain("'shapes'");
  });

  it('has written the ticks in their format by updateComplete', async () => {
    const element = create({ data: [LINE], layout: { yaxis: { tickformat: '$,' } } });
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.contain('$2,000');
  });

  it('plays frames that are asked for before the first paint', () => {
    const element = create({ data: [{ y: [1] }], frames: [{ name: 'a' }] });
    element.play();
    expect(element.layout.frame).to.equal('a');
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
