// Figures to PNG files, as whole processes: the command beside plotly.js in Chromium. The files land in .cache/bench/files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { FIGURES } from '../demo/figures.js';

/** How many figures each piece of work has. */
export const FILE_WORK = { 'node-one': 1, 'node-batch': 40 };

const FOLDER = '.cache/bench/files';
const COMMANDS = {
  'plot-figure': (folder, files) => ['bin/plot-figure.mjs', 'render', ...files, '--format', 'png', '--out-dir', folder],
  plotly: (folder, files) => ['bench/plotly-files.mjs', folder, ...files],
};
/** plotly.js would fetch borders for some of these, and needs WebGL or minutes for the others. */
const LEFT_OUT = /geo|choropleth|^(scatter|density)map|3d|surface|cone|streamtube|volume|splom|parcoords/;
/** Nor does it typeset TeX without a copy of MathJax. */
const HAS_TEX = /"\$[^"]+\$"/;
const MOST_BYTES = 200_000;

/** The gallery's everyday figures, by turns. */
function writeFigures(count) {
  const texts = Object.values(FIGURES)
    .filter(({ data }) => !data.some(({ type = '' }) => LEFT_OUT.test(type)))
    .map((figure) => JSON.stringify(figure, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)))
    .filter((text) => text.length < MOST_BYTES && !HAS_TEX.test(text));
  return Array.from({ length: count }, (_, i) => {
    fs.writeFileSync(`${FOLDER}/${i}.json`, texts[i % texts.length]);
    return `${FOLDER}/${i}.json`;
  });
}

function readOrNothing(file) {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** The MB of a process and of all that it has started, with shared pages divided among their users. Linux only. */
function memoryOf(root) {
  const parentOf = (id) => +/\) \S (\d+)/.exec(readOrNothing(`/proc/${id}/stat`))?.[1];
  const parents = fs
    .readdirSync('/proc')
    .filter(Number)
    .map((id) => [+id, parentOf(id)]);
  const family = new Set([root]);
  for (const member of family) for (const [id, parent] of parents) if (parent === member) family.add(id);
  return [...family].reduce(
    (sum, id) => sum + (/^Pss: +(\d+)/m.exec(readOrNothing(`/proc/${id}/smaps_rollup`))?.[1] ?? 0) / 1000,
    0,
  );
}

/** Gives the milliseconds, or with `weighs` the peak of memory, since watching that takes time. */
async function run(library, files, weighs) {
  const folder = `${FOLDER}/${library}`;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  const start = performance.now();
  const child = spawn(process.execPath, COMMANDS[library](folder, files), { stdio: 'inherit' });
  let peak = 0;
  const watch = weighs && setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 15);
  const [status] = await once(child, 'exit');
  const time = performance.now() - start;
  clearInterval(watch);
  if (status || fs.readdirSync(folder).length !== files.length)
    throw new Error(`${library} has not written its files.`);
  return weighs ? peak : time;
}

/** The times of each round and the peak of memory, ours first. `quiet` waits for an idle machine. */
export async function timeFiles(count, rounds, quiet) {
  fs.mkdirSync(FOLDER, { recursive: true });
  const files = writeFigures(count);
  const results = Object.keys(COMMANDS).map((library) => ({ library, times: [] }));
  // This round also brings both programs' files into the system's cache.
  for (const result of results) result.memory = await run(result.library, files, process.platform === 'linux');
  for (let round = 0; round < rounds; round++) {
    for (const { library, times } of results) {
      await quiet();
      times.push(await run(library, files, false));
    }
  }
  return results;
}
