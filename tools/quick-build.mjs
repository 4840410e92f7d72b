// Builds the classic scripts in a moment, unminified and unchecked, for looking at work in progress.
import { build } from 'esbuild';
import { writeLocaleFiles } from './locale-files.mjs';

writeLocaleFiles();

const script = (entry, file, globalName, plugins = []) =>
  build({
    entryPoints: [`src/${entry}.ts`],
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
    bundler.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, () => ({ path: 'chart', namespace: 'global' }));
    bundler.onLoad({ filter: /./, namespace: 'global' }, () => ({
      contents: 'module.exports = globalThis.PlotFigure',
    }));
  },
};

await script('bundle', 'plot-figure', 'PlotFigure');
await script('plotly/bundle', 'plotly-compat', 'Plotly');
await script('editor/index', 'plot-editor', 'PlotEditor', [chartFromGlobal]);
