// A browser with no GPU, and a server on loopback for the built package and its peers.
import os from 'node:os';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../tools/browser.mjs';
import { serve } from '../tools/server.mjs';

export const SCRIPTS = {
  'plot-figure': '/dist/plot-figure.min.js',
  uplot: '/node_modules/uplot/dist/uPlot.iife.min.js',
  echarts: '/node_modules/echarts/dist/echarts.min.js',
  plotly: '/node_modules/plotly.js/plotly.min.js',
};

/** The work of page.js on large data in the forms that real data has. */
export const FORMS = 'plain-arrays date-strings gaps unsorted-x many-traces many-bars styled-points histogram'.split(
  ' ',
);

const BLANK = '<!doctype html><html lang="en"><meta charset="utf-8"><body style="margin:0">';
const FLAGS = ['--disable-accelerated-2d-canvas', '--enable-precise-memory-info', '--enable-unsafe-swiftshader'];

/** A new window keeps the browser busy for a second or two, which would be timed along with the work. */
export async function quiet() {
  const idle = () => os.cpus().reduce((sum, { times }) => sum + times.idle, 0) / os.cpus().length;
  for (let tries = 0; tries < 50; tries++) {
    const before = idle();
    await setTimeout(200);
    if (idle() - before > 170) return;
  }
}

/** `folders` are served too, each under its name. */
export async function startSite(folders = {}) {
  const answer = (request, response) =>
    request.url === '/' && response.writeHead(200, { 'content-type': 'text/html' }).end(BLANK);
  const server = await serve({ dist: 'dist', bench: 'bench', node_modules: 'node_modules', ...folders }, { answer });
  const options = launchOptions();
  const browser = await puppeteer.launch({ ...options, args: [...options.args, ...FLAGS] });
  const cpus = os.cpus();
  console.log(`${await browser.version()}, ${cpus.length} × ${cpus[0].model}, load ${os.loadavg()[0].toFixed(1)}`);
  return {
    /** A page in a window of its own, with these scripts and style sheets, once the machine is idle. */
    async open(files, viewport = { width: 1600, height: 1400 }) {
      const page = await (await browser.createBrowserContext()).newPage();
      await page.setViewport(viewport);
      await page.goto(server.url);
      for (const url of files) await (url.endsWith('.css') ? page.addStyleTag({ url }) : page.addScriptTag({ url }));
      await quiet();
      return page;
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
