// Figures, and things that can happen to them, for the test that compares every sequence with a fresh draw.
// To cover a new trace type or attribute, add a line to one of the three tables.
import fc from 'fast-check';
import { applyChanges, invertChanges, set } from '../../src/core/figure/changes.js';
import { throughJson } from './freeze.js';

/** Each gets the arrays `x` and `y` unless it has its own. */
const TRACES = [
  { type: 'scatter' },
  { type: 'scatter', mode: 'markers+text', text: ['p', 'q', 'r'], marker: { color: [1, 5, 2], showscale: true } },
  { type: 'scatter', stackgroup: 'one' },
  { type: 'scatter', fill: 'tonexty', yaxis: 'y2' },
  { type: 'bar' },
  { type: 'bar', offsetgroup: 'a', text: ['p', 'q', 'r'], textposition: 'outside', marker: { cornerradius: 4 } },
  { type: 'histogram' },
  { type: 'histogram', histfunc: 'sum', bingroup: 'a', texttemplate: '%{y}' },
  { type: 'waterfall', measure: ['relative', 'relative', 'total'], textinfo: 'delta' },
  { type: 'funnel', orientation: 'v' },
  {
    type: 'heatmap',
    z: [
      [1, 2, 3],
      [4, null, 6],
      [9, 8, 7],
    ],
  },
  {
    type: 'contour',
    z: [
      [1, 2, 3],
      [4, 9, 6],
      [9, 8, 7],
    ],
  },
  { type: 'histogram2d', coloraxis: 'coloraxis' },
  { type: 'box', boxpoints: 'all', boxmean: 'sd' },
  { type: 'box', x: null, notched: true },
  { type: 'violin', scalegroup: 'a', box: { visible: true } },
  { type: 'candlestick', open: [2, 5, 4], high: [6, 7, 5], low: [1, 2, 3], close: [5, 3, 4] },
  { type: 'ohlc', open: [2, 5, 4], high: [6, 7, 5], low: [1, 2, 3], close: [5, 3, 4] },
  { type: 'scatterpolar', r: [1, 3, 2], theta: [0, 100, 200], fill: 'tonext' },
  { type: 'scattergeo', x: null, y: null, lon: [10, 40, -20], lat: [50, 0, 10], mode: 'lines+markers' },
  { type: 'choropleth', x: null, y: null, locations: ['FRA', 'PER', 'EGY'], z: [1, 3, 2] },
  { type: 'scattermap', x: null, y: null, lon: [10, 11, -20], lat: [50, 50, 10], cluster: { enabled: true } },
  { type: 'densitymap', x: null, y: null, lon: [10, 40], lat: [50, 0] },
  { type: 'scatter3d', z: [4, 1, 2], mode: 'lines+markers+text', text: ['p', 'q', 'r'], error_z: { value: 20 } },
  {
    type: 'surface',
    z: [
      [1, 2, 3],
      [4, 9, 6],
      [9, 8, 7],
    ],
    contours: { z: { show: true } },
  },
  { type: 'mesh3d', z: [4, 1, 2], intensity: [1, 2, 3] },
  { type: 'cone', z: [4, 1, 2], u: [1, 0, 1], v: [0, 1, 1], w: [1, 1, 0] },
  ...['streamtube', 'isosurface', 'volume'].map((type) => ({
    type,
    x: [0, 1, 0, 1, 0, 1, 0, 1],
    y: [0, 0, 1, 1, 0, 0, 1, 1],
    z: [0, 0, 0, 0, 1, 1, 1, 1],
    ...(type === 'streamtube'
      ? { u: Array(8).fill(0), v: Array(8).fill(1), w: Array(8).fill(0) }
      : { value: [1, 2, 3, 4, 5, 6, 7, 8] }),
  })),
  { type: 'sankey', x: null, y: null, link: { source: [0, 1, 2], target: [1, 2, 0], value: [3, 2, 1] } },
  { type: 'table', x: null, y: null, header: { values: ['a'] }, cells: { values: [[1, 2]] } },
  ...['splom', 'parcoords', 'parcats'].map((type) => ({
    type,
    x: null,
    y: null,
    dimensions: [{ values: [1, 3, 2] }, { values: [5, 4, 4] }],
  })),
  { type: 'scatterternary', x: null, y: null, a: [1, 2], b: [3, 1], c: [1, 1] },
  { type: 'scattersmith', x: null, y: null, real: [0.5, 2], imag: [1, -1] },
  { type: 'quiver', u: [1, 0, -1], v: [1, 2, 0] },
  { type: 'carpet', x: null, a: [1, 2, 1], b: [1, 1, 2] },
  { type: 'scattercarpet', x: null, y: null, a: [1, 1.5], b: [1.2, 2] },
  { type: 'contourcarpet', x: null, y: null, a: [1, 2, 1], b: [1, 1, 2], z: [1, 4, 2] },
  { type: 'barpolar', r: [4, 1, 2], theta: ['a', 'b', 'c'] },
  { type: 'indicator', mode: 'number+gauge', value: 7 },
  { type: 'histogram2dcontour', contours: { showlabels: true } },
  {
    type: 'image',
    z: [
      [
        [255, 0, 0],
        [0, 90, 200],
      ],
    ],
  },
  { type: 'pie', labels: ['a', 'b', 'c'], values: [3, 1, 0.1], scalegroup: 'g', automargin: true },
  { type: 'pie', labels: ['c', 'd'], values: [5, 9], scalegroup: 'g', hole: 0.3 },
  { type: 'funnelarea', labels: ['a', 'b'], values: [3, 1] },
  ...['sunburst', 'treemap', 'icicle'].map((type) => ({
    type,
    labels: ['a', 'b', 'c'],
    parents: ['', 'a', 'a'],
    values: [1, 2, 3],
  })),
  { type: 'bar', texttemplate: '%{y}', error_y: { type: 'percent' } },
];

