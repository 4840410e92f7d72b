import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import * as vite from 'vite';
import { attributesPage } from '../../tools/attributes-page.mjs';
import { assertAccessible, drag, pause, useBrowser } from './support.mjs';

const built = fs.mkdtempSync(path.join(os.tmpdir(), 'plot-figure-'));
after(() => fs.rmSync(built, { recursive: true }));
const open = useBrowser({ built });
const charts = () => [...document.querySelectorAll('plot-figure')];
const settled = `Promise.all((${charts})().map((chart) => chart.updateComplete.then(() => chart.problems)))`;

for (const name of fs.readdirSync('demo').filter((file) => file.endsWith('.html'))) {
  test(`demo/${name} draws with no problem, and axe finds nothing`, async () => {
    const page = await open(`/demo/${name}`);
    await page.waitForSelector('plot-figure >>> svg');
    await (await page.$('plot-figure')).hover();
    await pause(400);
    const problems = (await page.evaluate(settled)).flat().map(({ path }) => path);
    // That page starts with a misspelt name, to show what a problem looks like.
    assert.deepEqual(problems, name === 'paste.html' ? ['data[0].marker.colour'] : []);
    await assertAccessible(page);
    assert.deepEqual(page.faults, []);
  });
}

const placeOf = (page, id, point) =>
  page.$eval(
    `#${id}`,
    (chart, point) => {
      const [{ left, top }, { x, y }] = [chart.getBoundingClientRect(), chart.toPixel(point)];
      return [left + x, top + y];
    },
    point,
  );

test('the dashboard filters by a selection, and its address restores the view', async () => {
  const page = await open('/demo/dashboard.html');
  await page.evaluate(settled);
  const dragIn = async (id, from, to) => drag(page, await placeOf(page, id, from), await placeOf(page, id, to));
  const stateOf = async (each) => {
    await each.evaluate(settled);
    await each.evaluate(settled);
    return each.evaluate(() => {
      const [, power, , counts] = document.querySelectorAll('plot-figure');
      const lit = power.resolved.data.flatMap(({ selectedpoints = [] }) => [...selectedpoints]);
      return { range: power.layout.xaxis?.range, lit: lit.length, counted: counts.data.flatMap(({ x }) => x).length };
    });
  };
  await dragIn('speed', { x: '2026-05-04 08:10', y: 50 }, { x: '2026-05-04 08:40', y: 50 });
  await dragIn('both', { x: 30, y: 5 }, { x: 60, y: 30 });
  const state = await stateOf(page);
  assert.ok(state.range && state.lit > 10 && state.lit < 170 && state.lit === state.counted, JSON.stringify(state));
  const again = await open(`/demo/dashboard.html${new URL(page.url()).hash}`);
  assert.deepEqual(await stateOf(again), state);
  await again.click('#reset');
  assert.deepEqual([await stateOf(again), again.faults], [{ lit: 0, counted: 180 }, []]);
});

test("the measuring demo takes any scale, agrees with the ruler's angle, and forgets an escaped drag", async () => {
  const page = await open('/demo/measure.html');
  await page.evaluate(settled);
  const readings = () => page.$$eval('#rows tr:first-child input', (inputs) => inputs.map(({ value }) => value));
  await page.locator('#scale').fill('0.108');
  await page.keyboard.press('Enter');
  assert.deepEqual(await readings(), ['Line 1', '19.44', '20.0']);
  await page.mouse.move(...(await placeOf(page, 'chart', { x: 234.6, y: 160.8 })));
  await page.mouse.down();
  await page.mouse.move(...(await placeOf(page, 'chart', { x: 400, y: 400 })), { steps: 3 });
  await pause(100);
  assert.notEqual((await readings())[1], '19.44');
  await page.keyboard.press('Escape');
  assert.deepEqual(await readings(), ['Line 1', '19.44', '20.0']);
});

test('the page for pasting shows the text of a broken file, and opens it again once it is mended', async () => {
  const page = await open('/demo/paste.html');
  const file = path.join(built, 'figure.json');
  for (const [text, shown] of [
    ['{"data": [{"y": [1, 2}]}', '[1, 2}'],
    ['{"data": [{"y": [1, 777]}]}', '777'],
  ]) {
    fs.writeFileSync(file, text);
    await (await page.$('#file')).uploadFile(file);
    await page.waitForFunction(
      (part) => document.getElementById('json').value.includes(part),
      { timeout: 5000 },
      shown,
    );
  }
});

