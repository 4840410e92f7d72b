// Each parser, on text made of its own tokens in any order. It gives a result or a plain Error, and never hangs.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { cssColor } from '../../src/core/data/color.js';
import { formatDate, parseDate } from '../../src/core/data/dates.js';
import { readValues } from '../../src/core/data/values.js';
import { readFigure } from '../../src/core/figure/json.js';
import { formatPath, parsePath } from '../../src/core/figure/path.js';
import { localeFor } from '../../src/core/i18n/registry.js';
import { fillPlaceholders, lookUpIn } from '../../src/core/text/template.js';
import { isSafeLink, readRichText } from '../../src/core/text/rich-text.js';
import { DEFAULT_FONT } from '../../src/core/schema/font.js';
import { drawn } from '../support/plot.js';
import { runs } from '../support/runs.js';

const textOf = (tokens) =>
  fc.array(fc.constantFrom(...tokens.split(' '), ' '), { maxLength: 14, size: 'max' }).map((pieces) => pieces.join(''));
const holds = (arbitrary, check, count = 1000) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { ...runs(count), includeErrorInReport: true },
  );

/** The result, or undefined when it is refused with a message of our own. */
function orRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error.constructor !== Error) throw error;
  }
}

describe('a parser', function () {
  this.timeout(600_000);

  it('of paths reads back what it writes', () =>
    holds(textOf('data . [ ] 0 12 4000000000 " \\ a __proto__ -'), (text) => {
      const keys = orRefused(() => parsePath(text));
      if (keys) expect(parsePath(formatPath(keys))).to.eql(keys);
    }));

  it('of text tags lets only safe links and sizes through', () =>
    holds(
      textOf('<a href= " \' javascript: &#106; &#x110000; > < <span style= font-size: 1e999 9em ; </b> <sup> <br> x'),
      (text) => {
        for (const { link, font, rise } of readRichText(text, DEFAULT_FONT).flat()) {
          expect([Number.isFinite(font.size + rise), !link || isSafeLink(link.href)]).to.eql([true, true]);
        }
      },
    ));

  it('of templates reaches no prototype', () =>
    holds(textOf('%{ } x : | . [ ] 0 constructor __proto__ .99f % %c 99999 d'), (text) => {
      expect(fillPlaceholders(text, lookUpIn({ x: [1.5] }), localeFor('en'))).not.to.match(/function|\[object/);
    }));

  it('of dates reads back what it writes', () =>
    holds(textOf('2024 -02 -31 -1 T 23 :59 :60 .123 Z +05:30 - 0 99'), (text) => {
      const ms = parseDate(text);
      if (!isNaN(ms)) expect(parseDate(formatDate(ms))).to.be.closeTo(ms, 0.1);
    }));

  it('of colours gives only a colour', () =>
    holds(textOf('rgb( hsla( hsv( url( ) , 1 50% -9 1e999 / # fff red ;'), (text) =>
      expect(cssColor(text)).to.match(/^(none|rgba?\([\d.,]+\))$/),
    ));

  it('of SVG paths draws no NaN', () =>
    holds(
      textOf('M L C Q H v A Z 1,2 0 -.5 1e999 , 2024-01-01_12 x'),
      (path) => {
        expect(
          drawn({ layout: { shapes: [{ type: 'path', path }] } })
            .marks('path')
            .map(({ d }) => d)
            .join(),
        ).not.to.match(/NaN|Infinity/);
      },
      200,
    ));

  it('of binary arrays gives no more values than there are bytes', () => {
    const binary = fc.record({
      dtype: fc.constantFrom('f8', 'i1', 'u2', 'i8', 'constructor', 7),
      bdata: textOf('AAAA AQ == / + - é'),
      shape: fc.option(textOf('1 2 , 0 -1 1e9 x'), { nil: undefined }),
    });
    holds(binary, (array) => expect(orRefused(() => readValues(array))?.length ?? 0).to.be.at.most(array.bdata.length));
  });

  it('of JSON gives a figure', () =>
    holds(textOf('{ } [ ] "data": "layout": , NaN -Infinity " \\ null 1 \ufeff "__proto__":'), (text) =>
      expect(orRefused(() => readFigure(text)) ?? {}).to.be.an('object'),
    ));
});