const TRACE_VALUES = {
  x: [
    [1, 2, 3],
    [30, 10, 20],
    ['a', 'b', 'c'],
    ['c', 'd', 'a'],
    ['2024-01-01', '2024-02-01', '2024-04-01'],
  ],
  y: [[1, 3, 2], [100, null, -5], [0.1, 0.2, 0.4, 0.8], { dtype: 'i1', bdata: 'AQUJ' }],
  name: ['a', 'b', 'a much longer name'],
  visible: [true, false, 'legendonly'],
  opacity: [0.5, 'wrong'],
  selectedpoints: [[0], [1, 2]],
  'marker.color': ['red', [3, 1, 2]],
  'marker.line.width': [0, 8],
  showlegend: [false, true],
  'marker.size': [20, [5, 40, 10]],
  'textfont.size': [30],
  fill: ['tonexty', 'tozeroy'],
  'line.shape': ['spline'],
  transforms: [
    [
      { type: 'groupby', groups: ['p', 'q', 'p'] },
      { type: 'sort', order: 'descending' },
    ],
    [
      { type: 'filter', target: 'y', operation: '>', value: 1 },
      { type: 'aggregate', aggregations: [{ target: 'y', func: 'sum' }] },
    ],
  ],
};

const LAYOUT_VALUES = {
  'xaxis.range': [
    [0, 2],
    [3, -1],
  ],
  'xaxis.autorange': [true, 'reversed'],
  'xaxis.categoryorder': ['total descending', 'category ascending'],
  'xaxis.rangeslider': [{}, { yaxis: { rangemode: 'auto' } }],
  'yaxis.type': ['log', 'linear'],
  'yaxis.autorange': ['visible'],
  yaxis2: [{ overlaying: 'y', side: 'right' }, { matches: 'y' }],
  'font.size': [9, 20],
  'title.text': ['One', 'Two<br>lines', '$\\frac{a}{b}$'],
  'legend.orientation': ['h'],
  barmode: ['stack', 'overlay'],
  barnorm: ['percent'],
  bargap: [0],
  boxmode: ['group'],
  violinmode: ['group'],
  geo: [{ scope: 'africa' }, { projection: { type: 'orthographic' }, showcoastlines: false }],
  'map.zoom': [2],
  polar: [
    { hole: 0.3, barmode: 'overlay' },
    { gridshape: 'linear', sector: [0, 180] },
  ],
  'scene.camera.eye': [{ x: -2, y: 1, z: 0.5 }],
  'scene.zaxis': [{ type: 'log' }, { range: [0, 3] }],
  scattermode: ['group'],
  uniformtext: [{ mode: 'hide', minsize: 10 }],
  colorway: [['green', 'orange']],
  separators: [',.'],
  width: [400],
  uirevision: [1, 2],
  template: ['plotly_dark', { layout: { plot_bgcolor: '#eee' }, data: { scatter: [{ line: { width: 5 } }] } }],
  sliders: [[{ steps: [0.5, 1].map((opacity) => ({ args: ['opacity', opacity] })) }]],
  updatemenus: [[{ bindto: 'layout.font.size', buttons: [{ value: 9 }, { value: 20 }] }]],
  shapes: [
    [{ type: 'line', x0: 1, x1: 40, y0: 2, y1: 9, editable: true, label: { texttemplate: '%{slope}' } }],
    [
      { path: 'M0,1L2,5Q3,3 1,1Z', layer: 'below', showlegend: true },
      { type: 'circle', xref: 'x domain', yref: 'y2', xsizemode: 'pixel', xanchor: 0.5, y0: 1, y1: 20 },
    ],
  ],
  annotations: [[{ x: 2, y: 3, text: 'Here', ax: 60 }], [{ xref: 'paper', y: 2, showarrow: false, textangle: 30 }]],
  images: [[{ source: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>', xref: 'x', sizex: 1, sizey: 1 }]],
  frame: ['first', 'second'],
};

const FRAMES = [
  { name: 'first', data: [{ y: [9, 8, 7] }] },
  { name: 'second', baseframe: 'first', layout: { 'font.color': 'blue' } },
];

const oneOf = (values) => fc.constantFrom(...values).map((value) => structuredClone(value));
const settings = (table) =>
  fc.constantFrom(...Object.keys(table)).chain((path) => fc.tuple(fc.constant(path), oneOf([...table[path], null])));
const withSettings = (object, list) =>
  applyChanges(
    object,
    list.flatMap(([path, value]) => (value === null ? [] : set(path, value))),
  );

const traces = fc
  .tuple(
    oneOf(TRACES),
    oneOf(TRACE_VALUES.x),
    oneOf(TRACE_VALUES.y),
    fc.array(settings(TRACE_VALUES), { maxLength: 2 }),
  )
  .map(([trace, x, y, list]) => withSettings({ x, y, ...trace }, list));
const data = fc.array(traces, { minLength: 1, maxLength: 3 });
const layouts = fc
  .array(settings(LAYOUT_VALUES), { maxLength: 3 })
  .map((list) => withSettings({ map: { style: 'white-bg' } }, list));

export const figures = fc.record({ data, layout: layouts, frames: fc.constant(FRAMES) });

/** `run` gets copies of its values, so that a sequence can be run again while it is shrunk. */
const step = (name, values, run) =>
  fc.tuple(...values).map((given) => ({
    run: (element, history) => run({ element, history }, ...structuredClone(given)),
    [fc.toStringMethod]: () => `${name} ${JSON.stringify(given)}`,
  }));

const onTrace = (name, values, run) =>
  step(name, [fc.nat(2), ...values], ({ element }, pick, ...rest) => {
    if (element.data?.length) run(element, pick % element.data.length, ...rest);
  });

export const steps = fc.oneof(
  step('assign', [figures], ({ element }, figure) => (element.figure = figure)),
  step('assign data', [data], ({ element }, given) => (element.data = given)),
  step('assign layout', [layouts], ({ element }, layout) => (element.layout = layout)),
  step('echo', [fc.nat(), fc.boolean()], ({ element, history }, pick, copy) => {
    const figure = history[pick % history.length]?.figure ?? element.figure;
    element.figure = copy ? throughJson(figure) : figure;
  }),
  step('relayout', [settings(LAYOUT_VALUES)], ({ element }, [path, value]) => element.relayout(path, value)),
  step('add', [traces], ({ element }, trace) => element.addTraces(trace, 0)),
  step('undo', [], ({ element, history }) => {
    if (history.at(-1)?.figure === element.figure) element.apply(invertChanges(history.at(-1).changes));
  }),
  step('go back', [fc.constantFrom('revert', 'resetView')], ({ element }, method) => element[method]()),
  onTrace('restyle', [settings(TRACE_VALUES)], (element, index, [path, value]) =>
    element.restyle(path, [value], index),
  ),
  onTrace('assign one value', [settings(TRACE_VALUES)], (element, index, [path, value]) => {
    element.figure = withSettings(element.figure, [[`data[${index}].${path}`, value]]);
  }),
  onTrace('delete', [], (element, index) => element.deleteTraces(index)),
  onTrace('move', [], (element, index) => element.moveTraces(index)),
  onTrace('extend', [fc.nat(50)], (element, index, y) => {
    if (element.data[index].y) element.extendTraces({ y: [[y]] }, index, 4);
  }),
  onTrace('edit in place', [fc.nat(50)], (element, index, value) => {
    if (!Array.isArray(element.data[index].y)) return;
    element.data[index].y[0] = value;
    element.revision = {};
  }),
);
