import { FIGURES } from './figures.js';

const margin = { t: 30, r: 30, b: 40, l: 50 };

for (const [name, { data, layout }] of Object.entries(FIGURES)) {
  const section = document.getElementById('gallery').appendChild(document.createElement('section'));
  section.appendChild(document.createElement('h3')).textContent = name;
  const chart = section.appendChild(document.createElement('plot-figure'));
  chart.ariaLabel = name;
  chart.figure = { data, layout: { margin, ...layout } };
}

document.getElementById('dark').addEventListener('change', ({ target }) => {
  document.documentElement.classList.toggle('dark', target.checked);
});
