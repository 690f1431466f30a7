// Installs the packages in the folders given, where that is missing or out of date.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const cwd of process.argv.slice(2)) {
  if (modified(cwd, 'package-lock.json') > modified(cwd, 'node_modules/.package-lock.json')) {
    execSync('npm ci --include=dev --no-audit --no-fund', { cwd, stdio: ['ignore', 2, 2] });
  }
}
