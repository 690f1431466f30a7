import type { IJsonToGraphQLOptions } from '../notation/options';
import { QueryError } from '../walk/QueryError';
import { compile } from './compile';
import { hasFile } from './hasFile';
import type { OperationHead } from './operation';
import { valuesOf } from './variables';

export interface RequestOptions extends IJsonToGraphQLOptions {
  /** Values by name. They override those of `variable` markers, and any that the text does not use are left out. */
  variables?: object;
  /** Which operation to send, if there are several. */
  operationName?: string;
}

/** The body of a GraphQL request. It is JSON, but for any file in its variables. */
export interface Request {
  query: string;
  variables: Record<string, unknown>;
  operationName?: string;
}

/**
 * Turns a query object into a request whose text is the same whatever the values of its variables.
 *
 * @throws {QueryError} also for a variable that is not declared, or is required and has no value.
 * @example
 * const query = { 'query Fleet': { boats: { __args: { first: variable('Int!') }, id: true } } };
 * toRequest(query, { variables: { first: 5 } });
 * // { query: 'query Fleet ($first: Int!) { boats (first: $first) { id } }', variables: { first: 5 }, operationName: 'Fleet' }
 */
export function toRequest(query: object, options?: RequestOptions): Request {
  options ??= {};
  const { operation, text } = compile(query, options);
  return requestOf(operation, text, valuesOf(operation, options.variables, options));
}

export function requestOf({ root }: OperationHead, query: string, variables: Request['variables']): Request {
  const request = root.name ? { query, variables, operationName: root.name } : { query, variables };
  // `variables` cannot have such a guard, since urql looks for no file in an object with a `toJSON`.
  return hasFile(variables) ? Object.defineProperty(request, 'toJSON', { value: refuseJson }) : request;
}

/** `JSON.stringify` would write each file as `{}`. */
function refuseJson(): never {
  const message = 'A file cannot be JSON. Send it with a client that uploads, such as plainql/client.';
  throw new QueryError('INVALID_VALUE', message, ['variables']);
}
