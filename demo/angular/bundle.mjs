// Links and bundles what ngc compiled, as the Angular CLI would: a page without zone.js, one with it, and a server.
import fs from 'node:fs';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

const linked = new Map();

async function link(filename) {
  const source = fs.readFileSync(filename, 'utf8');
  if (!source.includes('ɵɵngDeclare')) return undefined;
  const options = { filename, plugins: [linker], configFile: false, compact: true, inputSourceMap: false };
  return { contents: (await transformAsync(source, options)).code };
}

const linking = {
  name: 'angular-linker',
  setup: (bundler) =>
    bundler.onLoad({ filter: /node_modules.*\.m?js$/ }, ({ path }) => {
      if (!linked.has(path)) linked.set(path, link(path));
      return linked.get(path);
    }),
};

const common = { bundle: true, splitting: true, format: 'esm', plugins: [linking] };
const page = fs.readFileSync('index.html', 'utf8');

await build({ ...common, entryPoints: ['dist/compiled/main.js'], outdir: 'dist/browser' });
fs.writeFileSync('dist/browser/index.html', page);

// zone.js cannot follow a native `await`.
const supported = { 'async-await': false };
await build({ ...common, entryPoints: ['dist/compiled/main-zone.js'], outdir: 'dist/browser', supported });
fs.writeFileSync('dist/browser/zone.html', page.replace('main.js', 'main-zone.js'));

await build({
  bundle: true,
  format: 'esm',
  packages: 'external',
  entryPoints: ['dist/compiled/server.js'],
  outdir: 'dist/server',
});
