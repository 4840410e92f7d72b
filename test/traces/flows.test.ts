// Flows and counts against sums by another route, the geometry of the other coordinates, and bad input.
import { expect } from '@open-wc/testing';
import { drawContext } from '../../src/engine/context.js';
import { csvOf } from '../../src/engine/table.js';
import { drawn } from '../support/plot.js';
import { chart, seeded } from '../support/traces.js';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

function pointsOf({ plot }, index = 0) {
  const series = plot.series.find((each) => each.index === index);
  return times(series.type.count(series), (i) => series.type.point(series, i, drawContext(plot, series)));
}

const centre = ({ box }) => [box.x + box.width / 2, box.y + box.height / 2];

describe('a Sankey diagram', () => {
  for (const [name, hasCycles] of Object.entries({ 'with no cycle': false, 'with cycles': true }))
    it(`${name} makes each node as long as the greater of its inflow and outflow`, () => {
      const random = seeded(3);
      const links = times(30, () => {
        const ends = [0, 1 + Math.floor(7 * random())];
        const shift = Math.floor(random() * (hasCycles ? 8 : 8 - ends[1]));
        return { source: shift, target: (shift + ends[1]) % 8, value: Math.ceil(50 * random()) };
      });
      const link = Object.fromEntries(['source', 'target', 'value'].map((key) => [key, links.map((l) => l[key])]));
      const points = pointsOf(chart([{ type: 'sankey', link }]));
      const nodes = points.filter(({ kind }) => kind === 'node');
      const flow = (end, node) => total(links.filter((each) => each[end] === node).map(({ value }) => value));
      const scale = nodes[0].box.height / nodes[0].fields.value;
      for (const { index, fields, box } of nodes) {
        expect(fields.value).to.equal(Math.max(flow('source', index), flow('target', index)));
        expect(box.height).to.be.closeTo(scale * fields.value, 0.01);
      }
      const drawnLinks = points.filter(({ kind }) => kind === 'link');
      expect(total(drawnLinks.map(({ fields }) => fields.value))).to.equal(total(link.value));
    });
});

it('parallel categories count the rows of each category', () => {
  const random = seeded(5);
  const columns = [3, 4].map((kinds, k) => times(200, () => `${k}-${Math.floor(kinds * random())}`));
  const counts = times(200, () => Math.ceil(4 * random()));
  const { marks } = chart([{ type: 'parcats', counts, dimensions: columns.map((values) => ({ values })) }]);
  const spoken = marks('group').map(({ control }) => control?.label);
  for (const column of columns)
    for (const category of new Set(column))
      expect(spoken).to.include(`${category} ${total(counts.filter((_, row) => column[row] === category))}`);
});

it('a ternary point lies at the mean of the corners, weighted by its parts', () => {
  const trace = { type: 'scatterternary', a: [1, 0, 0, 2], b: [0, 1, 0, 3], c: [0, 0, 1, 5] };
  const [a, b, c, mixed] = pointsOf(chart([trace])).map(centre);
  for (const i of [0, 1]) expect(mixed[i]).to.be.closeTo(0.2 * a[i] + 0.3 * b[i] + 0.5 * c[i], 1e-6);
});

it('a Smith chart puts an impedance at its reflection coefficient', () => {
  const [short, matched, other] = pointsOf(chart([{ type: 'scattersmith', real: [0, 1, 1], imag: [0, 0, 1] }])).map(
    centre,
  );
  const radius = matched[0] - short[0];
  // (1 + i − 1) / (1 + i + 1) is 0.2 + 0.4i.
  expect((other[0] - matched[0]) / radius).to.be.closeTo(0.2, 1e-6);
  expect((matched[1] - other[1]) / radius).to.be.closeTo(0.4, 1e-6);
});

