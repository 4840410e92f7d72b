import { expect, waitUntil } from '@open-wc/testing';
import { nextFrame } from '../support/input.js';
import { all, mount, record } from '../support/mount.js';

const dense = (by = 1) => ({ data: [{ mode: 'markers', y: Array.from({ length: 1500 }, (_, i) => by * (i % 31)) }] });
const mountMany = async (options) => {
  const charts = [];
  for (let i = 0; i < 10; i++) charts.push(await mount(dense(), options));
  return charts;
};
const hasCanvas = (chart) => all(chart, 'canvas').length > 0;

describe('a lazy chart', () => {
  afterEach(() => scrollTo(0, 0));

  it('has a picture only near the viewport, and takes assignments and edits without one', async () => {
    const charts = await mountMany({ loading: 'lazy' });
    const [first, last] = [charts[0], charts.at(-1)];
    const [renders, edits] = ['plot-render', 'plot-change'].map((type) => record(last, type));
    last.figure = dense(2);
    await last.relayout('xaxis.range', [0, 9]);
    expect([hasCanvas(first), hasCanvas(last), renders.length, edits.length]).to.eql([true, false, 0, 1]);
    scrollBy(0, last.getBoundingClientRect().top - innerHeight - 100);
    await waitUntil(() => renders.length && !hasCanvas(first));
    expect(renders.map(({ resolved }) => [resolved.layout.xaxis.range, resolved.data[0].y[1]])).to.eql([[[0, 9], 2]]);
  });

  it('is painted for printing and for export', async () => {
    const charts = await mountMany({ loading: 'lazy' });
    expect(await charts[9].toImage()).to.equal(await charts[0].toImage());
    dispatchEvent(new Event('beforeprint'));
    await Promise.resolve();
    expect(charts.every(hasCanvas)).to.equal(true);
    dispatchEvent(new Event('afterprint'));
    await charts[9].updateComplete;
    expect(hasCanvas(charts[9])).to.equal(false);
  });
});

describe('a resize', () => {
  it('serves the charts in view first, and then the others', async () => {
    const charts = await mountMany();
    await nextFrame();
    const order = [];
    charts.forEach((chart, i) => chart.addEventListener('plot-render', () => order.push(i)));
    scrollTo(0, 1e5);
    for (const chart of charts) chart.style.width = '500px';
    await waitUntil(() => order.length === 10, 'all', { timeout: 10_000 });
    scrollTo(0, 0);
    expect(order.indexOf(9)).to.be.below(order.indexOf(0));
  });
});
