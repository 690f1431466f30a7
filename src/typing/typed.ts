import type { CheckQuery } from './check/query';
import type { Literals } from './literals';
import type { AnySchema } from './schema';

/** What `typed<Schema>()` gives: a function that checks a query, and returns it with its schema noted. */
export interface Typed<in out Schema extends AnySchema> {
  <const Query extends Literals | object>(
    query: Checked<Query, Schema>,
  ): Query & { readonly '~schema'?: Schema };
}

/**
 * `Query` is inferred from the branch that is never taken, and the check is sealed as `Result` is. `Query[never]` adds
 * nothing, but TypeScript 5.0 needs it to see the `const`.
 */
type Checked<Query, Schema extends AnySchema> =
  | ([Query, Sealed<Query, Schema>] extends [Query, { type: infer Check extends Literals | object }]
      ? Check
      : Query)
  | Query[never];

interface Sealed<in out Query, in out Schema extends AnySchema> {
  type: CheckQuery<Query, Schema>;
}

/**
 * Checks a query against the `Schema` that `plainql types` wrote, completes it in an editor, and notes the schema
 * for `Result` and `Variables`. Write `typed<Schema>()(query)`. At run time it returns the query as it is.
 *
 * @example
 * jsonToGraphQLQuery(typed()({ query: { boats: { name: true } } }));
 * // query { boats { name } }
 */
export function typed<Schema extends AnySchema>(): Typed<Schema> {
  return (query) => query as never;
}
