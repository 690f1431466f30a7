import { strictOptions } from '../notation/options';
import { read } from '../tree/read';
import { usageOf } from '../tree/usage';
import { write } from '../tree/write';
import { describe } from '../walk/describe';
import type { Limits } from '../walk/limits';
import { hasOwn, setKey } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

/**
 * Splits a query object into its operations, by name, each with the fragments that it needs.
 *
 * @example
 * splitOperations(fromGraphQL('query A { boat { ...Bits } } query B { wind } fragment Bits on Boat { id }')).B;
 * // { query: { __name: 'B', wind: true } }
 */
export function splitOperations(query: object, limits?: Limits): Record<string, Record<string, unknown>> {
  const options = strictOptions(limits);
  const tree = read(query, options);
  const queries = {};
  for (const root of tree.roots) {
    if (root.type === 'fragment') continue;
    if (root.name === undefined)
      throw new QueryError(
        'INVALID_QUERY',
        `This ${root.type} has no name to go by. Make it a named operation.`,
      );
    if (hasOwn(queries, root.name))
      throw new QueryError('CONFLICT', `Two operations are named ${describe(root.name)}. Rename one.`);
    const { fragments } = usageOf(root, tree.fragments, options);
    setKey(queries, root.name, write({ roots: [root], fragments }));
  }
  return queries;
}
