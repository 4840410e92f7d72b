// Runs the browser tests, then those that need Node and the built package.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const nodeTests = fs.readdirSync('test/node').filter((name) => name.endsWith('.test.mjs'));
const runs = [
  ['node_modules/@web/test-runner/dist/bin.js'],
  ['--test', '--test-concurrency=2', '--test-reporter=spec', ...nodeTests.map((name) => `test/node/${name}`)],
].map((args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status);
process.exit(runs.every((status) => status === 0) ? 0 : 1);
