import { DEFINITION_START } from '../notation/keyForms';
import { isObject } from '../notation/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { isReserved } from '../notation/reservedKeys';
import { fail, startWalk, walk } from '../notation/walk';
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
  if (!isObject(root)) fail('INVALID_QUERY', 'query object not specified');
  const { pretty, ignoreFields } = walk.options;
  const line = pretty ? '\n' : '';
  let kind: Kind | undefined;
  for (const key in root) {
    if (!Object.prototype.hasOwnProperty.call(root, key)) continue;
    kind ||= Kind.Document;
    if (key === 'query' || DEFINITION_START.test(key) || !root[key]) continue;
    if (isReserved(key) ? !key.endsWith('_on') : ignoreFields && ignoreFields.includes(key)) continue;
    // One selection that is no definition makes a bare selection, in which `query` is a field like any other.
    kind = Kind.BareSelection;
    walk.fragments = null;
  }
  if (!kind) fail('INVALID_QUERY', 'query object has no data');
  let text = printNode(kind, root, line)!;
  walk.fragments?.forEach((fragment) => {
    if (!fragment.done) text += (line || ' ') + fragment.text;
  });
  return text.slice(1);
}
