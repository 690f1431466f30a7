import { getSystemErrorMap } from 'node:util';

/** Bad input, at a place such as `file:line:column`. Several are thrown as an `AggregateError`. */
export class Fault extends Error {
  constructor(
    readonly place: string,
    message: string,
  ) {
    super(message);
  }
}

/** Arguments that are wrong whatever the files hold. */
export class UsageError extends Error {}

/** Throws the faults, if there are any, in the order of the files and of their lines. */
export function throwFaults(faults: Fault[], files: string[]): void {
  if (!faults.length) return;
  const ranks = new Map(files.map((file, index) => [file, index]));
  const ranked = faults.map((fault) => {
    const [, file, line = 0, column = 0] = /^(.*?)(?::(\d+):(\d+))?$/s.exec(fault.place)!;
    return { fault, rank: ranks.get(file!) ?? -1, line: Number(line), column: Number(column) };
  });
  ranked.sort((a, b) => a.rank - b.rank || a.line - b.line || a.column - b.column);
  throw new AggregateError(ranked.map(({ fault }) => fault));
}

/** The system's words for a failed call, without the call and the path that Node adds. */
export function reasonOf(error: unknown): string {
  const { errno, message, code } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? (message.trim() || String(code));
}
