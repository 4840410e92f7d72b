// Draws the figures of one file. This runs in the main thread and in workers.
import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { MAX_FILE_SIZE } from '../../core/data/limits.js';
import { notebookOutputs, readJson } from '../../core/figure/json.js';
import type { Problem } from '../../core/figure/types.js';
import { messageOf } from '../../engine/guard.js';
import { type ChartPlugin, isPlugin } from '../../engine/plugin.js';
import type { FigureSource } from '../draw.js';
import type { RenderOptions } from '../options.js';
import { renderPdf, renderPng } from '../png-and-pdf.js';
import { drawForSvg, renderSvg } from '../svg.js';
import { renderPage } from './page.js';
import { type Settings, STANDARD } from './settings.js';

/** What came of one figure. */
export interface Outcome {
  content?: string | Uint8Array;
  problems: Problem[];
  /** Why there is no picture. */
  failure?: string;
}

export interface FileResult {
  outcomes: Outcome[];
  /** How many figures the file has, of which a single output takes the first. */
  count: number;
}

const RENDERERS = { svg: renderSvg, png: renderPng, pdf: renderPdf, html: renderPage };

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder.'],
  ['ENOTDIR', 'A part of its path is not a folder.'],
  ['EEXIST', 'A part of its path is not a folder.'],
  ['EACCES', 'Permission is denied.'],
  ['EROFS', 'The disk is read-only.'],
  ['ENOSPC', 'The disk is full.'],
]);

export const causeOf = (error: unknown): string =>
  SYSTEM_ERRORS.get(`${(error as { code?: string })?.code}`) ?? messageOf(error);

export async function loadPlugins(files: string[]): Promise<ChartPlugin[]> {
  const lists = files.map(async (file) => {
    const exports: object = await import(pathToFileURL(file).href).catch((cause) => {
      throw new Error(`The plugin ${file} cannot be loaded: ${messageOf(cause)}`, { cause });
    });
    const plugins = Object.values(exports).flat().filter(isPlugin);
    if (!plugins.length) throw new Error(`${file} exports no plugin.`);
    return plugins;
  });
  return [...new Set((await Promise.all(lists)).flat())];
}

async function figuresIn(input: string): Promise<unknown[]> {
  if (input !== STANDARD && fs.statSync(input).size > MAX_FILE_SIZE)
    throw new Error(`The file is larger than ${MAX_FILE_SIZE / 1e6} MB.`);
  const value = readJson(input === STANDARD ? await buffer(process.stdin) : fs.readFileSync(input));
  if (value === null) throw new Error('It holds null, not a figure.');
  const outputs = notebookOutputs(value);
  return outputs.length ? outputs : [value];
}

async function outcomeOf(figure: FigureSource, { format }: Settings, given: RenderOptions): Promise<Outcome> {
  const problems: Problem[] = [];
  const options = { ...given, onProblem: (problem: Problem) => problems.push(problem) };
  try {
    if (format) return { problems, content: await RENDERERS[format](figure, options) };
    await drawForSvg(figure, options);
    return { problems };
  } catch (error) {
    return { problems, failure: causeOf(error) };
  }
}

/** It never rejects. */
export async function workOn(input: string, settings: Settings, plugins: ChartPlugin[]): Promise<FileResult> {
  let figures: unknown[];
  try {
    figures = await figuresIn(input);
  } catch (error) {
    return { count: 1, outcomes: [{ problems: [], failure: causeOf(error) }] };
  }
  const hasOnePlace = settings.format && (settings.output || (input === STANDARD && !settings.folder));
  const outcomes: Outcome[] = [];
  for (const figure of hasOnePlace ? figures.slice(0, 1) : figures)
    outcomes.push(await outcomeOf(figure as FigureSource, settings, { ...settings.options, plugins }));
  return { count: figures.length, outcomes };
}
