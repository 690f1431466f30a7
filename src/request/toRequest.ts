import type { IJsonToGraphQLOptions } from '../notation/options';
import { read } from '../tree/read';
import { findOperation, prepare, printOperation, type Operation } from './operation';
import { valuesOf } from './variables';

export interface RequestOptions extends IJsonToGraphQLOptions {
  /** Values by name. They override those of `variable` markers, and any that the text does not use are left out. */
  variables?: object;
  /** Which operation to send, if there are several. */
  operationName?: string;
}

/** The JSON body of a GraphQL request. */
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
  const tree = read(query, options);
  const operation = prepare(tree, findOperation(tree, options.operationName), options);
  return requestOf(
    operation,
    printOperation(operation, query, options),
    valuesOf(operation, options.variables, options),
  );
}

export function requestOf({ root }: Operation, query: string, variables: Request['variables']): Request {
  return root.name ? { query, variables, operationName: root.name } : { query, variables };
}
