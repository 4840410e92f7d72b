import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { cartesianLayout } from '../../src/plugins/coordinates/cartesian/attributes.js';
import { drawn } from '../support/plot.js';

const ODD = [
  0,
  1,
  -1,
  0.5,
  3,
  1e-9,
  1e15,
  1e300,
  -1e300,
  true,
  false,
  null,
  '',
  'a',
  'x',
  'y2',
  'M2',
  'L1',
  'D1',
  '%Y',
  '2024-01-01',
  'UTC',
  'sat',
];
const odd = fc.constantFrom(...ODD);

function arbitraryOf(node) {
  if (typeof node.kind !== 'string') {
    const entries = Object.entries(node).filter(([name]) => !/font|^range(slider|selector)/.test(name));
    const entry = fc.oneof(...entries.map(([name, child]) => fc.tuple(fc.constant(name), arbitraryOf(child))));
    return fc.array(entry, { maxLength: 12, size: 'max' }).map(Object.fromEntries);
  }
  if (node.schema) return fc.array(arbitraryOf(node.schema), { maxLength: 2 });
  if (node.kind === 'choice') return fc.constantFrom(...node.values, ...(node.extras ?? []));
  return /tuple|data/.test(node.kind) ? fc.array(odd, { maxLength: 3 }) : odd;
}

const axis = arbitraryOf(cartesianLayout.xaxis.schema);
const values = fc.constantFrom(
  [1, 2, 30],
  [-5],
  [],
  ['a', 'b'],
  ['2024-01-01', '2024-03-05 10:00'],
  [
    ['a', 'a'],
    ['b', 'c'],
  ],
);
const figure = fc.record({
  data: fc.array(fc.record({ x: values, y: values, yaxis: fc.constantFrom('y', 'y2') }), { maxLength: 2 }),
  layout: fc.record({ xaxis: axis, yaxis: axis, yaxis2: axis }),
});

describe('axes with any settings', () => {
  it('draw, with no NaN in the picture', () => {
    const draws = (given) => {
      const { plot, scene } = drawn(given);
      expect(plot.problems.filter(({ message }) => message.includes('could not be drawn'))).to.eql([]);
      const layers = scene.layers.filter(({ trace }) => trace === undefined);
      const written = JSON.stringify(layers, (_, value) => (Number.isNaN(value) ? 'NaN' : value));
      expect(written.match(/.{0,60}NaN/)?.[0]).to.equal(undefined);
    };
    fc.assert(fc.property(figure, draws), { seed: 5, numRuns: 300 });
  });
});
