import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { buildApp, sectionOf, testBindings, testManual, testServer } from './apps.mjs';

const app = await buildApp('react');
const SECTIONS = ['hook', 'store', 'plotly-props'];

/** The server's build imports React when it runs, so only the browser's is made again. */
function useReact18() {
  for (const name of ['react', 'react-dom']) {
    const folder = `${app.folder}/node_modules/${name}`;
    fs.rmSync(folder, { recursive: true });
    fs.renameSync(`${folder}-18`, folder);
  }
  return app.build('npx vite build --outDir dist/browser');
}

for (const [version, ids] of [
  ['19', [...SECTIONS, 'bare-tag']],
  ['18', SECTIONS],
]) {
  const label = `React ${version}`;
  test(`${label}: the app is built on it`, async () => {
    if (version === '18') await useReact18();
    assert.match(await (await app.visit()).$eval('h1', (h1) => h1.textContent), new RegExp(`${label}\\.`));
  });

  testBindings(label, app.visit, ids);
  testServer(label, app, ids.length);

  test(`${label}: react-plotly.js's props hear each thing once, and onUpdate's figure can be passed back`, async () => {
    const page = await app.visit();
    const { chart, clickDay, press, says, zoom } = await sectionOf(page, 'plotly-props');
    await clickDay(10);
    await zoom();
    await says('update');
    await press('New data');
    await says('update, update');
    const heard = await page.$eval('#plotly-props p', (p) => p.textContent);
    assert.equal(heard, 'day 10, xaxis.range[0], update, update');
    assert.deepEqual(await chart.evaluate((chart) => chart.getAttributeNames()), ['class']);
  });

  test(`${label}: the hook extends its trace, and the store's figure is frozen`, async () => {
    const page = await app.visit();
    const hook = await sectionOf(page, 'hook');
    await hook.press('Another day');
    await hook.says('29 days');
    assert.equal((await hook.read()).y[28], 20);
    const { chart, zoom } = await sectionOf(page, 'store');
    await zoom();
    assert.ok(await chart.evaluate(({ figure }) => [figure, figure.layout.xaxis.range].every(Object.isFrozen)));
  });
}

testManual(app);
