import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from '../support/processes';

/** The oldest TypeScript that the README names. At the root, it would take over the `tsc` command. */
const OLDEST = '5.0.4';

/** Makes a project of the files in consumer/, with the packed package and the declarations that its command writes. */
export function makeProject() {
  const cwd = mkdtempSync(join(tmpdir(), 'plainql-types-'));
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', cwd]));
  const dependencies = { plainql: `file:${filename}`, typescript: OLDEST };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], { cwd });
  for (const name of ['graphql', '@apollo/client', '@urql/core']) {
    mkdirSync(join(cwd, 'node_modules', name, '..'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  }
  cpSync(join(__dirname, 'consumer'), cwd, { recursive: true });

  const types = (...args) =>
    run(process.execPath, ['node_modules/plainql/lib/cli.mjs', 'types', ...args], { cwd });
  const github = join(ROOT, 'node_modules/@octokit/graphql-schema/schema.json');
  types('schema.graphql', '-o', 'schema.d.ts', '--scalar', 'Date=string');
  types('names.graphql', '-o', 'names.schema.d.ts', '--scalar', 'Date=Date');
  types(github, '-o', 'github.schema.d.ts', '--no-descriptions');
  return cwd;
}
