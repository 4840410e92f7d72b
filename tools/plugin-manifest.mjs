// Writes `src/generated`: the manifest and the lists of plugins, from the plugins themselves.
// Each `src/plugins/KIND/NAME/index.ts` exports its plugins, and may export `bundling`:
//   'base'    in every build, and at work on every figure
//   'script'  in the classic script, and loaded on demand by the module
//   'separate' (the default) loaded on demand by both
import fs from 'node:fs';
import path from 'node:path';
import { importSource } from './import-source.mjs';
import { writeMapData } from './map-data.mjs';
import { writeLibraries } from './packaged-libraries.mjs';

const ROOT = path.join(import.meta.dirname, '..');
const HEADER = '// Written by tools/plugin-manifest.mjs. Do not edit.\n';

const foldersIn = (folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);

/** Every built-in plugin: its manifest entry, its folder, the name that it is exported by, and its bundling. */
export async function findPlugins() {
  writeMapData();
  writeLibraries();
  const folders = foldersIn('src/plugins')
    .sort()
    .flatMap((kind) => foldersIn(kind).sort())
    .filter((folder) => fs.existsSync(path.join(ROOT, folder, 'index.ts')));
  const { modules, isPlugin, manifestEntryOf } = await importSource(`
    ${folders.map((folder, i) => `import * as module${i} from './${folder}/index.ts';`).join('\n')}
    export const modules = [${folders.map((_, i) => `module${i}`)}];
    export { isPlugin } from './src/engine/plugin.ts';
    export { manifestEntryOf } from './src/engine/manifest.ts';`);
  const plugins = modules.flatMap(({ bundling = 'separate', ...exports }, i) =>
    Object.entries(exports)
      .filter(([, value]) => isPlugin(value))
      .map(([exported, plugin]) => ({ entry: manifestEntryOf(plugin), folder: folders[i], exported, bundling })),
  );
  const names = plugins.map(({ entry }) => entry.name);
  for (const [i, { entry, folder }] of plugins.entries()) {
    if (names.indexOf(entry.name) < i) throw new Error(`${folder}: another plugin is named ${entry.name} too.`);
    const unknown = entry.requires.find((name) => !names.includes(name));
    if (unknown) throw new Error(`${folder}: ${entry.name} requires ${unknown}, which is no plugin.`);
  }
  return plugins;
}

const moduleOf = ({ folder }) => `'${folder.replace('src', '..')}/index.js'`;

/** Plugins that use the same words, side by side. Imported in this order, they make the gzipped script smaller. */
const KIN = `ohlc candlestick box violin bar waterfall funnel histogram histogram2d histogram2dcontour contour
  heatmap image sunburst icicle treemap pie funnelarea indicator barpolar scatterpolar polar plotly
  colorbar legend updatemenus sliders rangeselector rangeslider images annotations shapes ruler
  selections bindings rangebreaks`.split(/\s+/);

const importsByKin = (plugins) =>
  plugins
    .map((plugin, i) => ({
      rank: KIN.indexOf(path.basename(plugin.folder)),
      text: `import { ${plugin.exported} as plugin${i} } from ${moduleOf(plugin)};`,
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ text }) => text);

const listOf = (name, plugins) => `import type { ChartPlugin } from '../engine/plugin.js';
${importsByKin(plugins).join('\n')}

export const ${name}: ChartPlugin[] = [${plugins.map((_, i) => `plugin${i}`).join(', ')}];
`;

const importsOf = (plugins) => `import type { ChartPlugin } from '../engine/plugin.js';

const IMPORTS: Record<string, () => Promise<ChartPlugin>> = {
${plugins.map((each) => `  '${each.entry.name}': () => import(${moduleOf(each)}).then(({ ${each.exported}: plugin }) => plugin),`).join('\n')}
};

export const importPlugin = (name: string): Promise<ChartPlugin> => IMPORTS[name]();
`;

const entryText = ({ entry }) =>
  JSON.stringify({ ...entry, charts: undefined, requires: entry.requires.length ? entry.requires : undefined });

const manifestOf = (plugins) => `import type { ManifestEntry } from '../engine/manifest.js';

export const MANIFEST: ManifestEntry[] = [
${plugins.map((plugin) => `  ${entryText(plugin)},`).join('\n')}
];
`;

/** The same for the classic script, which reads the entries of the plugins that it holds from those plugins. */
const scriptManifestOf = (
  plugins,
  held,
) => `import { type ManifestEntry, manifestEntryOf } from '../engine/manifest.js';
import { SCRIPT_PLUGINS } from './script-plugins.js';

const waiting = [...SCRIPT_PLUGINS];
const nextHeld = (): ManifestEntry => JSON.parse(JSON.stringify(manifestEntryOf(waiting.shift()!)));

export const SCRIPT_MANIFEST: ManifestEntry[] = [
${plugins.map((plugin) => `  ${held.includes(plugin) ? 'nextHeld()' : entryText(plugin)},`).join('\n')}
];
`;

/** Only the editor shows these, so they are no part of what every chart loads. */
const chartsOf = (plugins) => `import type { ChartKind } from '../engine/editor-hints.js';

export const CHARTS: Record<string, ChartKind[] | undefined> = {
${plugins.flatMap(({ entry: { name, charts } }) => (charts ? `  '${name}': ${JSON.stringify(charts)},` : [])).join('\n')}
};
`;

export async function writeManifest() {
  const plugins = await findPlugins();
  const bundled = (wanted) => plugins.filter(({ bundling }) => bundling === wanted);
  const onDemand = plugins.filter(({ bundling }) => bundling !== 'base');
  const files = {
    manifest: manifestOf(onDemand),
    'script-manifest': scriptManifestOf(onDemand, bundled('script')),
    charts: chartsOf(plugins),
    imports: importsOf(onDemand),
    'base-plugins': listOf('BASE_PLUGINS', bundled('base')),
    'script-plugins': listOf('SCRIPT_PLUGINS', bundled('script')),
    'separate-plugins': listOf('SEPARATE_PLUGINS', bundled('separate')),
  };
  fs.mkdirSync(path.join(ROOT, 'src/generated'), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(ROOT, `src/generated/${name}.ts`);
    // Tests that run side by side each call this, and must never read a file that is half written.
    if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== HEADER + text) fs.writeFileSync(file, HEADER + text);
  }
  return plugins;
}

if (process.argv[1] === import.meta.filename) await writeManifest();
