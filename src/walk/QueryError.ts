import { shorten } from './describe';

/** The keys and list indexes from the root of the input to a place in it. */
export type Path = readonly (string | number)[];

/** What went wrong. Codes are stable; messages are for people and may be reworded. */
export type QueryErrorCode =
  | 'INVALID_QUERY'
  | 'INVALID_OPTION'
  | 'INVALID_SCHEMA'
  | 'INVALID_TEXT'
  | 'INVALID_VALUE'
  | 'UNDEFINED_VALUE'
  | 'INVALID_FILTER'
  | 'UNKNOWN_FIELD'
  | 'UNSUPPORTED'
  | 'MISSING_VARIABLE'
  | 'MISSING_FRAGMENT'
  | 'CONFLICT'
  | 'CYCLE'
  | 'TOO_DEEP'
  | 'TOO_LARGE';

/**
 * Input that cannot become correct GraphQL. The message names the place, the cause and the way out.
 *
 * @example
 * try {
 *   jsonToGraphQLQuery({ query: { boats: { __args: { first: NaN } } } });
 * } catch (error) {
 *   if (error instanceof QueryError) console.log(error.code, error.path.join('.'));
 * }
 * // INVALID_VALUE query.boats.__args.first
 */
export class QueryError extends Error {
  /** What went wrong. */
  declare readonly code: QueryErrorCode;
  /** The keys from the root of the input to the fault. */
  declare readonly path: Path;

  constructor(code: QueryErrorCode, message: string, path: Path = []) {
    super(path.length ? `${shorten(path.join('.'))}: ${message}` : message);
    this.name = 'QueryError';
    this.code = code;
    this.path = path;
  }
}
