// Lets Node import TypeScript from the source tree, with no build of the package.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Runs `code` as a module whose imports count from the project's root, and gives its exports. */
export async function importSource(code, external = []) {
  const root = path.join(import.meta.dirname, '..');
  fs.mkdirSync(path.join(root, '.cache'), { recursive: true });
  const folder = fs.mkdtempSync(path.join(root, '.cache/source-'));
  const outfile = path.join(folder, 'module.mjs');
  try {
    await build({
      stdin: { contents: code, resolveDir: root },
      outfile,
      bundle: true,
      format: 'esm',
      packages: 'external',
      external,
      logLevel: 'error',
    });
    return await import(pathToFileURL(outfile));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
