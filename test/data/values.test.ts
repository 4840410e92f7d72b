import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fingerprint } from '../../src/core/data/fingerprint.js';
import { spliceValues } from '../../src/core/data/splice.js';
import { isDataArray, readValues } from '../../src/core/data/values.js';

const base64 = (array) => btoa(String.fromCharCode(...new Uint8Array(array.buffer)));
const plain = (values) => Array.from(values, (item) => (isDataArray(item) ? plain(item) : item));

describe('readValues', () => {
  it('gives arrays and typed arrays back as they are', () => {
    for (const array of [[1, 'a'], Float32Array.of(1)]) expect(readValues(array)).to.equal(array);
  });

  it('decodes every dtype', () => {
    const types = { f8: Float64Array, f4: Float32Array, i4: Int32Array, u4: Uint32Array, i2: Int16Array };
    Object.assign(types, { u2: Uint16Array, i1: Int8Array, u1: Uint8Array, u1c: Uint8ClampedArray });
    Object.assign(types, { i8: BigInt64Array, u8: BigUint64Array, float64: Float64Array });
    for (const [dtype, Type] of Object.entries(types)) {
      expect(plain(readValues({ dtype, bdata: base64(Type.from(['1', '100'])) })), dtype).to.eql([1, 100]);
    }
  });

  it('gives rows for a shape, and for rows that are binary', () => {
    const bdata = base64(Int8Array.of(1, 2, 3, 4));
    const read = (source) => JSON.stringify(plain(readValues(source)));
    expect(read({ dtype: 'i1', bdata, shape: '2, 2' })).to.equal('[[1,2],[3,4]]');
    expect(read({ dtype: 'i1', bdata, shape: [1, 2, 2] })).to.equal('[[[1,2],[3,4]]]');
    expect(read([{ dtype: 'i1', bdata }])).to.equal('[[1,2,3,4]]');
  });

  it('names what is wrong with a binary array', () => {
    expect(() => readValues({ dtype: 'f2', bdata: '' })).to.throw('dtype "f2"');
    expect(() => readValues({ dtype: 'f8', bdata: '!' })).to.throw('base64');
    expect(() => readValues({ dtype: 'f8', bdata: 'AAAA' })).to.throw('3 bytes');
    expect(() => readValues({ dtype: 'u1', bdata: 'AAAA', shape: '1000000000, 9' })).to.throw('but bdata has 3');
  });

  it('reads array-likes and iterables, an iterator more than once', () => {
    const iterator = [1, 2].values();
    for (const source of [{ length: 2, 0: 1, 1: 2 }, new Set([1, 2]), iterator, iterator]) {
      expect(readValues(source)).to.eql([1, 2]);
    }
    expect(['ab', { length: 4, width: 1 }, null, new Date()].some(isDataArray)).to.equal(false);
  });
});

describe('fingerprint', () => {
  it('is the same for every form of an array, and differs with any value', () => {
    const print = (values) => fingerprint(values, 100);
    expect(print(Int8Array.of(1, 2))).to.equal(print([1, 2]));
    const different = [[1, 2], [2, 1], [-1, -2], ['1', 2], [[1], 2], [1, 2, null], [new Date(1), 2], [{ a: 1 }], [{}]];
    expect(new Set(different.map(print)).size).to.equal(different.length);
    expect(print([new Array(60), new Array(60)])).to.equal(undefined);
  });
});

describe('spliceValues', () => {
  it('does to a typed array what splice does to an array, and alters no earlier result', () => {
    const step = fc.tuple(fc.nat(), fc.constantFrom(0, 0.5, 1), fc.nat(2), fc.array(fc.nat(300), { maxLength: 2 }));
    const check = (steps) => {
      const versions = [[Uint8Array.of(1, 2, 3), [1, 2, 3]]];
      for (const [pick, place, most, items] of steps) {
        const [typed, list] = pick % 3 ? versions.at(-1) : versions[pick % versions.length];
        const count = Math.min(most, list.length);
        const index = Math.floor(place * (list.length - count));
        versions.push([spliceValues(typed, index, count, items), list.toSpliced(index, count, ...items)]);
      }
      for (const [typed, list] of versions) expect([...typed]).to.eql(list);
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 12 }), check), { seed: 4, numRuns: 500 });
  });
});
