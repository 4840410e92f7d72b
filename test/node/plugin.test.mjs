// The plugin in demo/plugin, installed against the packed package, as a module and as a script.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { installCopy, run } from '../../tools/packed.mjs';
import { drag, pause, useBrowser } from './support.mjs';

const folder = await installCopy('demo/plugin');
await run('npm run build', folder);
const open = useBrowser({ app: `${folder}/dist/browser` });

async function visit(file) {
  const page = await open(`/app/${file}`, { viewport: { height: 1100 } });
  const chart = await page.waitForSelector('plot-figure');
  const handle = await page.waitForFunction(
    (chart) => chart.shadowRoot?.querySelector('[aria-label=Limit]'),
    {},
    chart,
  );
  const line = await handle.boundingBox();
  await chart.hover();
  await page.waitForFunction((chart) => !!chart.shadowRoot.querySelector('[part=toolbar]'), {}, chart);
  const read = (get) => pause(250).then(() => chart.evaluate(get));
  // The handle stands at 50 on a scale from 0 to 100 that starts at the left margin, 28 px above its lane.
  const [middle, left] = [line.x + line.width / 2, (await chart.boundingBox()).x + 80];
  const at = (value, above = 0) => [left + ((middle - left) * value) / 50, line.y + line.height / 2 + 28 - above];
  return { page, chart, read, at };
}

for (const file of ['index.html', 'script.html']) {
  test(`${file}: the trace type has hover, a handle, selection and a legend entry`, async () => {
    const { page, chart, read, at } = await visit(file);
    assert.deepEqual(await read((chart) => chart.problems), []);
    await page.mouse.move(...at(35));
    assert.match(await read((chart) => chart.shadowRoot.querySelector('[part~=tooltip]').textContent), /35\s*Morning/);

    await drag(page, at(50, 28), at(70, 28));
    assert.ok(Math.abs((await read((chart) => chart.data[0].limit)) - 70) < 0.5);

    await (await chart.$('>>> [aria-label="Box Select"]')).click();
    await drag(page, at(15, 15), at(40, -15));
    assert.deepEqual(await read((chart) => chart.data.map(({ selectedpoints }) => selectedpoints)), [[1, 2], []]);

    await (await chart.$('>>> [part~=legend-item]')).click();
    await page.waitForFunction((chart) => chart.data[0].visible === 'legendonly', {}, chart);
    assert.deepEqual(page.faults, []);
  });

  test(`${file}: the coordinate system zooms, pans and resets`, async () => {
    const { page, chart, read, at } = await visit(file);
    const range = () => read((chart) => chart.resolved.layout.strip.range.map(Math.round));
    await drag(page, at(30, -30), at(40, -30));
    assert.deepEqual(await range(), [-10, 90]);
    await page.keyboard.press('+');
    assert.deepEqual(await range(), [15, 65]);
    await page.mouse.wheel({ deltaY: 100 });
    const [low, high] = await range();
    assert.ok(low < 15 && high > 65, `${low} to ${high}`);
    await (await chart.$('>>> [aria-label="Reset axes"]')).click();
    assert.deepEqual(await range(), [0, 100]);
  });

  test(`${file}: the editor offers the type and its fields`, async () => {
    const { page, read } = await visit(file);
    await page.waitForSelector('plot-editor >>> ::-p-text(Rug)');
    await (await page.waitForSelector('plot-editor >>> button::-p-text(Trace style)')).click();
    const field = await page.waitForSelector('plot-editor >>> plot-field[attr=limit] >>> input');
    await field.click({ count: 3 });
    await field.type('33\n');
    assert.equal(await read((chart) => chart.data[0].limit), 33);
  });
}

test('each example in docs/plugins.md is a file of the demo', () => {
  const files = fs.readdirSync('demo/plugin/src').map((file) => fs.readFileSync(`demo/plugin/src/${file}`, 'utf8'));
  const examples = [...fs.readFileSync('docs/plugins.md', 'utf8').matchAll(/```ts\n([^]*?)```/g)];
  assert.equal(examples.length, 3);
  for (const [, code] of examples) assert.ok(files.includes(code), code);
});
