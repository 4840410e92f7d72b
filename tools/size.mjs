// Measures the built package in gzipped bytes: `npm run size`. The tests hold these figures.
import fs from 'node:fs';
import zlib from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from './minify.mjs';

export const gzipped = (code) => zlib.gzipSync(code, { level: 9 }).length;
export const scriptSize = (name) => gzipped(fs.readFileSync(`dist/${name}.min.js`));

/** The chunks of an app that is nothing but `import 'plot-figure'`. The first is its entry. */
export async function bundleApp() {
  const bundle = await rollup({
    input: 'app',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? "import './dist/esm/entries/index.js'" : null),
      },
      nodeResolve({ browser: true }),
      minify({ module: true }),
    ],
    preserveEntrySignatures: false,
    onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
  });
  return (await bundle.generate({ format: 'es' })).output;
}

if (process.argv[1] === import.meta.filename) {
  for (const name of ['plot-figure', 'plotly-compat', 'plot-editor'])
    console.log(`dist/${name}.min.js`, scriptSize(name));
  for (const { fileName, code } of await bundleApp()) console.log(fileName, gzipped(code));
}
