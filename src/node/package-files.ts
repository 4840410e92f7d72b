/// <reference types="node" />
import { createRequire } from 'node:module';
import path from 'node:path';

export const requireHere = createRequire(import.meta.url);

/** The path of a file of this package. It is found by the package's name, since this code may have been bundled. */
export const packageFile = (name: string): string =>
  path.join(path.dirname(requireHere.resolve('plot-figure/package.json')), name);
