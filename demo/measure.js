const [chart, rows, scale, template] = ['chart', 'rows', 'scale', 'row'].map((id) => document.getElementById(id));
const [WIDTH, HEIGHT] = [640, 480];
const RADIANS = Math.PI / 180;
/** The centre, the two radii and the tilt of each cell. */
const CELLS = [
  [150, 130, 90, 48, 20],
  [430, 120, 62, 56, 0],
  [320, 300, 110, 40, -35],
  [110, 370, 52, 44, 60],
  [540, 350, 78, 46, 75],
];

/** A made-up micrograph. */
function paintCells() {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#06141c';
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  Object.assign(pen, { strokeStyle: '#4fd6a8', shadowColor: '#4fd6a8', shadowBlur: 12, lineWidth: 2 });
  for (const [x, y, long, short, tilt] of CELLS) {
    for (const [share, fill] of [
      [1, '#124c44'],
      [0.3, '#3556b8'],
    ]) {
      pen.beginPath();
      pen.ellipse(x, y, share * long, share * short, tilt * RADIANS, 0, 2 * Math.PI);
      pen.fillStyle = fill;
      pen.fill();
      if (share === 1) pen.stroke();
    }
  }
  return canvas.toDataURL();
}

const look = {
  line: { color: '#ffd23f', width: 2 },
  label: { texttemplate: '%{distance:.1f} µm', font: { color: '#fff', size: 14 } },
};
const lineAcross = ([x, y, long, , tilt], name) => {
  const [dx, dy] = [Math.cos, Math.sin].map((part) => long * part(tilt * RADIANS));
  return { ...look, type: 'line', editable: true, name, x0: x - dx, y0: y - dy, x1: x + dx, y1: y + dy };
};

/** As the ruler has it, an angle runs from the x axis towards the y axis, which here points down. */
const readingOf = ({ name = '', x0, y0, x1, y1 }, { scale }) => ({
  name,
  length: (Math.hypot(x1 - x0, y1 - y0) * scale).toFixed(2),
  angle: (Math.atan2(y1 - y0, x1 - x0) / RADIANS).toFixed(1),
});

function showTable({ layout: { shapes, ruler } }) {
  while (rows.children.length > shapes.length) rows.lastElementChild.remove();
  while (rows.children.length < shapes.length) rows.append(template.content.cloneNode(true));
  for (const [i, shape] of shapes.entries()) {
    for (const input of rows.children[i].querySelectorAll('input')) input.value = readingOf(shape, ruler)[input.name];
  }
}

chart.addEventListener('plot-change', ({ detail }) => showTable(detail.figure));
chart.addEventListener('plot-change-cancel', () => showTable(chart.figure));
chart.addEventListener('plot-changing', ({ detail }) =>
  showTable(PlotFigure.applyChanges(chart.figure, detail.changes)),
);

rows.addEventListener('change', ({ target }) => {
  if (!target.reportValidity()) return;
  const index = target.closest('tr').sectionRowIndex;
  const path = `shapes[${index}]`;
  if (target.name === 'name') return chart.relayout(`${path}.name`, target.value);
  const { x0, y0, x1, y1 } = chart.layout.shapes[index];
  const length = target.name === 'length' ? target.value / chart.layout.ruler.scale : Math.hypot(x1 - x0, y1 - y0);
  const angle = target.name === 'angle' ? target.value * RADIANS : Math.atan2(y1 - y0, x1 - x0);
  chart.relayout({ [`${path}.x1`]: x0 + length * Math.cos(angle), [`${path}.y1`]: y0 + length * Math.sin(angle) });
});
rows.addEventListener('click', ({ target }) => {
  if (target.matches('button')) chart.relayout(`shapes[${target.closest('tr').sectionRowIndex}]`, null);
});
scale.addEventListener('change', () => scale.reportValidity() && chart.relayout('ruler.scale', scale.valueAsNumber));
document.getElementById('add').addEventListener('click', () => {
  const { length } = chart.layout.shapes;
  chart.relayout(`shapes[${length}]`, lineAcross(CELLS[length % CELLS.length], `Line ${length + 1}`));
});

chart.figure = {
  layout: {
    margin: { t: 36, r: 10, b: 30, l: 40 },
    xaxis: { range: [0, WIDTH], showgrid: false, zeroline: false, constrain: 'domain' },
    yaxis: { range: [HEIGHT, 0], showgrid: false, zeroline: false, constrain: 'domain', scaleanchor: 'x' },
    images: [{ source: paintCells(), xref: 'x', yref: 'y', sizex: WIDTH, sizey: HEIGHT, layer: 'below' }],
    shapes: CELLS.slice(0, 2).map((cell, i) => lineAcross(cell, `Line ${i + 1}`)),
    newshape: look,
    ruler: { scale: scale.valueAsNumber, unit: 'µm' },
    dragmode: 'drawline',
  },
  config: { displayModeBar: true, scrollZoom: true, modeBarButtonsToAdd: ['drawline', 'eraseshape'] },
};
showTable(chart.figure);
