const [chart, log, undo, refuse] = ['chart', 'log', 'undo', 'refuse'].map((id) => document.getElementById(id));
const MOST_LINES = 100;

const edit = ({ source, changes }) => ({ source, changes });
const points = (detail) =>
  detail.points.map(({ curveNumber, pointNumber, x, y }) => ({ curveNumber, pointNumber, x, y }));
const whole = (detail) => detail;
const SUMMARIES = {
  'plot-before-change': ({ source }) => ({ source }),
  'plot-changing': ({ source }) => ({ source }),
  'plot-change': edit,
  'binding-change': whole,
  'plot-render': ({ resolved }) => ({ width: resolved.layout.width, height: resolved.layout.height }),
  'plot-click': points,
  'plot-hover': points,
  'plot-unhover': points,
  'plot-select': points,
  'plot-legend-click': whole,
  'plot-measure': whole,
  'plot-error': whole,
};

for (const [type, summary] of Object.entries(SUMMARIES)) {
  chart.addEventListener(type, ({ detail }) => {
    const line = document.createElement('li');
    line.append(
      Object.assign(document.createElement('b'), { textContent: type }),
      ` ${JSON.stringify(summary(detail))}`,
    );
    log.prepend(line);
    log.children[MOST_LINES]?.remove();
  });
}

const history = [];
let isUndoing = false;
chart.addEventListener('plot-before-change', (event) => refuse.checked && !isUndoing && event.preventDefault());
chart.addEventListener('plot-change', ({ detail }) => {
  if (!isUndoing) history.push(detail.changes);
  undo.disabled = !history.length;
});
undo.addEventListener('click', () => {
  isUndoing = true;
  chart.apply(PlotFigure.invertChanges(history.pop()));
  isUndoing = false;
});
document.getElementById('reset').addEventListener('click', () => chart.resetView());
document.getElementById('break').addEventListener('click', () => {
  const { figure } = chart;
  chart.figure = '{"data": [oops]}';
  setTimeout(() => (chart.figure = figure), 3000);
});

chart.figure = {
  data: [
    { name: 'Sown', type: 'bar', x: [1, 2, 3, 4, 5, 6], y: [4, 7, 9, 6, 3, 2] },
    { name: 'Picked', x: [1, 2, 3, 4, 5, 6], y: [0, 1, 3, 7, 10, 8] },
  ],
  layout: { margin: { t: 40, r: 20, b: 40, l: 40 }, bindings: [{ to: 'layout.xaxis.range' }] },
};
