import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildApp, sectionOf, testBindings, testManual, testParts, testServer } from './apps.mjs';
import { pause } from './support.mjs';

const app = await buildApp('angular');
const SECTIONS = ['two-way', 'parts', 'one-way', 'in-form', 'ng-model', 'bare-tag'];

for (const [label, file] of [
  ['Angular', ''],
  ['Angular with zone.js', 'zone.html'],
]) {
  const visit = () => app.visit(file);
  testBindings(label, visit, SECTIONS);
  testParts(label, visit);

  test(`${label}: a moving pointer sets off no change detection`, async () => {
    const page = await visit();
    assert.equal(await page.evaluate(() => 'Zone' in window), !!file);
    const runs = () => page.$eval('#runs', (runs) => Number(runs.textContent));
    for (const id of ['two-way', 'bare-tag']) {
      const { chart, zoom, press } = await sectionOf(page, id);
      const atFirst = await runs();
      await zoom();
      await press('First week');
      await pause(400);
      const before = await runs();
      assert.ok(before > atFirst);
      const { x, y } = await chart.boundingBox();
      await page.mouse.move(x + 100, y + 200);
      await page.mouse.move(x + 800, y + 300, { steps: 20 });
      const at = await chart.evaluate((chart) => chart.toPixel({ x: 3, y: chart.data[0].y[3] }));
      await page.mouse.move(x + at.x, y + at.y);
      await pause(100);
      assert.equal(await runs(), before);
    }
  });
}

test('a form control is marked by an edit, can be reset, and refuses edits while it is disabled', async () => {
  const { chart, press, read, zoom } = await sectionOf(await app.visit(), 'in-form');
  const marks = () => chart.evaluate((chart) => [...chart.classList].sort().join(' '));
  const { range } = await read();
  assert.equal(await marks(), 'ng-pristine ng-untouched ng-valid');
  await zoom();
  await press('New data');
  assert.equal(await marks(), 'ng-dirty ng-touched ng-valid');
  await press('Reset');
  assert.deepEqual((await read()).range, range);
  await press('Lock');
  await zoom();
  assert.deepEqual((await read()).range, range);
});

testServer('Angular', app, SECTIONS.length);
testManual(app);
