import { QueryError } from '../walk/QueryError';

/** Works on one of several queries, and starts the path of any fault with that query's name. */
export function inPart<T>(name: string | number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { code, path, message } = error;
    const oldPrefix = new QueryError(code, '', path).message;
    throw new QueryError(code, message.slice(oldPrefix.length), [name, ...path]);
  }
}
