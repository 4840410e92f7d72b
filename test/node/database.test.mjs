import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerWith, openReadings } from '../../demo/database/readings.mjs';
import { serve } from '../../tools/server.mjs';
import { drag, useBrowser } from './support.mjs';

const ROWS = 200_000;
const readings = await openReadings(ROWS);
const open = useBrowser();

test('each pixel column gets its true extremes, from the rows and from the summary', async () => {
  const connection = await readings.database.connect();
  const { v } = (await connection.runAndReadAll('SELECT v FROM readings ORDER BY t')).getColumnsObject();
  for (const [from, to, pixels] of [
    [1000.5, 9000.5, 40],
    [-0.5, ROWS - 0.5, 20],
  ]) {
    const { x, y } = await readings.view({ from, to, pixels });
    const width = (to - from) / pixels;
    for (let column = 0; column < pixels; column++) {
      const start = Math.ceil(from + column * width);
      const truth = v.slice(start, start + width);
      const shown = y.filter((_, i) => x[i] >= start && x[i] < start + width);
      assert.deepEqual(
        shown.toSorted((a, b) => a - b),
        [Math.min(...truth), Math.max(...truth)],
      );
    }
  }
});

test('the page asks again after a zoom, and the server refuses what is no number', async (context) => {
  const server = await serve({ demo: 'demo', dist: 'dist' }, { answer: answerWith(readings) });
  context.after(server.close);
  assert.equal((await fetch(`${server.url}/readings?pixels=9&from=0;DROP&to=1`)).status, 400);
  const page = await open('<p>');
  await page.goto(`${server.url}/demo/database/`);
  const spans = (low, high) =>
    page.waitForFunction(
      (low, high, x = document.querySelector('plot-figure').data?.[0].x) =>
        x && x.at(-1) - x[0] > low && x.at(-1) - x[0] < high,
      {},
      low,
      high,
    );
  await spans(0.99 * ROWS, ROWS);
  await drag(page, [400, 300], [500, 300]);
  await spans(0.05 * ROWS, 0.15 * ROWS);
  assert.deepEqual(page.faults, []);
});
