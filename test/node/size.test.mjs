import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { gzipped, scriptSize } from '../../tools/size.mjs';
import { useBrowser } from './support.mjs';

const open = useBrowser();

test('the CDN entry loads at most 120 kB for a line chart, and 160 kB after a hover', async (context) => {
  const figure = {
    data: [{ x: ['2025-01-01', '2025-02-01', '2025-03-01'], y: [1, 3, 2] }],
    layout: { title: { text: 'Sales' }, yaxis: { title: { text: 'Units' } } },
  };
  const page = await open(
    `<!doctype html><script type="module" src="/dist/cdn/plot-figure.js"></script><plot-figure style="margin-top:40px" figure='${JSON.stringify(figure)}'></plot-figure>`,
  );
  async function loaded() {
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    return urls.filter((url) => url.endsWith('.js')).reduce((sum, url) => sum + gzipped(fs.readFileSync(`.${url}`)), 0);
  }
  const shows = (selector) =>
    page.waitForFunction(
      (selector) => !!document.querySelector('plot-figure').shadowRoot?.querySelector(selector),
      {},
      selector,
    );
  await shows('[data-trace]');
  const drawn = await loaded();
  const { x, y } = await page.$eval('plot-figure', (chart) => chart.toPixel({ x: '2025-02-01', y: 3 }));
  await page.mouse.move(x + 8, y + 40);
  await shows('[part~=tooltip]');
  const hovered = await loaded();
  context.diagnostic(`${drawn} bytes, and ${hovered} after a hover`);
  assert.ok(drawn > 0 && drawn <= 120_000, `${drawn} bytes`);
  assert.ok(hovered <= 160_000, `${hovered} bytes`);
});

test('the script is at most 240 kB', (context) => {
  context.diagnostic(`${scriptSize('plot-figure')} bytes`);
  assert.ok(scriptSize('plot-figure') <= 240_000, `${scriptSize('plot-figure')} bytes`);
});

test('each script names the file of licences, which has those of what it bundles', () => {
  for (const file of ['plot-figure.min.js', 'plot-editor.min.js', 'plotly-compat.min.js', 'cdn/plot-figure.js'])
    assert.match(fs.readFileSync(`dist/${file}`, 'utf8'), /^\/\*!.*THIRD-PARTY-LICENSES\.txt \*\//);
  const licences = fs.readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8');
  for (const name of ['lit-html', 'd3-scale', 'culori', 'papaparse'])
    assert.match(licences, RegExp(`^${name} \\d.*\\n-+\\n.`, 'm'));
});
