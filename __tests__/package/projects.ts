import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../support/processes';

jest.setTimeout(300_000);

/** A folder of this test file's own, which is removed after it. */
export const scratch = mkdtempSync(join(tmpdir(), 'plainql-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Packs a package, by default this one, and gives the path of its tarball. */
export function pack(cwd?: string) {
  const [{ filename }] = JSON.parse(
    run('npm', ['pack', '--json', '--pack-destination', scratch], cwd ? { cwd } : {}),
  );
  return join(scratch, filename);
}

/** Makes a project with this package.json, and installs it with npm. */
export function project(name: string, manifest: object) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  // The user's own settings must not hide a conflict of peers.
  run(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', '--no-legacy-peer-deps', '--no-force'],
    { cwd },
  );
  return cwd;
}

/** Runs source text, as a `module` or as `commonjs`, and gives what it printed. */
export const node = (cwd, type, input) => run(process.execPath, [`--input-type=${type}`], { cwd, input });
