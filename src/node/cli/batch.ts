// Shares the files of a batch among the cores. Each thread takes the next file that none has taken.
import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { messageOf } from '../../engine/guard.js';
import type { ChartPlugin } from '../../engine/plugin.js';
import { packageFile } from '../package-files.js';
import { type Settings, STANDARD } from './settings.js';
import { type FileResult, loadPlugins, workOn } from './work.js';

type Deliver = (index: number, result: FileResult) => void;

interface Shared {
  settings: Settings;
  /** The index of the next file, in memory that all threads share. */
  next: Int32Array;
}

/** A worker takes about as long to start as this many small figures do to draw. */
const FILES_PER_THREAD = 8;

async function takeTurns({ settings, next }: Shared, plugins: ChartPlugin[], deliver: Deliver): Promise<void> {
  for (let index; (index = Atomics.add(next, 0, 1)) < settings.inputs.length; await setImmediate())
    deliver(index, await workOn(settings.inputs[index], settings, plugins));
}

export async function serveAsWorker(): Promise<void> {
  const shared = workerData as Shared;
  await takeTurns(shared, await loadPlugins(shared.settings.pluginFiles), (...message) =>
    parentPort?.postMessage(message),
  );
}

function threadsFor({ inputs, jobs }: Settings): number {
  // Only the main thread has standard input.
  if (inputs.includes(STANDARD)) return 1;
  return Math.min(
    inputs.length,
    jobs ?? Math.min(os.availableParallelism(), Math.ceil(inputs.length / FILES_PER_THREAD)),
  );
}

/** Gives each file's result to `take`, in the order of the files. */
export async function runBatch(settings: Settings, plugins: ChartPlugin[], take: Deliver): Promise<void> {
  const shared: Shared = { settings, next: new Int32Array(new SharedArrayBuffer(4)) };
  const waiting = new Map<number, FileResult>();
  let [due, crash] = [0, 'it ended early'];
  function deliver(index: number, result: FileResult): void {
    for (waiting.set(index, result); waiting.has(due); waiting.delete(due++)) take(due, waiting.get(due) as FileResult);
  }
  const startWorker = (): Promise<unknown> =>
    new Promise((resolve) =>
      new Worker(packageFile('bin/plot-figure.mjs'), { workerData: shared, argv: process.argv.slice(2) })
        .on('message', (message: Parameters<Deliver>) => deliver(...message))
        .on('error', (error) => (crash = messageOf(error)))
        .on('exit', resolve),
    );
  const workers = Array.from({ length: threadsFor(settings) - 1 }, startWorker);
  await Promise.all([takeTurns(shared, plugins, deliver), ...workers]);
  // A worker that has died, as of too little memory, leaves its file undone.
  while (due < settings.inputs.length)
    deliver(due, { count: 1, outcomes: [{ problems: [], failure: `Its thread failed: ${crash}` }] });
}
