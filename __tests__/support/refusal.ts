import { QueryError } from 'plainql';

/** The QueryError that a function must throw. */
export function refusal(run: () => unknown): QueryError {
  let result;
  try {
    result = run();
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
  throw new Error(`Expected a QueryError, but got ${JSON.stringify(result)?.slice(0, 300)}`);
}
