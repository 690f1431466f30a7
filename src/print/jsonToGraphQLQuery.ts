import type { RawObject } from '../walk/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { isBareSelection } from '../notation/root';
import { startWalk, walk } from '../notation/walk';
import { Kind, printNode } from './selections';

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
  return startWalk(options ?? {}, printRoot, query);
}

function printRoot(root: unknown): string {
  const line = walk.options.pretty ? '\n' : '';
  const isBare = isBareSelection(root);
  if (isBare) walk.fragments = null;
  let text = printNode(isBare ? Kind.BareSelection : Kind.Document, root as RawObject, line)!;
  for (const name in walk.fragments) {
    if (!walk.fragments[name]!.done) text += (line || ' ') + walk.fragments[name]!.text;
  }
  return text.trim();
}
