// Each trace type's CSV file against the data that it was given.
import { expect } from '@open-wc/testing';
import { all, csvRowsOf, mount } from '../support/mount.js';
import { centreOf, click, moveTo } from '../support/input.js';

const [x, y] = [
  [11, 12, 13],
  [-5, 7.25, 1e-7],
];
const z = [
  [21, 22, 23],
  [24, 25, 26],
];
const prices = { x, open: [31, 32, 33], high: [41, 42, 43], low: [21, 22, 23], close: [34, 35, 36] };
const parts = { labels: ['p', 'q', 'r'], values: [7, 5, 3] };
const tree = { labels: ['p', 'q', 'r'], parents: ['', 'p', 'p'], values: [7, 5, 3] };
const styled = {
  marker: { size: [8, 9, 10], color: [0.1, 0.2, 0.3] },
  error_y: { array: [0.5, 0.6, 0.7] },
  text: ['s', 't', 'u'],
};

/** Each trace, and the arrays of which every row must be in one row of the file. */
const TRACES = [
  [
    { type: 'scatter', x, y, ...styled },
    [x, y, styled.marker.size, styled.marker.color, styled.error_y.array, styled.text],
  ],
  [{ type: 'bar', x, y }, [x, y]],
  [{ type: 'bar', orientation: 'h', x: y, y: x }, [x, y]],
  [{ type: 'waterfall', x, y }, [x, y]],
  [{ type: 'funnel', y: parts.labels, x: parts.values }, [parts.labels, parts.values]],
  [
    { type: 'histogram', x: [1, 1, 2], xbins: { start: 0.5, size: 1 } },
    [
      [1, 2],
      [2, 1],
    ],
  ],
  [{ type: 'box', y }, [y]],
  [{ type: 'violin', y }, [y]],
  ...['heatmap', 'contour'].map((type) => [{ type, x, y: [1, 2], z }, [[...x, ...x], [1, 1, 1, 2, 2, 2], z.flat()]]),
  [
    {
      type: 'image',
      z: [
        [
          [201, 202, 203],
          [204, 205, 206],
        ],
      ],
    },
    [
      [201, 204],
      [202, 205],
      [203, 206],
    ],
  ],
  ...['ohlc', 'candlestick'].map((type) => [{ type, ...prices }, Object.values(prices)]),
  ...['pie', 'funnelarea'].map((type) => [{ type, ...parts }, Object.values(parts)]),
  ...['sunburst', 'treemap', 'icicle'].map((type) => [{ type, ...tree }, [tree.labels, tree.values]]),
  ...['scatterpolar', 'barpolar'].map((type) => [{ type, r: parts.values, theta: x }, [parts.values, x]]),
  [{ type: 'indicator', value: 77 }, [[77]]],
];

describe('the CSV file', () => {
  for (const [trace, columns] of TRACES) {
    it(`has the data of a ${trace.type}${trace.orientation ? ' that lies' : ''}`, async () => {
      const rows = await csvRowsOf(await mount({ data: [trace] }));
      const wanted = columns[0].map((_, i) => columns.map((column) => `${column[i]}`));
      expect(wanted.filter((cells) => !rows.some((row) => cells.every((cell) => row.includes(cell))))).to.eql(
        [],
        rows.join('\n'),
      );
    });
  }

  it('keeps a column that starts with many missing values', async () => {
    const values = Array.from({ length: 150 }, (_, i) => i);
    const rows = await csvRowsOf(
      await mount({ data: [{ y: values, text: values.map((i) => (i < 149 ? null : 'last')) }] }),
    );
    expect(rows.at(-1)).to.include('last');
  });

  it("heads its columns with the axes' titles", async () => {
    const rows = await csvRowsOf(
      await mount({ data: [{ x, y }], layout: { yaxis: { title: { text: '<b>Yield</b>' } } } }),
    );
    expect(rows[0]).to.eql(['Series', 'X', 'Yield']);
  });

  it('is shown as a table whose numbers are all written in one way', async () => {
    const element = await mount({ data: [{ x: [1000.5, 2], y: [253.125, 12345] }] }, { lang: 'de' });
    await moveTo([300, 200]);
    await click(centreOf(all(element, '[part=toolbar-button]')[1]));
    expect(all(element, 'td').map(({ textContent }) => textContent)).to.eql(['1.000,5', '253,125', '2', '12.345']);
  });
});
