// Builds the two entries that need their framework's own compiler, beside the modules that are built already.
import fs from 'node:fs';
import { createCompilerHost, performCompilation, formatDiagnostics, readConfiguration } from '@angular/compiler-cli';
import { compile } from 'svelte/compiler';

const [FROM, TO] = ['src/frameworks', 'dist/esm/frameworks'];

/** In Angular's partial form for libraries, which the app's build links against its own version. */
export function buildAngularEntry() {
  // From in there its imports lead to declarations, so the rest of the source is not compiled again.
  const source = `${TO}/angular.ts`;
  fs.copyFileSync(`${FROM}/angular.ts`, source);
  const { options } = readConfiguration('tsconfig.json', {
    compilationMode: 'partial',
    declaration: true,
    sourceMap: true,
    inlineSources: true,
    rootDir: undefined,
  });
  const { diagnostics } = performCompilation({ rootNames: [source], options, host: createCompilerHost({ options }) });
  fs.rmSync(source);
  if (diagnostics.length) throw new Error(formatDiagnostics(diagnostics));
  // Node runs it unlinked, which takes the compiler, as it does for Angular's own packages.
  fs.writeFileSync(`${TO}/angular.node.js`, "import '@angular/compiler';\nexport * from './angular.js';\n");
}

/** As source for the app's compiler, and compiled for a server, since Node by itself cannot import the source. */
export function buildSvelteEntry() {
  const filename = 'PlotFigure.svelte';
  const source = fs.readFileSync(`${FROM}/svelte/${filename}`, 'utf8');
  const entry = (file) => `export { default, default as PlotFigure } from './${file}';\n`;
  const files = {
    [filename]: source,
    'PlotFigure.server.js': compile(source, { filename, generate: 'server' }).js.code,
    'index.js': entry(filename),
    'index.node.js': entry('PlotFigure.server.js'),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(`${TO}/svelte/${name}`, text);
}
