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

/** The system's words for a failed call, without the call and the path that Node adds. */
export function reasonOf(error: unknown): string {
  const { errno, message, code } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? (message.trim() || String(code));
}

/** The faults that an error stands for. Any other error is thrown on. */
export function faultsIn(error: unknown): Fault[] {
  if (error instanceof AggregateError) return error.errors.flatMap(faultsIn);
  if (error instanceof Fault) return [error];
  throw error;
}
