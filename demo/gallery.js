import { galleryFigure, names } from './gallery-figure.js';

const [gallery, card, dark, source, first] = ['gallery', 'card', 'dark', 'source', 'first'].map((id) =>
  document.getElementById(id),
);
/** Longer arrays are cut short in the JSON that is shown. */
const MOST_SHOWN = 24;

function jsonOf(figure) {
  const cut = (_key, value) => {
    const list = ArrayBuffer.isView(value) || Array.isArray(value) ? value : undefined;
    if (!list) return typeof value === 'number' ? +value.toPrecision(6) : value;
    return list.length > MOST_SHOWN ? [...list.slice(0, MOST_SHOWN), `… ${list.length - MOST_SHOWN} more`] : [...list];
  };
  // Each list of plain values goes on one line.
  return JSON.stringify(figure, cut, 2).replace(/\[[^[\]{}]*\]/g, (list) => list.replace(/\n */g, ' '));
}

for (const name of names) {
  const section = gallery.appendChild(card.content.firstElementChild.cloneNode(true));
  const [heading, chart, link, details, code] = ['h3', 'plot-figure', 'a', 'details', 'pre'].map((tag) =>
    section.querySelector(tag),
  );
  heading.textContent = chart.ariaLabel = name;
  chart.figure = galleryFigure(name);
  link.href = `editor.html?${new URLSearchParams({ gallery: name })}`;
  details.addEventListener('toggle', () => (code.textContent = jsonOf(chart.figure)));
}

// The chart beside the lines is made of those very lines.
function showSource() {
  const written = new DOMParser().parseFromString(source.value, 'text/html').querySelector('plot-figure');
  if (written) first.figure = written.getAttribute('figure');
}
source.addEventListener('input', showSource);
showSource();

dark.addEventListener('change', () => document.documentElement.classList.toggle('dark', dark.checked));
