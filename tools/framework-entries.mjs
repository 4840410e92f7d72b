// Builds the two entries that need their framework's own compiler, beside the modules that are built already.
import fs from 'node:fs';
import { createCompilerHost, performCompilation, formatDiagnostics, readConfiguration } from '@angular/compiler-cli';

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

/**
 * Node by itself cannot import a component's source. Compiled code works only with the Svelte that made it, so the
 * app's own compiles it on import.
 */
const SVELTE_IN_NODE = `import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

const filename = 'PlotFigure.svelte';
const { code } = compile(readFileSync(new URL(filename, import.meta.url), 'utf8'), { filename, generate: 'server' }).js;
const resolved = code.replace(/^(import [^'"]*)['"](.+?)['"]/gm, (_, start, name) => start + JSON.stringify(import.meta.resolve(name)));
const { default: PlotFigure } = await import(\`data:text/javascript,\${encodeURIComponent(resolved)}\`);

export { PlotFigure, PlotFigure as default };
`;

/** As source, for the app's compiler. */
export function buildSvelteEntry() {
  const filename = 'PlotFigure.svelte';
  const files = {
    [filename]: fs.readFileSync(`${FROM}/svelte/${filename}`, 'utf8'),
    'index.js': `export { default, default as PlotFigure } from './${filename}';\n`,
    'index.node.js': SVELTE_IN_NODE,
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(`${TO}/svelte/${name}`, text);
}
