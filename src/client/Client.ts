import type { Result } from '../typing/Result';
import type { Variables } from '../typing/Variables';
import type { CallOptions, HttpOptions } from './options';
import type { ServerError } from './ResponseError';

/** Its functions need no `this`. The three generators end without an error on `break` and on an aborted signal. */
export interface Client {
  /**
   * Sends a query or mutation, and gives its data.
   *
   * @throws {ResponseError} for any answer but complete data. With `full`, partial data will do.
   */
  readonly request: <const Query extends object, Full extends boolean | undefined = false>(
    query: Query,
    ...options: Rest<Query, Common<Full> & HttpOptions>
  ) => Promise<Outcome<Query, Full>>;

  /** The data of each event, through the `subscriptions` client. */
  readonly subscribe: <const Query extends object, Full extends boolean | undefined = false>(
    query: Query,
    ...options: Rest<Query, Common<Full>>
  ) => Outcomes<Query, Full>;

  /** The data of a query, at once and then `interval` milliseconds after each answer has been used. */
  readonly poll: <const Query extends object, Full extends boolean | undefined = false>(
    query: Query,
    options: Supplied<Query> & Common<Full> & HttpOptions & { interval: number },
  ) => Outcomes<Query, Full>;

  /** The data of each page of the Relay connection at a path such as `'repository.issues'`. */
  readonly paginate: <const Query extends object, Full extends boolean | undefined = false>(
    query: Query,
    path: string,
    ...options: Rest<Query, Common<Full> & HttpOptions>
  ) => Outcomes<Query, Full>;
}

/** What a call gives with `full: true`. */
export interface FullResult<Data> {
  /** It is null if a field failed that cannot be null, and nor can any above it. */
  data: Data | null;
  /** It is empty if the data is complete. */
  errors: readonly ServerError[];
  extensions: Record<string, unknown> | undefined;
  /** The HTTP status. It is 0 for a subscription's event, which has none. */
  status: number;
  /** The response's headers. A subscription's event has none. */
  headers: Headers;
}

type Outcomes<Query, Full> = AsyncGenerator<Outcome<Query, Full>, void, undefined>;

type Outcome<Query, Full> = Full extends true ? FullResult<Data<Query>> : Data<Query>;

// The index and each `infer` keep TypeScript from inferring the query from its data or variables, a search that may
// not end. `NoInfer` would need TypeScript 5.4.
type Data<Query> = [Result<Query> extends infer Value ? Value : never][Query extends unknown ? 0 : never];

type Common<Full> = Omit<CallOptions, 'variables' | 'full' | keyof HttpOptions> & {
  /** Gives `{ data, errors, extensions, status, headers }` in place of the data, also when the data is partial. */
  full?: Full;
};

type Rest<Query, Options> =
  Variables<Query> extends infer Values
    ? Record<never, never> extends Values
      ? [options?: Options & Supplying<Values>]
      : [options: Options & Supplying<Values>]
    : never;

type Supplied<Query> = Variables<Query> extends infer Values ? Supplying<Values> : never;

type Supplying<Values> =
  Record<never, never> extends Values
    ? // Where nothing is known, any object will do. One that an interface describes is no `Record`.
      { variables?: string extends keyof Values ? object : Values }
    : { variables: Values };
