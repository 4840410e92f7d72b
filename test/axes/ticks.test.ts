import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { localeFor } from '../../src/core/i18n/registry.js';
import { placedAxesOf } from '../../src/plugins/coordinates/cartesian/model.js';
import { caseFigure, drawn } from '../support/plot.js';
import { labelsOf, onX, rounded } from './support.js';

const YEAR_2024 = ['2024-01-01', '2024-12-31'];

describe('tick labels', () => {
  for (const [what, x, xaxis, labels] of [
    ['round steps', [0, 1], {}, '0|0.2|0.4|0.6|0.8|1'],
    ['a true minus sign', [-10, 10], {}, '−10|−5|0|5|10'],
    ['one prefix for all', [0, 25000], {}, '0|5k|10k|15k|20k|25k'],
    ['billions', [0, 4e9], { nticks: 3 }, '0|2B|4B'],
    ['SI prefixes', [0, 4e9], { nticks: 3, exponentformat: 'SI' }, '0|2G|4G'],
    ['exponents', [0, 4e-7], { nticks: 3, exponentformat: 'e' }, '0|2e−7|4e−7'],
    ['powers', [0, 4e6], { nticks: 3, exponentformat: 'power', showexponent: 'last' }, '0|2|4×10<sup>6</sup>'],
    ['no exponent', [0, 4e6], { nticks: 3, exponentformat: 'none' }, '0|2,000,000|4,000,000'],
    ['years without a comma', [2000, 2010], { dtick: 5 }, '2000|2005|2010'],
    ['a d3 format', [0, 1], { dtick: 0.5, tickformat: '.0%' }, '0%|50%|100%'],
    ['a function', [0, 2], { dtick: 1, tickformat: (value) => `#${value}` }, '#0|#1|#2'],
    ['affixes', [0, 2], { dtick: 1, tickprefix: '$', ticksuffix: '!', showticksuffix: 'first' }, '$0!|$1|$2'],
    ['aliases', [0, 2], { dtick: 1, labelalias: { 1: 'one' } }, '0|one|2'],
    ['every second label', [0, 4], { dtick: 1, ticklabelstep: 2 }, '0|2|4'],
    ['listed ticks', [0, 4], { tickvals: [1, 2.125, 9], ticktext: ['a'] }, 'a|2.125'],
    ['a reversed axis', [0, 2], { dtick: 1, autorange: 'reversed' }, '2|1|0'],
    ['decades', [1, 1e6], { type: 'log' }, '1|10|100|1000|10k|100k|1M'],
    ['digits between decades', [1, 100], { type: 'log', dtick: 'D2' }, '1|2|5|10|2|5|100'],
    ['even steps on a log axis', [1, 3], { type: 'log', dtick: 'L1' }, '1|2|3'],
    ['months', YEAR_2024, { dtick: 'M6' }, 'Jan 2024|Jul 2024'],
    ['the year once', ['2024-12-30', '2025-01-02'], { dtick: 864e5 }, 'Dec 30<br>2024|Dec 31|Jan 1<br>2025|Jan 2'],
    ['hours', ['2024-05-01 10:00', '2024-05-01 12:00'], { dtick: 36e5 }, '10:00<br>May 1, 2024|11:00|12:00'],
    [
      'a stop for the step',
      YEAR_2024,
      {
        dtick: 'M6',
        tickformatstops: [
          { dtickrange: [null, 'M1'], value: '%d' },
          { dtickrange: ['M1', null], value: '%B' },
        ],
      },
      'January|July',
    ],
    ['no period twice', ['2022-01-01', '2024-12-31'], { ticklabelmode: 'period', tickformat: '%Y' }, '2022|2023|2024'],
  ]) {
    it(`has ${what}`, () => expect(onX(x, xaxis).labels.join('|')).to.equal(labels));
  }

  it('follows the language', () => {
    const figure = {
      data: [{ x: YEAR_2024, y: [0, 1], mode: 'lines' }],
      layout: { xaxis: { tickvals: ['2024-03-01'], tickformat: '%B' }, yaxis: { dtick: 0.5 } },
    };
    expect(drawn(figure, { locale: localeFor('de') }).texts('axis')).to.have.members(['März', '0', '0,5', '1']);
  });

  it('stands in the middle of its period', () => {
    const { marks, axis } = onX(['2024-01-01', '2024-03-01'], { ticklabelmode: 'period', dtick: 'M1' });
    expect(axis.units.value(Math.round(axis.toPosition(marks('text', 'axis x')[0].x)))).to.equal('2024-01-16 12:00');
  });

  it('turns when labels would touch', () => {
    const angleOf = (count) =>
      onX(Array.from({ length: count }, (_, i) => `A long name ${i}`)).marks('text', 'axis x')[0].angle;
    expect([3, 10, 35].map(angleOf)).to.eql([0, 30, 90]);
  });

  it('reports a formatter that throws, and writes plain labels', () => {
    const { labels, problems } = onX([0, 1], { dtick: 1, tickformat: () => JSON.parse('{') });
    expect(labels).to.eql(['0', '1']);
    expect(problems.map(({ path }) => path)).to.eql(['layout.xaxis.tickformat']);
  });

  it('never repeats a label, whatever the range', () => {
    const end = fc.double({ min: -1e30, max: 1e30, noNaN: true });
    const distinct = (start, power) => {
      const { labels } = onX([0, 1], {
        range: [start, start + Math.max(1e-30, Math.abs(start)) * 10 ** power],
        ticklabeloverflow: 'allow',
      });
      return labels.length > 1 && new Set(labels).size === labels.length;
    };
    fc.assert(fc.property(end, fc.integer({ min: -16, max: 3 }), distinct), { seed: 3, numRuns: 200 });
  });
});

