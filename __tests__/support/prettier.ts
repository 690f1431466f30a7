import { execFileSync } from 'node:child_process';

const SCRIPT = `
  import { json } from 'node:stream/consumers';
  import { format } from 'prettier';
  const results = [];
  for (const [text, { width: printWidth, indent: tabWidth }] of await json(process.stdin))
    results.push(await format(text, { parser: 'graphql', printWidth, tabWidth }));
  process.stdout.write(JSON.stringify(results));`;

/** Prettier's formatting of each text. It runs in a process of its own, since jest cannot load its plugins. */
export function prettierFormats(cases: [text: string, { width?: number; indent?: number }][]): string[] {
  const options = {
    input: JSON.stringify(cases),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    cwd: __dirname,
  } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', SCRIPT], options));
}
