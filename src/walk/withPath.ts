import { QueryError, type Path } from './QueryError';

/** Works on one part of a larger input, and starts the path of any fault with that part's place. */
export function withPath<T>(start: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { code, path, message } = error;
    const oldPrefix = new QueryError(code, '', path).message;
    throw new QueryError(code, message.slice(oldPrefix.length), [...start, ...path]);
  }
}
