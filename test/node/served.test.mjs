// What Node draws, in a browser: beside the element's own picture, in a server-rendered page, and as one offline file.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { renderHtml, renderPng } from 'plot-figure/node';
import { build } from 'vite';
import { FIGURES } from '../../demo/figures.js';
import { BARS, drawn, pixelsOf, unlikeShare } from './drawing.mjs';
import { assertAccessible, useBrowser } from './support.mjs';

fs.mkdirSync('.cache', { recursive: true });
const folder = path.resolve(fs.mkdtempSync('.cache/served-'));
after(() => fs.rmSync(folder, { recursive: true }));
const open = useBrowser({ built: folder });

/** The page and Node get the same font, whatever the machine has. */
const HEAD = `<!doctype html><html lang="en"><title>Test</title><style>body{margin:0}
  @font-face{font-family:"Open Sans";src:url(/dist/fonts/DejaVuSans.ttf)}
  @font-face{font-family:"Open Sans";font-weight:bold;src:url(/dist/fonts/DejaVuSans-Bold.ttf)}</style>`;
const OPTIONS = { systemFonts: false };
const clip = { x: 0, y: 0, width: 700, height: 450 };

async function pageWith(body) {
  const page = await open(HEAD + body);
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  return page;
}

const labelsOf = (page) =>
  page.$eval('plot-figure', ({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('text')].map((text) => text.textContent),
  );
const painted = (page) => page.$eval('plot-figure', (chart) => chart.updateComplete);
const isServed = (page) => page.$eval('plot-figure', ({ shadowRoot }) => !!shadowRoot.querySelector('.served'));

test("the PNG of each figure of the gallery is like the element's picture", async () => {
  const page = await pageWith(
    '<plot-figure style="width:700px"></plot-figure><script src="/dist/plot-figure.min.js"></script>',
  );
  for (const [name, figure] of Object.entries(FIGURES)) {
    await page.$eval(
      'plot-figure',
      async (chart, name) => void (chart.figure = (await import('/demo/figures.js')).FIGURES[name]),
      name,
    );
    await painted(page);
    const share = unlikeShare(
      await pixelsOf(await page.screenshot({ clip })),
      await pixelsOf(await renderPng(figure, OPTIONS)),
    );
    assert.ok(share < 0.005, `${name}: ${share}`);
  }
});

test('the tag shows with no script, and the element takes over with no empty frame and no shift', async () => {
  // Its code and its borders both come later than the element.
  const page = await pageWith(
    `<main><h1 style="position:absolute;top:500px">Map</h1>${await renderHtml(FIGURES.Choropleth, OPTIONS)}<p>Below</p></main>`,
  );
  const look = async () => [await pixelsOf(await page.screenshot({ clip })), await page.$eval('p', (p) => p.offsetTop)];
  const [before, top] = await look();
  await assertAccessible(page);
  await page.$eval('plot-figure', (chart) => {
    window.counts = [];
    const count = () =>
      [...chart.shadowRoot.querySelectorAll('path')].filter((path) => getComputedStyle(path).visibility === 'visible')
        .length;
    const watch = () => (window.counts.push(count()), requestAnimationFrame(watch));
    watch();
  });
  await page.setRequestInterception(true);
  page.on('request', (request) => setTimeout(() => request.continue(), 300));
  await page.evaluate(() => import('/dist/cdn/plot-figure.js').then(() => {}));
  await painted(page);
  const [now, topNow] = await look();
  assert.deepEqual([await isServed(page), topNow, unlikeShare(before, now), page.faults], [false, top, 0, []]);
  assert.equal(new Set(await page.evaluate(() => window.counts)).size, 1);
});

test('no text can end the picture or the script, in a page or in a file', async () => {
  const text = `</script></template><!--<script>window.ran = 1</script> ]]> "' & \u2028\0`;
  const font = { family: '"><img src=x onerror="window.ran = 1">', shadow: '"</style>' };
  const figure = { data: [{ type: 'bar', x: [text], y: [1] }], layout: { font, title: { text } } };
  const page = await pageWith(await renderHtml(figure, OPTIONS));
  assert.equal(
    await page.evaluate(() => [...document.body.querySelectorAll('*')].map(({ localName }) => localName).join()),
    'plot-figure,script',
  );
  assert.ok((await labelsOf(page)).some((label) => label.startsWith('</script></template><!--')));
  await page.addScriptTag({ url: '/dist/plot-figure.min.js' });
  await painted(page);
  assert.deepEqual(await page.$eval('plot-figure', (chart) => [chart.figure, window.ran ?? 0]), [figure, 0]);
  const rootOf = (svg) =>
    new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror, script, img')?.outerHTML;
  assert.equal(await page.evaluate(rootOf, (await drawn(figure)).svg), undefined);
});

test("the page's CSS sizes the tag, and an element that is defined first draws it too", async () => {
  const tag = await renderHtml(BARS, OPTIONS);
  const page = await pageWith(
    `<style>plot-figure{width:900px}</style><script src="/dist/plot-figure.min.js"></script>${tag}`,
  );
  await painted(page);
  assert.deepEqual(
    await page.$eval('plot-figure', ({ resolved: { layout } }) => [layout.width, layout.height]),
    [900, 450],
  );
  assert.equal((await labelsOf(page)).filter((label) => label === 'Tea').length, 1);
});

test("in Vue's server build it shows with JavaScript off, and hydrates", async () => {
  const bundle = (outDir, options) =>
    build({
      root: 'demo/server-rendered',
      base: './',
      configFile: false,
      logLevel: 'error',
      build: { outDir, minify: false, ...options },
    });
  await bundle(`${folder}/server`, { ssr: 'server.js' });
  await bundle(`${folder}/client`, {
    rollupOptions: {
      input: 'demo/server-rendered/client.js', // Bundling every plugin once more would take longer than all the other tests here.
      external: ['plot-figure'],
      output: { entryFileNames: 'client.js', paths: { 'plot-figure': '/dist/cdn/plot-figure.js' } },
    },
  });
  const { renderPage } = await import(pathToFileURL(`${folder}/server/server.js`));
  const page = await open(await renderPage('/built/client/client.js'));
  await page.waitForFunction(() => document.querySelector('plot-figure').shadowRoot.querySelector('.served') === null);
  await page.click('main > button');
  await painted(page);
  assert.ok((await labelsOf(page)).includes('50%'));
  assert.deepEqual([page.faults, page.warnings], [[], []]);

  await page.setJavaScriptEnabled(false);
  await page.reload();
  assert.ok((await isServed(page)) && (await labelsOf(page)).includes('75%'));
  assert.equal((await (await page.$('plot-figure')).boundingBox()).height, 400);
});

test('an html file of a map comes alive from disk, with no request', async () => {
  const file = `${folder}/map.html`;
  const figure = {
    data: [{ type: 'choropleth', locations: ['PER'], z: [1], showlegend: true }],
    layout: { geo: { projection: { type: 'robinson' } } },
  };
  execFileSync(process.execPath, ['bin/plot-figure.mjs', 'render', '-o', file, '--lang', 'de'], {
    input: JSON.stringify(figure),
  });
  const page = await open('<!doctype html>');
  const asked = [];
  page.on('request', (request) => request.url().startsWith('data:') || asked.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await painted(page);
  assert.deepEqual(await page.$eval('plot-figure', (chart) => chart.problems), []);
  assert.ok((await labelsOf(page)).includes('Datenreihe 0'));
  assert.deepEqual([await isServed(page), asked, page.faults], [false, [pathToFileURL(file).href], []]);
  assert.ok(fs.statSync(file).size < 1.8e6, 'it holds only the borders in use');
});
