// Figures made from the schema, with wrong values mixed in. Nothing throws, hangs, writes to its input or paints NaN.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FIGURES } from '../../demo/figures.js';
import { applyChanges, set } from '../../src/core/figure/changes.js';
import { hoverAt } from '../../src/input/hover/hits.js';
import { labelsOf } from '../../src/input/hover/labels.js';
import { layerNode } from '../../src/render/svg-nodes.js';
import { layoutSchema, traceSchema } from '../support/engine.js';
import { placesIn } from '../support/places.js';
import { drawn } from '../support/plot.js';
import { runs } from '../support/runs.js';

const NUMBERS = [0, 1, 2, -1, 0.5, 7, 90, 1e-9, 1e9, -1e300];
const WORDS = ['', 'a', '<b>x<br>%{y:.2f}', '__proto__', 'constructor', '2024-02-03', 'M1', '3'];
const WRONG = [null, true, NaN, Infinity, {}, [], [[]], [null, {}], ...WORDS, ...NUMBERS];
const ARRAYS = [
  [],
  [1],
  [3, 1, 2],
  [5, 5, 5],
  [0, -1, null, NaN],
  ['a', 'constructor', '__proto__'],
  ['2024-01-01', '2024-03-01', 'x'],
  [[1, 2], [3]],
  [1e308, -1e308, 5e-324],
  [{}, [], true],
  [1n, new Date(0)],
  { dtype: 'f4', bdata: 'AACAPwAAwH8=' },
];
const BY_KIND = {
  number: NUMBERS,
  integer: NUMBERS,
  angle: NUMBERS,
  boolean: [true, false],
  string: WORDS,
  color: ['red', 'rgba(0,0,0,0)'],
  colorscale: ['Jet'],
  data: ARRAYS,
  tuple: [
    [0, 1],
    [1, 1],
    [0.9, 0.1],
    [null, 2],
    ['2024-01-01', 'b'],
  ],
  any: [...WORDS, ...NUMBERS],
};

/** Each attribute's path, with values that it allows. */
const valuesIn = (schema, root) =>
  placesIn(schema, root)
    .filter(([path]) => !/font\.(?!size)/.test(path))
    .map(([path, node]) => {
      const listed = node.kind === 'reference' ? node.values.map((stem) => `${stem}2`) : node.values;
      return [
        path,
        [...(listed ?? BY_KIND[node.kind] ?? WRONG), ...(node.extras ?? []), ...(node.perPoint ? ARRAYS : [])],
      ];
    });

const changesIn = (places) =>
  fc.array(
    fc
      .constantFrom(...places)
      .chain(([path, values]) =>
        fc
          .oneof({ weight: 5, arbitrary: fc.constantFrom(...values) }, fc.constantFrom(...WRONG))
          .map((value) => set(path, value)),
      ),
    { maxLength: 12, size: 'max' },
  );

const shortened = (value) =>
  Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value.slice(0, 12), shortened) : value;

function brokenAttribute({ attributes, content }) {
  const broken = Object.entries(attributes).find(
    ([name, value]) => !/^(aria-|font-family|data-)/.test(name) && /NaN|Infinity|undefined/.test(`${value ?? ''}`),
  );
  return (
    broken?.join('=').slice(0, 80) ?? (Array.isArray(content) ? content.map(brokenAttribute).find(Boolean) : undefined)
  );
}

const hasHugeNumber = (value) =>
  typeof value === 'number'
    ? Math.abs(value) > 1e299
    : typeof value === 'object' && Object.values(value ?? {}).some(hasHugeNumber);

/** What went wrong inside, as opposed to what the figure was told is wrong with it. */
function faultOf(figure) {
  const { plot, scene } = drawn(figure);
  for (const hovered of [0.3, 0.5].map((share) => hoverAt(plot, { x: 700 * share, y: 450 * share })))
    if (hovered) labelsOf(plot, hovered, false);
  const thrown = plot.problems.find(
    ({ message }) =>
      /Cannot |not a function|not iterable|Invalid |call stack|allocation/.test(message) ||
      (message.includes('too large to place') && !hasHugeNumber(figure)),
  );
  return thrown
    ? `${thrown.path}: ${thrown.message}`
    : scene.layers
        .map((layer) => [layer.key, brokenAttribute(layerNode(layer, ''))])
        .find(([, broken]) => broken)
        ?.join(' ');
}

