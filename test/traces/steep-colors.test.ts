// Scales that jump, or that change over a very short stretch, as one with logarithmic stops does.
import { expect } from '@open-wc/testing';
import { parseColor } from '../../src/core/data/color.js';
import { collectionOf, featureOf, filling, square } from '../support/maps.js';
import { mount } from '../support/mount.js';
import { drawn } from '../support/plot.js';

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const CASES = [
  {
    colorscale: [
      [0, '#f00'],
      [0.1, '#f00'],
      [0.1, '#00f'],
      [1, '#00f'],
    ],
    values: [999, 1000, 1001],
    colors: [RED, BLUE, BLUE],
  },
  {
    colorscale: [
      [0, '#f00'],
      [1e-4, '#0f0'],
      [1e-3, '#00f'],
      [1, '#fff'],
    ],
    values: [0, 1, 10],
    colors: [RED, GREEN, BLUE],
  },
];
const limits = { zmin: 0, zmax: 10_000, showscale: false };

for (const { colorscale, values, colors } of CASES) {
  describe(`a scale with stops at ${colorscale.map(([at]) => at)}`, () => {
    it('gives each number its own colour', () => {
      const { plot } = drawn({ data: [{ type: 'heatmap', z: [values], colorscale, ...limits }] });
      expect(values.map((value) => parseColor(plot.colorScales[0].color(value)).slice(0, 3))).to.eql(colors);
    });

    it('does so in the cells of a heatmap', () => {
      const data = [{ type: 'heatmap', z: [values], colorscale, ...limits }];
      const { scene } = drawn({ data, layout: filling(300, 100) });
      const { pixels, columns } = scene.layers.flatMap(({ marks }) => marks).find(({ kind }) => kind === 'raster');
      const starts = [1, 3, 5].map((sixth) => 4 * Math.floor((sixth * columns) / 6));
      expect(starts.map((at) => [...pixels.subarray(at, at + 3)])).to.eql(colors);
    });

    it('does so in many regions', async () => {
      const ids = Array.from({ length: 900 }, (_, i) => i);
      const geojson = collectionOf(...ids.map((i) => featureOf(i, square(i % 30, Math.floor(i / 30), 1))));
      const element = await mount({
        data: [
          { type: 'choropleth', geojson, locations: ids, z: ids.map((i) => values[i % 3]), colorscale, ...limits },
        ],
        layout: filling(300, 300, {
          geo: { visible: false, lonaxis: { range: [0, 30] }, lataxis: { range: [0, 30] } },
        }),
      });
      const context = element.shadowRoot.querySelector('canvas').getContext('2d');
      expect([155, 165, 175].map((x) => [...context.getImageData(x, 145, 1, 1).data].slice(0, 3))).to.eql(colors);
    });
  });
}
