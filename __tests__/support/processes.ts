import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

/** Runs a program that must succeed, and returns what it printed. */
export function run(command: string, args: string[], options: { cwd?: string; input?: string } = {}) {
  // npm hands its settings down in variables, which would tie a nested npm to this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(lifecycle|package|config_(local_)?prefix)/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: ROOT,
    env: { ...env, NO_COLOR: '1', FORCE_COLOR: '0' },
    encoding: 'utf8',
    timeout: 240_000,
    ...options,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs an ES module that can import the built package by its name. */
export function runModule(source: string, flags: string[] = []) {
  return run(process.execPath, [...flags, '--input-type=module'], { input: source });
}
