// Writes PNG files as Kaleido does, by plotly.js's `toImage` in headless Chromium: `node bench/plotly-files.mjs FOLDER FILE...`.
import fs from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../tools/browser.mjs';

const [folder, ...files] = process.argv.slice(2);
const browser = await puppeteer.launch(launchOptions());
const [page] = await browser.pages();
await page.addScriptTag({ path: 'node_modules/plotly.js/plotly.min.js' });
for (const file of files) {
  const url = await page.evaluate(
    (json) => window.Plotly.toImage(JSON.parse(json), { format: 'png', width: 700, height: 450 }),
    fs.readFileSync(file, 'utf8'),
  );
  fs.writeFileSync(path.join(folder, `${path.parse(file).name}.png`), Buffer.from(url.split(',')[1], 'base64'));
}
await browser.close();
