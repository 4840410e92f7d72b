// Flat, one-point and extreme values in each type: nothing throws or is left out, no label says NaN, and no two ticks with one label.
import { expect } from '@open-wc/testing';
import { drawn, faultsOf } from '../support/plot.js';

const VALUES = {
  flat: [5, 5, 5],
  'flat and huge': [1e20, 1e20, 1e20],
  one: [7],
  zero: [0, 0, 0],
  widest: [1e308, -1e308, 0],
  'nearly flat': [3e15, 3e15 + 2, 3e15 + 4],
  'a rounding error apart': [0.3, 0.1 + 0.2, 0.3],
  subnormal: [1e-310, 2e-310, 4e-310],
};
const TYPES = {
  'bar box violin waterfall': (y) => ({ y }),
  'histogram funnel': (x) => ({ x }),
  'heatmap contour': (row) => ({ z: [row, row] }),
  'histogram2d histogram2dcontour': (x) => ({ x, y: x }),
  'ohlc candlestick': (open) => ({ open, high: open, low: open, close: open }),
  'scatterpolar barpolar': (r) => ({ r }),
  'scattergeo scattermap densitymap': (lon) => ({ lon, lat: lon, z: lon }),
  'choropleth choroplethmap': (z) => ({ z, locations: ['FRA', 'PER', 'EGY'] }),
  splom: (values) => ({ dimensions: [{ values }] }),
  'parcoords parcats': (values) => ({ dimensions: [{ values }, { values }] }),
  scatterternary: (a) => ({ a, b: a, c: [1, 1, 1] }),
  scattersmith: (real) => ({ real, imag: real }),
  sankey: (value) => ({ link: { source: [0, 0, 1], target: [1, 2, 2], value } }),
  table: (column) => ({ cells: { values: [column] } }),
  'pie funnelarea': (values) => ({ values }),
  'treemap icicle sunburst': (values) => ({ values, labels: ['a', 'b', 'c'], parents: ['', '', ''] }),
  scatter: (color) => ({ y: [1, 2, 3], marker: { color, showscale: true } }),
  indicator: ([value]) => ({ mode: 'gauge+number', value }),
};

describe('extreme values', () => {
  for (const [types, traceOf] of Object.entries(TYPES)) {
    it(`draw as ${types}`, () => {
      for (const type of types.split(' ')) {
        for (const [name, values] of Object.entries(VALUES)) {
          const { plot, marks, texts } = drawn({ data: [{ type, ...traceOf(values) }] });
          expect(faultsOf(plot), `${type}, ${name}`).to.eql([]);
          expect(plot.series, `${type}, ${name}`).to.have.length(1);
          const written = [...marks('path').map(({ d }) => d), ...texts()];
          expect(written.join(), `${type}, ${name}`).not.to.match(/NaN|Infinity/);
          for (const labels of ['axis x', 'axis y', 'colorbar'].map(texts))
            expect(new Set(labels).size, `${type}, ${name}: ${labels}`).to.equal(labels.length);
        }
      }
    });
  }
});
