// Bundles libraries that plugins load as one module each, so that an app's bundler needs no package or setting for them.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
const HEADER = '// Written by tools/packaged-libraries.mjs. Do not edit.\n';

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

const MATHJAX = `export { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
export { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js';
export { TeX } from '@mathjax/src/js/input/tex.js';
export { SVG } from '@mathjax/src/js/output/svg.js';
`;

/** Each goes to the folder `packaged` of its plugin. */
const LIBRARIES = [
  {
    plugin: 'components/tex',
    name: 'mathjax',
    source: [
      ...Object.entries(EXTENSIONS).map(
        ([name, file]) => `import '@mathjax/src/js/input/tex/${name}/${file}Configuration.js';`,
      ),
      MATHJAX,
      `export const EXTENSIONS = ${JSON.stringify(Object.keys(EXTENSIONS))};`,
    ].join('\n'),
    types: `${MATHJAX}export const EXTENSIONS: string[];\n`,
    // MathJax's own default font fetches most of its letters when they are first used. This one is whole.
    alias: { '#default-font/svg/default.js': '@mathjax/mathjax-tex-font/js/svg/default.js' },
  },
  // It imports a CommonJS package, which Rollup alone refuses. It has no types, and extends the interface of d3-sankey.
  {
    plugin: 'traces/sankey',
    name: 'circular',
    source: "export { sankeyCircular } from '@plotly/d3-sankey-circular';",
    types: `import type { SankeyExtraProperties as Extra, SankeyGraph, SankeyLayout } from 'd3-sankey';
export function sankeyCircular<N extends Extra, L extends Extra>(): SankeyLayout<SankeyGraph<N, L>, N, L> & {
  circularLinkGap(gap: number): unknown;
};\n`,
  },
];

const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
const stampOf = (packages) =>
  `${packages.map((folder) => JSON.parse(read(folder, 'package.json')).version)} ${read(import.meta.filename)}`;

/** Gives the folders of the packages that it is made from. */
function writeLibrary({ plugin, name, source, types, alias }) {
  const folder = path.join(ROOT, 'src/plugins', plugin, 'packaged');
  const record = path.join(folder, 'made-from.json');
  const old = fs.existsSync(record) && JSON.parse(read(record));
  if (old && old.packages.every((each) => fs.existsSync(each)) && old.stamp === stampOf(old.packages))
    return old.packages;
  const { metafile } = buildSync({
    stdin: { contents: source, resolveDir: ROOT },
    absWorkingDir: ROOT,
    outfile: path.join(folder, `${name}.min.js`),
    alias,
    banner: { js: HEADER },
    bundle: true,
    format: 'esm',
    minify: true,
    metafile: true,
    logLevel: 'error',
  });
  const inputs = Object.keys(metafile.inputs).flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const packages = [...new Set(inputs)].map((each) => path.resolve(ROOT, each));
  fs.writeFileSync(path.join(folder, `${name}.min.d.ts`), HEADER + types);
  fs.writeFileSync(record, JSON.stringify({ packages, stamp: stampOf(packages) }));
  return packages;
}

/** Writes those that are out of date, and gives the folders of all the packages in them. */
export const writeLibraries = () => LIBRARIES.flatMap(writeLibrary);
