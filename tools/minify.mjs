import { minify as swc } from '@swc/core';

/** A Rollup plugin. SWC's output is smaller than Terser's here, and takes a tenth of the time. */
export const minify = () => ({
  name: 'minify',
  renderChunk: (code) =>
    swc(code, {
      ecma: 2022,
      compress: { passes: 3, keep_fargs: false },
      mangle: true,
      sourceMap: true,
      format: { asciiOnly: true },
    }),
});
