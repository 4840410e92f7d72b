// What is made from the built modules: the Angular and Svelte entries, the figure's types and the manifest.
import { writeFigureTypes } from './figure-types.mjs';
import { buildAngularEntry, buildSvelteEntry } from './framework-entries.mjs';
import { writeManifest } from './manifest.mjs';
import { rewriteTypedArrays } from './older-typescript.mjs';

writeFigureTypes();
buildSvelteEntry();
buildAngularEntry();
rewriteTypedArrays('dist/esm');
await writeManifest();
