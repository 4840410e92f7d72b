// Times this build beside an earlier one, by turns in one run: `node bench/against.mjs OLD/plot-figure.min.js [WORK...]`.
// It fails where this build takes over a tenth longer.
import path from 'node:path';
import { FORMS, SCRIPTS, startSite } from './site.mjs';

const WORK = ['line-1m', 'line-10m', 'pan-10m', 'stream-1m', 'dots-1m', 'heatmap-1m', 'small-50', ...FORMS, 'costs'];
const ROUNDS = 21;
const MOST_RATIO = 1.1;

const [earlier, ...chosen] = process.argv.slice(2);
if (!earlier) {
  console.error('Give the path of the earlier plot-figure.min.js.');
  process.exit(2);
}

/** The mean of the middle half. A shared machine has a fast and a slow state, between which a median jumps. */
function middleMean(times) {
  const middle = times.toSorted((a, b) => a - b).slice(times.length >> 2, -(times.length >> 2));
  return middle.reduce((sum, time) => sum + time) / middle.length;
}

const site = await startSite({ earlier: path.dirname(path.resolve(earlier)) });
const scripts = [SCRIPTS['plot-figure'], `/earlier/${path.basename(earlier)}`];

/** The milliseconds of one piece of work, by the names of its rows. */
async function once(script, work) {
  const page = await site.open([script, '/bench/page.js']);
  const rows = await page.evaluate(async (work) => {
    if (work !== 'costs') return { [work]: await window.run('plot-figure', work) };
    const { hover, colour, resize } = await window.costs(1e7);
    return { hover, colour, resize };
  }, work);
  await page.browserContext().close();
  return rows;
}

for (const work of chosen.length ? chosen : WORK) {
  const rounds = [[], []];
  for (let round = 0; round < ROUNDS; round++)
    for (const i of round % 2 ? [0, 1] : [1, 0]) rounds[i].push(await once(scripts[i], work));
  for (const name of Object.keys(rounds[0][0])) {
    const [now, before] = rounds.map((all) => middleMean(all.map((rows) => rows[name])));
    if (now / before > MOST_RATIO) process.exitCode = 1;
    console.log(
      `${name.padEnd(16)}${now.toFixed(1)} ms, earlier ${before.toFixed(1)} ms: ${(now / before).toFixed(2)}`,
    );
  }
}
await site.stop();
