import fs from 'node:fs';
import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { writeLocaleFiles } from './tools/locale-files.mjs';
import { minify } from './tools/minify.mjs';
import { plainVariables } from './tools/plain-variables.mjs';
import { squeezeTemplates } from './tools/squeeze-templates.mjs';
import { withSourceMaps } from './tools/with-source-maps.mjs';

const ENTRIES = ['index', 'model', 'bundle', 'editor/index', 'plotly/index', 'plotly/bundle'];
/** The last is for the Svelte component, which Rollup does not see. */
const WRAPPERS = ['vue', 'react/index', 'svelte/copies'].map((name) => `frameworks/${name}`);

fs.rmSync('dist', { recursive: true, force: true });
writeLocaleFiles();

/** One file for each source file, so that an app's bundler takes only what it needs. */
const modules = {
  input: [...ENTRIES, ...WRAPPERS].map((name) => `src/${name}.ts`),
  external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/'),
  output: { dir: 'dist/esm', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  plugins: [
    typescript({ declaration: true, outDir: 'dist/esm', sourceMap: true, inlineSources: true, noCheck: true }),
    squeezeTemplates(),
    { name: 'finish-modules', writeBundle: () => import('./tools/finish-modules.mjs') },
  ],
};

/** A classic script, made from the modules. With no DOM it does nothing, so that Node can import it; and a second copy
 * leaves the first in place, since the elements on the page belong to that one. */
const script = (entry, file, name, options = {}) => ({
  input: `dist/esm/${entry}.js`,
  external: options.external,
  onwarn: (warning, warn) => warning.ids?.[0].includes('node_modules') || warn(warning),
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
  plugins: [
    withSourceMaps(),
    nodeResolve({ browser: true }),
    commonjs({ include: /node_modules/ }),
    plainVariables(),
    minify(),
  ],
});

/** The modules that hold the element and its registries. Rollup points an import of the main entry straight at them. */
const OF_THE_CHART = /^(index\.js|(catalog|i18n)[/\\]|element[/\\](?!events))/;

/** The editor takes the chart from the script that was loaded before it. */
const editor = script('editor/index', 'plot-editor', 'PlotEditor', {
  external: (id, _importer, isResolved) => isResolved && OF_THE_CHART.test(path.relative('dist/esm', id)),
  globals: () => 'globalThis.PlotFigure',
});

export default [
  modules,
  editor,
  script('bundle', 'plot-figure', 'PlotFigure'),
  script('plotly/bundle', 'plotly-compat', 'Plotly'),
];
