import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/processes';

export const BIN = join(ROOT, 'lib/cli.mjs');

const scratch = mkdtempSync(join(tmpdir(), 'plainql-cli-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files, to run the built command in. An object is saved as indented JSON. */
export function folder(files: Record<string, string | Buffer | object> = {}, bin = BIN) {
  const cwd = mkdtempSync(join(scratch, 'folder-'));
  const path = (name: string) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(path(name), isText ? content : JSON.stringify(content, null, 2));
  }

  function start(args: string | string[], env = {}) {
    const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    const child = spawn(process.execPath, [bin, ...list], { cwd, env: { ...process.env, ...env } });
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
    // The command may stop reading.
    child.stdin.on('error', () => {});
    return { child, done: once(child, 'close').then(([status]) => ({ status, ...printed })) };
  }

  function run(args: string | string[], input: string | Buffer = '', env = {}) {
    const { child, done } = start(args, env);
    child.stdin.end(input);
    return done;
  }

  return { path, start, run, read: (name: string) => readFileSync(path(name), 'utf8') };
}

/** Runs the command in an empty folder. */
export const plainql = (args: string | string[], input?: string | Buffer) => folder().run(args, input);

export const printed = (stdout: unknown = '') => ({ status: 0, stdout, stderr: '' });

/** Exit status 1, no output, and one line of standard error for each pattern. */
export function refused(...lines: RegExp[]) {
  const pattern = lines.map(({ source }) => `${source}.*\\n`).join('');
  return { status: 1, stdout: '', stderr: expect.stringMatching(new RegExp(`^${pattern}$`)) };
}

export function misused(cause: RegExp) {
  const pattern = new RegExp(`^plainql: .*${cause.source}.*\\nSee "plainql .*--help"\\.\\n$`);
  return { status: 2, stdout: '', stderr: expect.stringMatching(pattern) };
}
