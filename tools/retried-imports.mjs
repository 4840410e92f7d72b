// Firefox 153 and Chromium 147 never fetch a module again once it has failed. So after a failure the CDN entry
// asks for its chunk under another address.
const IMPORT_CHUNK = `const chunkFailures = {};
const importChunk = (url) =>
  import(chunkFailures[url] ? url + '?' + chunkFailures[url] : url).catch((error) => {
    chunkFailures[url] = (chunkFailures[url] ?? 0) + 1;
    throw error;
  });`;

/** A Rollup plugin. */
export const retriedImports = () => ({
  name: 'retried-imports',
  renderDynamicImport: () => ({ left: 'importChunk(', right: ')' }),
  intro: ({ dynamicImports }) => (dynamicImports.length ? IMPORT_CHUNK : ''),
});
