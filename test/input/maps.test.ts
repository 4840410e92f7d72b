// Gestures on maps, with real input.
import { expect } from '@open-wc/testing';
import { doubleClick, drag, holding, moveTo, onScreen, press, touch, wheel } from '../support/input.js';
import { filling } from '../support/maps.js';
import { all, mount, record } from '../support/mount.js';

const PLACE = { lon: [-100, -90], lat: [40, 35], text: ['Here', 'There'], marker: { size: 10 } };
const MAPS = {
  'a map of the world': ['scattergeo', { geo: { projection: { scale: 2 }, center: { lon: -95, lat: 20 } } }],
  'a fitted map': ['scattergeo', {}],
  'a map of the USA': ['scattergeo', { geo: { scope: 'usa' } }],
  'a map of a continent': ['scattergeo', { geo: { scope: 'north america', fitbounds: false } }],
  'a tiled map': ['scattermap', { map: { style: 'white-bg' } }],
  'a tilted map': [
    'scattermapbox',
    { mapbox: { style: 'white-bg', center: { lon: -95, lat: 38 }, zoom: 3, bearing: 20, pitch: 30 } },
  ],
};

const mountMap = (type, layout) =>
  mount({ data: [{ type, ...PLACE }], layout: filling(700, 450, layout), config: { displayModeBar: false } });

/** Where each marker is in the viewport. */
const spotsOf = (chart) =>
  all(chart, '[data-trace] path').map((path) => {
    const { x, y, width, height } = path.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  });

function expectNear(actual, expected, pixels = 1.5) {
  expect(Math.hypot(actual[0] - expected[0], actual[1] - expected[1]), `${actual} for ${expected}`).to.be.below(pixels);
}

const distanceIn = ([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1]);

for (const [name, [type, layout]] of Object.entries(MAPS)) {
  it(`${name} follows a drag and the wheel, each as one edit, and goes back on a double click`, async () => {
    const chart = await mountMap(type, layout);
    const edits = record(chart, 'plot-change');
    const [start] = spotsOf(chart);
    const to = [start[0] + 30, start[1] + 20];
    await drag(start, to);
    await chart.updateComplete;
    expectNear(spotsOf(chart)[0], to, name === 'a tilted map' ? 8 : 1.5);
    const before = spotsOf(chart);
    await wheel(before[0], -100);
    await new Promise((resolve) => chart.addEventListener('plot-change', resolve));
    await chart.updateComplete;
    expectNear(spotsOf(chart)[0], before[0]);
    expect(distanceIn(spotsOf(chart)) / distanceIn(before)).to.be.closeTo(1.16, 0.03);
    expect(edits.map(({ source }) => source)).to.eql(['pan', 'zoom']);
    await doubleClick(onScreen(chart, { x: 350, y: 300 }));
    await chart.updateComplete;
    expectNear(spotsOf(chart)[0], start);
  });
}

it('a drag turns a globe, and the turn outlives new data', async () => {
  const layout = { geo: { projection: { type: 'orthographic', rotation: { lon: -100, lat: 0 } } } };
  const chart = await mountMap('scattergeo', layout);
  await drag(onScreen(chart, { x: 350, y: 225 }), onScreen(chart, { x: 395, y: 270 }));
  chart.figure = { data: [{ type: 'scattergeo', lon: [0], lat: [0] }], layout: filling(700, 450, layout) };
  await chart.updateComplete;
  const { lon, lat } = chart.resolved.layout.geo.projection.rotation;
  const turn = ((45 / 225) * 180) / Math.PI;
  expectNear([lon, lat], [-100 - turn, turn], 0.1);
});

it('a pinch and the keys zoom, and a drag with Control turns a tiled map', async () => {
  const chart = await mountMap('scattermap', { map: { style: 'white-bg', zoom: 3 } });
  const at = (x, y = 225) => onScreen(chart, { x, y });
  await holding('Control', () => drag(at(300), at(350, 185)));
  expect(chart.figure.layout.map).to.include({ bearing: 40, pitch: 20 });
  await press('+');
  const { zoom } = chart.figure.layout.map;
  expect(zoom).to.be.above(3);
  await touch([at(300), at(400)], [at(275), at(425)], [at(250), at(450)]);
  expect(chart.figure.layout.map.zoom).to.be.closeTo(zoom + 1, 0.01);
});

it('a point on a map is hovered and selected', async () => {
  const chart = await mountMap('scattergeo', { dragmode: 'select', geo: { scope: 'usa' } });
  const selections = record(chart, 'plot-select');
  const [[x, y]] = spotsOf(chart);
  await moveTo([x, y]);
  expect(all(chart, '[part~=tooltip]')[0].textContent).to.contain('(40°, −100°)').and.contain('Here');
  await drag([x - 20, y - 20], [x + 20, y + 20]);
  const { points, range } = selections.at(-1);
  expect(points.map(({ lon, lat }) => [lon, lat])).to.eql([[-100, 40]]);
  expect(range.geo[0][0]).to.be.within(-104, -101);
});

it('an outline map follows the colours of a dark page', async () => {
  const chart = await mount({});
  chart.style.cssText += '--plot-paper:#111;--plot-text:#eee';
  chart.remove();
  document.body.append(chart);
  chart.figure = { data: [{ type: 'scattergeo', ...PLACE }] };
  await chart.updateComplete;
  expect(chart.resolved.layout.geo).to.include({ bgcolor: 'rgb(17, 17, 17)', coastlinecolor: 'rgb(238, 238, 238)' });
  expect(chart.problems).to.eql([]);
  chart.remove();
});
