// Maps in the built package. The tiles come from a server of this file's own, which also fails, hangs and answers late.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, test } from 'node:test';
import { serve } from '../../tools/server.mjs';
import { gzipped } from '../../tools/size.mjs';
import { useBrowser } from './support.mjs';

const open = useBrowser();
const RED = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP4z8DwHwAFAAH/VscvDQAAAABJRU5ErkJggg==',
  'base64',
);
const SCRIPT = '<script src="/dist/plot-figure.min.js"></script>';
const MODULE = '<script type="module" src="/dist/cdn/plot-figure.js"></script>';
const [asked, held] = [[], []];
let tiles;

const styleOf = (kind) => ({
  version: 8,
  sources: {
    own: {
      type: 'raster',
      tiles: [`${tiles.url}/${kind}/{z}/{x}/{y}.png`],
      attribution: '&copy; <img src=x>Own tiles',
    },
  },
  layers: [{ id: 'own', type: 'raster', source: 'own' }],
});

before(async () => {
  function answer({ url }, response) {
    asked.push(url);
    response.setHeader('access-control-allow-origin', '*');
    if (url === '/style.json') response.end(JSON.stringify(styleOf('good')));
    else if (url.startsWith('/good/')) response.end(RED);
    else if (url.startsWith('/late/')) held.push(() => response.end(RED));
    else response.writeHead(500).end();
    return true;
  }
  tiles = await serve({}, { answer });
});
after(() => tiles.close());

async function show(script, figure) {
  const page = await open(
    `<!doctype html><body style="margin:0">${script}<plot-figure id="chart" style="width:400px;height:300px"></plot-figure>`,
  );
  await page.waitForFunction(() => customElements.get('plot-figure'));
  await page.evaluate((figure) => Object.assign(window.chart, { figure }).updateComplete, figure);
  return page;
}

const tiled = (map, config) => ({
  data: [{ type: 'scattermap', lon: [0], lat: [0], marker: { size: 20, color: 'blue' } }],
  layout: { margin: { l: 0, r: 0, t: 0, b: 0 }, map: { zoom: 2, ...map } },
  config: { displayModeBar: false, ...config },
});

const problemsOf = (page) => page.evaluate(() => window.chart.problems.map(({ message }) => message).join());

/** The colours at these pixels of a picture, or of the screen. */
async function colorsOf(page, pixels, picture) {
  const source = picture ?? `data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}`;
  return page.evaluate(
    async (src, pixels) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(400, 300).getContext('2d');
      context.drawImage(image, 0, 0);
      return pixels.map(([x, y]) => context.getImageData(x, y, 1, 1).data.slice(0, 3).join());
    },
    source,
    pixels,
  );
}

const [SEA, MARKER] = [
  [150, 220],
  [200, 150],
];
const [ON_TILES, ON_OUTLINES] = [
  ['255,0,0', '0,0,255'],
  ['217,227,232', '0,0,255'],
];

test('tiles lie under the marks, with their credit as text, on screen and in an exported picture', async () => {
  const page = await show(SCRIPT, tiled({ style: `${tiles.url}/style.json` }));
  await page.waitForFunction(
    () => /© .*Own tiles/.test(window.chart.shadowRoot.textContent) && !window.chart.problems.length,
  );
  assert.deepEqual(await colorsOf(page, [SEA, MARKER]), ON_TILES);
  assert.equal(await page.$('plot-figure >>> img'), null);
  assert.deepEqual(await colorsOf(page, [SEA, MARKER], await page.evaluate(() => window.chart.toImage())), ON_TILES);
  assert.deepEqual(page.faults, []);
});