describe('any figure', function () {
  this.timeout(600_000);
  it('with a huge angle, or with NaN for a path, draws', () => {
    expect(faultOf({ data: [{ y: [1, 2], marker: { angle: [1e308, 0] } }] })).to.be.undefined;
    expect(faultOf({ data: [{ type: 'bar', y: [1], marker: { pattern: { path: NaN } } }] })).to.be.undefined;
  });

  it('with a huge marker of a curved shape draws', () => {
    const symbol = 'star-triangle-down';
    for (const marker of [{ size: 1e308 }, { size: [1e308, 1] }, { size: [1, 2], sizemin: 1e308 }])
      for (const trace of [
        { y: [1, 2] },
        { type: 'scatterpolar', r: [1, 2] },
        { type: 'box', y: [1, 2], boxpoints: 'all' },
      ])
        expect(faultOf({ data: [{ ...trace, marker: { symbol, ...marker } }] }), trace.type).to.be.undefined;
  });

  it('with a number that overflows in pixels says so, and draws the rest', () => {
    const figure = {
      data: [
        {
          ...FIGURES.Contour.data[0],
          x: null,
          y: [-1e308, 5e-324, 1e308],
          z: [
            [1, 2],
            [3, 4],
            [5, 6],
          ],
        },
      ],
      layout: { yaxis: { range: [0, 1] }, annotations: [{ text: 'a', ax: -1e300 }] },
    };
    expect(faultOf(figure)).to.be.undefined;
    expect(drawn(figure).plot.problems.map(({ path }) => path)).to.have.members(['data[0]', 'layout.annotations[0]']);
  });

  it('with a depth of 0, or a BigInt for the length of a name, draws', () => {
    const tree = { labels: ['a', 'b'], parents: ['', 'a'] };
    expect(faultOf({ data: [{ type: 'sunburst', ...tree, maxdepth: 0 }] })).to.be.undefined;
    const icicle = { type: 'icicle', ...tree, hoverlabel: { namelength: [1n, 1n] } };
    expect(faultOf({ data: [icicle] })).to.be.undefined;
  });

  it('with a word for an attribute that is otherwise a bounded number keeps the word', () => {
    const { plot } = drawn({ layout: { title: { text: 'a', y: 'auto' } } });
    expect([plot.layout.title.y, plot.problems]).to.eql(['auto', []]);
  });

  it('with a range slider under a scatter matrix draws', () => {
    expect(faultOf({ data: FIGURES['Scatter matrix'].data, layout: { xaxis: { rangeslider: {} } } })).to.be.undefined;
  });

  it('with a huge cluster draws', () => {
    const points = { type: 'scattermap', lon: [0, 0], lat: [0, 0], cluster: { enabled: true, size: 1e308 } };
    expect(faultOf({ data: [points], layout: { map: { style: 'white-bg' } } })).to.be.undefined;
  });

  const layoutChanges = changesIn(
    valuesIn(layoutSchema, 'layout').filter(([path]) => !/^layout\.(width|height|template)/.test(path)),
  );
  for (const [index, [name, { data, layout }]] of Object.entries(FIGURES).entries()) {
    it(`made from "${name}" draws`, () => {
      const small = data.map((trace) =>
        Object.fromEntries(Object.entries(trace).map(([key, value]) => [key, shortened(value)])),
      );
      const traceChanges = changesIn(
        valuesIn(traceSchema(data[0].type ?? 'scatter'), 'data[0]').filter(([path]) => path !== 'data[0].type'),
      );
      const property = fc.property(traceChanges, layoutChanges, (first, second) => {
        expect(faultOf(applyChanges({ data: small, layout }, [...first, ...second]))).to.be.undefined;
      });
      fc.assert(property, { ...runs(40, index), includeErrorInReport: true });
    });
  }
});
