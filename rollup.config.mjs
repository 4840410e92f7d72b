import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { leanCharts } from './tools/lean-charts.mjs';
import { leanCss } from './tools/lean-css.mjs';
import { leanD3, ownD3Array } from './tools/lean-d3.mjs';
import { writeLocaleFiles } from './tools/locale-files.mjs';
import { minify } from './tools/minify.mjs';
import { leavePackagedData, listPluginFiles, writeFallbackFonts } from './tools/node-files.mjs';
import { writeManifest } from './tools/plugin-manifest.mjs';
import { privateNames } from './tools/private-names.mjs';
import { retriedImports } from './tools/retried-imports.mjs';
import { noteLicences } from './tools/third-party-licences.mjs';
import { withSourceMaps } from './tools/with-source-maps.mjs';

const ENTRIES = ['index', 'model', 'plugin', 'script', 'editor', 'plotly', 'plotly-script', 'node'].map(
  (name) => `entries/${name}`,
);
/** The last is for the Svelte component, which Rollup does not see. */
const WRAPPERS = ['vue', 'react/index', 'svelte/copies'].map((name) => `frameworks/${name}`);
const WORKBOOK_SCRIPT = 'editor/table/workbook-script';

fs.rmSync('dist', { recursive: true, force: true });
writeLocaleFiles();
writeFallbackFonts();
const plugins = await writeManifest();

/** An import that leads nowhere, or round in a circle within the package, fails the build. */
function onwarn(warning, warn) {
  const isOwnCycle = warning.code === 'CIRCULAR_DEPENDENCY' && !warning.ids[0].includes('node_modules');
  if (isOwnCycle || ['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
  if (!warning.ids?.[0].includes('node_modules') && !warning.id?.includes('node_modules')) warn(warning);
}

const bundling = (options) => [
  withSourceMaps(),
  nodeResolve({ browser: true }),
  commonjs({ include: /node_modules/ }),
  leanD3(),
  leanCss(),
  leanCharts(),
  minify(options),
  privateNames(),
  noteLicences(),
];

/**
 * These packages are CommonJS, or import one that is, which neither an import map nor a bare Rollup can load. So each
 * becomes a module of this package, in the folder that imports it.
 */
const MADE_MODULES = {
  papaparse: { from: 'papaparse/papaparse.min.js', file: 'editor/table/papaparse.js' },
  '@plotly/d3-sankey-circular': {
    from: '@plotly/d3-sankey-circular/dist/d3-sankey-circular.es.js',
    file: 'plugins/traces/sankey/d3-sankey-circular.js',
  },
};
const madeModules = Object.values(MADE_MODULES).map(({ from, file }) => ({
  input: createRequire(import.meta.url).resolve(from),
  onwarn,
  output: { file: `dist/esm/${file}` },
  plugins: [nodeResolve(), commonjs(), noteLicences()],
}));

/** One file for each source file, so that an app's bundler takes only what it needs. */
const modules = {
  input: [...ENTRIES, ...WRAPPERS, WORKBOOK_SCRIPT, 'node/cli/main'].map((name) => `src/${name}.ts`),
  external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/') && !(id in MADE_MODULES),
  onwarn,
  // Otherwise each plugin would import all that the interface exports, for what those modules might do on loading.
  treeshake: { moduleSideEffects: (id) => !/src[/\\](core|engine|kit|plugins|entries[/\\]plugin)/.test(id) },
  output: {
    dir: 'dist/esm',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    banner: ({ name }) => (name === 'frameworks/react/index' ? "'use client';" : ''),
  },
  plugins: [
    {
      name: 'made-modules',
      resolveId: (id) =>
        id in MADE_MODULES ? { id: `./${path.basename(MADE_MODULES[id].file)}`, external: true } : null,
    },
    typescript({ declaration: true, outDir: 'dist/esm', sourceMap: true, inlineSources: true, noCheck: true }),
    { name: 'finish-modules', writeBundle: () => import('./tools/finish-modules.mjs') },
  ],
};

/** A classic script, made from the modules. With no DOM it does nothing, so that Node can import it; and a second copy
 * leaves the first in place, since the elements on the page belong to that one. */
const script = (entry, file, name, options = {}) => ({
  input: `dist/esm/entries/${entry}.js`,
  external: options.external,
  onwarn,
  output: {
    file: `dist/${file}.min.js`,
    format: 'iife',
    name,
    globals: options.globals,
    inlineDynamicImports: true,
    sourcemap: true,
    freeze: false,
    generatedCode: { preset: 'es2015', constBindings: false, symbols: false },
    intro: `if (typeof document === 'undefined') return; if (globalThis.${name}?.[Symbol.toStringTag] === 'Module') return ${name};`,
    outro: `Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });`,
  },
  plugins: [options.plugins, ...bundling()],
});

let atOnce;
/** The modules that the main entry imports, however indirectly. In one chunk, their names are listed only once. */
function loadedAtOnce({ getModuleInfo }) {
  if (atOnce) return atOnce;
  atOnce = new Set([path.resolve('dist/esm/entries/index.js')]);
  for (const id of atOnce) for (const imported of getModuleInfo(id).importedIds) atOnce.add(imported);
  return atOnce;
}

/** The main entry as modules that need no bundler. A chunk is fetched only when a figure needs it. */
const cdn = {
  input: { 'plot-figure': 'dist/esm/entries/index.js', plugin: 'dist/esm/entries/plugin.js' },
  onwarn,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/cdn',
    chunkFileNames: ({ facadeModuleId: id }) =>
      `${id?.includes('/plugins/') ? path.basename(path.dirname(id)) : 'shared'}-[hash].js`,
    manualChunks: (id, graph) => (loadedAtOnce(graph).has(id) ? 'base' : undefined),
    sourcemap: true,
  },
  plugins: [ownD3Array(), retriedImports(), ...bundling({ module: true })],
};

/** The plugins that the classic script fetches from beside itself. It lends them its own copy of the interface. */
const separate = plugins.filter(({ bundling }) => bundling === 'separate');
const pluginFiles = {
  input: Object.fromEntries(
    separate.map(({ entry, folder }) => [entry.name, `${folder.replace('src', 'dist/esm')}/index.js`]),
  ),
  onwarn,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/plugins',
    format: 'amd',
    amd: { define: 'document.currentScript.define' },
    chunkFileNames: 'shared-[hash].js',
    sourcemap: true,
  },
  plugins: [
    {
      name: 'lent-interface',
      resolveId: (id, importer) =>
        importer?.includes('/dist/esm/plugins/') && /^(\.\.\/)+(core|engine|kit|entries)\//.test(id)
          ? { id: 'plot-figure/plugin', external: true }
          : null,
    },
    ...bundling(),
    listPluginFiles(),
  ],
};

