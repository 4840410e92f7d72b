// The wrappers on the lowest versions that the package's peer ranges allow: `npm run test:lowest`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { build } from 'esbuild';
import { installCopy, run } from '../../tools/packed.mjs';
import { useBrowser } from '../node/support.mjs';

const project = await installCopy('test/lowest');
const open = useBrowser();
const manifestOf = (folder) => JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));

test('the versions are the lowest that the peer ranges allow', () => {
  const peers = Object.entries(manifestOf('.').peerDependencies);
  for (const [name, range] of peers.filter(([name]) => /^(@angular\/|react$|svelte$|vue$)/.test(name))) {
    const lowest = [...range.replace('>=', '').split('.'), 0, 0].slice(0, 3).join('.');
    assert.equal(manifestOf(`${project}/node_modules/${name}`).version, lowest, name);
  }
});

test('the types compile without skipLibCheck', () =>
  run('npx tsc types.ts --noEmit --strict --target es2022 --module preserve --types react', project));

test('the wrappers render on a server', async () => {
  const script = `
    import 'plot-figure/angular';
    import ForReact from 'plot-figure/react';
    import ForSvelte from 'plot-figure/svelte';
    import ForVue from 'plot-figure/vue';
    import React from 'react';
    import Server from 'react-dom/server';
    import { render } from 'svelte/server';
    import { h } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    const props = { id: 'sales' };
    console.log(Server.renderToString(React.createElement(ForReact, props)), render(ForSvelte, { props }).body, await renderToString(h(ForVue, props)));`;
  fs.writeFileSync(`${project}/server.js`, script);
  assert.equal((await run('node server.js', project)).match(/<plot-figure id="sales"/g).length, 3);
});

const { compile } = createRequire(`${project}/`)('svelte/compiler');
const svelte = {
  name: 'svelte',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(fs.readFileSync(path, 'utf8'), { filename: path }).js.code,
    })),
};
const { outputFiles } = await build({
  entryPoints: [`${project}/apps.js`],
  bundle: true,
  write: false,
  globalName: 'kit',
  logLevel: 'error',
  plugins: [svelte],
});

for (const name of ['vue', 'react', 'svelte', 'angular']) {
  test(`${name}: an edit reaches the app, and the app's data reaches the chart`, async () => {
    const page = await open('<!doctype html><div></div>');
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.evaluate(async (name) => {
      window.app = await window.kit.apps[name](document.querySelector('div'), { data: [{ y: [1, 2, 3] }] });
    }, name);
    await page.waitForSelector('plot-figure >>> [data-trace]', { visible: true });
    await page.$eval('plot-figure', (chart) => chart.relayout('xaxis.range', [0, 5]));
    await page.waitForFunction(() => window.app.read().layout?.xaxis.range[1] === 5);
    for (const y of [50, 90]) {
      await page.evaluate((y) => void window.app.setLast(y), y);
      await page.waitForFunction(
        (y) => document.querySelector('plot-figure').resolved.layout.yaxis.range[1] > y,
        {},
        y,
      );
    }
    assert.deepEqual(await page.$eval('plot-figure', (chart) => chart.resolved.layout.xaxis.range), [0, 5]);
    assert.deepEqual(page.faults, []);
  });
}
