// Where each picture goes, and writing it there whole or not at all.
import fs from 'node:fs';
import path from 'node:path';
import { type Settings, STANDARD } from './settings.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** The same for every name of one file, links included. Undefined when there is no such file. */
function identityOf(file: string): string | undefined {
  try {
    const { dev, ino } = file === STANDARD ? fs.fstatSync(0, { bigint: true }) : fs.statSync(file, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** The writes whose signals may not have been heard yet. */
let guarded = 0;

function release(): void {
  for (const signal of SIGNALS) process.off(signal, resend);
}

function resend(signal: string): void {
  release();
  process.kill(process.pid, signal);
}

/** A signal that comes during the work takes effect after it. At any other time it ends the process at once, as usual. */
function uninterrupted(work: () => void): void {
  if (!guarded++) for (const signal of SIGNALS) process.on(signal, resend);
  try {
    work();
  } finally {
    // Signals are heard between one turn of the event loop and the next.
    setImmediate(() => setImmediate(() => --guarded || release()));
  }
}

function writeWhole(file: string, content: string | Uint8Array): void {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  // A pipe or a device cannot be replaced.
  if (old && !old.isFile()) return fs.writeFileSync(file, content);
  const target = old ? fs.realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.plot-figure-${process.pid}.tmp`);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  uninterrupted(() => {
    try {
      fs.writeFileSync(draft, content, { flag: 'wx', mode: old?.mode });
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

export class Outputs {
  readonly #settings: Settings;
  readonly #inputs: Set<string | undefined>;
  /** The input that each file was written for. */
  readonly #written = new Map<string | undefined, string>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#inputs = new Set(settings.inputs.map(identityOf));
  }

  /** `number` tells the figures of a notebook apart. */
  placeFor(input: string, number?: number): string {
    const { output, folder, format } = this.#settings;
    if (output || (input === STANDARD && !folder)) return output ?? STANDARD;
    const { dir, name } = path.parse(input === STANDARD ? 'figure' : input);
    return path.join(folder ?? dir, `${name}${number ? `-${number}` : ''}.${format}`);
  }

  /** Throws, and leaves the place as it was, if it cannot or must not be written. */
  write(place: string, content: string | Uint8Array, input: string): void {
    if (place === STANDARD) {
      if (typeof content !== 'string' && process.stdout.isTTY)
        throw new Error('It is a terminal. Name a file with -o.');
      return void process.stdout.write(content);
    }
    const identity = identityOf(place);
    if (identity && this.#inputs.has(identity)) throw new Error('It is an input, and is never overwritten.');
    if (identity && this.#written.has(identity))
      throw new Error(`It holds the picture of ${this.#written.get(identity)}.`);
    writeWhole(place, content);
    this.#written.set(identityOf(place), input);
  }
}
