// The heap after each 20,000 appends to a rolling window. Build first: node bench/stream-memory.mjs
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../tools/browser.mjs';

const [ROUNDS, APPENDS, WINDOW, APPENDS_PER_PAINT] = [5, 20_000, 1000, 200];

const browser = await puppeteer.launch(launchOptions());
try {
  for (const type of ['Float64Array', 'Array']) {
    const page = await browser.newPage();
    const session = await page.createCDPSession();
    await page.addScriptTag({ path: 'dist/plot-figure.min.js' });
    const chart = await page.evaluateHandle((name) => {
      const data = [{ x: new window[name](), y: new window[name](), mode: 'lines' }];
      return Object.assign(document.body.appendChild(document.createElement('plot-figure')), { data });
    }, type);
    const sizes = [];
    for (let round = 0; round < ROUNDS; round++) {
      const append = async (element, from, count, maxPoints, perPaint) => {
        for (let x = from; x < from + count; x++) {
          const painted = element.extendTraces({ x: [[x]], y: [[Math.sin(x / 50)]] }, [0], maxPoints);
          if (x % perPaint === 0) await painted;
        }
      };
      await chart.evaluate(append, round * APPENDS, APPENDS, WINDOW, APPENDS_PER_PAINT);
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
      sizes.push(((usedSize + backingStorageSize) / 1e6).toFixed(1));
    }
    console.log(`${type}: ${sizes.join(', ')} MB`);
    await page.close();
  }
} finally {
  await browser.close();
}
