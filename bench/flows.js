/* global Plotly, box, normal, random, steps, timed, times, W, H */
// Runs in the page, after page.js: matrices, flows and tables. Both libraries take the same figures.
const dimensions = (count, rows) =>
  times(count, (i) => ({ label: `Dimension ${i}`, values: Float64Array.from({ length: rows }, normal) }));

/** Ten columns of twenty nodes, with links from each column to the next. */
function flows(count) {
  const source = times(count, (i) => i % 180);
  const target = source.map((node) => 20 * Math.floor(node / 20 + 1) + Math.floor(20 * random()));
  const link = { source, target, value: times(count, () => 1 + random()) };
  return { type: 'sankey', node: { label: times(200, (i) => `Node ${i}`), pad: 4 }, link };
}

const FLOW_TRACES = {
  splom: (share) => ({ type: 'splom', dimensions: dimensions(6, 5e4 * share), marker: { size: 3 } }),
  parcoords: (share) => ({ type: 'parcoords', dimensions: dimensions(10, 1e5 * share) }),
  sankey: (share) => flows(2000 * share),
  table: (share) => ({
    type: 'table',
    header: { values: times(5, (i) => `Column ${i}`) },
    cells: { values: times(5, () => times(1e5 * share, () => Math.round(1e4 * random()))) },
  }),
};

/** Gives the function that restyles what it has drawn. */
async function drawFlow(library, trace) {
  const figure = { data: [trace], layout: { width: W, height: H } };
  if (library === 'plotly') {
    const div = await Plotly.newPlot(box('div', W, H), figure);
    return (update) => Plotly.restyle(div, update);
  }
  const element = Object.assign(box('plot-figure', W, H), { figure });
  await element.updateComplete;
  return (update) => element.restyle(update);
}

/** `work` is `flow-` and a trace type, or `flow-parcoords-brush`. A small figure comes first, so that no download is timed. */
window.runFlow = async (library, work, share = 1) => {
  const [, type, isBrush] = work.split('-');
  await drawFlow(library, FLOW_TRACES[type](0.002));
  document.body.replaceChildren();
  const trace = FLOW_TRACES[type](share);
  if (!isBrush) return timed(() => drawFlow(library, trace));
  const restyle = await drawFlow(library, trace);
  return steps(5, (i) => restyle({ 'dimensions[0].constraintrange': [[i / 5 - 1, i / 5]] }));
};

/** The milliseconds to draw sales that are filtered, split by region and summed by month, and then to change a style. */
window.transformRows = async (rows = 1e6) => {
  const pick = (values) => times(rows, () => values[Math.floor(values.length * random())]);
  const days = times(730, (i) => new Date(Date.UTC(2024, 0, i + 1)).toISOString().slice(0, 10));
  const transforms = [
    { type: 'filter', target: 'y', operation: '>', value: 10 },
    { type: 'groupby', groups: pick(['North', 'East', 'South', 'West']) },
    { type: 'aggregate', period: 'month', aggregations: [{ target: 'y', func: 'sum' }] },
  ];
  const trace = { type: 'bar', x: pick(days), y: times(rows, () => 100 * random()), transforms };
  await drawFlow('plot-figure', { y: [1], transforms: [{ type: 'sort', target: 'y' }] });
  document.body.replaceChildren();
  let restyle;
  const first = await timed(async () => (restyle = await drawFlow('plot-figure', trace)));
  return { first, restyle: await steps(5, (i) => restyle({ opacity: 1 - i / 10 - 0.1 })) };
};