test('the base map keeps in step with the marks during a drag, also when it is tilted', async () => {
  const point = { type: 'geojson', data: { type: 'Point', coordinates: [8, 6] } };
  const circle = {
    id: 'dot',
    type: 'circle',
    source: 'point',
    paint: { 'circle-radius': 7, 'circle-color': 'red', 'circle-pitch-scale': 'viewport' },
  };
  const figure = tiled({ style: { version: 8, sources: { point }, layers: [circle] }, bearing: 30, pitch: 50 });
  figure.data = [{ type: 'scattermap', lon: [8], lat: [6], hoverinfo: 'skip', marker: { size: 4, color: 'blue' } }];
  const page = await show(MODULE, figure);
  await page.waitForFunction(() => !window.chart.problems.length);
  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.mouse.move(60, 140, { steps: 2 });
  const { x, y } = await (await page.$('plot-figure >>> [data-trace] path')).boundingBox();
  const around = (reach) =>
    [
      [reach, 0],
      [-reach, 0],
      [0, reach],
      [0, -reach],
    ].map(([dx, dy]) => [x + 2 + dx, y + 2 + dy]);
  assert.deepEqual(await colorsOf(page, [...around(5), ...around(9)]), [
    ...Array(4).fill('255,0,0'),
    ...Array(4).fill('255,255,255'),
  ]);
});

test('a style or tiles that fail leave outlines and a warning', async () => {
  const page = await show(SCRIPT, tiled({ style: styleOf('bad') }));
  for (const style of [styleOf('bad'), `${tiles.url}/none.json?key=secret`]) {
    await page.evaluate((style) => (window.chart.relayout('map.style', style), window.chart.updateComplete), style);
    await page.waitForFunction(
      (file) => window.chart.problems[0]?.message.includes(file),
      {},
      style.layers ? '.png' : 'none.json',
    );
    assert.match(await problemsOf(page), /^Outlines are shown in place of the base map: .*500[^?]*$/);
    assert.deepEqual(await colorsOf(page, [SEA, MARKER]), ON_OUTLINES);
  }
});

test('tiles that hang do not hold up an update, and show when they come', async () => {
  const page = await show(SCRIPT, tiled({ style: styleOf('late') }));
  assert.match(await problemsOf(page), /no tile has come/);
  assert.deepEqual(await colorsOf(page, [SEA, MARKER]), ON_OUTLINES);
  for (const release of held) release();
  await page.waitForFunction(() => !window.chart.problems.length);
});

test('with no WebGL, there are outlines and a warning', async () => {
  const without = `<script>const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) { return kind === '2d' ? getContext.call(this, kind, ...rest) : null; }</script>`;
  const page = await show(without + SCRIPT, tiled({ style: styleOf('good') }));
  assert.match(await problemsOf(page), /no WebGL/);
  assert.deepEqual(await colorsOf(page, [SEA, MARKER]), ON_OUTLINES);
});

const fetchedBy = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => new URL(name).pathname)
      .filter((path) => path.startsWith('/dist/')),
  );
const sizeOf = (paths) => paths.reduce((sum, path) => sum + gzipped(fs.readFileSync(`.${path}`)), 0);

test('with requests off, nothing is asked for and MapLibre is not loaded', async () => {
  const layers = [
    { sourcetype: 'raster', source: [`${tiles.url}/off/{z}/{x}/{y}.png`] },
    { source: `${tiles.url}/off.json`, type: 'line' },
  ];
  const page = await show(MODULE, tiled({ style: styleOf('off'), layers }, { loadImages: false }));
  assert.equal((await problemsOf(page)).match(/config.loadImages is false/g).length, 3);
  assert.deepEqual(
    asked.filter((url) => url.startsWith('/off')),
    [],
  );
  assert.ok(sizeOf(await fetchedBy(page)) < 300_000);
});

test('a world choropleth from the CDN entry loads at most 260 kB, borders included', async (context) => {
  const page = await show(MODULE, { data: [{ type: 'choropleth', locations: ['FRA', 'BRA'], z: [1, 2] }] });
  assert.equal((await page.$$('plot-figure >>> [data-trace] path')).length, 2);
  const size = sizeOf(await fetchedBy(page));
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 260_000, `${size} bytes`);
});

test('the classic script loads borders and rare projections from beside itself', async () => {
  const page = await show(SCRIPT, {
    data: [{ type: 'choropleth', locations: ['PER'], z: [1] }],
    layout: { geo: { projection: { type: 'robinson' } } },
  });
  assert.equal((await page.$$('plot-figure >>> [data-trace] path')).length, 1);
  assert.deepEqual([await problemsOf(page), page.faults], ['', []]);
});
