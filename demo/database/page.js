const [chart, status] = ['plot-figure', '[role=status]'].map((selector) => document.querySelector(selector));

chart.figure = {
  data: [{ mode: 'lines', line: { width: 1 } }],
  layout: { margin: { t: 30, r: 30 }, xaxis: { title: { text: 'Reading' } }, yaxis: { fixedrange: true } },
  config: { scrollZoom: true },
};
chart.addEventListener('plot-error', ({ detail }) => (status.textContent = detail.problems[0].message));

PlotFigure.connectData(chart, 0, async ({ range, pixels, signal }) => {
  const started = performance.now();
  const query = new URLSearchParams({ pixels, ...(range && { from: range[0], to: range[1] }) });
  const response = await fetch(`/readings?${query}`, { signal });
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  const columns = await response.json();
  status.textContent = `${columns.x.length} points in ${Math.round(performance.now() - started)} ms`;
  return columns;
});
