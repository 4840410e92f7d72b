// What drawing in Node needs beside its code: the fallback fonts, and a list of the plugins' files.
import fs from 'node:fs';
import path from 'node:path';

const FONTS = path.join(import.meta.dirname, '../node_modules/dejavu-fonts-ttf');

export function writeFallbackFonts() {
  fs.mkdirSync('dist/fonts', { recursive: true });
  for (const file of ['ttf/DejaVuSans.ttf', 'ttf/DejaVuSans-Bold.ttf', 'LICENSE'])
    fs.copyFileSync(path.join(FONTS, file), path.join('dist/fonts', path.basename(file)));
}

/** A Rollup plugin for the command's bundle. Borders and MathJax are single modules already, and need no second copy. */
export const leavePackagedData = () => ({
  name: 'leave-packaged-data',
  resolveId(id, importer) {
    if (!importer || !id.includes('/packaged/')) return null;
    const file = path.relative('dist/command', path.resolve(path.dirname(importer), id));
    return { id: file.replaceAll(path.sep, '/'), external: true };
  },
});

/** A Rollup plugin. From its list, the command knows which files to put in a page that is to work offline. */
export const listPluginFiles = () => ({
  name: 'list-plugin-files',
  generateBundle(_options, bundle) {
    const nameOf = (file) => path.basename(file, '.js');
    const entries = Object.values(bundle)
      .filter(({ type }) => type === 'chunk')
      .map(({ fileName, imports, dynamicImports, facadeModuleId }) => [
        nameOf(fileName),
        {
          imports: [...imports, ...dynamicImports].filter((file) => file in bundle).map(nameOf),
          source: nameOf(facadeModuleId ?? ''),
        },
      ]);
    this.emitFile({ type: 'asset', fileName: 'files.json', source: JSON.stringify(Object.fromEntries(entries)) });
  },
});
