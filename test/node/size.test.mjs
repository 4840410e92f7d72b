import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { bundleApp, gzipped, scriptSize } from '../../tools/size.mjs';
import { useBrowser } from './support.mjs';

const FOLDER = '.cache/size';
fs.mkdirSync(FOLDER, { recursive: true });
const open = useBrowser({ app: FOLDER });

test('an app that draws a line chart loads at most 80 kB', async (context) => {
  const chunks = await bundleApp();
  for (const { fileName, code } of chunks) fs.writeFileSync(`${FOLDER}/${fileName}`, code);
  const figure = {
    data: [{ x: ['2025-01-01', '2025-02-01', '2025-03-01'], y: [1, 3, 2] }],
    layout: { title: { text: 'Sales' }, yaxis: { title: { text: 'Units' } } },
  };
  const page = await open(
    `<!doctype html><script type="module" src="/app/${chunks[0].fileName}"></script><plot-figure figure='${JSON.stringify(figure)}'></plot-figure>`,
  );
  await page.waitForSelector('plot-figure >>> [data-trace]');
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const loaded = chunks.filter(({ fileName }) => fetched.some((url) => url.endsWith(`/${fileName}`)));
  const size = loaded.reduce((sum, { code }) => sum + gzipped(code), 0);
  context.diagnostic(`${size} bytes`);
  assert.ok(loaded.length && size <= 80_000, `${size} bytes`);
});

test('the script is at most 165 kB', { todo: 'not reached: see docs/performance.md' }, () => {
  assert.ok(scriptSize('plot-figure') <= 165_000, `${scriptSize('plot-figure')} bytes`);
});

test('the script, while over its budget, does not grow past 200 kB', () => {
  assert.ok(scriptSize('plot-figure') <= 200_000, `${scriptSize('plot-figure')} bytes`);
});
