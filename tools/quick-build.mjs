// Builds the classic scripts in a moment, unminified and unchecked, for looking at work in progress.
import fs from 'node:fs';
import { build } from 'esbuild';
import { writeLocaleFiles } from './locale-files.mjs';
import { writeManifest } from './plugin-manifest.mjs';

writeLocaleFiles();
await writeManifest();

const script = (entry, file, globalName, plugins = []) =>
  build({
    entryPoints: [`src/entries/${entry}.ts`],
    outfile: `dist/${file}.min.js`,
    bundle: true,
    globalName,
    plugins,
    logLevel: 'warning',
  });

/** The editor takes the chart from the script that was loaded before it. */
const chartFromGlobal = {
  name: 'chart-from-global',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\/|(\.\.\/)+entries\/)index\.js$/ }, ({ importer }) =>
      /editor/.test(importer) ? { path: 'chart', namespace: 'global' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'global' }, () => ({
      contents: 'module.exports = globalThis.PlotFigure',
    }));
  },
};

/** The quick scripts hold every plugin, so that there is nothing to fetch beside them. */
const allPlugins = {
  name: 'all-plugins',
  setup(bundler) {
    bundler.onLoad({ filter: /script-plugins\.ts$/ }, ({ path }) => ({
      contents: `${fs.readFileSync(path, 'utf8')}
        import { SEPARATE_PLUGINS } from './separate-plugins.js';
        SCRIPT_PLUGINS.push(...SEPARATE_PLUGINS);`,
      loader: 'ts',
    }));
  },
};

await script('script', 'plot-figure', 'PlotFigure', [allPlugins]);
await script('plotly-script', 'plotly-compat', 'Plotly', [allPlugins]);
await script('editor', 'plot-editor', 'PlotEditor', [chartFromGlobal]);
