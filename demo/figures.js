// The gallery's figures. All of their data is made up. The tests draw each one too.
import { SCENE_FIGURES } from './figures-3d.js';
import { FLOW_FIGURES } from './figures-flows.js';
import { MAP_FIGURES } from './figures-maps.js';

let seed = 7;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const samples = (length, mean, spread) => times(length, () => mean + spread * normal());
const walk = (length, level = 0, step = 1) => times(length, () => (level += step * normal()));
const days = (length) => times(length, (i) => new Date(Date.UTC(2025, 0, 1 + i)).toISOString().slice(0, 10));

const QUARTERS = ['Q1', 'Q2', 'Q3', 'Q4'];
const STAGES = { labels: ['Visited', 'Signed up', 'Tried', 'Paid'], values: [900, 520, 310, 120] };
const hills = times(30, (j) => times(40, (i) => Math.sin(i / 6) * Math.cos(j / 5) + i / 40));
const cloud = { x: samples(3000, 0, 1), y: samples(3000, 0, 1) };
cloud.y = cloud.y.map((y, i) => y + cloud.x[i] ** 2 / 2);
const close = walk(40, 100, 2);
const open = [100, ...close.slice(0, -1)];
const prices = {
  x: days(40),
  open,
  close,
  high: close.map((value, i) => Math.max(value, open[i]) + 2 * random()),
  low: close.map((value, i) => Math.min(value, open[i]) - 2 * random()),
};
const pantry = {
  labels: ['Pantry', 'Fruit', 'Grain', 'Nuts', 'Apples', 'Pears', 'Plums', 'Rice', 'Oats', 'Rye', 'Hazel', 'Pecan'],
  parents: ['', 'Pantry', 'Pantry', 'Pantry', 'Fruit', 'Fruit', 'Fruit', 'Grain', 'Grain', 'Grain', 'Nuts', 'Nuts'],
  values: [60, 28, 23, 9, 14, 9, 5, 12, 7, 4, 6, 3],
  branchvalues: 'total',
};
const rainfall = walk(120, 20, 0.8);

export const FIGURES = {
  'Lines with a band': {
    data: [
      {
        x: days(120),
        y: rainfall.map((y) => y - 3),
        mode: 'lines',
        line: { width: 0 },
        showlegend: false,
        hoverinfo: 'skip',
      },
      {
        x: days(120),
        y: rainfall.map((y) => y + 3),
        name: 'Range',
        mode: 'none',
        fill: 'tonexty',
        fillcolor: '#1f77b433',
      },
      { x: days(120), y: rainfall, name: 'North', line: { color: '#1f77b4' } },
      { x: days(120), y: walk(120, 12, 0.8), name: 'South', line: { color: '#ff7f0e' } },
    ],
    layout: { hovermode: 'x unified', legend: { orientation: 'h' }, yaxis: { ticksuffix: ' mm' } },
  },
  Bubbles: {
    data: [
      {
        mode: 'markers',
        x: times(50, () => 10 ** (1 + 3 * random())),
        y: samples(50, 60, 10),
        marker: {
          size: times(50, () => 6 + 26 * random()),
          color: samples(50, 5, 2),
          colorscale: 'Viridis',
          showscale: true,
        },
      },
    ],
    layout: { xaxis: { type: 'log' } },
  },
  'A million points': { data: [{ y: Float64Array.from(walk(1e6)), line: { width: 1 } }] },
  'Stacked areas': {
    data: ['Wind', 'Sun', 'Water'].map((name) => ({ name, x: days(30), y: walk(30, 12), stackgroup: 'power' })),
  },
  'Grouped bars': {
    data: ['Tea', 'Coffee'].map((name) => ({
      type: 'bar',
      name,
      x: QUARTERS,
      y: times(4, () => Math.round(20 + 30 * random())),
      texttemplate: '%{y}',
    })),
    layout: { barcornerradius: 4 },
  },
  Histogram: {
    data: [0, 2].map((mean) => ({
      type: 'histogram',
      name: `Batch ${mean / 2 + 1}`,
      x: samples(800, mean, 1),
      opacity: 0.7,
    })),
    layout: { barmode: 'overlay' },
  },
  Box: {
    data: QUARTERS.map((name, i) => ({ type: 'box', name, y: samples(80, i, 1 + i / 3) })),
    layout: { showlegend: false },
  },
  Violin: {
    data: QUARTERS.map((name, i) => ({ type: 'violin', name, y: samples(80, i, 1), box: { visible: true } })),
    layout: { showlegend: false },
  },
  'Two-dimensional histogram': { data: [{ type: 'histogram2d', ...cloud, colorscale: 'YlGnBu', reversescale: true }] },
  'Density contours': { data: [{ type: 'histogram2dcontour', ...cloud, colorscale: 'Blues', reversescale: true }] },
  Heatmap: { data: [{ type: 'heatmap', z: hills, colorscale: 'Viridis' }] },
  Contour: { data: [{ type: 'contour', z: hills, contours: { showlabels: true } }] },
  Image: { data: [{ type: 'image', z: hills.map((row, j) => row.map((z, i) => [90 + 80 * z, 6 * i, 255 - 7 * j])) }] },
  Candlestick: { data: [{ type: 'candlestick', ...prices }] },
  'Open, high, low, close': {
    data: [{ type: 'ohlc', ...prices }],
    layout: { xaxis: { rangeslider: { visible: false } } },
  },
  Waterfall: {
    data: [
      {
        type: 'waterfall',
        x: ['Sales', 'Services', 'Wages', 'Rent', 'Profit'],
        y: [80, 30, -45, -20, 0],
        measure: ['relative', 'relative', 'relative', 'relative', 'total'],
      },
    ],
  },
  Funnel: { data: [{ type: 'funnel', y: STAGES.labels, x: STAGES.values }], layout: { yaxis: { automargin: true } } },
  Indicator: {
    data: [
      {
        type: 'indicator',
        mode: 'gauge+number+delta',
        value: 72,
        delta: { reference: 60 },
        gauge: { axis: { range: [0, 100] } },
      },
    ],
  },
  Pie: { data: [{ type: 'pie', labels: pantry.labels.slice(4, 9), values: pantry.values.slice(4, 9), hole: 0.4 }] },
  'Funnel area': { data: [{ type: 'funnelarea', ...STAGES }] },
  Sunburst: { data: [{ type: 'sunburst', ...pantry }] },
  Treemap: { data: [{ type: 'treemap', ...pantry, textinfo: 'label+value' }] },
  Icicle: { data: [{ type: 'icicle', ...pantry }] },
  Radar: {
    data: ['Oak', 'Pine'].map((name) => ({
      type: 'scatterpolar',
      name,
      fill: 'toself',
      theta: ['Hard', 'Light', 'Cheap', 'Lasting', 'Even'],
      r: times(5, () => 2 + 3 * random()),
    })),
  },
  'Wind rose': {
    data: ['Breeze', 'Gale'].map((name) => ({
      type: 'barpolar',
      name,
      theta: times(8, (i) => 45 * i),
      r: times(8, () => 1 + 4 * random()),
    })),
  },
  ...FLOW_FIGURES,
  ...MAP_FIGURES,
  ...SCENE_FIGURES,
};
