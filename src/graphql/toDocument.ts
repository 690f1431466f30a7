import { Kind, parse, type DocumentNode } from 'graphql';
import { printTree } from '../print/printTree';
import { compile } from '../request/compile';
import { findOperation, prepare, printOperation } from '../request/operation';
import { toRequest, type RequestOptions } from '../request/toRequest';
import { asDefinition } from '../tree/fragments';
import { readToPrint } from '../tree/read';
import { NEEDS_SCHEMA } from '../tree/scalars';
import { usageOf, withoutUnused } from '../tree/usage';
import type { Result } from '../typing/Result';
import type { Variables } from '../typing/Variables';
import { QueryError } from '../walk/QueryError';
import { DocumentCache } from './DocumentCache';
import { parsing } from './readDocument';

/** A document that carries the types of its answer and its variables, in the way that clients look for. */
export interface TypedDocumentNode<R, V> extends DocumentNode {
  __apiType?: (variables: V) => R;
}

type DocumentOptions = Omit<RequestOptions, 'variables'>;

// eslint-disable-next-line no-restricted-syntax -- that one text gives one node is promised, across calls
const documents = /* @__PURE__ */ new DocumentCache();

/**
 * Turns an operation or a fragment into a document for Apollo Client, urql or graphql-request. The same text gives
 * the same node, so the node holds no values: `toVariables` has those.
 *
 * @example
 * const boat = (id) => ({ query: { boat: { __args: { id: variable('ID!', id) }, name: true } } });
 * toDocument(boat(1)) === toDocument(boat(2));
 * // true
 */
export function toDocument<const Q extends object>(
  query: Q,
  options?: DocumentOptions,
): TypedDocumentNode<Result<Q>, Variables<Q>> {
  const text = printDocument(query, options ?? {});
  return documents.get(text, () => parsing(() => parse(text, { noLocation: true })));
}

/**
 * The variables to send with `toDocument(query)`: the values of its `variable` markers, and those that you supply.
 *
 * @example
 * toVariables({ query: { boat: { __args: { id: variable('ID!', 7) }, name: true } } });
 * // { id: 7 }
 */
export function toVariables<const Q extends object>(query: Q, options?: RequestOptions): Variables<Q> {
  return toRequest(query, options).variables as Variables<Q>;
}

function printDocument(query: object, options: DocumentOptions): string {
  if ((query as Partial<DocumentNode> | null)?.kind === Kind.DOCUMENT)
    throw new QueryError('INVALID_QUERY', 'This is a document already. For a query object, use fromGraphQL.');
  if (hasOperationKey(query)) return compile(query, options).text;
  const tree = readToPrint(query, options);
  const roots = tree.roots.map(asDefinition);
  if (!roots.length || roots.some(({ type }) => type !== 'fragment'))
    return printOperation(prepare(tree, findOperation(tree, options.operationName), options), query, options);
  for (const root of roots) {
    const { scalars } = usageOf(root, tree.fragments, options);
    if (scalars) throw new QueryError('UNSUPPORTED', NEEDS_SCHEMA, scalars);
  }
  return printTree(withoutUnused({ roots, fragments: tree.fragments }, options), options);
}

/** Whether an object's only key starts an operation. Then it is no fragment, and need not be read to learn that. */
function hasOperationKey(query: object): boolean {
  const keys = Object.keys(query ?? {});
  return keys.length === 1 && /^(query|mutation|subscription)\b/.test(keys[0]!);
}
