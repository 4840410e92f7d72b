// The gallery's tables, flows, matrices, other coordinates and formulas. Their numbers are made up.
let seed = 7;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const near = (middle, spread) => +(middle + spread * (random() + random() + random() - 1.5)).toFixed(2);

const margin = { l: 40, r: 40, t: 50, b: 40 };
const kinds = times(45, (i) => i % 3);
const engines = [
  { label: 'Power', values: kinds.map((kind) => near(80 + 50 * kind, 30)) },
  { label: 'Mass', values: kinds.map((kind) => near(1100 + 300 * kind, 250)) },
  { label: 'Range', values: kinds.map((kind) => near(700 - 120 * kind, 140)) },
];
const wing = { a: [1, 2, 3, 4], b: [10, 20, 30] };
const onWing = (value) => wing.b.map((b) => wing.a.map((a) => +value(a, b).toFixed(3)));
const field = times(81, (i) => [(i % 9) - 4, Math.floor(i / 9) - 4]);

export const FLOW_FIGURES = {
  Table: {
    data: [
      {
        type: 'table',
        columnwidth: [2, 1, 1],
        header: { values: ['<b>Branch</b>', '<b>Orders</b>', '<b>Growth</b>'], fill: { color: '#e5ecf6' } },
        cells: {
          values: [
            times(40, (i) => `Branch ${i + 1}`),
            times(40, () => near(4000, 2500)),
            times(40, () => near(0, 0.3)),
          ],
          format: ['', ',.0f', '+.0%'],
          align: ['left', 'right', 'right'],
        },
      },
    ],
    layout: { margin },
  },
  Sankey: {
    data: [
      {
        type: 'sankey',
        node: { label: ['Sun', 'Wind', 'Grid', 'Storage', 'Homes', 'Works'] },
        link: { source: [0, 1, 2, 2, 2, 3, 0], target: [2, 2, 3, 4, 5, 4, 4], value: [30, 50, 15, 25, 40, 15, 10] },
      },
    ],
    layout: { margin },
  },
  'Scatter matrix': { data: [{ type: 'splom', dimensions: engines, marker: { color: kinds, size: 4 } }] },
  'Parallel coordinates': {
    data: [
      {
        type: 'parcoords',
        line: { color: kinds, colorscale: 'Portland' },
        dimensions: [{ ...engines[0], constraintrange: [110, 200] }, ...engines.slice(1)],
      },
    ],
  },
  'Parallel categories': {
    data: [
      {
        type: 'parcats',
        line: { shape: 'hspline', color: kinds, colorscale: 'Portland' },
        dimensions: [
          { label: 'Size', values: kinds.map((kind) => ['Small', 'Medium', 'Large'][kind]) },
          { label: 'Fuel', values: kinds.map((kind) => (random() < 0.3 + 0.2 * kind ? 'Diesel' : 'Electric')) },
          { label: 'Sold', values: kinds.map(() => (random() < 0.7 ? 'Yes' : 'No')) },
        ],
      },
    ],
    layout: { margin },
  },
  Ternary: {
    data: [
      {
        type: 'scatterternary',
        mode: 'markers',
        a: times(30, () => near(30, 20)),
        b: times(30, () => near(45, 25)),
        c: times(30, () => near(25, 15)),
      },
    ],
    layout: {
      margin,
      ternary: { sum: 100, aaxis: { title: 'Clay' }, baxis: { title: 'Sand' }, caxis: { title: 'Silt' } },
    },
  },
  'Smith chart': {
    data: [{ type: 'scattersmith', real: times(12, (i) => 0.3 + 0.1 * i), imag: times(12, (i) => 0.25 * i - 1.2) }],
    layout: { margin },
  },
  Arrows: {
    data: [
      {
        type: 'quiver',
        x: field.map(([x]) => x),
        y: field.map(([, y]) => y),
        u: field.map(([, y]) => -y),
        v: field.map(([x]) => x),
      },
    ],
    layout: { margin },
  },
  Carpet: {
    data: [
      {
        type: 'carpet',
        ...wing,
        y: onWing((a, b) => Math.sqrt(a) + b / 25),
        aaxis: { title: { text: 'Span' }, minorgridcount: 1 },
        baxis: { title: { text: 'Sweep' }, ticksuffix: '°' },
      },
      { type: 'contourcarpet', z: onWing((a, b) => a * b), ncontours: 7, opacity: 0.7, colorscale: 'YlGnBu' },
      { type: 'scattercarpet', a: [1.5, 2.5, 3.5], b: [14, 24, 22], marker: { color: 'crimson' }, showlegend: false },
    ],
    layout: { margin },
  },
  'Split and summed': {
    data: [
      {
        type: 'bar',
        x: times(300, (i) => new Date(Date.UTC(2025, 0, 1 + i * 1.2)).toISOString().slice(0, 10)),
        y: times(300, () => near(40, 20)),
        transforms: [
          { type: 'groupby', groups: times(300, () => (random() < 0.6 ? 'North' : 'South')) },
          { type: 'aggregate', period: 'month', aggregations: [{ target: 'y', func: 'sum' }] },
        ],
      },
    ],
    layout: { margin, barmode: 'stack' },
  },
  TeX: {
    data: [1, 2].map((n) => ({
      name: `$\\sigma_${n} = ${n}$`,
      x: times(61, (i) => i / 10 - 3),
      y: times(61, (i) => +(Math.exp(-((i / 10 - 3) ** 2) / (2 * n * n)) / (n * 2.5066)).toFixed(4)),
    })),
    layout: {
      title: { text: '$f(x) = \\frac{1}{\\sigma\\sqrt{2\\pi}} e^{-x^2/2\\sigma^2}$' },
      xaxis: { tickvals: [-2, 0, 2], ticktext: ['$-2\\sigma_1$', '$\\mu$', '$2\\sigma_1$'] },
      yaxis: { title: { text: '$f(x)$' } },
    },
  },
};
