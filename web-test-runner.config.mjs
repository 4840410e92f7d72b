import { esbuildPlugin } from '@web/dev-server-esbuild';
import { inputPlugin } from './tools/input-plugin.mjs';
import { launchers } from './tools/launchers.mjs';
import { writeManifest } from './tools/plugin-manifest.mjs';

await writeManifest();

/** Papa Parse comes only as a UMD script. */
const papaParse = {
  name: 'papaparse-as-module',
  transform: ({ path, body }) =>
    /papaparse(\.min)?\.js$/.test(path)
      ? `const exports = {}, module = { exports };\n${body};\nexport default module.exports;`
      : undefined,
};

/** `npm run fuzz` runs the seeded tests this many times as long, from a new seed. */
const fuzz = process.env.FUZZ && {
  times: Number(process.env.FUZZ),
  seed: Number(process.env.SEED ?? Date.now() % 1e9),
};

/** A figure may name a tile provider, which no test is to reach, in any browser. */
const LOOPBACK_ONLY = `<meta http-equiv="Content-Security-Policy" content="connect-src 'self' data: blob: http://127.0.0.1:* ws://127.0.0.1:*">`;

export default {
  files: 'test/**/*.test.ts',
  hostname: '127.0.0.1',
  // Background tabs get neither frames nor focus.
  concurrency: 1,
  nodeResolve: { exportConditions: ['production'] },
  browsers: launchers(process.env.BROWSERS),
  concurrentBrowsers: 1,
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), inputPlugin(), papaParse],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: fuzz ? 3_600_000 : 300_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html><head>${LOOPBACK_ONLY}</head><body><script>globalThis.FUZZ = ${JSON.stringify(fuzz)}</script><script type="module" src="${framework}"></script></body></html>`,
  testFramework: { config: { timeout: 30_000 } },
};
