/// <reference types="node" />
import { readFileSync } from 'node:fs';
import { COMMANDS, type CommandName } from './commands';
import { Fault, UsageError } from './Fault';
import { helpFor, overview } from './help';
import { expandPatterns } from './input/expandPatterns';
import { readArguments } from './readArguments';
import { report } from './report';
import { writeOutput } from './writeOutput';

const [first, ...rest] = process.argv.slice(2);

// A failed write reaches its callback. Without a listener it would also end the process with a stack trace.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

main().catch((error: unknown) => {
  report(error);
  if (error instanceof UsageError)
    process.stderr.write(`See "plainql ${isCommand(first) ? first + ' ' : ''}--help".\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});

async function main(): Promise<void> {
  if (first === '--version' || first === '-v') return writeOutput(version());
  if (first === '--help' || first === '-h' || first === 'help')
    return writeOutput(isCommand(rest[0]) ? helpFor(rest[0]) : overview());
  if (!isCommand(first)) {
    // Anything but a word may hold a secret, as a header or a URL does.
    const problem = /^[\w-]+$/.test(first ?? '') ? `"${first}" is not a command.` : 'Give a command first.';
    throw new UsageError(`${problem} The commands are ${Object.keys(COMMANDS).join(', ')}.`);
  }

  const command = COMMANDS[first];
  const { files: names, options } = readArguments(rest, command.options);
  if (options.help) return writeOutput(helpFor(first));
  const { run } = await command.load().catch(explainFailedLoad);
  const files = await expandPatterns(names);
  const result = (await run(files, options)) ?? '';
  const { text, imported } = typeof result === 'string' ? { text: result, imported: [] } : result;
  const inputs = [...(files.length ? files : ['-']), ...imported];
  if (text) await writeOutput(text, options.output as string | undefined, inputs);
}

function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(COMMANDS, name);
}

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** An old graphql stops a command with a link error, where plainql/graphql on its own says what is needed. */
async function explainFailedLoad(error: unknown): Promise<never> {
  await import('../graphql').catch(explainMissingPeer);
  throw error;
}

function explainMissingPeer(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ERR_MODULE_NOT_FOUND' || !error.message.includes("'graphql'")) throw error;
  throw new Fault(
    'plainql',
    `"${first}" needs the package graphql, version 16.3 or later. Install it beside plainql: npm install graphql`,
  );
}