describe('ticks', () => {
  const ticksOn = ({ plot }, id = 'x') => placedAxesOf(plot).axes.get(id).ticks;

  it('divides major steps evenly with minor ones', () => {
    expect(ticksOn(onX([0, 2], { dtick: 1, minor: { ticks: 'outside' } })).minor).to.eql([
      0.2, 0.4, 0.6, 0.8, 1.2, 1.4, 1.6, 1.8,
    ]);
  });

  it('lines an overlaying axis up with the one under it', () => {
    const result = drawn({
      data: [{ y: [1, 3] }, { y: [150, 337], yaxis: 'y2' }],
      layout: { yaxis2: { overlaying: 'y', side: 'right' } },
    });
    const pixels = (id) =>
      rounded(
        ticksOn(result, id).major.map(({ value }) => result.plot.axes.get(id).toPixel(value)),
        1,
      );
    expect(pixels('y2')).to.have.length(5);
    pixels('y').forEach((pixel, i) => expect(pixels('y2')[i]).to.be.closeTo(pixel, 0.11));
  });

  it('falls on the midnights of a time zone, through a change of its clocks', () => {
    const result = onX(['2025-03-08', '2025-03-11'], { timezone: 'America/Chicago', dtick: 864e5 });
    const hours = ticksOn(result).major.map(({ value }) => new Date(value).getUTCHours());
    expect(hours).to.eql([6, 6, 5, 5]);
  });

  for (const [path, xaxis] of [
    ['dtick', { dtick: 1e-9 }],
    ['dtick', { dtick: 'M3' }],
    ['minor.dtick', { minor: { dtick: 1e-9, showgrid: true } }],
  ]) {
    it(`reports ${JSON.stringify(xaxis)}, and still has ticks`, () => {
      const { labels, problems } = onX([0, 5], xaxis);
      expect(labels.join('')).to.equal('012345');
      expect(problems.map((problem) => problem.path)).to.eql([`layout.xaxis.${path}`]);
    });
  }
});

describe('hover labels', () => {
  for (const [x, xaxis, value, label] of [
    [[0, 1], {}, 1 / 3, '0.3333333'],
    [[0, 1e5], {}, 12345.678, '12.34568k'],
    [[1e6, 1e6 + 0.01], {}, 1000000.005, '1.000000005M'],
    [[0, 1], { hoverformat: '.1f', tickprefix: '$' }, 0.26, '$0.3'],
    [[0, 1], { hoverformat: (at) => `${at * 2} halves` }, 1, '2 halves'],
    [[0, 1], { tickvals: [1], ticktext: ['full'] }, 1, 'full'],
    [['2010-01-01', '2024-01-01'], {}, '2015-06-17', 'Jun 17, 2015'],
    [['2024-01-01', '2024-01-09'], {}, '2024-01-02 10:30', 'Jan 2, 2024, 10:30'],
    [['a', 'b'], {}, 'b', 'b'],
  ]) {
    it(`writes ${value} as ${label}`, () => {
      const { axis } = onX(x, xaxis);
      expect(axis.label(axis.units.position(value))).to.equal(label);
    });
  }
});

describe('tick cases', () => {
  it('near-zero-tick', async () => {
    const result = drawn(await caseFigure('near-zero-tick'));
    for (const id of 'xy') expect(labelsOf(result, id).join(' ')).to.equal('−0.3 −0.2 −0.1 0 0.1 0.2 0.3');
  });

  it('integer-ticks', async () => {
    expect(labelsOf(drawn(await caseFigure('integer-ticks')), 'y')).to.eql(['0', '1', '2']);
  });

  it('near-flat-huge-values', async () => {
    const { plot, marks } = drawn(await caseFigure('near-flat-huge-values'));
    const [first, second, third] = marks('symbols', 'trace 0')[0].y;
    expect(second).to.be.below(first);
    expect(third).to.be.closeTo((first + second) / 2, 0.01);
    const { labels, axis } = placedAxesOf(plot).axes.get('y');
    expect(labels.length).to.be.above(1);
    for (const { mark, box } of labels) {
      const [, added = 0] = /^3×10<sup>15<\/sup>(\+\d)?$/.exec(mark.text);
      expect(box.y + box.height / 2).to.be.closeTo(axis.toPixel(3e15 + +added), 2);
      expect(box.x).to.be.at.least(0);
    }
  });

  it('string-titles', async () => {
    expect(drawn(await caseFigure('string-titles')).texts()).to.include.members([
      'Rain by week',
      'Week',
      'Millimetres',
    ]);
  });
});
