// Installs the built package as its users get it: packed, and in a folder outside the checkout.
import { exec } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

/** What `npm run` tells its scripts about this project would mislead an npm that runs in another. */
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|config_local_prefix)|^NODE_TEST/.test(name),
);

/** Gives what the command printed, and has that in its error too. */
export async function run(command, cwd, env) {
  try {
    return (await promisify(exec)(command, { cwd, env: { ...Object.fromEntries(inherited), ...env } })).stdout;
  } catch (error) {
    throw new Error(`${command} failed in ${cwd}:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The path of the tarball, which is made once for each build. */
export async function pack() {
  const { name, version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const tarball = path.resolve(`.cache/${name}-${version}.tgz`);
  if (modified(tarball) < Math.max(modified('dist/plot-figure.min.js'), modified('package.json'))) {
    fs.mkdirSync('.cache', { recursive: true });
    await run('npm pack --ignore-scripts --pack-destination .cache', '.');
  }
  return tarball;
}

/** A copy of a project with its locked dependencies and this package, from `source`. It goes when the process ends. */
export async function installCopy(project, source) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plot-figure-'));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  fs.cpSync(project, folder, { recursive: true, filter: (file) => !/^(node_modules|dist)$/.test(path.basename(file)) });
  const flags = '--include=dev --no-save --prefer-offline --no-audit --no-fund';
  await run(`npm install ${flags} "${source ?? (await pack())}"`, folder);
  return folder;
}
