// What the tests of the four frameworks' demos share. Each <section> of a demo is one way to bind a chart.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { installCopy, run } from '../../tools/packed.mjs';
import { assertAccessible, assertCollected, drag, pause, useBrowser } from './support.mjs';

const drawn = (page) =>
  page.waitForFunction(() => !!document.querySelector('plot-figure')?.shadowRoot.querySelector('[data-trace]'));

/** Builds a demo with its own compiler, for development: that is when a framework warns, and StrictMode acts. */
export async function buildApp(name) {
  const folder = await installCopy(`demo/${name}`);
  const build = (command) => run(command, folder, { NODE_ENV: 'development' });
  await build('npm run build');
  const open = useBrowser({ app: `${folder}/dist/browser` });

  async function visit(file = '') {
    const page = await open(`/app/${file}`);
    await drawn(page);
    return page;
  }

  return { name, folder, build, visit };
}

/** One section's chart and buttons. Each action waits for what follows from it. */
export async function sectionOf(page, id) {
  const chart = await page.waitForSelector(`#${id} plot-figure`);
  const settle = () => chart.evaluate((chart) => new Promise(requestAnimationFrame).then(() => chart.updateComplete));
  await settle();
  // The code for gestures loads when a pointer first comes.
  await chart.hover();
  await page.waitForFunction((chart) => !!chart.shadowRoot.querySelector('[part=toolbar]'), {}, chart);
  await chart.evaluate((chart) => {
    chart.edits = 0;
    chart.addEventListener('plot-change', () => chart.edits++);
  });
  const act =
    (action) =>
    async (...values) => {
      await chart.evaluate((chart) => chart.scrollIntoView({ block: 'center' }));
      await action(await chart.boundingBox(), ...values);
      await pause(60);
      await settle();
    };
  return {
    chart,
    zoom: act(({ x, y }) => drag(page, [x + 250, y + 150], [x + 500, y + 320])),
    press: act((_, label) => page.click(`#${id} button::-p-text(${label})`)),
    clickOn: act(async (_, part) => (await chart.waitForSelector(`>>> [part~=${part}]`)).click()),
    clickDay: act(async ({ x, y }, day) => {
      const at = await chart.evaluate((chart, day) => chart.toPixel({ x: day, y: chart.data[0].y[day] }), day);
      await page.mouse.click(x + at.x, y + at.y);
    }),
    says: (text) =>
      page.waitForFunction((id, text) => document.getElementById(id).textContent.includes(text), {}, id, text),
    read: () =>
      chart.evaluate(({ resolved: { data, layout }, edits, parentElement }) => ({
        range: [...layout.xaxis.range],
        top: layout.yaxis.range[1],
        y: [...data[0].y],
        edits,
        bindsBothWays: !!parentElement.querySelector('output'),
      })),
  };
}

function assertQuiet({ faults, warnings }) {
  assert.deepEqual([...faults, ...warnings.filter((text) => !text.startsWith('Lit is in dev mode'))], []);
}

/** What holds of every way to bind. A section with no <output> binds one way. */
export function testBindings(label, visit, ids) {
  test(`${label}: every way to bind keeps the app and the chart in step`, async (t) => {
    const page = await visit();
    assert.deepEqual(await page.$$eval('section', (all) => all.map(({ id }) => id)), ids);
    for (const id of ids) {
      await t.test(id, async () => {
        const { zoom, press, read, says } = await sectionOf(page, id);
        const first = await read();
        const assertInState = ({ range }) => first.bindsBothWays && says(range.join(' to '));

        await zoom();
        const zoomed = await read();
        assert.ok(zoomed.range[0] > 2 && zoomed.range[1] < 20, `zoomed to ${zoomed.range}`);
        await assertInState(zoomed);
        assert.equal(zoomed.edits, 1);

        await press('New data');
        const renewed = await read();
        assert.notDeepEqual(renewed.y, first.y);
        assert.deepEqual(renewed.range, zoomed.range);

        await press('First week');
        const moved = await read();
        assert.deepEqual([moved.range, moved.y], [[0, 6], renewed.y]);
        await assertInState(moved);
      });
    }
    await assertAccessible(page);
    assertQuiet(page);
  });

  test(`${label}: unmounted charts are collected, and mounted again they draw`, async () => {
    const page = await visit();
    for (const id of ids) {
      const { chart, zoom } = await sectionOf(page, id);
      await zoom();
      await chart.dispose();
    }
    await page.evaluate(() => {
      window.held = [...document.querySelectorAll('plot-figure')].map((chart) => new WeakRef(chart));
    });
    await page.click('input');
    await page.waitForFunction(() => !document.querySelector('plot-figure'));
    await page.click('input');
    await drawn(page);
    await assertCollected(page);
    assertQuiet(page);
  });
}

export function testServer(label, { folder }, charts) {
  test(`${label}: the app renders on a server`, async () => {
    const html = await run('node dist/server/server.js 2>&1', folder);
    assert.equal(html.match(/<plot-figure/g)?.length, charts, html);
    assert.doesNotMatch(html, /warn|error/i);
  });
}

/** The demo's files are what is run, so the manual's examples must be those. */
export function testManual({ name }) {
  test(`each example in docs/${name}.md is a file of the demo`, () => {
    const folder = `demo/${name}`;
    const files = [...fs.readdirSync(`${folder}/src`).map((file) => `src/${file}`), ...fs.readdirSync(folder)]
      .filter((file) => /\.(vue|svelte|tsx?|js)$/.test(file))
      .map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8'));
    const examples = [...fs.readFileSync(`docs/${name}.md`, 'utf8').matchAll(/```(?!sh)\w+\n([^]*?)```/g)];
    assert.ok(examples.length);
    for (const [, code] of examples) assert.ok(files.includes(code), code);
  });
}

/** For a demo whose `parts` section binds `data` and `layout`, and hears clicks. */
export function testParts(label, visit) {
  test(`${label}: a legend click reaches the bound data, and events reach listeners`, async () => {
    const { clickDay, clickOn, says } = await sectionOf(await visit(), 'parts');
    await clickDay(10);
    await says('Clicked day: 10');
    await clickOn('legend-item');
    await says('Visible: legendonly');
  });
}

/** For a demo whose `two-way` section holds its figure in a deep proxy. */
export function testEditsInPlace(label, visit) {
  test(`${label}: an edit inside a data array is drawn, and the chart holds no proxy`, async () => {
    const { chart, press, read, zoom } = await sectionOf(await visit(), 'two-way');
    assert.ok((await read()).top < 30);
    await press('Heat wave');
    assert.ok((await read()).top > 30);

    // A proxy cannot be cloned. An array that is still the same one has not been worked out again.
    await chart.evaluate((chart) => void (structuredClone(chart.figure), (window.drawn = chart.data[0].y)));
    await zoom();
    assert.ok(await chart.evaluate((chart) => structuredClone(chart.figure) && chart.data[0].y === window.drawn));

    await press('New data');
    await press('Heat wave');
    assert.equal((await read()).y[3], 30);
  });
}
