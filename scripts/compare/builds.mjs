import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const RELEASE = { version: '0.2.0', commit: '0534ee1' };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ENTRIES = ['index', 'client', 'compose', 'filter', 'graphql'];

export function loadWorkingTree() {
  return load(ROOT);
}

export function loadRelease() {
  // Under node_modules, the release finds the same graphql as the working tree.
  const folder = join(ROOT, 'node_modules/.cache/plainql', RELEASE.commit);
  if (!existsSync(join(folder, 'lib/.built'))) build(folder);
  return load(folder);
}

/** The exports of all entries, as one object. */
async function load(folder) {
  const urls = ENTRIES.map((entry) => pathToFileURL(join(folder, 'lib', `${entry}.mjs`)));
  return Object.assign({}, ...(await Promise.all(urls.map((url) => import(url)))));
}

function build(folder) {
  const archive = spawnSync('git', ['archive', RELEASE.commit], { cwd: ROOT, maxBuffer: Infinity });
  if (archive.status !== 0) {
    console.error(
      `The comparison builds ${RELEASE.version} from commit ${RELEASE.commit}, which git cannot find here. ` +
        'In a shallow clone, run "git fetch --unshallow" first.',
    );
    process.exit(2);
  }
  console.error(`Building ${RELEASE.version}, which is done once...`);
  // TypeScript compiles differently under node_modules, so the build runs elsewhere, with the working tree's tools.
  const source = mkdtempSync(join(tmpdir(), 'plainql-release-'));
  try {
    execFileSync('tar', ['-x'], { cwd: source, input: archive.stdout });
    symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
    const rollup = join(ROOT, 'node_modules/rollup/dist/bin/rollup');
    execFileSync(process.execPath, [rollup, '--config', '--silent'], { cwd: source, stdio: 'inherit' });
    cpSync(join(source, 'lib'), join(folder, 'lib'), { recursive: true });
    writeFileSync(join(folder, 'lib/.built'), '');
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
}
