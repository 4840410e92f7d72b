import { addReadings, vans } from './dashboard-readings.js';

const [running, dark, reset] = ['running', 'dark', 'reset'].map((id) => document.getElementById(id));
const charts = [...document.querySelectorAll('plot-figure')];
const [speed, power, both, counts] = charts;

const layoutOf = (title, more) => ({
  template: 'plotly',
  title: { text: title },
  margin: { t: 56, r: 20, b: 40, l: 50 },
  ...more,
});
speed.layout = layoutOf('Speed (km/h)', { hovermode: 'x' });
power.layout = layoutOf('Power (kW)', { hovermode: 'x' });
both.layout = layoutOf('Power against speed', { dragmode: 'select' });
counts.layout = layoutOf('Readings by speed', { barmode: 'stack' });

const tracesOf = (x, y, mode) =>
  vans.map((van) => ({ name: van.name, ids: van.ids, x: van[x], y: van[y], mode, marker: { size: 5 } }));

function showCounts() {
  counts.data = vans.map(({ name, speed }, i) => {
    const { selectedpoints } = both.resolved.data[i];
    return {
      type: 'histogram',
      name,
      x: selectedpoints ? Array.from(selectedpoints, (row) => speed[row]) : speed,
      xbins: { start: 0, size: 10 },
    };
  });
}

function show() {
  speed.data = tracesOf('time', 'speed', 'lines+markers');
  power.data = tracesOf('time', 'power', 'lines+markers');
  both.data = tracesOf('speed', 'power', 'markers');
  showCounts();
}

both.addEventListener('plot-select', showCounts);
setInterval(() => running.checked && (addReadings(), show()), 500);
dark.addEventListener('change', () => document.documentElement.classList.toggle('dark', dark.checked));

// The address holds the view. The charts that it leaves out take theirs from the group.
const saved = [speed, both];
const address = new URLSearchParams(location.hash.slice(1));
for (const chart of saved) chart.viewState = address.get(chart.id);
document.addEventListener('plot-change', () => {
  const views = saved.map(({ id, viewState }) => [id, JSON.stringify(viewState)]);
  history.replaceState(null, '', `#${new URLSearchParams(views)}`);
});
reset.addEventListener('click', () => charts.forEach((chart) => (chart.viewState = {})));
show();
