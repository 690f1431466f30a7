import { checkOptions, type IJsonToGraphQLOptions } from '../notation/options';
import { isBareSelection } from '../notation/root';
import { walk } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';
import { appendFragments, createPrinter } from './Printer';
import { printNode } from './selections';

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
  return walk(given, (cursor) => {
    const printer = createPrinter(cursor, given, isBareSelection(cursor, given, query));
    const line = given.pretty ? '\n' : '';
    return appendFragments(printer, printNode(printer, 'root', query as RawObject, line) ?? '', line).trim();
  });
}
