import { checkOptions, type IJsonToGraphQLOptions } from '../notation/options';
import { walk } from '../walk/Cursor';
import { printQuery } from './printQuery';

/**
 * Prints a query object as GraphQL text.
 *
 * @throws {QueryError} if the object cannot become correct GraphQL.
 * @example
 * jsonToGraphQLQuery({ query: { boats: { __args: { first: 5 }, id: true, name: true } } });
 * // query { boats (first: 5) { id name } }
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as json-to-graphql-query declares it
export function jsonToGraphQLQuery(query: any, options?: IJsonToGraphQLOptions): string {
  const given = options ?? {};
  checkOptions(given);
  return walk(given, (cursor) => printQuery(cursor, given, query));
}
