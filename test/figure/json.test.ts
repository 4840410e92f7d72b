import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readFigure } from '../../src/core/figure/json.js';

const figure = { data: [{ name: 'Größe NaN', y: [1, 2] }] };
const text = JSON.stringify(figure);
const utf16 = (source) => new Uint8Array(Uint16Array.from(source, (letter) => letter.charCodeAt(0)).buffer);
const output = { 'application/vnd.plotly.v1+json': figure, 'text/html': '' };

describe('readFigure', () => {
  const forms = {
    'a byte-order mark': `\uFEFF${text}`,
    'UTF-8': new TextEncoder().encode(`\uFEFF${text}`),
    'Windows-1252': Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
    'UTF-16': utf16(`\uFEFF${text}`),
    'UTF-16 with no mark': utf16(text),
    'big-endian UTF-16': utf16(`\uFEFF${text}`).map((_, i, bytes) => bytes[i ^ 1]),
    'JSON encoded twice': JSON.stringify(text),
    'a bare list of traces': JSON.stringify(figure.data),
    "a notebook's output": JSON.stringify(output),
    'a notebook': JSON.stringify({ cells: [{ source: [] }, { outputs: [{ data: output }] }] }),
  };
  for (const [name, source] of Object.entries(forms)) {
    it(`reads ${name}`, () => expect(readFigure(source)).to.eql(figure));
  }

  it("reads Python's NaN and Infinity, and leaves strings alone", () => {
    expect(readFigure('[{"name": "NaN \\" Infinity", "y": [NaN, Infinity, -Infinity]}]').data).to.eql([
      { name: 'NaN " Infinity', y: [null, Infinity, -Infinity] },
    ]);
  });

  it('reads UTF-8 with one stray byte as UTF-8', () => {
    const bytes = new TextEncoder().encode('[{"name":"Größe ?"}]').map((byte) => (byte === 63 ? 0xe9 : byte));
    expect(readFigure(bytes).data[0].name).to.equal('Größe \ufffd');
  });

  it('names the cause of a failure', () => {
    expect(() => readFigure('{\n  "data": [1,]\n}')).to.throw('line 2, column 14');
    expect(() => readFigure('{"data": [')).to.throw('found the end');
    expect(() => readFigure('<!doctype html>')).to.throw('HTML');
    expect(() => readFigure('42')).to.throw('not a number');
  });

  it('gives a line and a column for whatever JSON.parse refuses', () => {
    const check = (value, at, junk) => {
      const whole = JSON.stringify({ layout: value });
      const place = 1 + (at % whole.length);
      const damaged = whole.slice(0, place) + junk + whole.slice(place + 1);
      let parsed;
      try {
        parsed = JSON.parse(damaged);
      } catch {
        return void expect(() => readFigure(damaged)).to.throw(/line \d+, column \d+/);
      }
      // The damage may have hit the name `layout`, and what is left is then no figure.
      if ('layout' in parsed) expect(readFigure(damaged)).to.eql(parsed);
      else expect(() => readFigure(damaged)).to.throw('A figure has data and layout');
    };
    const junk = fc.constantFrom(...'{}[],:"\\\n0e-', '');
    fc.assert(fc.property(fc.jsonValue(), fc.nat(), junk, check), { seed: 3, numRuns: 1000 });
  });
});
