// Builds the classic scripts in a moment, unminified and unchecked, for looking at work in progress.
import { build } from 'esbuild';
import { writeLocaleFiles } from './locale-files.mjs';

writeLocaleFiles();
await build({
  entryPoints: ['src/bundle.ts'],
  outfile: 'dist/plot-figure.min.js',
  bundle: true,
  format: 'iife',
  globalName: 'PlotFigure',
  logLevel: 'warning',
});

/** The editor takes the chart from the script that was loaded before it. */
const chartFromGlobal = {
  name: 'chart-from-global',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, () => ({ path: 'chart', namespace: 'global' }));
    bundler.onLoad({ filter: /./, namespace: 'global' }, () => ({ contents: 'module.exports = PlotFigure' }));
  },
};

await build({
  entryPoints: ['src/editor/index.ts'],
  outfile: 'dist/plot-editor.min.js',
  bundle: true,
  format: 'iife',
  globalName: 'PlotEditor',
  logLevel: 'warning',
  plugins: [chartFromGlobal],
});