describe('a carpet', () => {
  const [a, b] = [times(4, (i) => i), [10, 20, 30]];
  const grid = (value) => b.map((q) => a.map((p) => value(p, q)));
  const carpet = { type: 'carpet', a, b, x: grid((p, q) => 2 * p + q / 10), y: grid((p, q) => q - p) };

  it('places points between its lines, whichever trace comes first', () => {
    const [{ fields }] = pointsOf(chart([{ type: 'scattercarpet', a: [1.25], b: [26] }, carpet]));
    expect(fields.x).to.be.closeTo(5.1, 1e-9);
    expect(fields.y).to.be.closeTo(24.75, 1e-9);
  });

  it('takes the traces on it to its own axes', () => {
    const carpets = [carpet, { ...carpet, carpet: 'second', yaxis: 'y2' }];
    const { plot } = chart([{ type: 'scattercarpet', carpet: 'second', a: [1], b: [20] }, ...carpets]);
    expect(plot.series[0].subplot).to.equal('xy2');
  });

  it('reads flat lists as it reads a grid', () => {
    const flat = { ...carpet, a: grid((p) => p).flat(), b: grid((_, q) => q).flat() };
    const [one, other] = [carpet, { ...flat, x: carpet.x.flat(), y: carpet.y.flat() }].map((each) => chart([each]));
    expect(other.marks('path', 'trace')).to.eql(one.marks('path', 'trace'));
    expect(one.texts('trace')).to.eql(['0', '1', '2', '3', '10', '20', '30']);
  });

  it('has a contour where the values have that level', () => {
    const contours = { start: 1.5, end: 1.5, size: 1, coloring: 'none' };
    const { marks, x, y } = chart([carpet, { type: 'contourcarpet', z: grid((p) => p), contours }]);
    const [{ d }] = marks('path', 'trace 1');
    const pixels = [...d.matchAll(/([\d.]+),([\d.]+)/g)];
    expect(pixels.length).to.be.above(2);
    // From x = 2a + b/10 and y = b − a.
    for (const [, across, down] of pixels)
      expect((x.toPosition(+across) - y.toPosition(+down) / 10) / 2.1).to.be.closeTo(1.5, 0.01);
  });
});

it('a table gives its rows as CSV', async () => {
  const values = [['x', 'y, z'], times(2, (i) => i + 0.5)];
  const { plot } = chart([{ type: 'table', name: 'T', header: { values: ['Name', 'Sum'] }, cells: { values } }]);
  expect(await csvOf(plot)).to.equal('Series,Name,Sum\r\nT,x,0.5\r\nT,"y, z",1.5\r\n');
});

describe('bad input is named at its path, and the rest draws:', () => {
  const dimensions = [{ values: [1, 2, 3] }, { values: [4, 5] }];
  const node = { label: ['a', 'b'] };
  const CASES = [
    ['link.target', { type: 'sankey', node, link: { source: [0, 0], target: [1, 7], value: [1, 2] } }],
    ['link.value', { type: 'sankey', node, link: { source: [0, 0], target: [1, 1], value: [1, -2] } }],
    ['cells.values[1]', { type: 'table', cells: { values: [[1, 2], [3]] } }],
    ...['splom', 'parcoords', 'parcats'].map((type) => ['dimensions[1].values', { type, dimensions }]),
    ['a[1]', { type: 'scatterternary', a: [1, 0], b: [1, 0], c: [1, 0] }],
    ['u', { type: 'quiver', x: [1, 2], y: [1, 2], u: [1, 1, 1], v: [1, 2] }],
  ];
  for (const [path, trace] of CASES)
    it(`${path} of ${trace.type}`, () => {
      const { plot, scene } = drawn({ data: [trace] });
      expect(plot.problems.map((problem) => problem.path)).to.eql([`data[0].${path}`]);
      expect(scene.layers.some((layer) => layer.trace === 0)).to.equal(true);
    });

  it('points with no carpet', () => {
    const { plot, marks } = chart([{ type: 'scattercarpet', a: [1], b: [1] }, { y: [1, 2] }]);
    expect(plot.problems.map(({ path }) => path)).to.eql(['data[0].carpet']);
    expect(marks('line', 'trace 1')).to.have.length(1);
  });
});
