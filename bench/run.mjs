// Times <plot-figure> beside its peers, in one run: `npm run bench`, or `node bench/run.mjs WORK...` after a build.
// Screenshots land in .cache/bench. Look at them: a blank chart is always fast.
import fs from 'node:fs';
import os from 'node:os';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../tools/browser.mjs';
import { serve } from '../tools/server.mjs';
import { FILE_WORK, timeFiles } from './files.mjs';

const FORMS = 'plain-arrays date-strings gaps unsorted-x many-traces many-bars styled-points histogram'.split(' ');
/** For each piece of work, the fastest peer and the speed-up to reach over it. */
const TARGETS = {
  'line-1m': ['uplot', 1.2],
  'line-10m': ['uplot', 1],
  'pan-10m': ['uplot', 5],
  'stream-1m': ['uplot', 3],
  'dots-1m': ['echarts', 8],
  'heatmap-1m': ['plotly', 5],
  'small-50': ['uplot', 0.7],
  'flow-splom': ['plotly', 2],
  'flow-parcoords': ['plotly', 2],
  'flow-parcoords-brush': ['plotly', 1],
  'flow-sankey': ['plotly', 2],
  'flow-table': ['plotly', 2],
  'map-regions': ['plotly', 3],
  'map-globe': ['plotly', 3],
  'map-regions-pan': ['plotly', 5],
  'map-globe-turn': ['plotly', 5],
  'map-tiles': ['plotly', 1],
  '3d-markers': ['plotly', 3],
  '3d-surface': ['plotly', 3],
  '3d-mesh': ['plotly', 3],
  '3d-markers-turn': ['plotly', 1],
  '3d-surface-turn': ['plotly', 1],
  '3d-mesh-turn': ['plotly', 1],
  ...Object.fromEntries(FORMS.map((form) => [form, ['plotly', 3]])),
};
const SCRIPTS = {
  'plot-figure': '/dist/plot-figure.min.js',
  uplot: '/node_modules/uplot/dist/uPlot.iife.min.js',
  echarts: '/node_modules/echarts/dist/echarts.min.js',
  plotly: '/node_modules/plotly.js/plotly.min.js',
};
/** The function of the page that does a piece of work, by the first word of its name. */
const RUNNERS = { flow: 'runFlow', map: 'runMap', '3d': 'runScene' };
const ROUNDS = 5;
/** Work that takes longer than this many milliseconds is done once. */
const SLOW = 1500;

const blank = '<!doctype html><html lang="en"><meta charset="utf-8"><body style="margin:0">';
const server = await serve(
  { dist: 'dist', bench: 'bench', node_modules: 'node_modules' },
  {
    answer: (request, response) =>
      request.url === '/' && response.writeHead(200, { 'content-type': 'text/html' }).end(blank),
  },
);
const options = launchOptions();
const args = [
  ...options.args,
  '--disable-accelerated-2d-canvas',
  '--enable-precise-memory-info',
  '--enable-unsafe-swiftshader',
];
const browser = await puppeteer.launch({ ...options, args, defaultViewport: { width: 1600, height: 1400 } });
fs.mkdirSync('.cache/bench', { recursive: true });

/** A new window keeps the browser busy for a second or two, which would be timed along with the work. */
async function quiet() {
  const idle = () => os.cpus().reduce((sum, { times }) => sum + times.idle, 0) / os.cpus().length;
  for (let tries = 0; tries < 50; tries++) {
    const before = idle();
    await setTimeout(200);
    if (idle() - before > 170) return;
  }
}

/** Calls a function of bench/page.js on a new page. */
async function once(library, picture, name, ...values) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.goto(server.url);
  for (const url of [SCRIPTS[library], '/bench/page.js', '/bench/flows.js', '/bench/maps.js', '/bench/scenes.js'])
    await page.addScriptTag({ url });
  if (library === 'uplot') await page.addStyleTag({ url: '/node_modules/uplot/dist/uPlot.min.css' });
  await quiet();
  const result = await page.evaluate((name, values) => window[name](...values), name, values);
  if (picture)
    await page.screenshot({ path: `.cache/bench/${picture}.png`, clip: { x: 0, y: 0, width: 1200, height: 600 } });
  await context.close();
  return result;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