test('the first page draws the lines that it shows, and a gallery chart gives its JSON and opens in the editor', async () => {
  const page = await open('/demo/index.html');
  await page.$eval('#source', (source) => {
    source.value = source.value.replace('Cups a day', 'Mugs');
    source.dispatchEvent(new Event('input'));
  });
  assert.equal(await page.$eval('#first', (chart) => chart.layout.title.text), 'Mugs');
  const card = '#gallery section:nth-child(2)';
  const { data } = await page.$eval(`${card} plot-figure`, (chart) => chart.figure);
  await page.click(`${card} summary`);
  await page.waitForFunction((card) => document.querySelector(`${card} pre`).textContent, {}, card);
  assert.equal(JSON.parse(await page.$eval(`${card} pre`, (code) => code.textContent)).data[0].mode, data[0].mode);
  await Promise.all([page.waitForNavigation(), page.click(`${card} a`)]);
  await page.waitForFunction(() => document.querySelector('#chart').shadowRoot?.querySelector('[data-trace]'));
  assert.deepEqual([await page.$eval('#chart', (chart) => chart.data), page.faults], [data, []]);
});

test('the gallery shows every trace type', async () => {
  const { FIGURES } = await import('../../demo/figures.js');
  const { fullEngine } = await import('../../dist/esm/entries/full-engine.js');
  const shown = new Set(Object.values(FIGURES).flatMap(({ data }) => data.map(({ type = 'scatter' }) => type)));
  assert.deepEqual(shown, new Set([...fullEngine().everything.traceTypes.values()].map(({ name }) => name)));
  assert.equal(shown.size, 45);
});

test('docs/attributes.md is up to date: `npm run docs` writes it', () => {
  assert.ok(fs.readFileSync('docs/attributes.md', 'utf8') === attributesPage());
});

const PAGES = [
  'README.md',
  ...fs
    .readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test('every link between the pages of the manual leads to a file', () => {
  const broken = PAGES.flatMap((page) =>
    [...fs.readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#|`)([^)#]+)/g)]
      .map(([, target]) => page.replace(/[^/]+$/, target))
      .filter((file) => !fs.existsSync(file)),
  );
  assert.deepEqual(broken, []);
});

for (const name of PAGES) {
  const text = fs.readFileSync(name, 'utf8');
  const blocks = (language) =>
    [...text.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
  const examples = blocks('html').filter((code) => /figure='|newPlot|<script src="plot-figure[^]*\bdata\b/.test(code));
  if (examples.length) {
    test(`the pages in ${name} draw`, async () => {
      for (const code of examples) {
        const scripts = code.includes('<script src') ? '' : '<script src="plot-figure.min.js"></script>';
        const page = await open(
          `<!doctype html>${(scripts + code).replace(/src="(dist\/)?(?=plot|locales)/g, 'src="/dist/')}`,
        );
        await page.waitForSelector('plot-figure >>> [data-trace]');
        assert.deepEqual([(await page.evaluate(settled)).flat(), page.faults], [[], []]);
      }
    });
  }
  for (const style of blocks('css').filter((code) => code.includes('--plot-paper'))) {
    test(`the theme in ${name} follows dark mode after vite build`, async () => {
      const folder = fs.mkdtempSync(path.join(built, 'theme-'));
      fs.writeFileSync(`${folder}/theme.css`, style);
      fs.writeFileSync(`${folder}/index.html`, '<link rel="stylesheet" href="theme.css"><plot-figure></plot-figure>');
      await vite.build({ root: folder, base: './', logLevel: 'silent' });
      const page = await open(`/built/${path.basename(folder)}/dist/index.html`);
      await page.addScriptTag({ url: '/dist/plot-figure.min.js' });
      const paperIs = (color) => document.querySelector('plot-figure').resolved.layout.paper_bgcolor === color;
      await page.waitForFunction(paperIs, { timeout: 5000 }, '#fff');
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
      await page.waitForFunction(paperIs, { timeout: 5000 }, 'rgb(20, 24, 31)');
    });
  }
}
