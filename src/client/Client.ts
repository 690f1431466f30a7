import type { Result } from '../typing/Result';
import type { Variables } from '../typing/Variables';
import type { CallOptions } from './options';

/** Its functions need no `this`. The three generators end without an error on `break` and on an aborted signal. */
export interface Client {
  /**
   * Sends a query or mutation, and gives its data.
   *
   * @throws {ResponseError} for any answer but complete data.
   */
  readonly request: <const Query extends object>(
    query: Query,
    ...options: Rest<Query>
  ) => Promise<Data<Query>>;

  /** The data of each event, through the `subscriptions` client. */
  readonly subscribe: <const Query extends object>(query: Query, ...options: Rest<Query>) => Results<Query>;

  /** The data of a query, at once and then `interval` milliseconds after each answer has been used. */
  readonly poll: <const Query extends object>(
    query: Query,
    options: Options<Query> & { interval: number },
  ) => Results<Query>;

  /** The data of each page of the Relay connection at a path such as `'repository.issues'`. */
  readonly paginate: <const Query extends object>(
    query: Query,
    path: string,
    ...options: Rest<Query>
  ) => Results<Query>;
}

type Results<Query> = AsyncGenerator<Data<Query>, void, undefined>;

// The index and each `infer` keep TypeScript from inferring the query from its data or variables, a search that may
// not end. `NoInfer` would need TypeScript 5.4.
type Data<Query> = [Result<Query> extends infer Value ? Value : never][Query extends unknown ? 0 : never];

type Rest<Query> =
  Variables<Query> extends infer Values
    ? Record<never, never> extends Values
      ? [options?: OptionsFor<Values>]
      : [options: OptionsFor<Values>]
    : never;

type Options<Query> = Variables<Query> extends infer Values ? OptionsFor<Values> : never;

type OptionsFor<Values> = Omit<CallOptions, 'variables'> &
  (Record<never, never> extends Values
    ? // Where nothing is known, any object will do. One that an interface describes is no `Record`.
      { variables?: string extends keyof Values ? object : Values }
    : { variables: Values });