let missed = 0;

function report(what, figures, holds, target) {
  missed += !holds;
  console.log(`${what.padEnd(16)}${figures}  (${holds ? 'meets' : 'MISSES'} ${target})`);
}

async function race(work) {
  const [peer, target] = TARGETS[work];
  const runs = { 'plot-figure': [], [peer]: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [library, times] of Object.entries(runs)) {
      // The picture of a plotly.js figure with very many elements takes minutes.
      const picture = !round && !(library === 'plotly' && FORMS.includes(work)) && `${work}.${library}`;
      if (!(times[0] > SLOW))
        times.push(await once(library, picture, RUNNERS[work.split('-')[0]] ?? 'run', library, work));
    }
  }
  const [ours, theirs] = Object.values(runs).map(median);
  report(
    work,
    `${ours.toFixed(1)} ms, ${peer} ${theirs.toFixed(1)} ms: ${(theirs / ours).toFixed(2)}×`,
    theirs / ours >= target,
    `${target}×`,
  );
}

async function raceFiles(work) {
  const [ours, theirs] = await timeFiles(FILE_WORK[work], ROUNDS, quiet);
  const [time, peer] = [ours, theirs].map(({ times }) => median(times));
  report(
    work,
    `${time.toFixed(0)} ms, plotly ${peer.toFixed(0)} ms: ${(peer / time).toFixed(2)}×`,
    peer / time >= 5,
    '5×',
  );
  if (process.platform !== 'linux') return;
  const share = ours.memory / theirs.memory;
  report(
    '  its memory',
    `${share.toFixed(2)} (${ours.memory.toFixed(0)} of ${theirs.memory.toFixed(0)} MB)`,
    share < 0.5,
    'under 0.5',
  );
}

async function transforms() {
  const rounds = [];
  while (rounds.length < ROUNDS)
    rounds.push(await once('plot-figure', !rounds.length && 'transforms', 'transformRows'));
  const [first, restyle] = ['first', 'restyle'].map((name) => median(rounds.map((round) => round[name])));
  report('transforms', `${first.toFixed(0)} ms, a style ${restyle.toFixed(1)} ms`, first < 1000, 'under 1000 ms');
}

async function costs() {
  const medians = async (points) => {
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await once('plot-figure', !rounds.length && 'costs', 'costs', points));
    return Object.fromEntries(Object.keys(rounds[0]).map((name) => [name, median(rounds.map((round) => round[name]))]));
  };
  const [small, large] = [await medians(1e6), await medians(1e7)];
  const share = (what, part, whole, most) =>
    report(
      what,
      `${(part / whole).toFixed(3)} (${part.toFixed(1)} of ${whole.toFixed(1)})`,
      part / whole <= most,
      `at most ${most}`,
    );
  for (const step of ['hover', 'colour', 'resize']) share(`${step}/draw`, large[step], large.draw, 0.1);
  share('memory/data', large.memory / 1e6, large.data / 1e6, 0.25);
  share('time 10M/1M', large.draw, small.draw, 10);
  share('memory 10M/1M', large.memory / 1e6, small.memory / 1e6, 10);
}

console.log(
  `${await browser.version()}, ${os.cpus().length} × ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}`,
);
/** The work that has no peer. */
const ALONE = { transforms, costs };
const chosen = process.argv.slice(2);
for (const work of chosen.length ? chosen : [...Object.keys(TARGETS), ...Object.keys(FILE_WORK), ...Object.keys(ALONE)])
  await (work in ALONE ? ALONE[work]() : work in FILE_WORK ? raceFiles(work) : race(work));
await browser.close();
server.close();
process.exitCode = missed ? 1 : 0;
