import { minify as swc } from '@swc/core';

/** A Rollup plugin. SWC's output is smaller than Terser's here, and takes a tenth of the time. */
export const minify = (options) => ({
  name: 'minify',
  renderChunk: (code) =>
    swc(code, {
      ...options,
      ecma: 2022,
      compress: { passes: 3, keep_fargs: false, inline: 1, collapse_vars: false, hoist_vars: true },
      mangle: true,
      sourceMap: true,
      format: { asciiOnly: true },
    }),
});
