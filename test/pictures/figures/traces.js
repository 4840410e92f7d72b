// Attributes of the cartesian, polar and part-to-whole types that the gallery does not show. All data is made up.
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const z = times(6, (j) => times(8, (i) => Math.round(10 * Math.sin(i / 2) * Math.cos(j / 2))));
const samples = times(40, (i) => Math.round(100 * Math.tan(((i * 17) % 40) / 16 - 1.2)) / 10);
const tree = {
  labels: ['All', 'North', 'South', 'Coast', 'Hills', 'Plain', 'Dunes'],
  parents: ['', 'All', 'All', 'North', 'North', 'South', 'Coast'],
  values: [0, 1, 2, 3, 9, 6, 4],
};
const slices = { labels: ['The largest share', 'A middle one', 'Small', 'Smallest of all'], values: [9, 5, 2, 1] };
const each = (names, make) => Object.fromEntries(names.map(make));

export default {
  ...each(['fill', 'heatmap', 'lines', 'none'], (coloring) => [
    `contour coloring ${coloring}`,
    { data: [{ type: 'contour', z, ncontours: 6, contours: { coloring } }] },
  ]),
  'contour labels': { data: [{ type: 'contour', z, ncontours: 6, contours: { showlabels: true } }] },
  'contour constraint': { data: [{ type: 'contour', z, contours: { type: 'constraint', operation: '>', value: 3 } }] },
  'heatmap with gaps and text': {
    data: [
      {
        type: 'heatmap',
        z: [
          [1, null, 3],
          [4, 5, null],
        ],
        connectgaps: true,
        xgap: 3,
        texttemplate: '%{z:.1f}',
      },
    ],
  },
  ...each(['auto', 'horizontal', 'radial', 'tangential'], (insidetextorientation) => [
    `inside text ${insidetextorientation}`,
    {
      data: [
        {
          type: 'pie',
          ...slices,
          textinfo: 'label',
          textposition: 'inside',
          insidetextorientation,
          domain: { x: [0, 0.5] },
        },
        { type: 'sunburst', ...tree, insidetextorientation, domain: { x: [0.5, 1] } },
      ],
    },
  ]),
  'pie with outside labels': {
    data: [
      {
        type: 'pie',
        values: [30, 1, 1, 1, 1],
        hole: 0.4,
        pull: [0, 0.2],
        textposition: 'outside',
        automargin: true,
        title: { text: 'Shares' },
      },
    ],
  },
  'treemap path bar': { data: [{ type: 'treemap', ...tree, level: 'Coast', pathbar: { edgeshape: '/' } }] },
  'icicle path bar': { data: [{ type: 'icicle', ...tree, level: 'North', pathbar: { side: 'bottom' } }] },
  'stacks and groups of points': {
    data: [
      ...[
        [1, 2, 3],
        [3, 1, 2],
      ].map((y) => ({ y, stackgroup: 'a', groupnorm: 'percent' })),
      {
        y: [20, 60, 40],
        error_y: { type: 'percent' },
        line: { shape: 'spline' },
        mode: 'lines+markers+text',
        text: ['p', 'q', 'r'],
      },
    ],
  },
  'thinned markers': {
    data: times(4, (k) => ({ y: times(30, (i) => k + i / 30), mode: 'markers', marker: { maxdisplayed: 5 } })),
  },
  'arrows that back off': { data: [{ y: [1, 3, 2], marker: { symbol: 'arrow', angleref: 'previous', size: 16 } }] },
  'bars with patterns and corners': {
    data: ['/', '.'].map((shape, i) => ({
      type: 'bar',
      y: [3, -1, 2 + i],
      text: ['a', 'b', 'c'],
      marker: { pattern: { shape }, cornerradius: 8 },
    })),
    layout: { barmode: 'relative' },
  },
  'boxes with all points': {
    data: [
      { type: 'box', y: samples, boxpoints: 'all', notched: true, boxmean: 'sd' },
      { type: 'violin', y: samples, side: 'positive', box: { visible: true }, points: 'outliers' },
    ],
  },
  'histogram bins': {
    data: [
      { x: samples },
      { x: times(30, (i) => i % 7), xaxis: 'x2', yaxis: 'y2' },
      { x: times(30, (i) => 5 * (i % 9) + 0.5 * (i % 2)), xaxis: 'x3', yaxis: 'y3' },
      { x: times(30, (i) => `${2020 + (i % 3)}-${1 + (i % 12)}-01`), xaxis: 'x4', yaxis: 'y4' },
    ].map((trace) => ({ type: 'histogram', ...trace })),
    layout: { grid: { rows: 2, columns: 2, pattern: 'independent' } },
  },
  'polar sector and polygon': {
    data: [
      { type: 'barpolar', r: [1, 3, 2], theta: [20, 80, 140] },
      { type: 'scatterpolar', r: [1, 3, 2, 4], theta: ['a', 'b', 'c', 'd'], fill: 'toself', subplot: 'polar2' },
    ],
    layout: {
      polar: { sector: [0, 180], hole: 0.2 },
      polar2: { gridshape: 'linear', radialaxis: { title: { text: 'Score' } } },
    },
  },
  'bullet gauge': {
    data: [
      {
        type: 'indicator',
        mode: 'number+gauge+delta',
        value: 7,
        delta: { reference: 5 },
        gauge: { shape: 'bullet', steps: [{ range: [0, 4], color: '#ddd' }] },
      },
    ],
  },
};
