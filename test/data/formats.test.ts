// Our own small readers and writers, against others that do the same.
import { expect } from '@open-wc/testing';
import { utcFormat } from 'd3-time-format';
import fc from 'fast-check';
import { colorsNamed } from 'culori/fn';
import { lighten, parseColor } from '../../src/core/data/color.js';
import { dateFormatter } from '../../src/core/i18n/date-format.js';
import { ENGLISH } from '../../src/core/i18n/formats.js';

describe('date formats', () => {
  const write = dateFormatter(ENGLISH);

  it('write every directive as d3-time-format does', () => {
    const directive = fc.tuple(
      fc.constantFrom('%', '%-', '%_', '%0'),
      fc.constantFrom(...'aAbBdegGHIjLmMpqQsSuUVwWyYZ%k'),
    );
    const nearNewYear = fc
      .tuple(fc.integer({ min: 1700, max: 2300 }), fc.integer({ min: -8, max: 8 }))
      .map(([year, day]) => Date.UTC(year, 0, day, 12));
    const instant = fc.oneof(fc.integer({ min: -7e13, max: 2e14 }), nearNewYear);
    fc.assert(
      fc.property(instant, fc.array(directive, { minLength: 5 }), (ms, directives) => {
        const format = directives.map((parts) => parts.join('')).join(' ');
        expect(write(ms, format)).to.equal(utcFormat(format)(new Date(ms)));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it("write a language's own patterns, half years and fractions of a second", () => {
    expect(write(Date.UTC(2024, 6, 4, 5, 6, 7, 250), '%c|%x|H%h|%1f|%f')).to.equal(
      'Thu Jul  4 05:06:07 2024|07/04/2024|H2|3|25',
    );
  });
});

describe('colours', () => {
  it('are lightened as in HSL', () => {
    const pairs = [
      ['hsl(200,60%,30%)', 0.2, 'hsl(200,60%,50%)'],
      ['hsl(20,90%,70%)', -0.4, 'hsl(20,90%,30%)'],
      ['black', 0.2, '#333'],
      ['pink', 0.2, 'white'],
    ];
    for (const [color, by, expected] of pairs)
      expect(parseColor(lighten(color, by))).to.eql(parseColor(expected).map(Math.round));
  });

  it('are read as the browser reads them', () => {
    const context = document.createElement('canvas').getContext('2d');
    const names = Object.keys(colorsNamed);
    const shades = Array.from(
      { length: 60 },
      (_, i) => `hsl(${37 * i - 400}, ${2 + ((i * 17) % 99)}%, ${2 + ((i * 29) % 99)}%)`,
    );
    expect(names).to.have.length(148);
    for (const color of [...names, 'DarkSlateGrey', '#1aF', '#1af8', '#12345678', 'transparent', ...shades]) {
      context.fillStyle = color;
      const expected = parseColor(
        context.fillStyle.replace(
          /^#(..)(..)(..)$/,
          (_, ...hex) => `rgb(${hex.slice(0, 3).map((digits) => parseInt(digits, 16))})`,
        ),
      );
      parseColor(color).forEach((channel, i) => expect(channel, color).to.be.closeTo(expected[i], i < 3 ? 0.51 : 0.01));
    }
    expect(['abc', '#12345', 'constructor', '', 'hsv(1e999,1,1)'].map(parseColor)).to.eql(Array(5).fill(undefined));
  });
});
