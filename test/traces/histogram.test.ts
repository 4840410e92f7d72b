import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { caseFigure, drawn } from '../support/plot.js';
import { chart, rounded, seeded, series } from '../support/traces.js';

const histograms = (traces, layout) =>
  chart(
    traces.map((trace) => ({ type: 'histogram', ...trace })),
    layout,
  );
const heights = (trace) => rounded(histograms([trace]).plot.series[0].calc.sizes);
const binsOf = (trace) => histograms([trace]).plot.traces[0].xbins;

describe('a histogram', () => {
  it('chooses round bins whose edges miss the samples', () => {
    expect(binsOf({ x: [1, 2, 2, 3, 5, 8, 9, 9, 14] })).to.eql({ start: -0.5, end: 14.5, size: 5 });
    expect(binsOf({ x: [1.13, 2.2, 2.7, 3.4, 5.11, 8, 9, 9.9, 14.2] })).to.eql({ start: 0, end: 15, size: 5 });
    expect(binsOf({ x: [4, 4] })).to.eql({ start: 3.5, end: 4.5, size: 1 });
    const days = ['2020-01-03', '2020-01-07', '2020-01-09', '2020-01-20', '2020-01-13'];
    expect(binsOf({ x: days })).to.eql({ start: '2019-12-29', end: '2020-01-26', size: 7 * 864e5 });
  });

  it('counts every sample once, in the bin that holds it', () => {
    const counts = (x) => {
      const { calc } = histograms([{ x }]).plot.series[0];
      const { edges } = calc.bins;
      const expected = [...calc.sizes].map(
        (_, i) => x.filter((value) => value >= edges[calc.firstBin + i] && value < edges[calc.firstBin + i + 1]).length,
      );
      expect([...calc.sizes]).to.eql(expected);
      expect(expected.reduce((a, b) => a + b)).to.equal(x.length);
    };
    const samples = fc.array(
      fc.integer({ min: -4000, max: 4000 }).map((value) => value / 8),
      { minLength: 1, maxLength: 80 },
    );
    fc.assert(fc.property(samples, counts), { seed: 1, numRuns: 60 });
  });

  it('includes the upper edge of the last bin', async () => {
    expect(heights((await caseFigure('histogram-last-edge')).data[0])).to.eql([1, 2, 1, 3]);
  });

  it('counts calendar months and categories', () => {
    const x = ['2020-01-31', '2020-02-01', '2020-02-29', '2020-03-01', '2020-03-31', '2020-03-15', '2020-05-01'];
    expect(heights({ x, xbins: { size: 'M1' } })).to.eql([1, 2, 3, 0, 1]);
    expect(histograms([{ x, xbins: { size: 'M1' } }]).point(0, 1).labels.x).to.equal('Feb 1, 2020 - Feb 29, 2020');
    expect(heights({ x: ['a', 'b', 'a', 'c', 'a'] })).to.eql([3, 1, 1]);
  });

  it('applies histfunc, histnorm and cumulative', () => {
    const trace = { x: [1, 1, 1, 3], y: [2, 4, 9, 5], xbins: { start: 0, end: 4, size: 2 } };
    const by = (name, values) => values.map((value) => heights({ ...trace, [name]: value }));
    expect(by('histfunc', ['count', 'sum', 'avg', 'min', 'max'])).to.eql([
      [3, 1],
      [15, 5],
      [5, 5],
      [2, 5],
      [9, 5],
    ]);
    expect(by('histnorm', ['percent', 'probability', 'density', 'probability density'])).to.eql([
      [75, 25],
      [0.75, 0.25],
      [1.5, 0.5],
      [0.375, 0.125],
    ]);
    const ways = [{}, { direction: 'decreasing' }, { currentbin: 'half' }].map((way) => ({ enabled: true, ...way }));
    expect(by('cumulative', ways)).to.eql([
      [3, 4],
      [4, 1],
      [1.5, 3.5],
    ]);
  });

  it('has a density that adds up to one over many samples', () => {
    const random = seeded();
    const { calc } = histograms([{ x: series(200_000, () => random() + random()), histnorm: 'probability density' }])
      .plot.series[0];
    expect(calc.sizes.reduce((sum, size) => sum + size * calc.step, 0)).to.be.closeTo(1, 1e-6);
  });

  it('shares bins in a stack or a bingroup, but not when merely overlaid', () => {
    const sizes = (barmode, bingroup) =>
      histograms(
        [
          { x: [1, 2, 3], bingroup },
          { x: [10, 50, 90], bingroup },
        ],
        { barmode },
      ).plot.traces.map(({ xbins }) => xbins.size);
    expect([sizes('stack'), sizes('overlay', 'a'), sizes('overlay')].map((pair) => new Set(pair).size)).to.eql([
      1, 1, 2,
    ]);
  });

  it('names a bin by its values, and selects its samples', () => {
    const x = [9, 1, 2, 2, 3, 5, 8, 9, 14];
    const { hover, select } = histograms([{ x }]);
    expect(hover(0, 7, 1).labels).to.include({ x: '5 - 9', y: '4' });
    expect(hover(0, 7, 1).fields.pointNumbers).to.eql([0, 5, 6, 7]);
    expect(select(0, (across) => across > 10)).to.eql([8]);
    expect(histograms([{ x, selectedpoints: [8] }]).marks('rects', 'trace')[0].opacity).to.eql([0.2, 0.2, 1]);
  });

  it('reports samples outside its bins, and refuses a trillion bins', () => {
    expect(histograms([{ x: [1, 2, 50], xbins: { start: 0, end: 4, size: 1 } }]).plot.problems[0].message).to.match(
      /^1 of the values/,
    );
    const { plot, bars } = histograms([{ x: [0, 1000], xbins: { size: 1e-9 } }]);
    expect(plot.problems[0]).to.include({ path: 'data[0].xbins', severity: 'error' });
    expect(bars()).not.to.be.empty;
  });
});

it('a histogram shares its bins with a two-dimensional one in its bingroup', () => {
  const x = Array.from({ length: 200 }, (_, i) => (i * i) % 97);
  const data = [
    { type: 'histogram', x, bingroup: 'x', yaxis: 'y2' },
    { type: 'histogram2d', x, y: x, xbingroup: 'x', xbins: { size: 25 } },
  ];
  const [margin, grid] = drawn({ data }).plot.series;
  expect([...margin.calc.bins.edges]).to.eql([...grid.calc.bins.x.edges]);
  expect(margin.calc.room).to.equal(25);
});
