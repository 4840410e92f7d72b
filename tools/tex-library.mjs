// Bundles the parts of MathJax that typesetting needs as one module, so that an app needs no package of its own for TeX.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
const FOLDER = path.join(ROOT, 'src/plugins/components/tex/packaged');
const HEADER = '// Written by tools/tex-library.mjs. Do not edit.\n';

/** The folders of the packages that the module is made from. */
export const TEX_PACKAGES = ['@mathjax/src', '@mathjax/mathjax-tex-font'].map((name) =>
  path.join(ROOT, 'node_modules', name),
);

/** None of these can fetch, link, set CSS or define a macro with arguments. What is not here is not in the module. */
const EXTENSIONS = {
  base: 'Base',
  ams: 'Ams',
  boldsymbol: 'Boldsymbol',
  braket: 'Braket',
  cancel: 'Cancel',
  color: 'Color',
  gensymb: 'Gensymb',
  upgreek: 'Upgreek',
};

const EXPORTS = `export { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
export { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js';
export { TeX } from '@mathjax/src/js/input/tex.js';
export { SVG } from '@mathjax/src/js/output/svg.js';
`;

export function writeTexLibrary() {
  const versions = TEX_PACKAGES.map((folder) => JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8')).version);
  const [stamp, stampFile] = [`${versions}\n${fs.readFileSync(import.meta.filename)}`, path.join(FOLDER, 'stamp.txt')];
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;
  const imports = Object.entries(EXTENSIONS).map(
    ([name, file]) => `import '@mathjax/src/js/input/tex/${name}/${file}Configuration.js';\n`,
  );
  const list = `export const EXTENSIONS = ${JSON.stringify(Object.keys(EXTENSIONS))};\n`;
  buildSync({
    stdin: { contents: imports.join('') + EXPORTS + list, resolveDir: ROOT },
    outfile: path.join(FOLDER, 'mathjax.min.js'),
    // MathJax's own default font fetches most of its letters when they are first used. This one is whole.
    alias: { '#default-font/svg/default.js': '@mathjax/mathjax-tex-font/js/svg/default.js' },
    banner: { js: HEADER },
    bundle: true,
    format: 'esm',
    minify: true,
    logLevel: 'error',
  });
  fs.writeFileSync(path.join(FOLDER, 'mathjax.min.d.ts'), `${HEADER}${EXPORTS}export const EXTENSIONS: string[];\n`);
  fs.writeFileSync(stampFile, stamp);
}
