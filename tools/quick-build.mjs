// Builds dist/plot-figure.min.js in a moment, unminified and unchecked, for looking at work in progress.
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
