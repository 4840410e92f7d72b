// The three ways to load the element give the same charts, whatever came before, and survive a file that does not load.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fs from 'node:fs';
import { FIGURES } from '../../demo/figures.js';
import { bundleApp } from '../../tools/size.mjs';
import { useBrowser } from './support.mjs';

const FOLDER = '.cache/loading';
fs.mkdirSync(FOLDER, { recursive: true });
const chunks = await bundleApp();
for (const { fileName, code } of chunks) fs.writeFileSync(`${FOLDER}/${fileName}`, code);
const open = useBrowser({ app: FOLDER });

const TAGS = {
  script: '<script src="/dist/plot-figure.min.js"></script>',
  cdn: '<script type="module" src="/dist/cdn/plot-figure.js"></script>',
  module: `<script type="module" src="/app/${chunks[0].fileName}"></script>`,
};
const pageWith = (way) => open(`<!doctype html>${TAGS[way]}<body>`);

const line = { y: [1, 3, 2] };
const figures = [
  ...Object.values(FIGURES).filter((figure) => JSON.stringify(figure).length < 20_000),
  {
    data: [line, { ...line, xaxis: 'x2', yaxis: 'y2' }],
    layout: { template: { layout: { grid: { rows: 2, pattern: 'independent' } } } },
  },
  { data: [line], layout: { yaxis: { tickformat: 'zz!' }, barmode: 'stak', polar: { hole: 2 }, anotations: [] } },
  { data: [{ ...line, type: 'barr' }], layout: { template: 'plotly_drak' } },
  { data: [line], layout: { template: { layout: { annotations: [{ name: 'draft', text: 'Draft' }] } } } },
];

/** A new chart's scene and problems. Bitmaps are reduced to their sums. */
const drawOn = (page, figure) =>
  page.evaluate(async (figure) => {
    const chart = Object.assign(document.createElement('plot-figure'), { figure });
    document.body.replaceChildren(chart);
    await chart.updateComplete;
    const brief = (name, value) =>
      name === 'surface'
        ? value?.type
        : ArrayBuffer.isView(value)
          ? value.reduce((sum, item) => sum + (item || 0), 0)
          : value;
    return JSON.stringify({ scene: chart.screen.scene, problems: chart.problems }, brief);
  }, figure);

test('the script, the CDN entry and the module give equal scenes and problems, in any order', async () => {
  const results = {};
  for (const way of Object.keys(TAGS)) {
    const page = await pageWith(way);
    const order = way === 'cdn' ? [...figures.keys()].reverse() : figures.keys();
    results[way] = [];
    for (const i of order) results[way][i] = await drawOn(page, figures[i]);
  }
  figures.forEach(({ data }, i) => {
    for (const way of ['cdn', 'module'])
      assert.ok(results[way][i] === results.script[i], `${way}, figure ${i}: ${data[0].type}`);
  });
});

/** Refuses the files of plugins, until the returned function is called. */
async function refusePlugins(page, pattern) {
  let isRefusing = true;
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    isRefusing && pattern.test(request.url()) ? request.respond({ status: 404 }) : request.continue(),
  );
  return () => (isRefusing = false);
}

const stateOf = (page) =>
  page.$eval('plot-figure', (chart) => ({
    traces: [...chart.shadowRoot.querySelectorAll('[data-trace]')].length,
    text: chart.shadowRoot.textContent,
    problems: chart.problems.map(({ message }) => message),
  }));

for (const [way, trace, pattern] of [
  ['cdn', { type: 'pie', values: [1, 2] }, /\/pie-/],
  ['script', { type: 'table', cells: { values: [[1]] } }, /\/plugins\/table/],
]) {
  test(`${way}: a plugin that fails to load is named on the chart, and is tried again`, async () => {
    const page = await pageWith(way);
    const allow = await refusePlugins(page, pattern);
    await drawOn(page, { data: [line, trace] });
    const failed = await stateOf(page);
    assert.equal(failed.traces, 1);
    assert.match(failed.text, RegExp(`Not drawn: ${trace.type}`));
    assert.match(failed.problems.join(), RegExp(`could not be loaded for '${trace.type}'.*${pattern.source}`));

    const addresses = [];
    page.on('request', (request) => pattern.test(request.url()) && addresses.push(request.url()));
    allow();
    await page.waitForFunction(() => !document.querySelector('plot-figure').problems.length, { timeout: 15_000 });
    // Some browsers keep the failure of a module's address.
    if (way === 'cdn') assert.match(addresses[0], /\.js\?\d+$/);
    await page.$eval('plot-figure', (chart) => chart.updateComplete);
    assert.doesNotMatch((await stateOf(page)).text, /Not drawn/);
  });
}
