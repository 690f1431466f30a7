import { VariableType } from '../notation/markers';
import { expectRecord } from '../notation/nodes';
import { strictOptions } from '../notation/options';
import { findOperation, prepare, withReferences, type Operation } from '../request/operation';
import { valuesOf } from '../request/variables';
import { expand } from '../tree/fragments';
import { read } from '../tree/read';
import { isScalars, NEEDS_SCHEMA } from '../tree/scalars';
import { substitute } from '../tree/substitute';
import { mapSelections, withChildren } from '../tree/traverse';
import type { Definition, Selection, Tree } from '../tree/types';
import { withoutUnused } from '../tree/usage';
import { write } from '../tree/write';
import { walk, walkUnder, type Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { hasOwn, ownValue, setKey } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import { withPath } from '../walk/withPath';
import { unpack, type GraphQLResponse } from './unpack';

export interface Batch<Name extends string> {
  /** A query object, for `toRequest` or `jsonToGraphQLQuery`. */
  query: Record<string, unknown>;
  variables: Record<string, unknown>;
  /** Splits the answer into the answer of each part. */
  unpack: (response: GraphQLResponse) => Record<Name, GraphQLResponse>;
}

/**
 * Joins several queries, or several mutations in their order, into one. Root fields, variables and fragments get
 * their part's name as a prefix.
 *
 * @example
 * const boat = (id) => ({ query: { boat: { __args: { id: variable('ID!', id) }, name: true } } });
 * const { query, variables } = batch({ a: boat(1), b: boat(2) });
 * toRequest(query, { variables }).query;
 * // query ($a_id: ID!, $b_id: ID!) { a_boat: boat (id: $a_id) { name } b_boat: boat (id: $b_id) { name } }
 */
export function batch<Name extends string>(
  queries: Record<Name, object>,
  variables?: { [name in Name]?: object },
  limits?: Limits,
): Batch<Name> {
  const options = strictOptions(limits);
  const [parts, given] = walk({}, (cursor) => [
    expectRecord(cursor, queries),
    expectRecord(cursor, variables ?? {}),
  ]);
  const stray = Object.keys(given).find((name) => !hasOwn(parts, name));
  if (stray !== undefined)
    throw new QueryError('INVALID_OPTION', 'These variables belong to no part. Check the name.', [stray]);

  const owners = new Map<string, string>();
  const values = {};
  let type: Definition['type'] | undefined;
  const trees = Object.keys(parts).map((name, index) =>
    withPath([name], () => {
      const tree = read(parts[name], options);
      const operation = withReferences(prepare(tree, findOperation(tree), options), options);
      refuseMisfit(operation.root, (type ??= operation.root.type));
      // A prefix ends at its first underscore after a letter or digit, so no two parts can make the same name.
      const prefix = /^[a-z][a-z\d]*$/i.test(name) ? `${name}_` : `_${index}_`;
      owners.set(prefix, name);
      const own = valuesOf(operation, ownValue(given, name), options);
      for (const [key, value] of Object.entries(own)) setKey(values, prefix + key, value);
      return walkUnder(type, options, (cursor) => addPrefix(cursor, operation, prefix));
    }),
  );
  if (!type) throw new QueryError('INVALID_QUERY', 'There is nothing to batch. Give a query.');

  const roots = trees.flatMap((tree) => tree.roots);
  // Servers run a mutation's root fields in order, so the parts keep theirs.
  const root = {
    type,
    variables: new Map(roots.flatMap((part) => [...part.variables!])),
    directives: [],
    selections: roots.flatMap((part) => part.selections),
  };
  const query = write(
    withoutUnused(
      { roots: [root], fragments: new Map(trees.flatMap((tree) => [...tree.fragments])) },
      options,
    ),
  );
  return { query, variables: values, unpack: (response) => unpack(response, owners) };
}

function refuseMisfit({ type, directives }: Definition, expected: string): void {
  if (type !== expected)
    throw new QueryError(
      'CONFLICT',
      `A ${expected} and a ${type} cannot be one operation. Send them apart.`,
      [type],
    );
  if (type === 'subscription' || directives.length) {
    const cause = directives.length
      ? 'A directive on an operation would hold for every part'
      : 'A subscription has only one root field';
    throw new QueryError('UNSUPPORTED', `${cause}. Send this one apart.`, [type]);
  }
}

function addPrefix(cursor: Cursor, { root, fragments }: Operation, prefix: string): Tree {
  // A fragment at the root is inlined, since its fields need aliases here that they must not have elsewhere.
  const alias = (selections: readonly Selection[]): readonly Selection[] =>
    mapSelections(cursor, selections, (item) => {
      if (isScalars(item)) cursor.fail('UNSUPPORTED', NEEDS_SCHEMA);
      if (item.kind === 'field') return { ...item, key: prefix + item.key };
      return withChildren(item.kind === 'spread' ? expand(cursor, item, fragments) : item, alias);
    });
  const rename = (definition: Definition): Definition =>
    substitute(
      cursor,
      definition,
      (marker) => new VariableType(prefix + (marker as VariableType).value),
      (name) => prefix + name,
    );
  const variables = new Map(Array.from(root.variables ?? [], ([name, type]) => [prefix + name, type]));
  return {
    roots: [rename({ ...root, variables, selections: alias(root.selections) })],
    fragments: new Map(
      Array.from(fragments, ([name, fragment]) => [
        prefix + name,
        { ...rename(fragment), name: prefix + name },
      ]),
    ),
  };
}
