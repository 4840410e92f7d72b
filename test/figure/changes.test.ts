import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyChanges, invertChanges, set, splice, unset } from '../../src/core/figure/changes.js';
import { diffFigures } from '../../src/core/figure/diff.js';
import { formatPath, getAt, parsePath } from '../../src/core/figure/path.js';
import { deepFreeze, throughJson } from '../support/freeze.js';

const name = fc.constantFrom('a', 'b', 'marker', 'x', 'range', 'constructor', 'a.b', '', 'q"[0]');
const scalar = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.constantFrom('red', '', true, null));
const { group } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(scalar), tie('group'), fc.array(tie('group'), { maxLength: 3 })),
  group: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));
const figure = fc.record({ data: fc.array(group, { maxLength: 4 }), layout: group }, { requiredKeys: [] });
const figures = [figure.map(throughJson).map(deepFreeze), figure.map(throughJson).map(deepFreeze)];
const SEEDED = { seed: 2, numRuns: 1500 };

describe('paths', () => {
  it('reads back what it writes, whatever the names', () => {
    const keys = fc.array(fc.oneof(name, fc.string(), fc.nat()), { minLength: 1 });
    const usable = keys.filter((list) => !list.includes('__proto__'));
    fc.assert(
      fc.property(usable, (list) => void expect(parsePath(formatPath(list))).to.eql(list)),
      SEEDED,
    );
  });

  it('refuses what is not a path', () => {
    for (const path of ['', '.a', 'a.', 'a..b', 'a[', 'a[-1]', 'a[1]b', 'a.__proto__.b', 'a["__proto__"]']) {
      expect(() => parsePath(path), path).to.throw();
    }
  });

  it('names a path whose quoted name is no JSON string', () => {
    for (const path of ['a["\\d"]', 'a["\\u12"]', 'a["\n"]'])
      expect(() => parsePath(path), path).to.throw(`"${path}" is not a path`);
    expect(parsePath('a["\\u00E9\\n\\"\\/]é😀"]')).to.eql(['a', 'é\n"/]é😀']);
  });

  it('refuses an index that would be rounded', () => {
    expect(() => parsePath('a[9007199254740993]')).to.throw('"a[9007199254740993]" is not a path');
  });

  it('never reads from a prototype', () => {
    expect(getAt({ layout: {} }, 'layout.constructor')).to.equal(undefined);
  });
});

describe('applyChanges', () => {
  it('shares every untouched branch', () => {
    const before = deepFreeze({ data: [{ y: [1] }, { y: [2] }], layout: { title: { text: 'a' } } });
    const after = applyChanges(before, [set('data[1].marker.color', 'red')]);
    expect(after.data[1]).to.eql({ y: [2], marker: { color: 'red' } });
    expect(after.layout).to.equal(before.layout);
    expect(after.data[0]).to.equal(before.data[0]);
    expect(after.data[1].y).to.equal(before.data[1].y);
  });

  it('removes the objects that an unset leaves empty, but not list items', () => {
    const before = { data: [{ marker: { line: { width: 1 } } }] };
    expect(applyChanges(before, [unset('data[0].marker.line.width')])).to.eql({ data: [{}] });
  });

  it('keeps the text of a title that was a string', () => {
    const { layout } = applyChanges({ layout: { title: 'Sales' } }, [set('layout.title.font.size', 9)]);
    expect(layout.title).to.eql({ text: 'Sales', font: { size: 9 } });
  });

  it('reaches no prototype', () => {
    applyChanges({}, [set('layout.constructor.prototype.polluted', 1)]);
    expect(() => applyChanges({}, [set('layout.__proto__.polluted', 1)])).to.throw('__proto__');
    expect({}.polluted).to.equal(undefined);
  });

  it('refuses an index far past the end, and a splice that does not fit', () => {
    expect(() => applyChanges({}, [set('data[4000000000].x', 1)])).to.throw('data[4000000000]');
    expect(() => applyChanges({ data: [] }, [splice('data', 2, [{}])])).to.throw('does not fit');
  });

  it('appends to a typed array in shared room, and never alters an earlier one', () => {
    const append = (from, value) => applyChanges(from, [splice('data[0].y', from.data[0].y.length, [value])]);
    const first = append({ data: [{ y: Float64Array.of(1) }] }, 2);
    const [second, sibling] = [append(first, 3), append(first, 4)];
    expect(second.data[0].y.buffer).to.equal(first.data[0].y.buffer);
    expect([first, second, sibling].map(({ data }) => [...data[0].y].join())).to.eql(['1,2', '1,2,3', '1,2,4']);
  });

  it('keeps a figure with binary arrays safe for JSON', () => {
    const after = applyChanges({ data: [{ y: { dtype: 'i1', bdata: 'AQUJ' } }] }, [splice('data[0].y', 3, [2])]);
    expect(throughJson(after).data[0].y).to.eql([1, 5, 9, 2]);
  });

  it('widens a typed array that cannot hold the new values', () => {
    const append = (value) => applyChanges({ data: [{ y: Int8Array.of(1) }] }, [splice('data[0].y', 1, [value])]);
    expect([...append(300.5).data[0].y]).to.eql([1, 300.5]);
    expect(append(null).data[0].y).to.eql([1, null]);
  });
});

describe('diffFigures', () => {
  it('gives changes that lead to the target, and whose inverse leads back', () => {
    const check = (before, after) => {
      const changes = diffFigures(before, after);
      expect(applyChanges(before, changes)).to.eql(after);
      expect(applyChanges(after, invertChanges(changes))).to.eql(before);
    };
    fc.assert(fc.property(...figures, check), SEEDED);
  });

  it('names only what differs', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name, y: [1] }));
    expect(diffFigures({ data: [a, b, c] }, throughJson({ data: [a, c] }))).to.eql([splice('data', 1, [], [b])]);
    expect(diffFigures({ data: [a] }, { data: [{ ...a, name: 'z' }] })).to.eql([
      { op: 'set', path: 'data[0].name', value: 'z', previous: 'a' },
    ]);
  });

  it('compares data arrays as asked', () => {
    const long = () => ({ data: [{ y: new Float64Array(100_001) }] });
    const one = long();
    expect(diffFigures(long(), long())).to.have.length(1);
    expect(diffFigures(long(), long(), { compare: 'deep' })).to.eql([]);
    expect(diffFigures(one, one, { compare: 'never' })).to.have.length(1);
  });

  it('ends on a figure that contains itself', () => {
    const [a, b] = [{ layout: {} }, { layout: {} }];
    a.layout.meta = a.layout;
    b.layout.meta = b.layout;
    expect(diffFigures(a, b).map(({ path }) => path)).to.eql(['layout.meta']);
  });
});
