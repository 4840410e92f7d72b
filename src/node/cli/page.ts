// One HTML file that works offline: the served picture, and all the code that its figure needs.
import fs from 'node:fs';
import { frameNames, withFrame } from '../../core/figure/frames.js';
import type { Drawn, FigureSource } from '../draw.js';
import { tagOf } from '../html.js';
import { shippedLanguage } from '../language.js';
import type { RenderOptions } from '../options.js';
import { packageFile } from '../package-files.js';
import { drawForSvg, escaped, titleOf } from '../svg.js';

/** What the build tells of each file in `dist/plugins`, by its name. */
type PluginFiles = Record<string, { imports: string[]; source: string }>;

const read = (file: string): string => fs.readFileSync(packageFile(`dist/${file}`), 'utf8');

/** These two can stand only in the code's strings and patterns, where the escape means the same. */
const script = (code: string): string =>
  `<script>${code.replace(/^\/\/# sourceMappingURL=.*/m, '').replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;

/** Borders and MapLibre are large, and most maps need little of them. */
function isSpared(source: string, { plot, hasTiles }: Drawn): boolean {
  if (source.startsWith('maplibre')) return !hasTiles;
  return /_\d+m$/.test(source) && !plot.assets.has(`borders ${source}`);
}

function pluginScripts(drawn: Drawn): string[] {
  const { figure, plot, engine } = drawn;
  const files: PluginFiles = JSON.parse(read('plugins/files.json'));
  const framed = frameNames(figure).map((frame) => withFrame({ ...figure, layout: { ...figure.layout, frame } }));
  const sets = [plot.plugins, ...[figure, ...framed].map((each) => engine.pluginsFor(each))];
  const names = sets.flatMap(({ all, awaited }) => [...all.map(({ name }) => name), ...awaited]);
  const needed = new Set(names.filter((name) => Object.hasOwn(files, name)));
  for (const name of needed)
    for (const other of files[name].imports) if (!isSpared(files[other].source, drawn)) needed.add(other);
  return [...needed].map((name) => {
    const keep = `document.currentScript.define=(...given)=>{(globalThis.plotFigureFiles??={})[${JSON.stringify(name)}]=given};`;
    return script(keep + read(`plugins/${name}.js`));
  });
}

export async function renderPage(source: FigureSource, options: RenderOptions): Promise<string> {
  const drawn = await drawForSvg(source, options, true);
  const { name: language } = drawn.plot.locale;
  const dictionary = shippedLanguage(language);
  return [
    '<!doctype html>',
    `<html lang="${escaped(language)}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escaped(titleOf(drawn.plot))}</title>`,
    '<link rel="icon" href="data:,">',
    await tagOf(drawn, options),
    ...(dictionary ? [script(read(`locales/${dictionary}.js`))] : []),
    ...pluginScripts(drawn),
    script(read('plot-figure.min.js')),
    // The file is passed on by itself, so it carries the notices that its code must go with.
    `<template id="licences">${read('THIRD-PARTY-LICENSES.txt').split('\n').map(escaped).join('\n')}</template>`,
    '</html>\n',
  ].join('\n');
}
