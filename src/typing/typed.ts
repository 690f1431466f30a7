import type { CheckQuery } from './check/query';
import type { AnySchema } from './schema';

/**
 * Checks a query against the `Schema` that `plainql types` wrote, completes it in an editor, and notes the schema
 * for `Result` and `Variables`. Write `typed<Schema>()(query)`. At run time it returns the query as it is.
 *
 * @example
 * jsonToGraphQLQuery(typed()({ query: { boats: { name: true } } }));
 * // query { boats { name } }
 */
export function typed<Schema extends AnySchema>(): <const Query extends object>(
  // Query is inferred from the branch that is never taken. `Query[never]` is nothing, but keeps literals in TypeScript 5.0.
  query: ([Query] extends [infer Given] ? CheckQuery<Given, Schema> : Query) | Query[never],
) => Query & { readonly '~schema'?: Schema } {
  return (query) => query as never;
}
