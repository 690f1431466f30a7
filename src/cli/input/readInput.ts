import { createReadStream, existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { Fault, reasonOf, UsageError } from '../Fault';
import { decode } from './decode';
import type { Input } from './Input';

const MAX_MEGABYTES = 64;

/** Reads the one input of a command. */
export async function readOnlyInput(files: string[]): Promise<Input> {
  if (files.length > 1) throw new UsageError(`Give one file, not ${files.length}.`);
  return refuseEmpty(await readInput(orStandardInput(files)[0]!));
}

/** Reads and parses each file once, and goes on after a fault, so that one run reports them all. */
export async function readEach<T>(
  files: string[],
  parse: (input: Input) => T,
  { mayBeEmpty = false } = {},
): Promise<{ results: T[]; faults: Fault[] }> {
  const results: T[] = [];
  const faults: Fault[] = [];
  for (const file of new Set(files)) {
    try {
      const input = await readInput(file);
      // An empty pipe is rather a command that has failed.
      results.push(parse(mayBeEmpty && file !== '-' ? input : refuseEmpty(input)));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults.push(error);
    }
  }
  return { results, faults };
}

/** Whether an argument is meant as a URL, even one that lacks its scheme but has a port or a password. */
export function isUrl(argument: string): boolean {
  return /^([a-z][\w+.-]+:\/\/|[\w.-]+:\d+(\/|$)|[^/\\]+:[^/\\]*@)/i.test(argument) && !existsSync(argument);
}

/** No file means standard input, unless that is a terminal, where waiting would look like a hang. */
export function orStandardInput(files: string[]): string[] {
  if (files.length) return files;
  if (isatty(0)) throw new UsageError('Give a file, or pipe one in. To type the input, give - as the file.');
  return ['-'];
}

/** Reads a file, or standard input for `-`. */
async function readInput(file: string): Promise<Input> {
  if (!file) throw new UsageError('A file name is empty.');
  if (isUrl(file)) throw new UsageError('Only a schema can come from a URL. Give a file.');
  // A stream that has been read to its end, or left early, is destroyed.
  if (file === '-' && (process.stdin.readableEnded || process.stdin.destroyed))
    throw new UsageError('Standard input can be read only once. Give - once.');
  return file === '-' ? readStream('<stdin>', process.stdin) : readStream(file, createReadStream(file));
}

export async function readFile(name: string): Promise<Input> {
  return refuseEmpty(await readStream(name, createReadStream(name)));
}

async function readStream(name: string, stream: AsyncIterable<Uint8Array>): Promise<Input> {
  const bytes = await readBytes(name, stream).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EISDIR') throw new Fault(name, 'This is a folder. Name the files in it.');
    throw error instanceof Fault ? error : new Fault(name, `Cannot read: ${reasonOf(error)}.`);
  });
  return decode(name, bytes);
}

function refuseEmpty(input: Input): Input {
  if (!/\S/.test(input.text)) throw new Fault(`${input.name}:1:1`, 'The input is empty.');
  return input;
}

/** Collects a stream, and leaves it as soon as it passes the limit, since it may never end. */
export async function readBytes(name: string, stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_MEGABYTES * 2 ** 20)
      throw new Fault(name, `The input is larger than the limit of ${MAX_MEGABYTES} MB. Split it.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
