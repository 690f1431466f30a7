// Installs and builds whatever is missing or out of date, so that any npm script can be the first in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const BUILT = 'lib/.built';
const INSTALLED = 'node_modules/.package-lock.json';

const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const isStale = (target, sources) => sources.some((source) => modified(source) > modified(target));

function run(command) {
  // Progress goes to standard error, which leaves standard output to the script that was asked for.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// During `prepare` a package manager is at work already.
const mayInstall = process.env.npm_lifecycle_event !== 'prepare' || !existsSync('node_modules/rollup');
if (mayInstall && (!existsSync('node_modules/rollup') || isStale(INSTALLED, ['package-lock.json']))) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false');
}

const sources = ['', ...readdirSync('src', { recursive: true })].map((file) => `src/${file}`);
if (isStale(BUILT, [...sources, 'rollup.config.js', 'tsconfig.json']) || process.argv.includes('--force')) {
  rmSync('lib', { recursive: true, force: true });
  run('node node_modules/rollup/dist/bin/rollup --config --failAfterWarnings');
  writeFileSync(BUILT, '');
}