/** The parser of the translators' command: see bin/i18n/parser.mjs. */
const parser = {
  input: createRequire(import.meta.url).resolve('@babel/parser'),
  onwarn,
  output: { dir: 'dist/bin', entryFileNames: 'parser.js' },
  plugins: bundling({ module: true }),
};

/** The command in a few files, since Node takes longer to find hundreds of modules than to draw a figure. */
const command = {
  input: 'dist/esm/node/cli/main.js',
  external: [/^node:/, 'fontkit'],
  makeAbsoluteExternalsRelative: false,
  onwarn,
  output: { dir: 'dist/command', chunkFileNames: 'part-[hash].js' },
  plugins: [leavePackagedData(), nodeResolve(), commonjs({ include: /node_modules/ }), noteLicences()],
};

/** The modules that hold the element, its engine and its locales. Rollup points an import of the main entry straight at them. */
const OF_THE_CHART = /^(entries[/\\]index|core[/\\]i18n[/\\]registry|element[/\\](?!events|script-url))/;

/** The editor takes the chart from the script that was loaded before it. */
const editor = script('editor', 'plot-editor', 'PlotEditor', {
  external: (id, _importer, isResolved) => isResolved && OF_THE_CHART.test(path.relative('dist/esm', id)),
  globals: () => 'globalThis.PlotFigure',
  // A classic script would hold the reader of workbooks whole, so it fetches that from beside itself.
  plugins: {
    name: 'workbook-apart',
    resolveId: (id) => (id.endsWith('/workbook-module.js') ? path.resolve(`dist/esm/${WORKBOOK_SCRIPT}.js`) : null),
  },
});

export default [
  ...madeModules,
  modules,
  editor,
  script('../editor/table/workbook', 'plot-editor-xlsx', 'PlotEditorXlsx'),
  script('script', 'plot-figure', 'PlotFigure'),
  script('plotly-script', 'plotly-compat', 'Plotly'),
  cdn,
  parser,
  command,
  ...(separate.length ? [pluginFiles] : []),
];
