// Times <plot-figure> beside its peers, in one run: `npm run bench`, or `node bench/run.mjs WORK...` after a build.
// Screenshots land in .cache/bench. Look at them: a blank chart is always fast.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { FILE_WORK, timeFiles } from './files.mjs';
import { FORMS, quiet, SCRIPTS, startSite } from './site.mjs';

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
  'map-counties': ['plotly', 3],
  'map-globe': ['plotly', 3],
  'map-regions-pan': ['plotly', 5],
  'map-counties-pan': ['plotly', 5],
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
/** The function of the page that does a piece of work, by the first word of its name. */
const RUNNERS = { flow: 'runFlow', map: 'runMap', '3d': 'runScene' };
const ROUNDS = 5;
/** Work that takes longer than this many milliseconds is done once. */
const SLOW = 1500;

const PAGE_FILES = [
  '/node_modules/topojson-client/dist/topojson-client.min.js',
  ...['page', 'flows', 'maps', 'scenes'].map((name) => `/bench/${name}.js`),
];

const site = await startSite();
fs.mkdirSync('.cache/bench', { recursive: true });

/** Calls a function of bench/page.js on a new page. */
async function once(library, picture, name, ...values) {
  const styles = library === 'uplot' ? ['/node_modules/uplot/dist/uPlot.min.css'] : [];
  const page = await site.open([SCRIPTS[library], ...PAGE_FILES, ...styles]);
  const result = await page.evaluate((name, values) => window[name](...values), name, values);
  if (picture)
    await page.screenshot({ path: `.cache/bench/${picture}.png`, clip: { x: 0, y: 0, width: 1200, height: 600 } });
  await page.browserContext().close();
  return result;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
let missed = 0;

function report(what, figures, holds, target) {
  missed += !holds;
  console.log(`${what.padEnd(21)}${figures}  (${holds ? 'meets' : 'MISSES'} ${target})`);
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

async function lazy() {
  const rounds = [];
  while (rounds.length < 3)
    rounds.push([
      await once('plot-figure', false, 'updateCharts', 2),
      await once('plot-figure', 'lazy', 'updateCharts', 200),
    ]);
  const [two, all] = [0, 1].map((i) => median(rounds.map((round) => round[i].time)));
  const figures = `${(all / two).toFixed(2)} (${all.toFixed(1)} of ${two.toFixed(1)} ms), ${rounds[0][1].canvases} canvases`;
  report('lazy 200/2', figures, all / two <= 3, 'at most 3');
}

function gestures() {
  missed += spawnSync(process.execPath, ['bench/gestures.mjs'], { stdio: 'inherit' }).status !== 0;
}

/** The work that is no race of one job. */
const ALONE = { transforms, costs, lazy, gestures };
const chosen = process.argv.slice(2);
for (const work of chosen.length ? chosen : [...Object.keys(TARGETS), ...Object.keys(FILE_WORK), ...Object.keys(ALONE)])
  await (work in ALONE ? ALONE[work]() : work in FILE_WORK ? raceFiles(work) : race(work));
await site.stop();
process.exitCode = missed ? 1 : 0;
