// Installs the locked dependencies when they are missing or older than the lock file.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (modified('node_modules/.package-lock.json') < modified('package-lock.json') - 1000) {
  // Without scripts, since `prepare` would build, and the build comes here first.
  execSync('npm install --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
