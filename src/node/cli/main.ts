// The command `plot-figure`.
import fs from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import type { Problem } from '../../core/figure/types.js';
import { messageOf } from '../../engine/guard.js';
import { namedFaces } from '../fonts/font-files.js';
import { loadNativeCanvas } from '../native-canvas.js';
import { packageFile } from '../package-files.js';
import { runBatch, serveAsWorker } from './batch.js';
import { Outputs } from './output.js';
import { readSettings, type Settings, STANDARD, UsageError } from './settings.js';
import { USAGE } from './usage.js';
import { causeOf, type FileResult, loadPlugins } from './work.js';

const CLEAR_LINE = '\r\x1b[K';

/** A figure's text is quoted in messages, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Whether all went well. */
async function run(settings: Settings): Promise<boolean> {
  const { inputs, format, strict, json } = settings;
  // What would fail for every file alike is said once, before any is read.
  if (format === 'png' || format === 'pdf') loadNativeCanvas();
  await namedFaces(settings.options.fonts ?? []);
  const plugins = await loadPlugins(settings.pluginFiles);

  const { stderr } = process;
  const showsProgress = stderr.isTTY && inputs.length > 1;
  const outputs = new Outputs(settings);
  const listed: (Problem & { file: string; figure?: number })[] = [];
  const failed = new Set<string>();
  const say = (line: string): unknown => stderr.write(`${showsProgress ? CLEAR_LINE : ''}${printable(line)}\n`);

  function take(index: number, { outcomes, count }: FileResult): void {
    const file = inputs[index];
    const name = file === STANDARD ? 'standard input' : file;
    if (outcomes.length < count) say(`${name}: The first of its ${count} figures is drawn. --out-dir takes them all.`);
    outcomes.forEach(({ content, problems, failure }, i) => {
      const figure = outcomes.length > 1 ? i + 1 : undefined;
      function report(problem: Problem, fails: boolean): void {
        const { severity, path, message } = problem;
        if (fails) failed.add(file);
        if (json) listed.push({ file, figure, ...problem });
        else say([figure ? `${name}, figure ${figure}` : name, severity, path, message].filter(Boolean).join(': '));
      }
      const fail = (message: string): void => report({ path: '', message, severity: 'error' }, true);
      for (const problem of problems) report(problem, strict || (!format && problem.severity === 'error'));
      if (failure) fail(failure);
      if (content === undefined) return;
      const place = outputs.placeFor(file, figure);
      try {
        outputs.write(place, content, name);
      } catch (error) {
        fail(`${place === STANDARD ? 'Standard output' : place} is not written. ${causeOf(error)}`);
      }
    });
    if (showsProgress) stderr.write(`${CLEAR_LINE}${index + 1} of ${inputs.length}`);
  }

  await runBatch(settings, plugins, take);
  if (json) console.log(JSON.stringify(listed, null, 2));
  if (inputs.length > 1 && failed.size) say(`${failed.size} of ${inputs.length} files failed.`);
  else if (showsProgress) say(`${inputs.length} files are ${format ? 'drawn' : 'checked'}.`);
  return !failed.size;
}

export async function main(args: string[]): Promise<void> {
  if (!isMainThread) return serveAsWorker();
  // Only the fonts that a picture uses are handed to the canvas, which spares it opening all the machine's.
  process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop listening.
    if (error.code === 'EPIPE') return;
    console.error(`plot-figure: Standard output is not written. ${causeOf(error)}`);
    process.exitCode = 1;
  });
  try {
    const settings = readSettings(args);
    if (settings === 'help') console.log(USAGE);
    else if (settings === 'version')
      console.log(JSON.parse(fs.readFileSync(packageFile('package.json'), 'utf8')).version);
    else if (!(await run(settings))) process.exitCode = 1;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    console.error(`plot-figure: ${messageOf(error)}${isUsage ? '\nSee plot-figure --help.' : ''}`);
    process.exitCode = isUsage ? 2 : 1;
  }
}
