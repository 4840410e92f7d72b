import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { drawn } from '../support/plot.js';
import { onX, rounded } from './support.js';

describe('the range of an axis', () => {
  for (const [xaxis, range, x = [2, 8]] of [
    [{}, [2, 8]],
    [{ range: [9, 1] }, [9, 1]],
    [{ autorange: 'reversed' }, [8, 2]],
    [{ range: [null, 20] }, [2, 20]],
    [{ range: [0, null] }, [0, 8]],
    [{ range: [20, null], autorange: 'min reversed' }, [20, 2]],
    [{ range: ['no', 'range'] }, [2, 8]],
    [{ rangemode: 'tozero' }, [0, 8]],
    [{ rangemode: 'nonnegative' }, [0, 8], [-2, 8]],
    [{ autorangeoptions: { include: [-1, 5] } }, [-1, 8]],
    [{ autorangeoptions: { clipmin: 0, clipmax: 5 } }, [2, 5]],
    [{ autorangeoptions: { minallowed: 1 } }, [1, 8]],
    [{ range: [0, 10], minallowed: 3 }, [3, 10]],
    [{ type: 'log' }, [1, 3], [10, 0, 1000]],
    [{}, [4, 6], [5]],
    [{}, ['2024-04-30', '2024-05-02'], ['2024-05-01']],
  ]) {
    it(`is ${range} for ${x} with ${JSON.stringify(xaxis)}`, () => expect(onX(x, xaxis).settings.range).to.eql(range));
  }

  it('leaves room for markers, and 5% more', () => {
    const { plot } = drawn({ data: [{ x: [0, 1], y: [0, 1], mode: 'markers', marker: { size: 16 } }] });
    expect(rounded([0, 1].map((x) => plot.axes.get('x').toPixel(x)))).to.eql([80 + 27 + 10, 620 - 27 - 10]);
  });

  it('has defaults in an empty figure', () => {
    const { xaxis, yaxis } = drawn({}).plot.layout;
    expect([xaxis.range, yaxis.range]).to.eql([
      [-1, 6],
      [-1, 4],
    ]);
  });

  it("fits y to what x shows under autorange: 'visible'", () => {
    const layout = { xaxis: { range: [0, 2] }, yaxis: { autorange: 'visible' } };
    const { range } = drawn({ data: [{ y: [1, 2, 3, 3, 1000], mode: 'lines' }], layout }).plot.layout.yaxis;
    expect(range[0]).to.be.within(0, 1);
    expect(range[1]).to.be.within(3, 4);
  });

  it('keeps `insiderange` clear of labels inside the plot', () => {
    const { axis, marks } = onX([0, 10], { insiderange: [0, 10] }, { yaxis: { ticklabelposition: 'inside' } });
    expect(axis.toPixel(0)).to.be.above(marks('text', 'axis y')[0].x + 15);
    expect(axis.toPixel(10)).to.be.closeTo(620, 1e-6);
  });

  it('holds any finite numbers', () => {
    const holds = (x) => {
      const { axis } = onX(x);
      return x.every((value) => axis.toPixel(value) > 79.9 && axis.toPixel(value) < 620.1);
    };
    const values = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1, maxLength: 3 });
    fc.assert(fc.property(values, holds), { seed: 4, numRuns: 200 });
  });
});
