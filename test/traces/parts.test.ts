import { expect, waitUntil } from '@open-wc/testing';
import { centreOf, click, moveTo } from '../support/input.js';
import { all, labelsOf, mount, record } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const label = (element, text) => all(element, 'text').find(({ textContent }) => textContent === text);

/** The share of all painted pixels that each piece covers, counted on a canvas. */
function areasOf(paths) {
  const context = new OffscreenCanvas(700, 450).getContext('2d', { willReadFrequently: true });
  const areas = paths.map(({ d }) => {
    context.reset();
    context.fill(new Path2D(d));
    return context.getImageData(0, 0, 700, 450).data.reduce((sum, byte) => sum + byte, 0);
  });
  return areas.map((area) => area / areas.reduce((a, b) => a + b));
}

describe('pies and funnel areas', () => {
  const shares = { labels: ['a', 'b', 'a', 'c'], values: [30, 30, 20, 20] };

  for (const trace of [{ type: 'pie' }, { type: 'pie', hole: 0.5, direction: 'clockwise' }, { type: 'funnelarea' }]) {
    it(`gives each label of ${JSON.stringify(trace)} the area of its share`, () => {
      const { marks, texts } = drawn({ data: [{ ...trace, ...shares }] });
      areasOf(marks('path', 'trace')).forEach((area, i) => expect(area).to.be.closeTo([0.5, 0.3, 0.2][i], 0.002));
      expect(texts('trace')).to.eql(['50%', '30%', '20%']);
    });
  }

  it('keeps a label in one colour over pies, and reports a negative share', () => {
    const { plot } = drawn({
      data: [
        { type: 'pie', ...shares },
        { type: 'pie', labels: ['c', 'd'], values: [1, -1] },
      ],
    });
    expect(plot.series[1].calc.slices.map(({ color }) => color)).to.eql([plot.series[0].calc.slices[2].color]);
    expect(plot.problems.map(({ path }) => path)).to.eql(['data[1].values[1]']);
  });

  it('hides labels that would be too small under uniformtext', () => {
    const data = [{ type: 'pie', values: [100, 50, 0.1], textposition: 'inside' }];
    expect(drawn({ data, layout: { uniformtext: { mode: 'hide', minsize: 10 } } }).texts('trace')).to.have.length(2);
  });

  it('labels a slice on hover, and hides it from the legend', async () => {
    const element = await mount({ data: [{ type: 'pie', ...shares }] });
    await moveTo(centreOf(label(element, '30%')));
    expect(all(element, '[part=tooltip]')[0].textContent).to.equal('b\n30\n30%');
    await click(centreOf(label(element, 'b')));
    await waitUntil(() => labelsOf(element).includes('71.4%'));
    expect(element.figure.layout.hiddenlabels).to.eql(['b']);
  });
});

describe('hierarchies', () => {
  const family = {
    labels: ['all', 'left', 'right', 'one', 'two'],
    parents: ['', 'all', 'all', 'left', 'left'],
    values: [0, 0, 4, 1, 5],
  };
  const totals = (trace) =>
    drawn({ data: [{ type: 'sunburst', ...family, ...trace }] }).plot.series[0].calc.nodes.map(({ value }) => value);

  it('adds values up, takes totals, or counts', () => {
    expect(totals()).to.eql([10, 6, 4, 5, 1]);
    expect(totals({ branchvalues: 'total', values: [20, 8, 4, 1, 5] })).to.eql([20, 8, 4, 5, 1]);
    expect(totals({ values: undefined })).to.eql([3, 2, 1, 1, 1]);
  });

  it('tiles a treemap in proportion', () => {
    const flat = { tiling: { pad: 0 }, marker: { pad: { t: 0, l: 0, r: 0, b: 0 } } };
    const leaves = drawn({ data: [{ type: 'treemap', ...family, ...flat }] })
      .marks('path', 'trace')
      .slice(2);
    areasOf(leaves).forEach((area, i) => expect(area).to.be.closeTo([0.4, 0.5, 0.1][i], 0.002));
  });

  it('says why arrays are no hierarchy', () => {
    const cause = (trace) => drawn({ data: [{ type: 'icicle', ...family, ...trace }] }).plot.problems[0].message;
    expect(cause({ parents: ['', 'one', 'all', 'left', 'left'] })).to.contain('circle');
    expect(cause({ parents: ['', 'all', 'nobody', 'left', 'left'] })).to.contain("'nobody'");
    expect(cause({ branchvalues: 'total' })).to.contain("'left' is 0, but its children add up to 6");
  });

  for (const type of ['sunburst', 'treemap', 'icicle']) {
    it(`drills down a ${type} on a click, and back up`, async () => {
      const element = await mount({ data: [{ type, ...family }], config: { doubleClickDelay: 0 } });
      const changes = record(element, 'plot-change');
      await click(centreOf(label(element, 'left')));
      expect([element.figure.data[0].level, labelsOf(element).includes('right')]).to.eql(['left', false]);
      await click(centreOf(label(element, type === 'sunburst' ? 'left' : 'all')));
      expect([labelsOf(element).includes('right'), changes.length]).to.eql([true, 2]);
    });
  }
});

describe('a pie with automatic margins', () => {
  it('settles on the least margin that its labels ask for', () => {
    const data = [
      {
        type: 'pie',
        values: [70, 28, 2],
        text: ['', '', 'a rather long label'],
        textposition: 'outside',
        automargin: true,
      },
    ];
    const { plot, marks } = drawn({ data });
    const [label] = marks('text', 'trace 0').filter(({ text }) => text.includes('long'));
    const [radius, centre] = [plot.area.height / 2, plot.area.x + plot.area.width / 2];
    const beyondRim = centre - radius - label.x + plot.measure(label.text, label.font).width / 2;
    expect(plot.area.x).to.be.closeTo(beyondRim + 5 + (plot.area.width / 2 - radius), 2);
  });
});
