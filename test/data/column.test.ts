import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { DataCache } from '../../src/core/data/cache.js';
import { BLOCK, columnOf, eachBlock, lowestPositive } from '../../src/core/data/column.js';
import { extremesOf, indexFrom } from '../../src/core/data/search.js';
import { spliceValues } from '../../src/core/data/splice.js';

function expectSummary(values, cache) {
  const column = columnOf(values, cache);
  const list = [...values];
  const finite = list.filter(Number.isFinite);
  const gaps = finite.length < list.length;
  const goes = (sign) => !gaps && list.every((value, i) => !i || sign * (value - list[i - 1]) >= 0);
  expect([column.min, column.max, column.gaps, column.order, lowestPositive(column)]).to.eql([
    Math.min(...finite),
    Math.max(...finite),
    gaps,
    goes(1) ? 1 : goes(-1) ? -1 : 0,
    Math.min(...finite.filter((value) => value > 0)),
  ]);
}

describe('a column', () => {
  const value = fc.oneof(
    { weight: 200, arbitrary: fc.integer({ min: -50, max: 50 }) },
    fc.constantFrom(NaN, Infinity, -Infinity),
  );
  const lists = fc
    .tuple(fc.array(value, { maxLength: 3 * BLOCK, size: 'max' }), fc.constantFrom(0, 1, -1))
    .map(([list, sign]) => Float64Array.from(sign ? list.sort((a, b) => sign * (a - b)) : list));

  it('knows its extent, its order and whether it has gaps', () => {
    fc.assert(
      fc.property(lists, (values) => expectSummary(values, new DataCache())),
      { seed: 1, numRuns: 300 },
    );
  });

  it('stays right while a window slides over a buffer that grows', () => {
    const slide = (batches) => {
      const cache = new DataCache();
      let window = new Float64Array(4 * BLOCK);
      for (const batch of batches) {
        window = spliceValues(spliceValues(window, window.length, 0, batch), 0, batch.length, []);
        expectSummary(window, cache);
      }
    };
    fc.assert(fc.property(fc.array(lists, { minLength: 5 }), slide), { seed: 1, numRuns: 30 });
  });

  it('finds a place and the extremes of a stretch as a plain look at every value does', () => {
    const numbers = fc.array(fc.integer({ min: -200, max: 200 }), { minLength: 1, maxLength: 5 * BLOCK, size: 'max' });
    const check = (list, skipped, sign, [a, b], value) => {
      // A view that starts inside a block.
      const shifted = (values) =>
        spliceValues(spliceValues(new Float64Array(skipped), skipped, 0, values), 0, skipped, []);
      const [from, to] = [a % list.length, b % list.length].sort((p, q) => p - q);
      const part = list.slice(from, to + 1);
      expect(Object.values(extremesOf(columnOf(shifted(list), new DataCache()), from, to + 1))).to.eql([
        Math.min(...part),
        Math.max(...part),
      ]);
      const sorted = [-300, 300, ...list].sort((p, q) => sign * (p - q));
      const before = sorted.filter((item) => (sign > 0 ? item < value : item >= value));
      expect(indexFrom(columnOf(shifted(sorted), new DataCache()), value)).to.equal(before.length);
    };
    const inputs = [
      numbers,
      fc.nat(BLOCK),
      fc.constantFrom(1, -1),
      fc.tuple(fc.nat(), fc.nat()),
      fc.integer({ min: -320, max: 320 }),
    ];
    fc.assert(fc.property(...inputs, check), { seed: 1, numRuns: 300 });
  });

  it('ends its blocks with its values, when asked for more', () => {
    const column = columnOf(new Float64Array(BLOCK + 3), new DataCache());
    const ends = [];
    eachBlock(column, column, ({ to }) => expect(ends.push(to)).to.be.below(3), 0, 5 * BLOCK);
    expect(ends).to.eql([BLOCK, BLOCK + 3]);
  });

  it('does not read old values again after an append', () => {
    const cache = new DataCache();
    const first = spliceValues(new Float64Array(8 * BLOCK), 8 * BLOCK, 0, [1]);
    columnOf(first, cache);
    first[BLOCK] = 99;
    expect(columnOf(spliceValues(first, first.length, 0, [2]), cache).max).to.equal(2);
  });
});
