import { minify as swc } from '@swc/core';

/** A Rollup plugin. SWC's output is smaller than Terser's here, and takes a tenth of the time. */
export const minify = (options) => ({
  name: 'minify',
  renderChunk: (code) =>
    swc(code, {
      ...options,
      ecma: 2022,
      // Each choice is the one that was measured to give the smaller file.
      compress: {
        passes: 3,
        keep_fargs: false,
        inline: 1,
        loops: false,
        collapse_vars: !!options?.module,
        hoist_vars: !!options?.module,
      },
      mangle: true,
      sourceMap: true,
      format: { asciiOnly: true },
    }),
});
