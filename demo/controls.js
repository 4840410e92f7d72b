const [animation, bound, size, left, right] = ['animation', 'bound', 'size', 'left', 'right'].map((id) =>
  document.getElementById(id),
);
const margin = { t: 40, r: 30, b: 50, l: 60 };
const upTo = (length) => [...Array(length).keys()];

const TOWNS = ['Aldbury', 'Brook', 'Coldwell', 'Dunmoor', 'Elmstead', 'Fenwick', 'Garth', 'Holt'];
const frames = upTo(9).map((step) => ({
  name: `${1980 + 5 * step}`,
  data: [
    {
      ids: TOWNS,
      x: TOWNS.map((_, town) => 6 + 8 * town + step * (1 + ((town * 3) % 5) / 2)),
      y: TOWNS.map((_, town) => 60 + 1.5 * ((town * 5) % 8) + step * (1.2 + Math.sin(town + step / 2) / 3)),
      marker: { size: TOWNS.map((_, town) => 14 + ((town * 7) % 20) + 2 * step) },
    },
  ],
}));
const timing = (duration) => ({
  mode: 'immediate',
  fromcurrent: true,
  frame: { duration },
  transition: { duration, easing: 'linear' },
});

animation.figure = {
  data: [
    {
      mode: 'markers+text',
      text: TOWNS,
      textposition: 'top center',
      marker: { color: upTo(8), colorscale: 'Viridis' },
    },
  ],
  frames,
  layout: {
    margin,
    frame: frames[0].name,
    xaxis: { title: { text: 'Income' }, range: [0, 95] },
    yaxis: { title: { text: 'Life expectancy' }, range: [58, 86] },
    sliders: [
      {
        x: 0.16,
        len: 0.84,
        pad: { t: 40 },
        currentvalue: { prefix: 'Year: ' },
        steps: frames.map(({ name }) => ({ label: name, method: 'animate', args: [[name], timing(300)] })),
      },
    ],
    updatemenus: [
      {
        type: 'buttons',
        direction: 'right',
        showactive: false,
        x: 0.16,
        y: 0,
        pad: { t: 65, r: 20 },
        buttons: [
          { label: 'Play', method: 'animate', args: [null, timing(600)] },
          { label: 'Pause', method: 'animate', args: [[null], timing(0)] },
        ],
      },
    ],
  },
};

bound.figure = {
  data: [{ y: upTo(30).map((i) => Math.sin(i / 3) * i), mode: 'markers', marker: { size: 12, color: 'teal' } }],
  layout: {
    margin,
    sliders: [
      {
        bindto: 'data[0].marker.size',
        currentvalue: { prefix: 'Size: ' },
        steps: upTo(8).map((i) => ({ value: 4 + 4 * i })),
      },
    ],
    updatemenus: [
      {
        name: 'Colour',
        bindto: 'data[0].marker.color',
        buttons: ['teal', 'crimson', 'goldenrod'].map((value) => ({ value })),
      },
    ],
  },
};
size.addEventListener('input', () => bound.restyle('marker.size', size.valueAsNumber));
bound.addEventListener('binding-change', ({ detail }) => {
  if (detail.binding === 'data[0].marker.size') size.value = detail.value;
});

const days = upTo(730).map((day) => new Date(2023, 0, 1 + day));
const season = (day) => -Math.cos((2 * Math.PI * day) / 365);
const bindings = [{ to: 'layout.xaxis.range' }];
left.figure = {
  data: [{ x: days, y: days.map((_, day) => 11 + 9 * season(day) + 2 * Math.sin(day / 3)) }],
  layout: {
    margin,
    bindings,
    xaxis: { rangeslider: {}, rangeselector: { buttons: [{ count: 1 }, { count: 6 }, { step: 'all' }] } },
    yaxis: { title: { text: 'Temperature, °C' }, autorange: 'visible' },
  },
};
right.figure = {
  data: [{ x: days, y: days.map((_, day) => 12 + 4 * season(day)), fill: 'tozeroy', line: { color: 'darkorange' } }],
  layout: { margin, bindings, yaxis: { title: { text: 'Daylight, hours' } } },
};
for (const [from, to] of [
  [left, right],
  [right, left],
]) {
  from.addEventListener('binding-change', ({ detail }) => to.relayout('xaxis.range', detail.value));
}
