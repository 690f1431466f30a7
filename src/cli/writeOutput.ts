import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { Fault, reasonOf, UsageError } from './Fault';

/** Writes text and a line end to a file that is none of the inputs, or to standard output. */
export async function writeOutput(text: string, file = '-', inputs: string[] = []): Promise<void> {
  if (!text.endsWith('\n')) text += '\n';
  const existing = file === '-' ? undefined : statOf(file);
  const isAlso = (other: string | number): boolean => {
    const stats = statOf(other);
    return !!existing?.ino && existing.ino === stats?.ino && existing.dev === stats.dev;
  };
  if (existing?.isFile() && inputs.some((input) => isAlso(input === '-' ? 0 : input)))
    throw new UsageError(`${file} is an input, and would be overwritten. Choose another output file.`);
  if (existing?.isDirectory()) throw new Fault(file, 'This is a folder. Name a file in it.');

  try {
    if (file === '-' || isAlso(1)) await writeStandardOutput(text);
    // A device or a named pipe must not be replaced.
    else if (existing && !existing.isFile()) fs.writeFileSync(file, text);
    else replace(targetOf(file), text, existing);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // The reader has all that it wants, as `head` does.
    if (code === 'EPIPE') return;
    if (code === 'ENOENT') throw new Fault(file, 'Its folder does not exist. Create it first.');
    throw new Fault(file === '-' ? '<stdout>' : file, `Cannot write: ${reasonOf(error)}.`);
  }
}

function writeStandardOutput(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(text, (error) => (error ? reject(error) : resolve())),
  );
}

/** Writes beside the file and renames, so that a failure leaves it as it was and no reader sees a part. */
function replace(file: string, text: string, existing: fs.BigIntStats | undefined): void {
  // A rename would pass over the file's own protection.
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  const temporary = join(fs.realpathSync.native(dirname(file)), `.plainql-${randomUUID()}`);
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    try {
      if (existing && process.getuid?.() === 0)
        fs.fchownSync(descriptor, Number(existing.uid), Number(existing.gid));
      if (existing) fs.fchmodSync(descriptor, Number(existing.mode) & 0o777);
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** The file that a symbolic link leads to, which need not exist yet. */
function targetOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
    const link = fs.readlinkSync(file);
    return targetOf(isAbsolute(link) ? link : `${dirname(file)}/${link}`);
  }
}

function statOf(file: string | number): fs.BigIntStats | undefined {
  try {
    return typeof file === 'number'
      ? fs.fstatSync(file, { bigint: true })
      : fs.statSync(file, { bigint: true });
  } catch {
    // Whatever hides the file also stops the write, which then names the cause.
    return undefined;
  }
}
