// The editor as a person meets it: the built scripts, a real file, and real input.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { drag, pause, useBrowser } from './support.mjs';

const open = useBrowser();

const STRICT = {
  'content-security-policy': "default-src 'self'; img-src data: blob:; require-trusted-types-for 'script'",
};
const pageWith = (scripts, lang = 'en') => `<!doctype html><html lang="${lang}">
  <link rel="stylesheet" href="/demo/editor.css">${scripts.map((name) => `<script src="/dist/${name}.js"></script>`).join('')}
  <main><plot-editor for="chart"></plot-editor><div class="stage"><plot-figure id="chart"></plot-figure></div></main>`;
const SCRIPTS = ['plot-figure.min', 'plot-editor.min'];

/** Finds controls as a screen reader does, by role and name. */
function userOf(page) {
  const settle = () =>
    page.$eval('plot-figure', (chart) => chart.updateComplete.then(() => new Promise(requestAnimationFrame)));
  async function find(role, name, index = 0) {
    const selector = `::-p-aria([name="${name}"][role="${role}"])`;
    await page.waitForSelector(selector, { timeout: 10_000 });
    return (await page.$$(selector)).at(index);
  }
  const click = async (...target) => (await (await find(...target)).click(), settle());
  return {
    find,
    click,
    figure: () => page.$eval('plot-figure', (chart) => chart.figure),
    picture: () => page.$eval('plot-figure', (chart) => chart.toImage({ format: 'png' })),
    async type(text, ...target) {
      await (await find(...target)).click({ count: 3 });
      await page.keyboard.type(`${text}\n`);
      await settle();
    },
    /** A drop-down takes the option whose first letter is typed. */
    async choose(letter, name, index) {
      await (await find('combobox', name, index)).type(letter);
      await settle();
    },
    async pick(button, file) {
      const [chooser] = await Promise.all([page.waitForFileChooser(), click('button', button)]);
      await chooser.accept([file]);
    },
  };
}

async function downloaded(file) {
  for (let tries = 0; tries < 200 && !fs.statSync(file, { throwIfNoEntry: false })?.size; tries++) await pause(50);
  return fs.readFileSync(file, 'latin1');
}

test('a table becomes a styled, annotated chart that is the same after saving and reloading', async (context) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'editor-'));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  const page = await open(pageWith(SCRIPTS), { headers: STRICT });
  const client = await page.createCDPSession();
  await client.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  const { click, find, type, choose, pick, figure, picture } = userOf(page);

  await click('button', 'Load a table');
  await pick('Choose a file', path.resolve('demo/tables/cafe.csv'));
  await click('button', 'Add a trace');
  await click('combobox', 'Type');
  await click('option', 'Bar');
  await choose('M', 'X');
  await choose('C', 'Y');
  await click('button', 'Add');
  await choose('T', 'Y', 1);
  await type('Tea', 'textbox', 'Name', 1);

  await click('tab', 'Trace style');
  await type('#5b3a29', 'textbox', 'Colour');
  await type('60', 'spinbutton', 'Width');
  await click('tab', 'General');
  await type('Drinks', 'textbox', 'Title');
  await click('tab', 'Text');
  await click('button', 'Add');
  await type('Summer', 'textbox', 'Text');

  const before = await picture();
  const { x, y, width, height } = await (await find('slider', 'Angle')).boundingBox();
  await drag(page, [x + width / 2, y + height / 2], [x + 0.8 * width, y + height / 2]);
  assert.ok((await picture()) !== before, 'the slider turns the text');
  await click('button', 'Undo');
  assert.ok((await picture()) === before, 'undo turns it back');

  const { data, layout } = await figure();
  assert.deepEqual(
    data.map((trace) => [trace.type, trace.xsrc, trace.ysrc, trace.x[0], trace.y[0], trace.marker?.color]),
    [
      ['bar', 'Month', 'Coffee', 'Jan', 1439, '#5b3a29'],
      ['bar', 'Month', 'Tea', 'Jan', 991, undefined],
    ],
  );
  assert.deepEqual([layout.bargap, layout.annotations[0].text], [0.4, 'Summer']);

  for (const [item, name, start] of [
    ['Save as JSON', 'Drinks.json', /^{"data"/],
    ['Download PNG', 'Drinks.png', /^\x89PNG/],
    ['Download SVG', 'Drinks.svg', /<svg[^]*Summer/],
  ]) {
    await click('button', 'Save');
    await click('button', item);
    assert.match(await downloaded(path.join(folder, name)), start);
  }

  await page.reload();
  await pick('Open a figure', path.join(folder, 'Drinks.json'));
  await find('textbox', 'Name');
  assert.deepEqual(await figure(), { data, layout });
  assert.ok((await picture()) === before, 'the picture is the same');
  assert.deepEqual(page.faults, []);
});

for (const [when, scripts] of [
  ['before', ['locales/de', ...SCRIPTS]],
  ['after', [...SCRIPTS, 'locales/de']],
]) {
  test(`a dictionary that loads ${when} the scripts reaches the editor`, async () => {
    const page = await open(pageWith(scripts, 'de'));
    const { click, figure } = userOf(page);
    await click('button', 'Hinzufügen');
    assert.deepEqual([(await figure()).data.length, page.faults], [1, []]);
  });
}

test("the editor's script takes the element from the chart's, and says so when that is missing", async () => {
  assert.doesNotMatch(fs.readFileSync('dist/plot-editor.min.js', 'utf8'), /plotFigureLocales|Zoom in/);
  const page = await open(pageWith(['plot-editor.min']));
  assert.match(page.faults.join(), /Load plot-figure.min.js before/);
});

test('the demo with a frozen store edits, undoes and goes back in time', async () => {
  const page = await open('/demo/editor-store.html');
  const { type, click, find, figure } = userOf(page);
  const name = async () => (await figure()).data[0].name;
  await type('Mocha', 'textbox', 'Name');
  assert.equal(await name(), 'Mocha');
  await click('button', 'Undo');
  assert.equal(await name(), 'Coffee');
  await (await find('slider', 'State')).press('ArrowLeft');
  assert.deepEqual([await name(), page.faults], ['Mocha', []]);
});
