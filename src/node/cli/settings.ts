// Reads the command line.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../../engine/guard.js';
import { checkOptions, type RenderOptions } from '../options.js';

const FORMATS = ['svg', 'png', 'pdf', 'html'] as const;
export type Format = (typeof FORMATS)[number];

/** Stands for standard input, or for standard output. */
export const STANDARD = '-';

/** Plain data, which can be handed to a worker. */
export interface Settings {
  inputs: string[];
  /** Undefined when figures are only checked. */
  format?: Format;
  output?: string;
  folder?: string;
  options: RenderOptions;
  pluginFiles: string[];
  jobs?: number;
  strict: boolean;
  json: boolean;
}

export class UsageError extends Error {}

const [text, flag, texts] = [{ type: 'string' }, { type: 'boolean' }, { type: 'string', multiple: true }] as const;
const OPTIONS = {
  output: { ...text, short: 'o' },
  'out-dir': { ...text, short: 'd' },
  format: { ...text, short: 'f' },
  scale: text,
  dense: text,
  json: flag,
  width: text,
  height: text,
  lang: text,
  frame: text,
  font: texts,
  'no-system-fonts': flag,
  'allow-fetch': flag,
  plugin: texts,
  strict: flag,
  jobs: { ...text, short: 'j' },
  help: { ...flag, short: 'h' },
  version: { ...flag, short: 'v' },
} as const;
const NOT_FOR = { render: ['json'], check: ['output', 'out-dir', 'format'] };

function formatFor(named: string | undefined, output: string | undefined): Format {
  const known = (name: string): Format | undefined =>
    FORMATS.find((each) => each === name.toLowerCase().replace(/^htm$/, 'html'));
  const ending = path.extname(output ?? '').slice(1);
  if (named && !known(named)) throw new Error(`--format is svg, png, pdf or html, not '${named}'.`);
  if (named && known(ending) && known(ending) !== known(named))
    throw new Error(`--format is ${named}, but ${output} ends in .${ending}.`);
  const format = known(named ?? (output && output !== STANDARD ? ending : 'svg'));
  if (!format) throw new Error(`${output} does not end in .svg, .png, .pdf or .html. Name one of them with --format.`);
  return format;
}

/** Windows's shells leave patterns to the program. Only `*` and `?` in a file's own name are known. */
function expanded(pattern: string): string[] {
  const [folder, name] = [path.dirname(pattern), path.basename(pattern)];
  if (!/[*?]/.test(name) || fs.existsSync(pattern) || !fs.existsSync(folder)) return [pattern];
  const source = name
    .replace(/[^\w*?]/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll('*', '.*');
  const matches = fs
    .readdirSync(folder)
    .filter((each) => !each.startsWith('.') && new RegExp(`^${source}$`).test(each));
  return matches.length ? matches.sort().map((each) => path.join(folder, each)) : [pattern];
}

/** Text that is no number stays text, so that a message can quote it. */
const numberIn = (given?: string): number | undefined =>
  given?.trim() && !Number.isNaN(+given) ? +given : (given as undefined);

function read(args: string[]): Settings | 'help' | 'version' {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...files] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'render' && command !== 'check')
    throw new Error(command ? `The command is render or check, not '${command}'.` : 'Name a command: render or check.');
  const misplaced = NOT_FOR[command].find((name) => name in values);
  if (misplaced) throw new Error(`${command} does not take --${misplaced}.`);

  const inputs = files.length ? [...new Set(files.flatMap(expanded))] : [STANDARD];
  const { output, 'out-dir': folder, plugin: pluginFiles = [] } = values;
  if (!files.length && process.stdin.isTTY) throw new Error('Name a file, or pipe a figure in.');
  if (output === '' || folder === '') throw new Error('The place to write to is empty.');
  if (output && folder) throw new Error('Give --output or --out-dir, not both.');
  if (output && inputs.length > 1)
    throw new Error(`--output is for one file. For these ${inputs.length}, use --out-dir.`);
  const format = command === 'render' ? formatFor(values.format, output) : undefined;
  if (format === 'html' && pluginFiles.length) throw new Error('An html file cannot hold the code of a --plugin.');
  if (values.jobs !== undefined && !/^[1-9]\d*$/.test(values.jobs))
    throw new Error(`--jobs is a whole number from 1 on, not '${values.jobs}'.`);

  const options: RenderOptions = {
    width: numberIn(values.width),
    height: numberIn(values.height),
    scale: numberIn(values.scale),
    lang: values.lang,
    frame: values.frame,
    dense: values.dense as RenderOptions['dense'],
    fonts: values.font,
    systemFonts: !values['no-system-fonts'],
    allowFetch: values['allow-fetch'],
  };
  checkOptions(options, '--');
  const { strict = false, json = false } = values;
  return { inputs, format, output, folder, options, pluginFiles, jobs: numberIn(values.jobs), strict, json };
}

export function readSettings(args: string[]): Settings | 'help' | 'version' {
  try {
    return read(args);
  } catch (cause) {
    // Node's advice on arguments that begin with a dash hardly ever applies.
    throw new UsageError(messageOf(cause).replace(/ To specify a positional.*/, ''), { cause });
  }
}
