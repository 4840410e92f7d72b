// A real browser and a loopback server, for tests of the built package.
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../tools/browser.mjs';
import { serve } from '../../tools/server.mjs';

/**
 * Serves `/dist`, `/demo`, `/test`, `/node_modules` and `folders` for the tests of one file.
 * `open` takes a path or a page's HTML; the page's `faults` lists its errors and failed requests.
 */
export function useBrowser(folders = {}) {
  const pages = new Map();
  let browser, server;
  function answer(request, response) {
    const page = pages.get(request.url);
    return (
      page && response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...page.headers }).end(page.html)
    );
  }
  before(async () => {
    server = await serve(
      { dist: 'dist', demo: 'demo', test: 'test', node_modules: 'node_modules', ...folders },
      { answer },
    );
    browser = await puppeteer.launch(launchOptions());
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });
  return async function open(source, { headers, viewport } = {}) {
    const path = source.startsWith('/') ? source : `/page-${pages.size}.html`;
    if (path !== source) pages.set(path, { html: source, headers });
    for (const old of (await browser.pages()).slice(1)) await old.close();
    const page = Object.assign(await browser.newPage(), { faults: [], warnings: [] });
    page.on('console', (message) => message.type() === 'warn' && page.warnings.push(message.text()));
    page.on('pageerror', (error) => page.faults.push(error.message));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !/favicon/.test(message.location().url) && page.faults.push(message.text()),
    );
    await page.setViewport({ width: 1200, height: 900, ...viewport });
    await page.goto(server.url + path);
    return page;
  };
}

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function assertAccessible(page) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const findings = await page.evaluate(async () =>
    (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
  );
  assert.deepEqual(findings, []);
}

/** Waits until all that the page's `held`, a list of weak references, refers to is garbage collected. */
export const assertCollected = (page) =>
  page.waitForFunction(
    async () => (await window.gc({ type: 'major', execution: 'async' }), window.held.every((chart) => !chart.deref())),
    { polling: 200, timeout: 10_000 },
  );

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}
