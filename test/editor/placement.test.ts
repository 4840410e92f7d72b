// Any sequence of choices about subplots leaves every trace in sight.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyChanges } from '../../src/core/figure/changes.js';
import { placementChanges, placementOf } from '../../src/editor/state/placement.js';
import { resolvedOf } from '../../src/engine/read-resolved.js';
import { engine } from '../support/engine.js';
import { drawn } from '../support/plot.js';

const plugins = engine.everything;
const TRACES = [
  { type: 'bar', x: ['a', 'b'], y: [1, 2] },
  { type: 'bar', x: ['a', 'b'], y: [517, 1093] },
  { type: 'scatter', x: ['a', 'b'], y: [0.3, 7.9] },
  { type: 'scatter', x: ['2025-01-01', '2025-02-01'], y: [3, 4] },
  { type: 'heatmap', z: [[1, 2]], showscale: false },
  { type: 'pie', values: [1, 2] },
  { type: 'scatterpolar', r: [1, 2], theta: [0, 90] },
];
const index = fc.nat(2);
const choices = fc.oneof(
  fc.record({ rows: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ columns: fc.integer({ min: 1, max: 3 }) }),
  fc.record({
    trace: fc.nat(3),
    to: fc.oneof(fc.record({ row: index, column: index }), fc.record({ isRight: fc.boolean() })),
  }),
);

function chosen(figure, { trace, to, ...size }) {
  const wanted = { ...placementOf(plugins, figure, resolvedOf(drawn(figure).plot)), ...size };
  const moved = to && trace % figure.data.length;
  if (to) {
    const place = (wanted.places[moved] = { ...wanted.places[moved], ...to });
    Object.assign(wanted, {
      rows: Math.max(wanted.rows, place.row + 1),
      columns: Math.max(wanted.columns, place.column + 1),
    });
  }
  return applyChanges(figure, placementChanges(plugins, figure, wanted, moved));
}

const overlap = (from, size, other, otherSize) =>
  Math.min(from + size, other + otherSize) - Math.max(from, other) > 0.5;
const meet = (a, b) => overlap(a.x, a.width, b.x, b.width) && overlap(a.y, a.height, b.y, b.height);

function check(figure) {
  const { plot, marks, texts } = drawn(figure, { width: 1200, height: 800 });
  expect([plot.series.length, plot.problems]).to.eql([figure.data.length, []]);
  const settingsOf = ({ frame }) => plot.layout[frame.y.name];
  const barsOf = ({ index }) =>
    marks('rects', `trace ${index}`).flatMap(({ x0, x1 }) =>
      Array.from(x0, (x, i) => [Math.min(x, x1[i]), Math.abs(x1[i] - x)]),
    );
  for (const a of plot.series)
    for (const b of plot.series.filter(({ index, frame }) => index > a.index && meet(frame.box, a.frame.box))) {
      expect(a.frame.box).to.eql(b.frame.box);
      expect(a.type.coordinates).to.equal(b.type.coordinates).and.not.equal('domain');
      if (a.type.coordinates === 'polar') expect(a.subplot).to.equal(b.subplot);
      if (a.type.coordinates !== 'cartesian') continue;
      expect(a.frame.x.id).to.equal(b.frame.x.id);
      if (a.frame.y.id !== b.frame.y.id)
        expect([a, b].map((each) => settingsOf(each).side)).to.have.members(['left', 'right']);
      expect([a, b].filter(({ type }) => type.name === 'heatmap').length).to.be.below(2);
      if (a.type.name === 'bar' && b.type.name === 'bar')
        for (const one of barsOf(a)) for (const other of barsOf(b)) expect(overlap(...one, ...other)).to.equal(false);
    }
  expect([...plot.axes.keys()].filter((id) => !plot.series.some(({ frame }) => frame[id[0]]?.id === id))).to.eql([]);
  for (const label of texts('axis y'))
    expect(label.replace(/\D/g, '').replace(/^0+|0+$/g, '').length, label).to.be.below(3);
}

it('choices of cells and sides leave no trace covered and no axes on each other', () => {
  const property = fc.property(
    fc.array(fc.constantFrom(...TRACES), { minLength: 2, maxLength: 4 }),
    fc.array(choices, { minLength: 1, maxLength: 6 }),
    (data, all) => {
      let figure = { data };
      for (const choice of all) check((figure = chosen(figure, choice)));
    },
  );
  fc.assert(property, { seed: 17, numRuns: 80 });
}).timeout(30_000);
