import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { launchOptions } from './tools/browser.mjs';
import { inputPlugin } from './tools/input-plugin.mjs';

export default {
  files: 'test/**/*.test.ts',
  hostname: '127.0.0.1',
  // Background tabs get neither frames nor focus.
  concurrency: 1,
  nodeResolve: { exportConditions: ['production'] },
  browsers: [chromeLauncher({ launchOptions: { ...launchOptions(), defaultViewport: { width: 1200, height: 900 } } })],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), inputPlugin()],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
};
